import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../api/solve.js';
import { runs } from '../../solvers/testing/harness.js';
import { expectPlan, optimumOf, overlong, problems, tenths, whole } from './testing/oracle.js';

describe.each(['pack', 'fit-all'])('%s', (goal) => {
  /** The sign that makes more better. */
  const sign = goal === 'pack' ? 1 : -1;

  /** Whatever a result claims is true, however early it ended. */
  function expectTruth(problem, optimum, result) {
    expect(result.racers.filter(({ state }) => state === 'failed')).toEqual([]);
    if (result.status === 'infeasible') expect(optimum).toBeUndefined();
    if (result.status === 'optimal') expect(result.value).toBeCloseTo(optimum, 8);
    if (result.status === 'optimal' || result.status === 'feasible') expectPlan(problem, result);
    if (optimum !== undefined) expect(sign * result.bound).toBeGreaterThanOrEqual(sign * optimum);
  }

  test.each([whole, tenths])(
    'matches enumeration, and so does every report on the way: %o',
    async (spell) => {
      await fc.assert(
        fc.asyncProperty(problems(goal, spell), async (problem) => {
          const optimum = optimumOf(problem);
          const reports = [];
          const result = await solve(problem, { onProgress: (report) => reports.push(report) });
          expect(result).toMatchObject(
            optimum === undefined
              ? { status: 'infeasible', reason: expect.any(String) }
              : { status: 'optimal', value: optimum, bound: optimum, gap: 0 },
          );
          for (const report of reports) expectTruth(problem, optimum, report);
        }),
        runs(60),
      );
    },
  );

  test('claims nothing false about amounts with more digits than a double has', async () => {
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(problems(goal, overlong), async (problem) => {
        const result = await solve(problem);
        statuses.add(result.status);
        expectTruth(problem, optimumOf(problem), result);
        if (result.status === 'feasible' || result.status === 'unknown')
          expect(result.warnings.join()).toMatch(/digits/);
      }),
      runs(60),
    );
    expect(statuses).toContain('optimal');
  });

  test('claims nothing false when it is cut short', async () => {
    const limits = fc.constantFrom(
      { timeLimitMs: 0 },
      { signal: AbortSignal.abort() },
      { memoryLimitBytes: 1 },
      { algorithms: ['greedy'] },
      { stopAt: 'first' },
    );
    await fc.assert(
      fc.asyncProperty(problems(goal, whole), limits, async (problem, options) => {
        expectTruth(problem, optimumOf(problem), await solve(problem, options));
      }),
      runs(60),
    );
  });
});
