import { gcd } from './decimal.js';

/**
 * What a solver takes: the most value within the capacity, each item at most once. Weights and values are
 * positive whole numbers, no weight is over the capacity, and each total is exact in a double.
 */
export interface Instance {
  readonly weights: Float64Array;
  readonly values: Float64Array;
  readonly capacity: number;
  /** Where items are bundles: the copies in each. Only a hint, for bounds that count items. */
  readonly copies?: Float64Array;
}

/**
 * The multiple-choice form, for groups and exact totals: one option from each group. Weights and values are
 * whole numbers of any sign, and the totals of their sizes are exact in a double.
 */
export interface ChoiceInstance extends Instance {
  /** Group g has the options from `starts[g]` up to `starts[g + 1]`. */
  readonly starts: Int32Array;
  /** 1 for a group that takes one or more of its options. */
  readonly several: Uint8Array;
  /** The weights must add up to exactly the capacity. */
  readonly exact: boolean;
}

/** The indexes of the items or options taken. */
export type Chosen = Int32Array | readonly number[];

export function sumOf(amounts: Float64Array, chosen: Chosen): number {
  let sum = 0;
  for (let at = 0; at < chosen.length; at++) sum += amounts[chosen[at]];
  return sum;
}

export function hasRepeats(chosen: Chosen, size: number): boolean {
  const seen = new Uint8Array(size);
  for (let at = 0; at < chosen.length; at++) if (seen[chosen[at]]++) return true;
  return false;
}

export function sumAll(amounts: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < amounts.length; index++) sum += amounts[index];
  return sum;
}

export function commonDivisor(amounts: Float64Array): number {
  let divisor = 0;
  for (let index = 0; index < amounts.length && divisor !== 1; index++) {
    // A remainder of doubles is slow, and seldom needed.
    if (Math.floor(amounts[index] / divisor) * divisor !== amounts[index])
      divisor = gcd(amounts[index], divisor);
  }
  return divisor;
}

/** Not `map`, which is many times slower on typed arrays. */
export function divided(amounts: Float64Array, divisor: number): Float64Array {
  const quotients = new Float64Array(amounts.length);
  for (let index = 0; index < amounts.length; index++) quotients[index] = amounts[index] / divisor;
  return quotients;
}

/** Splits copies into bundles of 1, 2, 4, ... and the rest, whose sums give every count up to `copies`. */
export function bundlesOf(copies: number): number[] {
  const bundles = [];
  for (let size = 1; copies > 0; copies -= size, size *= 2) bundles.push(Math.min(size, copies));
  return bundles;
}
