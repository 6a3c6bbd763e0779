import type { Chosen } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { Frontier } from '../shared/frontier.js';
import { LinearBound } from '../shared/linear-bound.js';
import type { StateList } from '../shared/state-list.js';
import { type Clusters, Partners, PEAK, STRIDE, VALUE } from './clusters.js';
import type { Pricing } from './outline.js';
import { type Arranged, HEAVY, itemAfter, LIGHT, opposite, SIDES } from './sides.js';
import type { Outlines } from './survey.js';

export interface Guide {
  readonly pricing: Pricing;
  readonly outlines: Outlines;
}

/** The best selection that a pass came across. It is the optimum if it reaches the pass's target. */
export interface Meeting {
  readonly value: number;
  select(): Chosen;
}

const STATES_PER_YIELD = 1 << 15;

/** One exact pass over all selections that may reach `target`. Undefined if it takes more than `effort`. */
export function* meet(
  instance: Arranged,
  target: number,
  run: Run,
  effort: number,
  guide?: Guide,
): Steps<Meeting | undefined> {
  const { weights, values, capacity } = instance;
  const size = weights.length;
  const workLimit = run.work + effort;
  const lists = SIDES.map(() => new Frontier(run));
  const outsides: LinearBound[] = [];
  for (const side of SIDES) {
    outsides[side] = new LinearBound(instance, instance.ratioOrder);
    yield;
  }
  const counts = [0, 0];

  while (counts[LIGHT] + counts[HEAVY] < size) {
    const side = lists[HEAVY].states.size <= lists[LIGHT].states.size ? HEAVY : LIGHT;
    if (lists[side].states.size === 0) break;
    if (run.work > workLimit || run.proved) return undefined;
    const item = itemAfter(side, counts[side]++, size);
    outsides[side].remove(item);
    yield* lists[side].branch(item, { weight: weights[item], value: values[item], count: 0 }, capacity);

    const { states } = lists[side];
    const others = guide?.outlines[opposite(side)][size - counts[side]];
    const fits = guide && others && guided(guide.pricing, others, target);
    let kept = 0;
    for (let from = 0; from < states.size; from += STATES_PER_YIELD) {
      if (from > 0) yield;
      kept = prune(states, from, kept, outsides[side], capacity, target, fits);
    }
    states.size = kept;
  }

  const [light, heavy] = lists;
  const { value, at, otherAt } = light.states.join(heavy.states, capacity);
  return { value, select: () => [...light.movesAt(at), ...heavy.movesAt(otherAt)] };
}

type Fits = (weight: number, value: number) => boolean;

/** Whether the outline of the other items can bring a state to the target. States come by rising weight. */
export function guided(pricing: Pricing, others: Clusters, target: number): Fits {
  const partners = new Partners(others);
  const demands = pricing.demands(target);
  const needed = new Float64Array(STRIDE);
  return (weight, value) => {
    pricing.figures(weight, value, needed);
    for (let field = VALUE; field < PEAK; field++) needed[field] = demands[field] - needed[field];
    return partners.exist(pricing.instance.capacity - weight, needed);
  };
}

/** Moves one batch's survivors down to position `kept`, and returns where they end. */
function prune(
  states: StateList,
  from: number,
  kept: number,
  outside: LinearBound,
  capacity: number,
  target: number,
  fits?: Fits,
): number {
  const to = Math.min(states.size, from + STATES_PER_YIELD);
  for (let at = from; at < to; at++) {
    if (states.value(at) + outside.within(capacity - states.weight(at)) < target) continue;
    if (!fits || fits(states.weight(at), states.value(at))) states.copy(at, kept++);
  }
  return kept;
}
