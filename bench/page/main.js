import { timeHighs } from './highs.js';
import { timeTraceable } from './kernels.js';
import { memoryCases, scenarios } from './scenarios.js';
import { timeFirstSolve, timeSolve, warmUp } from './timing.js';

window.bench = { memoryCases, scenarios, timeFirstSolve, timeHighs, timeSolve, timeTraceable, warmUp };
