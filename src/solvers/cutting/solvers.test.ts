import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs, tunings } from '../testing/harness.js';
import { CUTTING_SOLVERS } from './solvers.js';
import { instances, leastCost, runRacer } from './testing/cases.js';

const EXACT = ['branch-and-price', 'branch-and-bound'];

describe.each(Object.entries(CUTTING_SOLVERS))('%s', (name, solver) => {
  it('agrees with brute force', () => {
    fc.assert(
      fc.property(instances, tunings, fc.boolean(), fc.boolean(), (instance, tuning, reduce, isPrimed) => {
        const optimum = 0 - leastCost(instance);
        const best = isPrimed ? optimum - 1 : -Infinity;
        const run = runRacer(solver, instance, { best, tuning: { ...tuning, reduce } });
        expect(run.best).toBeLessThanOrEqual(optimum);
        expect(run.bound).toBeGreaterThanOrEqual(optimum);
        if (EXACT.includes(name)) expect([run.best, run.bound]).toEqual([optimum, optimum]);
      }),
      runs(300),
    );
  });
});
