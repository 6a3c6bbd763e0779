import { check } from '../../problem/check.js';
import { decimalToNumber, powerOfTen } from '../../problem/decimal.js';
import { type Chosen, commonDivisor, divided, type Instance, sumAll } from '../../problem/instance.js';
import type { Model } from '../../problem/model.js';
import type { Prepared } from '../kind.js';

const roomOf = ({ capacity, weights }: Model): number =>
  Number((capacity.units * powerOfTen(weights.places)) / powerOfTen(capacity.places));

/**
 * Most lists are an instance as they stand, which saves a dozen passes over them: every item is optional and
 * single, fits, and has a weight and a value, and the totals are exact.
 */
export function isDirect(model: Model): boolean {
  const { goal, min, max } = model;
  const [weights, values] = [model.weights.units, model.values.units];
  if (goal !== 'pack' || !(weights instanceof Float64Array && values instanceof Float64Array)) return false;
  const room = roomOf(model);
  let totalWeight = 0;
  let totalValue = 0;
  for (let item = 0; item < weights.length; item++) {
    const weight = weights[item];
    if (!(weight > 0 && weight <= room && values[item] > 0 && min[item] === 0 && max[item] === 1))
      return false;
    totalWeight += weight;
    totalValue += values[item];
  }
  return totalWeight > 0 && Math.max(totalWeight, totalValue) <= Number.MAX_SAFE_INTEGER;
}

/** For a model that `isDirect`. */
export function prepareDirectly(model: Model): Prepared<Instance, Chosen> {
  const [weights, values] = [model.weights.units, model.values.units] as Float64Array[];
  const divisor = commonDivisor(values);
  const userValue = (score: number): number =>
    decimalToNumber({ units: BigInt(score) * BigInt(divisor), places: model.values.places });
  return {
    instance: {
      weights,
      values: divisor > 1 ? divided(values, divisor) : values,
      capacity: Math.min(roomOf(model), sumAll(weights)),
    },
    check: (chosen) => check(model, countsOf(chosen, weights.length)),
    userValue,
    userBound: userValue,
  };
}

function countsOf(chosen: Chosen, length: number): Float64Array {
  const counts = new Float64Array(length);
  for (let at = 0; at < chosen.length; at++) counts[chosen[at]]++;
  return counts;
}
