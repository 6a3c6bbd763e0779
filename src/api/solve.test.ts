import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generate } from '../problem/generate.js';
import { ALGORITHMS } from '../problem/types.js';
import { runs } from '../solvers/testing/harness.js';
import cases from './testing/cases.json';
import { solve, startTunedRace } from './solve.js';
import { enumerate, mixedProblems, unlimitedProblems } from './testing/enumerate.js';

describe.each(cases)('$name', ({ problem, status, value }) => {
  test.each([undefined, ['core'], ['branch-and-bound']])('with %s', async (algorithm) => {
    const result = await solve(problem, { algorithms: algorithm && [algorithm].flat() });
    expect(result).toMatchObject({ status, ...(value !== undefined && { value, bound: value, gap: 0 }) });
    expect(result.counts).toHaveLength(problem.items.length);
  });
});

const fields = fc.constantFrom(undefined, ['core'], ['branch-and-bound']);
const tunings = fc.record({ patience: fc.constantFrom(0, 1), reduce: fc.boolean() });

test('every mix of shapes agrees with enumeration', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, fields, tunings, async (problem, algorithms, tuning) => {
      const all = enumerate(problem);
      const { status, counts, weight, value, unique, reason } = await startTunedRace(
        problem,
        { algorithms },
        tuning,
      ).result;
      expect(status).toBe(all.length > 0 ? 'optimal' : 'infeasible');
      if (all.length === 0) return void expect(reason).toMatch(/\w+.*\.$/);
      expect(value).toBe(all[0].value + 0);
      expect(all.find((selection) => String(selection.counts) === String(counts))).toEqual({
        counts,
        weight,
        value,
      });
      expect(unique).toBe(problem.goal === 'match' ? all.length === 1 : undefined);
    }),
    runs(6000),
  );
});

test('any one algorithm gives a valid selection and bound for any shape', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, fc.constantFrom(...ALGORITHMS), async (problem, algorithm) => {
      const all = enumerate(problem);
      const { status, counts, value, bound } = await solve(problem, {
        algorithms: [algorithm],
        epsilon: 0.5,
      });
      if (all.length === 0) return void expect(['infeasible', 'unknown']).toContain(status);
      expect(problem.goal === 'cover' ? bound <= all[0].value : bound >= all[0].value).toBe(true);
      if (status !== 'unknown')
        expect(all.map((selection) => String(selection.counts))).toContain(String(counts));
      if (status === 'optimal') expect(value).toBe(all[0].value + 0);
    }),
    runs(2000),
  );
});

test('unlimited copies of either sign are solved, or found unbounded', async () => {
  await fc.assert(
    fc.asyncProperty(unlimitedProblems, async (problem) => {
      const [few, more] = [20, 32].map((copies) => enumerate(problem, copies)[0]);
      const { status, value } = await solve(problem);
      expect(status).toBe(!more ? 'infeasible' : few?.value === more.value ? 'optimal' : 'unbounded');
      if (status === 'optimal') expect(value).toBe(more.value + 0);
    }),
    runs(700),
  );
});

test('a match that does not exist comes with the nearest totals', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, async (drawn) => {
      const problem = { ...drawn, goal: 'match' };
      if (enumerate(problem).length > 0) return;
      const { nearest } = await solve(problem);
      for (const [side, goal, closest] of [
        ['below', 'pack', Math.max],
        ['above', 'cover', Math.min],
      ]) {
        const all = enumerate({ ...problem, goal });
        expect(nearest[side]?.weight).toBe(
          all.length > 0 ? all.map(({ weight }) => weight).reduce((a, b) => closest(a, b)) + 0 : undefined,
        );
        if (nearest[side]) expect(all).toContainEqual(nearest[side]);
      }
    }),
    runs(1000),
  );
});

describe('reasons', () => {
  test.each([
    [
      {
        capacity: 10,
        items: [
          { weight: 6, min: 1 },
          { weight: 5, min: 1 },
        ],
      },
      'The required items weigh 11, over the limit of 10.',
    ],
    [
      { capacity: 20.5, goal: 'cover', items: [{ weight: 10 }, { weight: 3.5, max: 2 }] },
      'The items add up to 17 at most, short of the target of 20.5.',
    ],
    [
      { capacity: 3, groupRule: 'exactly-one', items: [{ weight: 4, group: 'tent' }] },
      'The lightest selection allowed weighs 4, over the limit of 3.',
    ],
    [
      { capacity: 9, items: [{ weight: 1, min: 2, group: 'tent' }] },
      'The group "tent" allows one item, but 2 are required from it.',
    ],
    [
      { capacity: 9, groupRule: 'at-least-one', items: [{ weight: 1, max: 0, group: 'tent' }] },
      'The group "tent" needs an item',
    ],
    [{ capacity: 3, goal: 'match', items: [{ weight: 2 }] }, 'No selection adds up to exactly 3.'],
    [
      { capacity: 1, items: [{ name: 'Air', weight: 0, value: 1, max: 'unlimited' }] },
      'every further copy of "Air" improves it',
    ],
  ])('%#', async (problem, text) => {
    const { reason, warnings, notices } = await solve(problem);
    expect(reason).toContain(text);
    expect([warnings[0], notices[0].text]).toEqual([reason, reason]);
  });
});

test('a million times the copies cost nothing like a million times the work', async () => {
  const types = generate({ family: 'weakly-correlated', size: 50, range: 1000 }).items;
  for (const copies of [1e3, 1e6, 1e9]) {
    const problem = { capacity: 12_345 * copies + 7, items: types.map((item) => ({ ...item, max: copies })) };
    const { status, racers } = await solve(problem, { algorithms: ['core'] });
    expect(status).toBe('optimal');
    expect(racers[0].work).toBeLessThan(100_000);
  }
});

test('the nearest total has its own value in every update', async () => {
  const values = new Set();
  await solve(
    { goal: 'match', capacity: 5, items: [{ weight: 4, value: 9 }] },
    { onProgress: ({ nearest }) => nearest && values.add(nearest.below.value) },
  );
  expect([...values]).toEqual([9]);
});
