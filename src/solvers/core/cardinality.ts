import { type Instance, sumAll, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { RatioOrder } from '../shared/ratio-order.js';
import { type Case, largestPenalty, sharpestSplit, tilted, wholePenalties } from '../shared/tilt.js';
import { PenaltySearch } from './penalty.js';

export const countInBreak = (counts: Float64Array, { items, breakAt }: RatioOrder): number =>
  sumOf(counts, items.subarray(0, breakAt));

/** A case with the items in the order of its bound. */
export interface OrderedCase extends Case {
  readonly order: RatioOrder;
}

function countsFrom({ weights, copies }: Instance, minWeight: number): Float64Array {
  const counts = new Float64Array(weights.length);
  for (let item = 0; item < counts.length; item++) {
    const count = copies ? copies[item] : 1;
    if (weights[item] >= minWeight * count) counts[item] = count;
  }
  return counts;
}

/**
 * Splits the selections by a count of their items: at most as many as the linear relaxation takes whole, or at
 * least one more. Counting all items suits a straight trend. For a curved one it is better to count only those
 * heavy enough to make room for the break item.
 */
export function* splitByCount(instance: Instance, order: RatioOrder, run: Run): Steps<OrderedCase[]> {
  const { weights, values, capacity, copies } = instance;
  run.claim(80 * weights.length);
  const breakItem = order.items[order.breakAt];
  const room = capacity - order.breakWeight;
  const breakUnit = order.slope.weight / (copies?.[breakItem] ?? 1);
  const totalValue = sumAll(values);

  function* lowestCase(counts: Float64Array, limit: number, direction: 1 | -1): Steps<OrderedCase> {
    let best: OrderedCase = { counts, limit, penalty: 0, bound: order.bound, order };
    if (breakItem === undefined) return best;
    const ideal = yield* new PenaltySearch(instance, order, counts, limit, direction).lowest(run);
    const size = Math.min(direction * ideal.penalty, largestPenalty(totalValue, counts));
    for (const whole of wholePenalties(size, ideal.height < run.best)) {
      if (best.bound <= Math.max(run.best, ideal.height)) break;
      const tilt = { counts, limit, penalty: direction * whole };
      const priced = tilted(instance, tilt);
      yield;
      const tiltedOrder = new RatioOrder(priced);
      const bound = tilt.penalty * limit + tiltedOrder.bound;
      if (bound < best.bound) best = { ...tilt, bound, order: tiltedOrder };
      if (run.spend(2 * weights.length)) yield;
    }
    return best;
  }

  function* split(minWeight: number): Steps<OrderedCase[]> {
    const counts = countsFrom(instance, minWeight);
    const fraction = breakItem === undefined ? 0 : (room * counts[breakItem]) / weights[breakItem];
    const limit = Math.floor(countInBreak(counts, order) + fraction);
    return [yield* lowestCase(counts, limit, 1), yield* lowestCase(counts, limit + 1, -1)];
  }
  return yield* sharpestSplit([0, breakUnit - (room % breakUnit)], split, order.bound, run);
}
