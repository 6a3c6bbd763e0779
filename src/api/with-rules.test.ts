import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exact, obeys, ruledProblems, totalOf, valuesOf } from '../kinds/rules/testing/problems.js';
import { runs } from '../solvers/testing/harness.js';
import { capacityCurve, pickByRatio, whatIf } from './explain.js';
import { solve } from './solve.js';

const valueOf = ({ items }, { status, counts }) =>
  status === 'infeasible' ? undefined : totalOf(items, counts, 'value');

const selectionsOf = ({ items }) =>
  items.reduce(
    (starts, { min = 0, max = Math.max(1, min) }) =>
      starts.flatMap((start) => Array.from({ length: max - min + 1 }, (_, more) => [...start, min + more])),
    [[]],
  );

test('why not, the curve and picking by ratio obey the rules', async () => {
  await fc.assert(
    fc.asyncProperty(ruledProblems(), fc.nat(), fc.boolean(), async (problem, pick, take) => {
      const index = pick % problem.items.length;
      const force = ({ min = 0, max = Math.max(1, min) }) =>
        take ? { min: Math.max(1, min), max: Math.max(1, max) } : { min: 0, max: 0 };
      const forced = {
        ...problem,
        items: problem.items.map((item, at) => (at === index ? { ...item, ...force(item) } : item)),
      };
      expect(valueOf(forced, await whatIf(problem, index, take))).toBe(valuesOf(forced)[0]);

      const capacities = [problem.capacity, problem.items[index].weight];
      for (const [at, { status, value }] of (await capacityCurve(problem, capacities)).entries()) {
        const [best] = valuesOf({ ...problem, capacity: capacities[at] });
        expect([status, value]).toEqual(
          best === undefined ? ['infeasible', 0] : ['optimal', Number(`${best}e-20`)],
        );
      }

      const picked = await pickByRatio(problem);
      expect(picked.status === 'unknown' || obeys(problem, picked.counts)).toBe(true);
    }),
    runs(400),
  );
});

test('a tolerance finds the closest total that keeps the rules, and then the most value', async () => {
  let inexact = 0;
  await fc.assert(
    fc.asyncProperty(ruledProblems(), fc.constantFrom(0.5, 2, 6), async (drawn, tolerance) => {
      const problem = { ...drawn, goal: 'match', tolerance };
      const rank = (counts) => {
        const excess = totalOf(problem.items, counts, 'weight') - exact(problem.capacity);
        return [excess < 0n ? -excess : excess, totalOf(problem.items, counts, 'value')];
      };
      const keepsRules = (counts) => obeys({ ...problem, goal: 'pack', capacity: '9'.repeat(20) }, counts);
      const [best] = selectionsOf(problem)
        .filter(keepsRules)
        .map(rank)
        .filter(([miss]) => miss <= exact(tolerance))
        .sort((a, b) => Number(a[0] - b[0] || b[1] - a[1]));
      const { status, counts } = await solve(problem);
      expect(status).toBe(best ? 'optimal' : 'infeasible');
      if (best) expect([keepsRules(counts), rank(counts)]).toEqual([true, best]);
      if (best?.[0] > 0n) inexact++;
    }),
    runs(800),
  );
  expect(inexact).toBeGreaterThan(40);
});

test('every racer can finish by itself', async () => {
  await fc.assert(
    fc.asyncProperty(ruledProblems(), async (problem) => {
      const result = await solve(problem, { stopAt: 'all' });
      expect(valueOf(problem, result)).toBe(valuesOf(problem)[0]);
      expect(
        result.racers.filter(({ state }) => !['finished', 'sat-out', 'gave-up'].includes(state)),
      ).toEqual([]);
    }),
    runs(200),
  );
});
