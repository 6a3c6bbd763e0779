import { branchAndBound } from '../../solvers/rules/branch-and-bound.js';
import { core } from '../../solvers/rules/core.js';
import { diving } from '../../solvers/rules/diving.js';
import type { Counts, Program } from '../../solvers/rules/program.js';
import { swapSearch } from '../../solvers/rules/swap-search.js';
import type { Solvers } from '../kind.js';

export const solvers: Solvers<Program, Counts> = {
  core,
  'branch-and-bound': branchAndBound,
  diving,
  'swap-search': swapSearch,
};
