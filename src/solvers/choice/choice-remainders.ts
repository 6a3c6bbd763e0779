import { gcd } from '../../problem/decimal.js';
import type { ChoiceInstance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { gainBound, type Slope } from '../shared/arithmetic.js';
import type { Relaxation } from './relaxation.js';
import { gainsAt, NOTHING, type Stage } from './stages.js';

type Change = readonly [weight: number, value: number];

/** The costly changes of the best selection that the remainders allow, and its value. */
export interface Route {
  readonly changes: readonly Change[];
  readonly bound: number;
}

const costAt = (slope: Slope, [weight, value]: Change): number => weight * slope.value - value * slope.weight;

/** Steps that add up to every way of changing a stage, none of which gains at the break slope. */
function changesOf({ weights, values }: ChoiceInstance, { slope }: Relaxation, stage: Stage): Change[] {
  const own = (option: number): Change => (option === NOTHING ? [0, 0] : [weights[option], values[option]]);
  const swaps = stage.options
    .map(own)
    .map(([weight, value]): Change => [weight - stage.weight, value - stage.value]);
  if (!stage.several) return swaps;
  const base = new Set(stage.base);
  const additions = stage.options.filter((option) => !base.has(option)).map(own);
  // A base that is taken at a loss is a single option, which can only be replaced.
  if (gainsAt(slope, -stage.weight, -stage.value)) return [...additions, ...swaps];
  return [...additions, ...stage.base.map((option): Change => [-weights[option], -values[option]])];
}

/**
 * Gomory's group bound. The changes that cost nothing at the break slope move the weight only in multiples of
 * some step. The others, used as often as one likes, pay for each remainder that they reach, and so does the
 * room that is left over. It is exact where many groups offer the same few changes.
 */
export function* cheapestRoute(
  instance: ChoiceInstance,
  relaxation: Relaxation,
  stages: readonly Stage[],
  effort: number,
  run: Run,
): Steps<Route | undefined> {
  const { slope } = relaxation;
  const room = instance.capacity - relaxation.weight;
  const changes = stages.flatMap((stage) => changesOf(instance, relaxation, stage));
  // Costs are values times the slope's weight, which keeps them whole. They must stay exact as well.
  const sizeOf = ([weight, value]: Change): number =>
    Math.abs(weight * slope.value) + Math.abs(value * slope.weight);
  const costOf = (change: Change): number => costAt(slope, change);
  const spare: Change = [room, run.best + 1 - relaxation.value];
  if (![spare, ...changes].every((change) => sizeOf(change) < 2 ** 51)) return undefined;
  const step = changes.reduce(
    (common, change) => (costOf(change) === 0 ? gcd(change[0], common) : common),
    0,
  );
  if (step <= 1 || (slope.value <= 0 && !instance.exact)) return undefined;

  const remainderOf = (weight: number): number => ((weight % step) + step) % step;
  const cheapest = new Map<number, { shift: number; cost: number; change: Change }>();
  for (const change of changes) {
    const [shift, cost] = [remainderOf(change[0]), costOf(change)];
    if (shift > 0 && cost < (cheapest.get(shift)?.cost ?? Infinity))
      cheapest.set(shift, { shift, cost, change });
  }
  const moves = [...cheapest.values()].sort((a, b) => a.cost - b.cost);

  let end = 0;
  const lastChanges = new Map<number, Change>();
  let least = costOf(spare) + 1;
  const costs = new Map([[0, 0]]);
  const waiting = new Set([0]);
  const workLimit = run.work + effort;
  for (const from of waiting) {
    waiting.delete(from);
    const paid = costs.get(from) ?? 0;
    const leftOver = remainderOf(room - from);
    const total = paid + leftOver * slope.value;
    if ((leftOver === 0 || !instance.exact) && total < least) [least, end] = [total, from];
    let tried = 0;
    for (; tried < moves.length && paid + moves[tried].cost < least; tried++) {
      const [to, cost] = [(from + moves[tried].shift) % step, paid + moves[tried].cost];
      if (cost >= (costs.get(to) ?? Infinity)) continue;
      costs.set(to, cost);
      lastChanges.set(to, moves[tried].change);
      waiting.add(to);
    }
    if (run.spend(8 + 8 * tried)) yield;
    if (run.work > workLimit) return undefined;
  }
  const route: Change[] = [];
  for (let change; (change = lastChanges.get(end)); end = remainderOf(end - change[0])) route.push(change);
  return { changes: route, bound: relaxation.value + gainBound(room * slope.value - least, 1, slope.weight) };
}

/** Stages that make a route's changes, one each, and enough with only free changes to even out the weight. */
export function stagesAlong(
  instance: ChoiceInstance,
  relaxation: Relaxation,
  singles: readonly Stage[],
  route: Route,
): Stage[] {
  const wanted = [...route.changes];
  let freeWanted = 20 + 4 * wanted.length;
  return singles.flatMap((stage) => {
    const changes = changesOf(instance, relaxation, stage);
    for (const [at, [weight, value]] of changes.entries()) {
      const found = wanted.findIndex((change) => change[0] === weight && change[1] === value);
      if (found < 0) continue;
      wanted.splice(found, 1);
      return { ...stage, options: [stage.options[at]] };
    }
    const options = stage.options.filter((_, at) => costAt(relaxation.slope, changes[at]) === 0);
    return options.length > 1 && freeWanted-- > 0 ? { ...stage, options } : [];
  });
}
