import { branchAndBound } from './completion/branch-and-bound.js';
import { exactFill } from './heuristics/exact-fill.js';
import { swapSearch } from './heuristics/swap-search.js';
import { searchByCounts } from './patterns/stock-counts.js';
import { racer } from './tally.js';

export const CUTTING_SOLVERS = {
  'branch-and-price': racer((tally) =>
    searchByCounts(tally, 1, (attempt) =>
      attempt === 0
        ? { failures: 10, hasty: true, cutRounds: 0, noise: 0 }
        : { failures: 20 * 1.5 ** attempt, hasty: false, cutRounds: 10, noise: 0.1 },
    ),
  ),
  'swap-search': racer(swapSearch, { pairsOff: false }),
  diving: racer((tally) =>
    searchByCounts(tally, 2, () => ({ failures: 10, hasty: true, cutRounds: 0, noise: 0.1 })),
  ),
  'branch-and-bound': racer(branchAndBound),
  'exact-fill': racer(exactFill),
};
