import type { CuttingInstance, Plan } from '../../solvers/cutting/instance.js';
import { CUTTING_SOLVERS } from '../../solvers/cutting/solvers.js';
import type { Solvers } from '../kind.js';

export const solvers: Solvers<CuttingInstance, Plan> = CUTTING_SOLVERS;
