import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../problem/generate.js';
import { runs } from '../solvers/testing/harness.js';
import { alternatives } from './explain.js';
import { solve } from './solve.js';
import { enumerate, mixedProblems } from './testing/enumerate.js';

const rowsOf = (counts) => counts.filter((count) => count > 0).length;
const withoutValues = ({ items, ...rest }) => ({
  ...rest,
  items: items.map((item) => ({ ...item, value: undefined })),
});

const missOf = ({ capacity }, { weight }) => Number(Math.abs(weight - capacity).toFixed(6));

/** Every selection within the tolerance: the closest first, then the most valuable. */
function closeSelections(problem) {
  return enumerate({ ...problem, goal: 'pack', capacity: 1000 })
    .map((selection) => ({ ...selection, miss: missOf(problem, selection) }))
    .filter(({ miss }) => miss <= problem.tolerance)
    .sort((a, b) => a.miss - b.miss || b.value - a.value);
}

const tolerant = fc
  .tuple(mixedProblems, fc.constantFrom(0.5, 1, 2, 7))
  .map(([problem, tolerance]) => ({ ...problem, goal: 'match', tolerance }));

test('within a tolerance the closest total wins, and then the most value', async () => {
  let inexact = 0;
  await fc.assert(
    fc.asyncProperty(tolerant, async (problem) => {
      const all = closeSelections(problem);
      const { status, counts, weight, value } = await solve(problem);
      expect(status).toBe(all.length > 0 ? 'optimal' : 'infeasible');
      if (all.length === 0) return;
      expect(all.map((selection) => String(selection.counts))).toContain(String(counts));
      expect([missOf(problem, { weight }), value]).toEqual([all[0].miss, all[0].value + 0]);
      if (all[0].miss > 0) inexact++;
    }),
    runs(2000),
  );
  expect(inexact).toBeGreaterThan(200);
});

test('alternatives within a tolerance come in the same order', async () => {
  await fc.assert(
    fc.asyncProperty(tolerant, async (problem) => {
      const { selections, complete } = await alternatives(problem, 4);
      expect(complete).toBe(true);
      expect(selections.map(({ weight, value }) => [missOf(problem, { weight }), value])).toEqual(
        closeSelections(problem)
          .slice(0, 4)
          .map(({ miss, value }) => [miss, value + 0]),
      );
    }),
    runs(300),
  );
});

test('a miss says how close it had to be, and gives the nearest totals', async () => {
  const items = [{ weight: '10.00' }, { weight: '10.20' }];
  const { reason, nearest } = await solve({ goal: 'match', capacity: 10.1, tolerance: 0.05, items });
  expect(reason).toBe('No selection adds up to within 0.05 of 10.1.');
  expect([nearest.below.weight, nearest.above.weight]).toEqual([10, 10.2]);
});

test.each([
  [{ goal: 'match', tolerance: -1 }, 'invalid-option'],
  [{ goal: 'match', tolerance: 'a bit' }, 'invalid-amount'],
  [{ tolerance: 1 }, 'invalid-option'],
  [{ kerf: 3 }, 'needs-bags'],
  [{ goal: 'fit-all' }, 'needs-bags'],
  [{ bags: [{ capacity: 5 }], rules: [{ max: 1 }] }, 'not-with-bags'],
])('%j is refused, not ignored', async (fields, code) => {
  await expect(solve({ capacity: 5, items: [{ weight: 2 }], ...fields })).rejects.toMatchObject({ code });
});

test('a match without values takes the fewest rows', async () => {
  const singles = mixedProblems.map((problem) =>
    withoutValues({
      ...problem,
      goal: 'match',
      items: problem.items.map(({ weight, group }) => ({ weight, group })),
    }),
  );
  await fc.assert(
    fc.asyncProperty(singles, async (problem) => {
      const rows = enumerate(problem).map(({ counts }) => rowsOf(counts));
      if (rows.length > 0) expect(rowsOf((await solve(problem)).counts)).toBe(Math.min(...rows));
    }),
    runs(1500),
  );
});

test.each([2, 3, 4])(
  'a statement of 120 debits and credits gives at most the %i rows of a payment',
  async (size) => {
    const cents = generate({ family: 'subset-sum', size: 120, range: 500_000, seed: size }).items.map(
      ({ weight }, at) => (at % 4 === 0 ? -weight : weight),
    );
    const capacity = cents.slice(1, size + 1).reduce((sum, amount) => sum + amount) / 100;
    const result = await solve({
      goal: 'match',
      capacity,
      items: cents.map((amount) => ({ weight: amount / 100 })),
    });
    expect(result).toMatchObject({ status: 'optimal', weight: capacity, value: capacity, unique: false });
    expect(rowsOf(result.counts)).toBeLessThanOrEqual(size);
  },
);

test('a match that fails says so if the opposite sign has one', async () => {
  const items = [{ weight: -40 }, { weight: -2.5 }, { weight: 100 }];
  const codesAt = async (capacity) =>
    (await solve({ goal: 'match', capacity, items })).notices.map(({ code }) => code);
  expect(await codesAt(42.5)).toEqual(['no-match', 'opposite-match']);
  expect(await codesAt(41)).toEqual(['no-match']);
});
