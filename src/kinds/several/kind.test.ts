import { describe, expect, test } from 'vitest';
import { solve, startRace } from '../../api/solve.js';
import { generateSeveral } from '../../solvers/several/testing/generate.js';
import { expectPlan } from './testing/oracle.js';

/** Far too hard to prove. */
const hard = (seed) =>
  generateSeveral({ family: 'subset-sum', itemCount: 90, bagCount: 12, seed, range: 1e11 });
const easy = (seed) => generateSeveral({ family: 'weakly-correlated', itemCount: 16, bagCount: 5, seed });

/** The problems as the materials of one. */
function together(...problems) {
  const tagged = (field) =>
    problems.flatMap((each, at) => each[field].map((row) => ({ ...row, material: `m${at}` })));
  return { items: tagged('items'), bags: tagged('bags') };
}

test('two bags are not one bag of twice the size', async () => {
  const items = [6, 6, 6].map((weight, at) => ({ weight, value: 10 + at }));
  const result = await solve({ items, bags: [{ capacity: 10, count: 2 }] });
  expect(result).toMatchObject({ status: 'optimal', value: 23, weight: 12, counts: [0, 1, 1] });
});

test('twins keep their own min and max', async () => {
  const twin = { weight: 5, value: 5 };
  const items = [
    { ...twin, max: 9 },
    { ...twin, min: 2, max: 2 },
    { weight: 4, value: 0, min: 1 },
  ];
  expect((await solve({ items, bags: [{ capacity: 10, count: 3 }] })).counts).toEqual([3, 2, 1]);
});

test('noise in the last digits of values does not stand in the way of a proof', async () => {
  const problem = easy(4);
  const noisy = { ...problem, items: problem.items.map((item) => ({ ...item, value: item.value * 1.1 })) };
  const result = await solve(noisy);
  expect([result.status, result.notices.map(({ code }) => code)]).toEqual(['optimal', ['values-rounded']]);
  expect(result.value).toBeCloseTo((await solve(problem)).value * 1.1, 8);
});

describe('unlimited copies', () => {
  const items = [{ name: 'Crate', weight: 3, value: 2, max: 'unlimited' }];

  test('fill limited bags, however many', async () => {
    const result = await solve({
      items,
      bags: [
        { capacity: 10, count: 1e8 },
        { capacity: 2, count: 'unlimited' },
      ],
    });
    expect(result).toMatchObject({ status: 'optimal', value: 6e8 });
    expect(result.loads).toEqual([{ bag: 0, repeat: 1e8, items: [{ item: 0, count: 3 }], weight: 9 }]);
  });

  test('are unbounded in unlimited bags, or if they take no room', async () => {
    const result = await solve({ items, bags: [{ capacity: 3, count: 'unlimited' }] });
    expect(result).toMatchObject({
      status: 'unbounded',
      reason: expect.stringContaining('Item 1 ("Crate")'),
    });
    const weightless = { items: [{ ...items[0], weight: 0 }], bags: [{ capacity: 3 }] };
    expect((await solve(weightless)).status).toBe('unbounded');
    expect((await solve({ ...weightless, kerf: 1 })).counts).toEqual([4]);
  });

  test('are not unbounded where the required items have no plan', async () => {
    const required = [7, 7, 6].map((weight) => ({ weight, min: 1 }));
    const bags = [{ capacity: 3, count: 'unlimited' }, { capacity: 12 }, { capacity: 9 }];
    expect((await solve({ items: [...items, ...required], bags })).status).toBe('infeasible');
  });
});

test('materials add up, with one lane for each racer', async () => {
  const parts = [1, 2, 3].map(easy);
  const values = await Promise.all(parts.map(async (part) => (await solve(part)).value));
  const result = await solve(together(...parts));
  expect(result).toMatchObject({ status: 'optimal', value: values[0] + values[1] + values[2] });
  const algorithms = result.racers.map(({ algorithm }) => algorithm);
  expect(algorithms).toEqual(['greedy', 'merged-bag', 'branch-and-price', 'diving', 'swap-search']);
  expect(result.racers.filter(({ state }) => state === 'running')).toEqual([]);
});

test('the first report is a whole plan, a hard material holds up no other, and a cancel keeps the best', async () => {
  const problem = together(hard(1), easy(1));
  const easyValue = (await solve(easy(1))).value;
  const easyPart = ({ counts }) =>
    counts.reduce((sum, count, at) => sum + (at < 90 ? 0 : count * problem.items[at].value), 0);
  const reports = [];
  const race = startRace(problem, {
    onProgress(report) {
      reports.push(report);
      if (easyPart(report) === easyValue) race.cancel();
    },
  });
  const result = await race.result;
  expect(easyPart(reports[0])).toBeLessThan(easyValue);
  expect([result.status, easyPart(result)]).toEqual(['feasible', easyValue]);
  reports.forEach((report, at) => {
    expectPlan(problem, report);
    expect(report.value).toBeGreaterThanOrEqual(reports[at - 1]?.value ?? 0);
    expect(report.bound).toBeLessThanOrEqual(reports[at - 1]?.bound ?? Number.MAX_VALUE);
    expect(report.bound).toBeGreaterThan(result.value);
  });
}, 60_000);

test('racers give up at the memory budget, and the first plan stands', async () => {
  const problem = hard(2);
  const result = await solve(problem, { memoryLimitBytes: 10_000 });
  expect(result.status).toBe('feasible');
  expectPlan(problem, result);
  expect(result.racers.slice(1).map(({ state }) => state)).toEqual(Array(4).fill('gave-up'));
});
