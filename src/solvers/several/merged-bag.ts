import { sumAll } from '../../problem/instance.js';
import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { Pile } from './fill.js';
import { dot, type Pattern, type Plan, scoreSeveral, type SeveralInstance } from './instance.js';
import type { Packed } from './knapsack.js';
import { selectMerged, tighten } from './merged.js';
import { complete, ratioOrder, totalRoom } from './start.js';

const ATTEMPTS = 48;
const SELECTION_EFFORT = 200_000;
const MOST_FILL_EFFORT = 400_000;

interface Attempt {
  readonly random: () => number;
  /** The chance of passing over a heavy item. */
  readonly noise: number;
  readonly effort: number;
  /** What to do once the pile is too heavy for the other bags. */
  readonly overflow: 'stop' | 'select-again' | 'go-on';
}

/** Fills the bags from a selection, the smallest first, each as exactly as the spare room demands. */
function* split(
  instance: SeveralInstance,
  selection: Float64Array,
  run: Run<Plan>,
  { random, noise, effort, overflow }: Attempt,
): Steps<Pattern[] | undefined> {
  const { weights, capacities } = instance;
  const rest = {
    ...instance,
    min: instance.min.slice(),
    max: instance.max.slice(),
    counts: instance.counts.slice(),
  };
  const bags: Pattern[] = [];
  let pile = new Pile(weights, selection.slice(), run);
  let room = dot(capacities, rest.counts);
  let open = sumAll(rest.counts);
  let mendAt = open;
  for (let stock = 0; stock < capacities.length; stock++) {
    while (rest.counts[stock] > 0) {
      if (pile.weight > room && overflow === 'stop') return undefined;
      if (pile.weight > room && overflow === 'select-again' && open <= mendAt) {
        const chosen = yield* selectMerged(rest, run, SELECTION_EFFORT);
        if (!chosen) return undefined;
        pile = new Pile(weights, chosen.taken, run);
        mendAt = Math.floor(open * 0.7);
      }
      const allowed = Math.max(0, Math.floor((room - pile.weight) / open));
      let skipped = 0;
      while (random() < noise) skipped++;
      const pieces = yield* pile.fill(capacities[stock], allowed, skipped, effort);
      const repeat = pile.remove(pieces, rest.counts[stock]);
      bags.push({ stock, repeat, pieces });
      for (const { item, count } of pieces) {
        rest.min[item] = Math.max(0, rest.min[item] - count * repeat);
        rest.max[item] -= count * repeat;
      }
      rest.counts[stock] -= repeat;
      room -= capacities[stock] * repeat;
      open -= repeat;
      if (run.spend(20 + pieces.length)) yield;
    }
  }
  return bags;
}

/** Where many selections are as good, one that has the light items is far easier to split. */
function* withLightItems(instance: SeveralInstance, chosen: Packed, run: Run<Plan>): Steps<Packed> {
  const { weights, max } = instance;
  for (const share of [0.8, 0.4]) {
    const min = instance.min.slice();
    let room = share * (totalRoom(instance) - dot(weights, min));
    for (let item = weights.length - 1; item >= 0 && weights[item] <= room; item--) {
      const count = Math.min(max[item] - min[item], Math.floor(room / weights[item]));
      min[item] += count;
      room -= count * weights[item];
    }
    const light = yield* selectMerged({ ...instance, min }, run, SELECTION_EFFORT);
    if (light && light.value >= chosen.value) return light;
  }
  return chosen;
}

/**
 * Bounds the value by one bag as large as all of them, and tries to split its selection over the real ones.
 * With many items to a bag that nearly always works, and is a proof.
 */
export function* mergedBag(given: SeveralInstance, run: Run<Plan>): Steps {
  run.claim(160 * given.weights.length + 80 * given.capacities.length);
  const instance = yield* tighten(given, run);
  const random = seededRandom(instance.weights.length);
  // Where value is weight, any exact fills are as good as the selection's, so all the items may be used.
  const isSubsetSum = instance.weights.every((weight, item) => weight === instance.values[item]);
  // Meeting in the middle hits a given sum after about its square root in tries.
  const fillEffort = Math.max(500, Math.sqrt(instance.capacities.at(-1) ?? 0) / 4);
  let order: Int32Array | undefined;
  let effort = SELECTION_EFFORT;
  let chosen = yield* selectMerged(instance, run, effort);
  if (!chosen) return run.prove(-Infinity);
  run.prove(chosen.bound);

  for (let attempt = 0; attempt < ATTEMPTS && !run.proved; attempt++) {
    // A hard knapsack gets more effort for as long as its selections do split.
    while (chosen.value <= run.best && !run.proved) {
      chosen = (yield* selectMerged(instance, run, (effort *= 4))) ?? chosen;
      run.prove(chosen.bound);
    }
    if (run.proved) return;
    if (attempt === 2) chosen = yield* withLightItems(instance, chosen, run);
    const isFree = isSubsetSum && attempt % 2 === 1;
    const bags = yield* split(instance, isFree ? instance.max : chosen.taken, run, {
      random,
      noise: attempt === 0 ? 0 : 0.5,
      effort: Math.min(MOST_FILL_EFFORT, fillEffort * 2 ** (attempt / 6)),
      overflow: isFree ? 'go-on' : attempt % 8 === 0 ? 'select-again' : 'stop',
    });
    if (!bags) continue;
    const plan = yield* complete(instance, bags, (order ??= yield* ratioOrder(instance)));
    run.offer(scoreSeveral(instance, plan) ?? -Infinity, () => plan);
  }
}
