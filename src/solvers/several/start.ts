import type { Steps } from '../../problem/steps.js';
import { gainBound } from '../shared/arithmetic.js';
import { byRatio, identity, sortedIndexes } from '../shared/sort.js';
import { emptyBags, Queue, topUp, withoutEmpty } from './first-fit.js';
import { copiesIn, dot, type Pattern, type Plan, scoreSeveral, type SeveralInstance } from './instance.js';

export const ratioOrder = ({ weights, values }: SeveralInstance): Steps<Int32Array> =>
  sortedIndexes(weights.length, byRatio({ weights, values, capacity: 0 }));

/** All the bags as one. A total past 2^53 is not exact, but then every copy fits. */
export const totalRoom = ({ capacities, counts, weights, max }: SeveralInstance): number =>
  Math.min(dot(capacities, counts), dot(weights, max));

/** Dantzig's bound for all the bags as one, the copies up to the break item, and its value per weight. */
export function relaxMerged(
  instance: SeveralInstance,
  order: Int32Array,
): { bound: number; copies: Float64Array; slope: number } {
  const { weights, values, min, max } = instance;
  const copies = min.slice();
  let room = totalRoom(instance) - dot(weights, min);
  if (room < 0) return { bound: -Infinity, copies, slope: 0 };
  for (const item of order) {
    const count = Math.min(max[item] - min[item], Math.floor(room / weights[item]));
    copies[item] += count;
    room -= count * weights[item];
    if (copies[item] === max[item]) continue;
    const bound = dot(values, copies) + gainBound(room, values[item], weights[item]);
    return { bound, copies, slope: values[item] / weights[item] };
  }
  return { bound: dot(values, copies), copies, slope: 0 };
}

/** Adds whatever still fits, by falling value per weight. */
export function* complete(instance: SeveralInstance, bags: Pattern[], order: Int32Array): Steps<Plan> {
  const { weights, max } = instance;
  const left = copiesIn(bags, weights.length).map((count, item) => max[item] - count);
  return withoutEmpty(yield* topUp(instance, bags, new Queue(weights, order, left)));
}

/** A quick plan, unless the required items defeat it, and a bound: -Infinity if there is no plan. */
export function* startSeveral(instance: SeveralInstance): Steps<{ first?: Plan; bound: number }> {
  const { weights, min } = instance;
  const order = yield* ratioOrder(instance);
  const { bound, copies } = relaxMerged(instance, order);
  if (bound === -Infinity) return { bound };

  let best: { first?: Plan; value: number } = { value: -Infinity };
  // The heaviest go in first: of all that the bound takes, or else only of those that are required.
  for (const early of [copies, min.slice()]) {
    const queue = new Queue(weights, identity(weights.length), early);
    const first = yield* complete(instance, yield* topUp(instance, emptyBags(instance), queue), order);
    const value = scoreSeveral(instance, first) ?? -Infinity;
    if (value > best.value) best = { first, value };
    if (value >= bound) break;
  }
  return { first: best.first, bound };
}
