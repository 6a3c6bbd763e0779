import { loadOf, type Plan } from '../cutting/instance.js';

export type { Pattern, Piece, Plan } from '../cutting/instance.js';

/**
 * The most value in several bags, in whole numbers. The weights of all copies add up to less than 2^52, and
 * their values to less than 2^53.
 */
export interface SeveralInstance {
  /** Positive, and falling. */
  readonly weights: Float64Array;
  /** May be 0. */
  readonly values: Float64Array;
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** Rising. */
  readonly capacities: Float64Array;
  /** How many bags have each capacity. Finite. */
  readonly counts: Float64Array;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

export function copiesIn(plan: Plan, itemCount: number): Float64Array {
  const copies = new Float64Array(itemCount);
  for (const { repeat, pieces } of plan) for (const { item, count } of pieces) copies[item] += count * repeat;
  return copies;
}

export const valueOf = ({ values }: SeveralInstance, plan: Plan): number =>
  plan.reduce((sum, { repeat, pieces }) => sum + repeat * loadOf(values, pieces), 0);

const isCount = (count: number): boolean => Number.isSafeInteger(count) && count > 0;

/** The plan's value. Undefined if it overloads a bag, uses too many, or breaks an item's min or max. */
export function scoreSeveral(instance: SeveralInstance, plan: Plan): number | undefined {
  const { weights, min, max, capacities } = instance;
  const unused = instance.counts.slice();
  for (const { stock, repeat, pieces } of plan) {
    if (!isCount(repeat) || !((unused[stock] -= repeat) >= 0)) return undefined;
    if (!pieces.every(({ count }) => isCount(count)) || !(loadOf(weights, pieces) <= capacities[stock])) {
      return undefined;
    }
  }
  const kept = copiesIn(plan, weights.length).every(
    (count, item) => count >= min[item] && count <= max[item],
  );
  return kept ? valueOf(instance, plan) : undefined;
}
