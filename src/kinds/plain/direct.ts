import { check } from '../../problem/check.js';
import { decimalToNumber, gcd, powerOfTen } from '../../problem/decimal.js';
import { type Chosen, divided, type Instance } from '../../problem/instance.js';
import type { Model } from '../../problem/model.js';
import type { Prepared } from '../kind.js';

/**
 * The values' common divisor. It is 0 unless every item is optional and single, fits, and has a weight and a
 * value, and the totals are exact.
 */
function divisorOf({ weights, values, capacity }: Instance, { min, max }: Model): number {
  let totalWeight = 0;
  let totalValue = 0;
  let divisor = 0;
  for (let item = 0; item < weights.length; item++) {
    const weight = weights[item];
    const value = values[item];
    if (!(weight > 0 && weight <= capacity && value > 0 && min[item] === 0 && max[item] === 1)) return 0;
    totalWeight += weight;
    totalValue += value;
    if (divisor !== 1 && Math.floor(value / divisor) * divisor !== value) divisor = gcd(value, divisor);
  }
  return capacity <= totalWeight && Math.max(totalWeight, totalValue) <= Number.MAX_SAFE_INTEGER
    ? divisor
    : 0;
}

/** Most lists are an instance as they stand, which saves a dozen passes over them. Undefined for the others. */
export function prepareDirectly(model: Model): Prepared<Instance, Chosen> | undefined {
  const { weights, values, capacity } = model;
  if (
    model.goal !== 'pack' ||
    !(weights.units instanceof Float64Array && values.units instanceof Float64Array)
  )
    return undefined;
  const room = (capacity.units * powerOfTen(weights.places)) / powerOfTen(capacity.places);
  const instance = { weights: weights.units, values: values.units, capacity: Number(room) };
  const divisor = divisorOf(instance, model);
  if (divisor === 0) return undefined;
  if (divisor > 1) instance.values = divided(instance.values, divisor);
  const userValue = (score: number): number =>
    decimalToNumber({ units: BigInt(score) * BigInt(divisor), places: values.places });
  return {
    instance,
    check: (chosen) => check(model, countsOf(chosen, model.min.length)),
    userValue,
    userBound: userValue,
  };
}

function countsOf(chosen: Chosen, length: number): Float64Array {
  const counts = new Float64Array(length);
  for (let at = 0; at < chosen.length; at++) counts[chosen[at]]++;
  return counts;
}
