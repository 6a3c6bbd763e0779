import { expect, test } from 'vitest';
import { approximation, growth, refinement, struggle, tableCost } from './findings.js';
import { linesOf } from './lines.js';
import { caseOf, contendersOf } from '../runs/plan.js';
import { BASE_PLAN, QUESTIONS } from '../questions.js';

/** Lines of made-up runs. */
function linesFor(changes, runOf) {
  const plan = { ...BASE_PLAN, ...changes };
  const contenders = contendersOf(plan);
  const usual = { outcome: 'finished', setupMs: 0, searchMs: 1, work: 1 };
  const trials = plan.points.flatMap((point) =>
    contenders.map((contender) => ({
      ...caseOf(plan, 'circle', point),
      contender,
      ...usual,
      ...runOf(point, contender),
    })),
  );
  return linesOf({ plan, contenders, trials }, 'circle');
}

test('growth gives the factor for twice the items, and leaves out runs that gave up', () => {
  const lines = linesFor({ algorithms: ['greedy', 'branch-and-bound'] }, (size, { algorithm }) =>
    algorithm === 'greedy'
      ? { searchMs: size }
      : size > 100
        ? { outcome: 'out-of-time' }
        : { searchMs: size ** 3, work: 50 * size },
  );
  expect(growth(lines)).toEqual([
    'Branch and bound solved 100 items in 5K nodes.',
    'Time for twice the items, over the largest sizes solved: Greedy ×2, Branch and bound ×8.',
    'Gave up: Branch and bound at size 300 (out of time).',
  ]);
});

test('the tables are compared at the largest range that both solved', () => {
  const lines = linesFor(
    { algorithms: ['dp-weight', 'dp-value'], sweep: 'range', points: [10, 100, 1000] },
    (range, { algorithm }) =>
      algorithm === 'dp-value' ? { work: 7 } : range > 100 ? { outcome: 'out-of-memory' } : { work: range },
  );
  expect(tableCost(lines)).toEqual([
    'At range 100, DP by weight filled 100 cells and DP by value filled 7 cells.',
    'Ten times the range cost DP by weight 10 times the cells.',
    'Ten times the range cost DP by value 1 times the cells.',
    'Gave up: DP by weight at range 1,000 (out of memory).',
  ]);
});

test('the error is set against epsilon', () => {
  const lines = linesFor(
    { algorithms: ['greedy', 'fptas'], sweep: 'epsilon', points: [0.1, 0.01] },
    (epsilon, { algorithm }) => ({
      optimum: 100,
      value: algorithm === 'greedy' ? 93 : epsilon === 0.1 ? 98 : 100,
      work: epsilon === 0.1 ? 0 : 500,
    }),
  );
  expect(approximation(lines)).toEqual([
    'The FPTAS used at most 20% of the error it is allowed, and hit the optimum in 1 of 2 runs.',
    'It needed no table (1 ms) at epsilon 0.1 and 500 cells (1 ms) at epsilon 0.01.',
    'Greedy, which may lose up to half, lost at most 7%.',
  ]);
});

test('a refinement is judged on the same instances, also where it does harm', () => {
  const lines = linesFor(
    { algorithms: ['branch-and-bound'], reduce: 'both', tightBounds: 'both' },
    (size, { added }) => ({
      work: { reduce: size === 10 ? 0 : 25, tightBounds: 110 }[added] ?? 100,
    }),
  );
  expect(refinement(lines)).toEqual([
    'Branch and bound: reduction typically cut the work 4-fold, and at best left no search to do.',
    'Branch and bound: tighter bounds typically added 10% to the work.',
  ]);
});

test('the hardest range need not be the largest', () => {
  const lines = linesFor({ algorithms: ['core'], sweep: 'range' }, (range) => ({
    work: range === 30 ? 900 : 5,
  }));
  expect(struggle(lines)).toEqual([
    'Core solved ranges up to 1,000, and needed the most states at 30: 900, in 1 ms.',
  ]);
});

test('without runs, no question has an answer', () => {
  for (const { plan, find } of QUESTIONS)
    expect(find(linesOf({ plan, contenders: contendersOf(plan), trials: [] }, plan.families[0]))).toEqual([]);
});
