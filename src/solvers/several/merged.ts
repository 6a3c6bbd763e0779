import { bundlesOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { dot, type Plan, type SeveralInstance } from './instance.js';
import { type Packed, packOne } from './knapsack.js';
import { totalRoom } from './start.js';

/** Some browsers hold at most 2^20 bits in a bigint. */
const MOST_BITS = 2 ** 18;
const MOST_BIT_STEPS = 2 ** 28;

/** Lowers each capacity to the largest total of weights within it, where that is cheap to find. */
export function* tighten(instance: SeveralInstance, run: Run<Plan>): Steps<SeveralInstance> {
  const { weights, max, capacities } = instance;
  const limit = Math.min(MOST_BITS, MOST_BIT_STEPS / weights.length);
  const width = capacities.reduce((most, capacity) => (capacity < limit ? capacity : most), 0) + 1;
  let sums = 1n;
  for (let item = 0; item < weights.length; item++) {
    for (const bundle of bundlesOf(Math.min(max[item], Math.floor((width - 1) / weights[item])))) {
      sums |= BigInt.asUintN(width, sums << BigInt(bundle * weights[item]));
      if (run.spend(10 + (width >> 7))) yield;
    }
  }
  const bits = sums.toString(2);
  const top = bits.length - 1;
  const tight = (capacity: number): number => top - bits.indexOf('1', top - capacity);
  return { ...instance, capacities: capacities.map((room) => (room < width ? tight(room) : room)) };
}

const spareCopies = ({ min, max }: SeveralInstance): Float64Array =>
  max.map((most, item) => most - min[item]);

/** The best selection for all the bags as one. Undefined if the required copies are too heavy. */
export function* selectMerged(
  instance: SeveralInstance,
  run: Run<Plan>,
  effort: number,
): Steps<Packed | undefined> {
  const { weights, values, min } = instance;
  const capacity = totalRoom(instance) - dot(weights, min);
  if (capacity < 0) return undefined;
  const packed = yield* packOne({ weights, values, copies: spareCopies(instance), capacity }, run, effort);
  const required = dot(values, min);
  const taken = packed.taken.map((count, item) => count + min[item]);
  return { taken, value: required + packed.value, bound: required + packed.bound };
}

/**
 * The most room that a plan worth `target` can leave unused; negative if there is no such plan. The lightest
 * selection with that value leaves out the most weight, which is a knapsack with weights and values exchanged.
 */
export function* slackFor(
  instance: SeveralInstance,
  target: number,
  run: Run<Plan>,
  effort: number,
): Steps<number> {
  const { weights, values, max, capacities, counts } = instance;
  const capacity = dot(values, max) - Math.max(0, target);
  if (capacity < 0) return -1;
  const room = dot(capacities, counts);
  if (room > 2 ** 52) return Infinity;
  const leftOut = { weights: values, values: weights, copies: spareCopies(instance), capacity };
  return room - (dot(weights, max) - (yield* packOne(leftOut, run, effort)).bound);
}
