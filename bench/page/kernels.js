import { generate } from '../../src/index.js';
import { finish } from '../../src/problem/steps.js';
import { solvers } from '../../src/kinds/plain/solvers.js';
import { Run } from '../../src/solvers/run.js';
import { allocateRows } from '../../src/solvers/table/rows.js';
import { DEFAULT_TUNING } from '../../src/solvers/tuning.js';

const newRun = (tuning) =>
  new Run({
    best: 0,
    bound: Infinity,
    epsilon: 0.01,
    memoryBytes: 1e9,
    tuning: { ...DEFAULT_TUNING, ...tuning },
  });

/** Only the updates of one row of 32-bit cells, 200 million in all: the best time of five, and the last cell. */
export function timeRowUpdates(width, simd) {
  const { items } = generate({ family: 'uncorrelated', size: 2e8 / width, range: 1000 });
  const best = { ms: Infinity };
  for (let round = 0; round < 5; round++) {
    const { cells, relax } = allocateRows(newRun({ simd }), width, true, 0);
    cells.fill(0);
    const started = performance.now();
    for (const { weight, value } of items) relax(width, width - weight, weight, value, 0);
    Object.assign(best, { ms: Math.min(best.ms, performance.now() - started), value: cells.at(-1) });
  }
  return best;
}

/** One algorithm on this thread, with no reduction: its best time of five, and its value. */
export function timeAlone(algorithm, options, tuning = {}, valueFactor = 1) {
  const { items, capacity } = generate(options);
  const column = (field) => Float64Array.from(items, (item) => item[field]);
  const instance = {
    weights: column('weight'),
    values: column('value').map((value) => value * valueFactor),
    capacity,
  };
  const best = { ms: Infinity };
  for (let round = 0; round < 5; round++) {
    const run = newRun(tuning);
    const started = performance.now();
    finish(solvers[algorithm](instance, run));
    Object.assign(best, {
      ms: Math.min(best.ms, performance.now() - started),
      value: run.best,
      bound: run.bound,
    });
  }
  return best;
}

/** The solvers that the lab can step through. */
export const timeTraceable = () =>
  Object.entries({
    greedy: { family: 'uncorrelated', size: 500_000, range: 1e6 },
    'branch-and-bound': { family: 'even-odd', size: 25, range: 1e6 },
    'dp-weight': { family: 'strongly-correlated', size: 2000, range: 1000 },
    fptas: { family: 'strongly-correlated', size: 10_000, range: 1e6, capacityFraction: 0.0005 },
  }).map(([algorithm, options]) => [algorithm, timeAlone(algorithm, options).ms]);
