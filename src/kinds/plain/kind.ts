import { check } from '../../problem/check.js';
import { type Chosen, hasRepeats, type Instance, sumOf } from '../../problem/instance.js';
import { presolve } from '../../solvers/presolve.js';
import { type Reduction, restore } from '../../solvers/reduce/reduction.js';
import type { Kind, Reduced } from '../kind.js';
import { prepareDirectly } from './direct.js';

/** One limit, and items that are free of each other. */
export const kind: Kind<Instance, Chosen, Reduced<Instance, Chosen> & Pick<Reduction, 'layers'>> = {
  entries: {
    greedy: { share: 0, memory: 0 },
    core: { share: 1, memory: 25 },
    'meet-in-the-middle': { share: 1, memory: 55 },
    'branch-and-bound': { share: 0.02, memory: 3 },
    'dp-weight': { share: 0.02, memory: 7 },
    'dp-value': { share: 0.02, memory: 5 },
    fptas: { share: 0.04, memory: 5 },
  },
  *prepare(model) {
    yield;
    return prepareDirectly(model);
  },
  isLarge: ({ weights }) => weights.length > 20_000,
  *reduce(whole, tuning) {
    const { first, greedyBound, bound, reduction } = yield* presolve(whole, tuning);
    const { instance, fixedValue, layers } = reduction;
    return { instance, fixedScore: fixedValue, layers, first, firstBound: greedyBound, bound };
  },
  restore,
  score: ({ weights, values, capacity }, chosen) =>
    sumOf(weights, chosen) <= capacity && !hasRepeats(chosen, weights.length)
      ? sumOf(values, chosen)
      : undefined,
  checkCounts: check,
};
