import type { Instance } from '../../problem/instance.js';
import { CHUNK, type Steps } from '../../problem/steps.js';
import { compareProducts } from './arithmetic.js';

const MERGE_CHUNK = 2 * CHUNK;

export type Compare = (a: number, b: number) => number;

export function identity(length: number): Int32Array {
  const order = new Int32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  return order;
}

/** The indexes at which `flags` is 1. */
export function indexesOf(flags: Uint8Array): Int32Array {
  const indexes = new Int32Array(flags.length + 1);
  let count = 0;
  for (let index = 0; index < flags.length; index++) {
    indexes[count] = index;
    count += flags[index];
  }
  return indexes.slice(0, count);
}

/** The indexes below `length`, in order: a stable merge sort that can pause. */
export function* sortedIndexes(length: number, compare: Compare): Steps<Int32Array> {
  let source = identity(length);
  let target: Int32Array = new Int32Array(length);
  let moved = 0;
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const end = Math.min(length, start + 2 * width);
      const middle = Math.min(end, start + width);
      for (let at = start, left = start; at < end; at += MERGE_CHUNK) {
        const stop = Math.min(end, at + MERGE_CHUNK);
        left = mergeSome(source, target, at, stop, left, middle, end, compare);
        if ((moved += stop - at) < MERGE_CHUNK) continue;
        moved = 0;
        yield;
      }
    }
    [source, target] = [target, source];
  }
  return source;
}

/** Fills the positions from `at` up to `stop` from two neighbouring runs. Returns how far the left one is used. */
function mergeSome(
  from: Int32Array,
  to: Int32Array,
  at: number,
  stop: number,
  left: number,
  middle: number,
  end: number,
  compare: Compare,
): number {
  for (let right = middle + at - left; at < stop; at++) {
    const takeLeft = right === end || (left < middle && compare(from[left], from[right]) <= 0);
    to[at] = takeLeft ? from[left++] : from[right++];
  }
  return left;
}

/** The items that pass a test, in their order. Not `filter`, which is many times slower on typed arrays. */
export function itemsWhere(
  items: ArrayLike<number>,
  passes: (item: number, at: number) => boolean,
): Int32Array {
  const kept = new Int32Array(items.length);
  let count = 0;
  for (let at = 0; at < items.length; at++) if (passes(items[at], at)) kept[count++] = items[at];
  return kept.subarray(0, count);
}

/** Falling value per weight, then falling weight, so that identical items are neighbours. */
export const byRatio =
  ({ weights, values }: Instance): Compare =>
  (a, b) =>
    compareProducts(values[b], weights[a], values[a], weights[b]) || weights[b] - weights[a];

/** Rising weight, then falling value, so that an item follows all that dominate it. */
export const byWeight =
  ({ weights, values }: Instance): Compare =>
  (a, b) =>
    weights[a] - weights[b] || values[b] - values[a];

/** The given items as an instance of their own. */
export function subset(
  { weights, values, copies }: Instance,
  items: ArrayLike<number>,
  capacity: number,
): Instance {
  const pick = (amounts: Float64Array): Float64Array => {
    const picked = new Float64Array(items.length);
    for (let at = 0; at < items.length; at++) picked[at] = amounts[items[at]];
    return picked;
  };
  return { weights: pick(weights), values: pick(values), copies: copies && pick(copies), capacity };
}
