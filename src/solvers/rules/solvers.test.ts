import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from '../../problem/steps.js';
import { newRun, runs } from '../testing/harness.js';
import { DEFAULT_TUNING } from '../tuning.js';
import { branchAndBound } from './branch-and-bound.js';
import { core } from './core.js';
import { diving } from './diving.js';
import { wholeOf } from './part.js';
import { evaluate } from './program.js';
import { reduce, restore } from './reduce.js';
import { Relaxation } from './relaxation.js';
import { swapSearch } from './swap-search.js';
import { drafts, forEachSolution, optimumOf, programOf } from './testing/programs.js';

const patiences = fc.constantFrom(0, 0, 0.03, 1);
/** How far below the optimum the race's best value is at the start. */
const leads = fc.constantFrom(Infinity, Infinity, 0, 1, 1, 30);
/** Values near 10^13, at which a search once lost the last unit to rounding. */
const roundingCase = {
  values: [2999999999996, 3000000000001, 2000000000002, 1999999999999, 2999999999996, 2000000000001],
  max: [1, 1, 1, 1, 1, 1],
  rows: [
    {
      amounts: [2999999999996, 3000000000001, 2000000000002, 1999999999999, 2999999999996, 2000000000001],
      high: 7999999999998,
    },
    { amounts: [1, 0, 0, 0, 1, 0], low: 1, high: 2 },
    { amounts: [1, 0, 0, 0, 1, 0], high: 1 },
    { amounts: [1, 0, 0, 0, 0, 1], high: 1 },
    { amounts: [0, 0, 0, 0, 1, 0], high: 1 },
  ],
};
const build = ({ values, max, rows }) => programOf(values, max, rows);

function race(solver, draft, patience, lead) {
  const program = build(draft);
  const optimum = optimumOf(draft);
  const run = newRun({ best: optimum - lead, tuning: { patience } });
  finish(solver(program, run));
  if (run.improvement) expect(evaluate(program, run.improvement)).toBe(run.best);
  expect(run.bound).toBeGreaterThanOrEqual(optimum);
  return { run, optimum };
}

describe.each([
  ['core', core],
  ['branch and bound', branchAndBound],
])('%s', (_, solver) => {
  it('proves the optimum, or that there is none', () => {
    fc.assert(
      fc.property(drafts(6000), patiences, leads, (draft, patience, lead) => {
        const { run, optimum } = race(solver, draft, patience, lead);
        expect([run.best, run.bound]).toEqual([optimum, optimum]);
      }),
      { ...runs(500), examples: [[roundingCase, 0, 1]] },
    );
  });
});

describe.each([
  ['diving', diving],
  ['swap search', swapSearch],
])('%s', (_, solver) => {
  it('offers only solutions, and mostly the best', () => {
    const found = [];
    fc.assert(
      fc.property(drafts(300), (draft) => {
        const { run, optimum } = race(solver, draft, 0.1, Infinity);
        if (optimum > -Infinity) found.push(run.best === optimum);
      }),
      runs(150),
    );
    expect(found.filter(Boolean).length / found.length).toBeGreaterThan(0.7);
  });
});

describe('the relaxation', () => {
  it('keeps every improvement when it fixes variables, whatever the prices', () => {
    const prices = fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { minLength: 23, maxLength: 23 });
    fc.assert(
      fc.property(drafts(500), leads, fc.option(prices, { freq: 2 }), (draft, lead, wrong) => {
        const best = optimumOf(draft) - lead;
        const relaxation = new Relaxation(wholeOf(build(draft)), newRun({ best }));
        const { domain, simplex } = relaxation;
        let holds = finish(relaxation.solve());
        if (holds && wrong) {
          const rows = Int32Array.from(simplex.prices.keys());
          simplex.safe.compute(
            simplex.prices.map((price, row) => price + wrong[row]),
            rows,
            rows.length,
            1,
          );
        }
        holds &&= relaxation.fix();
        forEachSolution(draft, (value, counts) => {
          if (value <= best) return;
          const isKept = counts.every((count, at) => count >= domain.lower[at] && count <= domain.upper[at]);
          expect(holds && isKept && value <= relaxation.bound).toBe(true);
        });
      }),
      runs(400),
    );
  });

  it('reaches the fractional optimum', () => {
    const rows = [
      { amounts: [2, 1], high: 10 },
      { amounts: [1, 3], high: 11 },
    ];
    const relaxation = new Relaxation(wholeOf(programOf([30, 40], [9, 9], rows)), newRun());
    finish(relaxation.solve());
    expect(relaxation.simplex.safe.bound).toBeCloseTo(30 * 3.8 + 40 * 2.4, 4);
  });
});

describe('reduce', () => {
  it('keeps an optimum, unless its first solution is one', () => {
    fc.assert(
      fc.property(drafts(2000), (draft) => {
        const program = build(draft);
        const optimum = optimumOf(draft);
        const reduction = finish(reduce(program, DEFAULT_TUNING));
        const first = reduction.first ? evaluate(program, reduction.first) : -Infinity;
        expect(Math.min(reduction.bound, reduction.firstBound)).toBeGreaterThanOrEqual(optimum);
        const run = newRun({ best: first - reduction.fixedScore });
        finish(branchAndBound(reduction.instance, run));
        expect(run.best + reduction.fixedScore).toBe(optimum);
        if (run.improvement) expect(evaluate(program, restore(reduction, run.improvement))).toBe(optimum);
      }),
      runs(600),
    );
  });

  it('takes one of three items that all exclude each other, where the relaxation would take half of each', () => {
    const rows = [
      [1, 1, 0],
      [0, 1, 1],
      [1, 0, 1],
    ].map((amounts) => ({ amounts, high: 1 }));
    expect(finish(reduce(programOf([10, 11, 12], [1, 1, 1], rows), DEFAULT_TUNING)).firstBound).toBe(12);
  });
});
