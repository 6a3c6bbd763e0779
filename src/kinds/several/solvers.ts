import { branchAndPrice } from '../../solvers/several/branch-and-price.js';
import { diving } from '../../solvers/several/diving.js';
import type { Plan, SeveralInstance } from '../../solvers/several/instance.js';
import { mergedBag } from '../../solvers/several/merged-bag.js';
import { swapSearch } from '../../solvers/several/swap-search.js';
import type { Solvers } from '../kind.js';

export const solvers: Solvers<SeveralInstance, Plan> = {
  'merged-bag': mergedBag,
  'branch-and-price': branchAndPrice,
  diving,
  'swap-search': swapSearch,
};
