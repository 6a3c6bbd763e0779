import { type Instance, sumOf } from '../problem/instance.js';
import { inChunks, type Steps } from '../problem/steps.js';
import { BY_VALUE } from './dp-value.js';
import { greedySelection } from './greedy.js';
import type { Run } from './run.js';
import { LinearBound } from './shared/linear-bound.js';
import { byRatio, itemsWhere, sortedIndexes, subset } from './shared/sort.js';
import { Table } from './table/table.js';

/**
 * At least (1 - epsilon) of the optimum. Half of the allowed loss goes to rounding the large values for
 * `dp-value`'s table, and half to filling up greedily with the small ones.
 */
export function* fptas(instance: Instance, run: Run): Steps {
  const { weights, values, capacity } = instance;
  run.claim(56 * weights.length);
  const order = yield* sortedIndexes(weights.length, byRatio(instance));
  const upperBound = new LinearBound(instance, order).within(capacity);
  yield;
  const start = greedySelection(instance);
  const lowerBound = sumOf(values, start);
  run.offer(lowerBound, () => start);
  run.prove(upperBound);
  yield;

  const threshold = Math.floor((run.epsilon * lowerBound) / 2);
  const small = itemsWhere(order, (item) => values[item] <= threshold);
  yield;
  const large = itemsWhere(order, (item) => values[item] > threshold);
  yield;
  const mostLarge = Math.min(mostThatFit(weights, large, capacity), mostThatFit(values, large, upperBound));
  // Each large item loses less than one unit.
  const unit = Math.floor(threshold / Math.max(1, mostLarge)) + 1;
  const scaledOf = (item: number): number => Math.floor(values[item] / unit);
  const limit = Math.floor(upperBound / unit);
  run.trace?.({
    type: 'rounding',
    lowerBound,
    threshold,
    unit,
    large: [...large],
    scaled: [...large].map(scaledOf),
  });

  const items = yield* lightestOfEachValue(instance, large, scaledOf, limit);
  const rounded = { ...subset(instance, items, capacity), values: Float64Array.from(items, scaledOf) };
  const table = new Table({ items, ...BY_VALUE.spec(rounded, limit) }, run);
  const row = yield* table.fill();

  const smallBound = new LinearBound(instance, small);
  yield;
  let estimate = -Infinity;
  let cell = 0;
  yield* row.forEach((scaled, room) => {
    const value = scaled * unit + smallBound.within(room);
    if (value <= estimate) return;
    estimate = value;
    cell = scaled;
  });

  const chosen = yield* table.recover(cell);
  let room = capacity - sumOf(weights, chosen);
  yield* inChunks(small.length, (from, to) => {
    for (const item of small.subarray(from, to)) {
      const taken = weights[item] <= room;
      if (taken) room -= weights[chosen[chosen.push(item) - 1]];
      run.trace?.({ type: 'consider', item, taken, room });
    }
  });
  run.offer(sumOf(values, chosen), () => chosen);
  run.prove(estimate + mostLarge * (unit - 1));
}

/** The largest number of the items whose amounts stay within a limit. */
function mostThatFit(amounts: Float64Array, items: Int32Array, limit: number): number {
  const rising = Float64Array.from(items, (item) => amounts[item]).sort();
  let count = 0;
  while (count < rising.length && rising[count] <= limit) limit -= rising[count++];
  return count;
}

/** A selection holds at most limit / v items of scaled value v, and the lightest of them do best. */
function* lightestOfEachValue(
  { weights }: Instance,
  large: Int32Array,
  scaledOf: (item: number) => number,
  limit: number,
): Steps<number[]> {
  const order = yield* sortedIndexes(
    large.length,
    (a, b) => scaledOf(large[a]) - scaledOf(large[b]) || weights[large[a]] - weights[large[b]],
  );
  const kept = [];
  for (let at = 0, previous = -1, rank = 0; at < order.length; at++) {
    const item = large[order[at]];
    rank = scaledOf(item) === previous ? rank + 1 : 1;
    previous = scaledOf(item);
    if (rank * previous <= limit) kept.push(item);
  }
  return kept;
}
