import { bundlesOf, type Instance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import { core } from '../core.js';
import type { Run } from '../run.js';
import { dot, type Plan } from './instance.js';

/** One bag, and up to `copies` of each item. Weights and values may be 0. */
export interface Knapsack {
  readonly weights: Float64Array;
  readonly values: Float64Array;
  readonly copies: Float64Array;
  readonly capacity: number;
}

export interface Packed {
  readonly taken: Float64Array;
  readonly value: number;
  readonly bound: number;
}

/** Takes the steps of an inner run until they end or it `isDone`, and charges them to the outer one. */
export function* runInner<Part>(
  steps: Steps,
  inner: Run<Part>,
  run: Run<Plan>,
  isDone: () => boolean,
): Steps {
  for (let counted = 0, done = false; !done; counted = inner.work) {
    done = steps.next().done === true || isDone();
    run.peakBytes = Math.max(run.peakBytes, run.bytes + inner.peakBytes);
    if (run.spend(inner.work - counted)) yield;
  }
}

/** Runs the core algorithm until it has a proof, has `enough` value, or has spent `effort`. */
export function* packOne(
  { weights, values, copies, capacity }: Knapsack,
  run: Run<Plan>,
  effort: number,
  enough = Infinity,
): Steps<Packed> {
  const taken = new Float64Array(weights.length);
  const owners: number[] = [];
  const bundles: number[] = [];
  for (let item = 0; item < weights.length; item++) {
    if (values[item] === 0 || copies[item] === 0 || weights[item] > capacity) continue;
    if (weights[item] === 0) taken[item] = copies[item];
    else {
      for (const bundle of bundlesOf(Math.min(copies[item], Math.floor(capacity / weights[item])))) {
        owners.push(item);
        bundles.push(bundle);
      }
    }
  }
  const free = dot(values, taken);
  if (owners.length === 0) return { taken, value: free, bound: free };

  const sizes = new Float64Array(bundles);
  const instance: Instance = {
    weights: sizes.map((bundle, at) => bundle * weights[owners[at]]),
    values: sizes.map((bundle, at) => bundle * values[owners[at]]),
    copies: sizes.some((bundle) => bundle > 1) ? sizes : undefined,
    capacity,
  };
  const inner = run.inner(0);
  run.work += 20 * owners.length;
  yield* runInner(
    core(instance, inner),
    inner,
    run,
    () => inner.work >= effort || free + inner.best >= enough,
  );
  for (const at of inner.selection ?? []) taken[owners[at]] += bundles[at];
  return { taken, value: free + inner.best, bound: free + inner.bound };
}
