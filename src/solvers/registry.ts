import { solvers } from '../kinds/plain/solvers.js';

export const SOLVERS = Object.fromEntries(Object.entries(solvers).map(([name, plain]) => [name, { plain }]));
