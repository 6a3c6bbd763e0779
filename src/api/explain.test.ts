import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../problem/generate.js';
import { runs } from '../solvers/testing/harness.js';
import { alternatives, capacityCurve, pickByRatio, whatIf } from './explain.js';
import { enumerate, mixedProblems, unlimitedProblems } from './testing/enumerate.js';

function expectRanking({ selections, complete }, all, count) {
  expect(complete).toBe(true);
  expect(selections.map(({ value }) => value)).toEqual(all.slice(0, count).map(({ value }) => value + 0));
  expect(new Set(selections.map(({ counts }) => String(counts))).size).toBe(selections.length);
}

test('alternatives are the best distinct selections, ties included', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, fc.constantFrom(1, 3, 12), async (problem, count) => {
      const all = enumerate(problem);
      const ranking = await alternatives(problem, count);
      expectRanking(ranking, all, count);
      for (const selection of ranking.selections) {
        expect(all.find(({ counts }) => String(counts) === String(selection.counts))).toEqual(selection);
      }
    }),
    runs(1500),
  );
});

test('alternatives allow for unlimited copies', async () => {
  await fc.assert(
    fc.asyncProperty(unlimitedProblems, async (problem) => {
      const [few, all] = [20, 32].map((copies) => enumerate(problem, copies));
      if (few[0]?.value === all[0]?.value) expectRanking(await alternatives(problem, 4), all, 4);
    }),
    runs(300),
  );
});

test('forcing an item in or out, and changing the capacity, agree with enumeration', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, fc.nat(), fc.boolean(), async (problem, pick, take) => {
      const outcome = (changed) => {
        const [best] = enumerate(changed);
        return best ? { status: 'optimal', value: best.value + 0 } : { status: 'infeasible' };
      };
      const capacities = [problem.capacity, 3, 11.5];
      expect(await capacityCurve(problem, capacities)).toMatchObject(
        capacities.map((capacity) => ({ capacity, ...outcome({ ...problem, capacity }) })),
      );
      if (problem.items.length === 0) return;

      const index = pick % problem.items.length;
      const { min = 0, max = Math.max(1, min) } = problem.items[index];
      const limits = take ? { min: Math.max(1, min), max: Math.max(1, max) } : { min: 0, max: 0 };
      const items = problem.items.with(index, { ...problem.items[index], ...limits });
      expect(await whatIf(problem, index, take)).toMatchObject(outcome({ ...problem, items }));
    }),
    runs(600),
  );
});

test('picking by ratio does what a person would', async () => {
  const items = [
    { weight: 1, value: 2 },
    { weight: 10, value: 10 },
    { weight: 2, value: 1, max: 'unlimited' },
  ];
  expect(await pickByRatio({ capacity: 10, items })).toEqual({
    status: 'feasible',
    counts: [1, 0, 4],
    value: 6,
    weight: 9,
  });
  expect((await pickByRatio({ capacity: 9, goal: 'cover', items })).counts).toEqual([0, 0, 5]);
});

test('picking by ratio always obeys the rules, and finds a selection unless the total must be exact', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, async (problem) => {
      const all = enumerate(problem).map(({ counts }) => String(counts));
      const { status, counts } = await pickByRatio(problem);
      if (problem.goal !== 'match') expect(status).toBe(all.length > 0 ? 'feasible' : 'unknown');
      if (status === 'feasible') expect(all).toContain(String(counts));
    }),
    runs(600),
  );
});

test('an aborted explanation resolves with what it has', async () => {
  const stop = new AbortController();
  const problem = generate({ family: 'strongly-correlated', size: 2000, range: 1e6 });
  const { selections, complete } = await alternatives(problem, 1000, {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect(complete).toBe(false);
  expect(selections.length).toBeGreaterThan(0);
});

test('bad arguments are refused by name', async () => {
  const problem = { capacity: 1, items: [{ weight: 1 }] };
  await expect(alternatives(problem, 0)).rejects.toThrow('count is 0. Give a whole number from 1 to 1000.');
  await expect(whatIf(problem, 1, true)).rejects.toThrow('index is 1');
  await expect(capacityCurve(problem, ['much'])).rejects.toMatchObject({ code: 'invalid-amount' });
});
