import { type Chosen, type Instance, sumOf } from '../problem/instance.js';
import type { Steps } from '../problem/steps.js';
import { greedySelection } from './greedy.js';
import { divideWeights } from './reduce/common-divisor.js';
import { dropDominated } from './reduce/drop-dominated.js';
import { fixByBounds } from './reduce/fix-by-bounds.js';
import { mergeMultiples } from './reduce/merge-multiples.js';
import { fixItems, type Reduction, unreduced } from './reduce/reduction.js';
import { RatioOrder } from './shared/ratio-order.js';
import type { Tuning } from './tuning.js';

/** What every race starts from. Plain data. */
export interface Presolved {
  /** Greedy's selection. */
  readonly first: Chosen;
  /** The bound that greedy alone proves, and the one after reduction. */
  readonly greedyBound: number;
  readonly bound: number;
  readonly reduction: Reduction;
}

/** The steps that sort are kept for lists this short. On longer ones they cost more than most searches. */
const SHORT_LIST = 2048;

export function* presolve(instance: Instance, { reduce }: Tuning): Steps<Presolved> {
  const order = new RatioOrder(instance, true);
  yield;
  const first = greedySelection(instance, order);
  const start = { first, greedyBound: order.bound, bound: order.bound, reduction: unreduced(instance) };
  const best = sumOf(instance.values, first);
  if (!reduce) return start;
  if (best >= order.bound) return { ...start, reduction: fixItems(start.reduction, first, []) };

  yield;
  const fixed = fixByBounds(start.reduction, best, order);
  let reduction = fixed;
  yield;
  const merged = yield* mergeMultiples(reduction);
  // Bundles are larger than the items they replace, so more of them can be fixed.
  if (merged !== reduction) {
    reduction = fixByBounds(merged, best);
    if (reduction.instance.weights.length <= SHORT_LIST) reduction = yield* mergeMultiples(reduction);
  }
  yield;
  if (reduction.instance.weights.length <= SHORT_LIST) reduction = yield* dropDominated(reduction);
  reduction = divideWeights(reduction);
  yield;
  // Fixing items by the bound leaves that bound as it is. It takes more to lower it.
  const isLong = reduction.instance.weights.length > SHORT_LIST && reduction === fixed;
  if (isLong) return { ...start, reduction };
  const bound = Math.max(best, reduction.fixedValue + new RatioOrder(reduction.instance).bound);
  return { ...start, bound: Math.min(bound, order.bound), reduction };
}
