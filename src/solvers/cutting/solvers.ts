import { branchAndBound } from './completion/branch-and-bound.js';
import { exactFill } from './heuristics/exact-fill.js';
import { swapSearch } from './heuristics/swap-search.js';
import { branchAndPrice, diving } from './patterns/branch-and-price.js';
import { racer } from './tally.js';

export const CUTTING_SOLVERS = {
  'branch-and-price': racer(branchAndPrice),
  'swap-search': racer(swapSearch, { pairsOff: false }),
  'branch-and-bound': racer(branchAndBound),
  diving: racer(diving),
  'exact-fill': racer(exactFill),
};
