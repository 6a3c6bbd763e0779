import type { Chosen, Instance } from '../../problem/instance.js';
import { branchAndBound } from '../../solvers/branch-and-bound.js';
import { core } from '../../solvers/core.js';
import { dpValue } from '../../solvers/dp-value.js';
import { dpWeight } from '../../solvers/dp-weight.js';
import { fptas } from '../../solvers/fptas.js';
import { greedy } from '../../solvers/greedy.js';
import { meetInTheMiddle } from '../../solvers/meet-in-the-middle.js';
import type { Solvers } from '../kind.js';

export const solvers = {
  greedy,
  'branch-and-bound': branchAndBound,
  'dp-weight': dpWeight,
  'dp-value': dpValue,
  fptas,
  core,
  'meet-in-the-middle': meetInTheMiddle,
} satisfies Solvers<Instance, Chosen>;
