import type { Instance } from '../../problem/instance.js';
import { inChunks, type Steps } from '../../problem/steps.js';
import { compareProducts } from '../shared/arithmetic.js';
import { sortedIndexes } from '../shared/sort.js';

/** How many of a ratio's latest chains an item may join. More would cost quadratic time on subset sums. */
const OPEN_CHAINS = 6;
/** A ratio with more different weights than this is a subset sum, where only equal items are worth merging. */
const MAX_WEIGHTS = 1024;

/** Items by a key: the first item with each item's key, and at each such first item how many have it. */
interface Classes {
  readonly firsts: Int32Array;
  readonly sizes: Int32Array;
}

/**
 * Lists of at least `least` items of one ratio, by rising weight. Each is a multiple of the first, and at most
 * one multiple heavier than all before it together, so their subsets make up every multiple up to the total.
 */
export function* findChains(instance: Instance, least: number): Steps<number[][]> {
  const { weights, values } = instance;
  const ratios = new Float64Array(weights.length);
  for (let item = 0; item < ratios.length; item++) ratios[item] = values[item] / weights[item];
  const byRatio = yield* classify(ratios, ratios);
  if (!byRatio.sizes.some((size) => size >= least)) return [];
  const equals = yield* classify(weights, values);
  const { candidates, nextEqual } = listCandidates(byRatio, equals, least);
  yield;
  const order = yield* sortedIndexes(
    candidates.length,
    (a, b) =>
      byRatio.firsts[candidates[a]] - byRatio.firsts[candidates[b]] ||
      weights[candidates[a]] - weights[candidates[b]],
  );

  const chains: { members: number[]; reach: number }[] = [];
  yield* inChunks(order.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const first = candidates[order[at]];
      const weight = weights[first];
      let index = Math.max(0, chains.length - OPEN_CHAINS);
      for (; index < chains.length; index++) {
        const { members, reach } = chains[index];
        const unit = weights[members[0]];
        const fits = weight <= reach && Math.floor(weight / unit) * unit === weight;
        // Ratios that are equal as doubles may still differ.
        if (fits && compareProducts(values[first], unit, values[members[0]], weight) === 0) break;
      }
      const chain = (chains[index] ??= { members: [], reach: weight });
      for (let item = first; item >= 0; item = nextEqual[item]) chain.members.push(item);
      chain.reach += weight * equals.sizes[first];
    }
  });
  return chains.map(({ members }) => members).filter(({ length }) => length >= least);
}

/** The first of each set of equal items that may be in a chain, and the way from each item to its next equal. */
function listCandidates(
  byRatio: Classes,
  equals: Classes,
  least: number,
): { candidates: number[]; nextEqual: Int32Array } {
  const size = equals.firsts.length;
  const nextEqual = new Int32Array(size).fill(-1);
  const weightCounts = new Int32Array(size);
  for (let item = 0; item < size; item++) {
    const first = equals.firsts[item];
    if (first === item) weightCounts[byRatio.firsts[item]]++;
    else {
      nextEqual[item] = nextEqual[first];
      nextEqual[first] = item;
    }
  }
  const candidates = [];
  for (let item = 0; item < size; item++) {
    const ratio = byRatio.firsts[item];
    const company = weightCounts[ratio] > MAX_WEIGHTS ? equals.sizes[item] : byRatio.sizes[ratio];
    if (equals.firsts[item] === item && company >= least) candidates.push(item);
  }
  return { candidates, nextEqual };
}

const wordsOf = ({ buffer, byteOffset, length }: Float64Array): Int32Array =>
  new Int32Array(buffer, byteOffset, 2 * length);

/** By hashing. The key is a pair of numbers. */
function* classify(left: Float64Array, right: Float64Array): Steps<Classes> {
  const bits = 33 - Math.clz32(left.length);
  const slots = new Int32Array(1 << bits).fill(-1);
  const firsts = new Int32Array(left.length);
  const sizes = new Int32Array(left.length);
  const [a, b] = [wordsOf(left), wordsOf(right)];
  yield* inChunks(left.length, (from, to) => {
    for (let item = from; item < to; item++) {
      const low = a[2 * item] ^ Math.imul(a[2 * item + 1], 0x85ebca6b);
      const high = Math.imul(b[2 * item] ^ Math.imul(b[2 * item + 1], 0xc2b2ae35), 0x27d4eb2f);
      let slot = Math.imul(low ^ (low >>> 15) ^ (high >>> 7), 0x9e3779b1) >>> (32 - bits);
      while (slots[slot] >= 0 && (left[slots[slot]] !== left[item] || right[slots[slot]] !== right[item]))
        slot = (slot + 1) & (slots.length - 1);
      if (slots[slot] < 0) slots[slot] = item;
      sizes[(firsts[item] = slots[slot])]++;
    }
  });
  return { firsts, sizes };
}
