import { commonDivisor, divided } from '../../problem/instance.js';
import type { Reduction } from './reduction.js';

/** Divides the weights by their common divisor, which rounds the capacity down to one that can be reached. */
export function divideWeights(reduction: Reduction): Reduction {
  const { weights, capacity } = reduction.instance;
  const divisor = commonDivisor(weights);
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
