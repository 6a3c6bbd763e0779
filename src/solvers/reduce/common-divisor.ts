import { gcd } from '../../problem/decimal.js';
import { divided } from '../../problem/instance.js';
import type { Reduction } from './reduction.js';

/** Divides the weights by their common divisor, which rounds the capacity down to one that can be reached. */
export function divideWeights(reduction: Reduction): Reduction {
  const { weights, capacity } = reduction.instance;
  let divisor = 0;
  for (let item = 0; item < weights.length && divisor !== 1; item++) {
    // A remainder of doubles is slow, and seldom needed.
    if (Math.floor(weights[item] / divisor) * divisor !== weights[item])
      divisor = gcd(weights[item], divisor);
  }
  if (divisor <= 1) return reduction;
  return {
    ...reduction,
    instance: {
      ...reduction.instance,
      weights: divided(weights, divisor),
      capacity: Math.floor(capacity / divisor),
    },
  };
}
