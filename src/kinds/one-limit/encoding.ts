import type { Choices } from '../../problem/choices.js';
import { bundlesOf, type Chosen, type Instance } from '../../problem/instance.js';

/** An instance, and the way from its selections back to copies of the user's items. */
export interface Encoding<Encoded extends Instance = Instance> {
  readonly instance: Encoded;
  /** The spare copies that every selection starts with, and their scaled value. */
  readonly baseCopies: Float64Array;
  readonly baseValue: number;
  /** For each item of the instance, the user's item and the change in its copies. */
  readonly owners: Int32Array;
  readonly copies: Float64Array;
}

/** The scaled numbers of `Choices`. */
export interface WholeNumbers {
  readonly weights: Float64Array;
  readonly values: Float64Array;
  readonly room: bigint;
}

export class Builder {
  size = 0;
  readonly weights: Float64Array;
  readonly values: Float64Array;
  readonly owners: Int32Array;
  readonly copies: Float64Array;

  constructor(
    private readonly whole: WholeNumbers,
    length: number,
  ) {
    this.weights = new Float64Array(length);
    this.values = new Float64Array(length);
    this.owners = new Int32Array(length);
    this.copies = new Float64Array(length);
  }

  add(owner: number, copies: number): void {
    this.weights[this.size] = copies && this.whole.weights[owner] * copies;
    this.values[this.size] = copies && this.whole.values[owner] * copies;
    this.owners[this.size] = owner;
    this.copies[this.size++] = copies;
  }

  instance(capacity: number): Instance {
    return {
      weights: this.weights.subarray(0, this.size),
      values: this.values.subarray(0, this.size),
      capacity,
    };
  }
}

export type Encoder<Encoded extends Instance> = (choices: Choices, whole: WholeNumbers) => Encoding<Encoded>;

/** How many bundles the spare copies make, and the room as a number that is exact beside them. */
export function measure(spare: Float64Array, whole: WholeNumbers): { bundleCount: number; room: number } {
  let bundleCount = 0;
  let lightest = 0;
  let heaviest = 0;
  for (let index = 0; index < spare.length; index++) {
    if (spare[index] === 0) continue;
    bundleCount += spare[index] === 1 ? 1 : bundlesOf(spare[index]).length;
    if (whole.weights[index] < 0) lightest += whole.weights[index] * spare[index];
    else heaviest += whole.weights[index] * spare[index];
  }
  // Within the range of the totals, every difference of two weights is exact as well.
  return { bundleCount, room: Math.max(lightest, Math.min(heaviest, Number(whole.room))) };
}

/** The copies of each of the user's items, the required ones included. */
export function decode(
  { baseCopies, owners, copies }: Encoding,
  min: Float64Array,
  chosen: Chosen,
): Float64Array {
  const counts = new Float64Array(min.length);
  for (let index = 0; index < counts.length; index++) counts[index] = min[index] + baseCopies[index];
  for (let at = 0; at < chosen.length; at++) counts[owners[chosen[at]]] += copies[chosen[at]];
  return counts;
}
