import type { CuttingInstance, Plan } from '../../solvers/cutting/instance.js';
import type { Solvers } from '../kind.js';

export const solvers: Solvers<CuttingInstance, Plan> = {};
