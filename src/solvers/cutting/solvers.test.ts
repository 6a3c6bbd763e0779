import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from '../../problem/steps.js';
import { OutOfMemory } from '../run.js';
import { newRun, runs, tunings } from '../testing/harness.js';
import { scorePlan } from './instance.js';
import { CUTTING_SOLVERS } from './solvers.js';
import { startCutting } from './start.js';
import {
  drawn,
  endless,
  instanceOf,
  instances,
  leastCost,
  petersen,
  runRacer,
  tightInstances,
  triplets,
} from './testing/cases.js';

const EXACT = ['branch-and-price', 'branch-and-bound'];
const branchAndPrice = CUTTING_SOLVERS['branch-and-price'];
const TIMBER = [endless(2403, 1150), endless(3603, 1690), endless(4803, 2390)];

function expectOptimum(solver, instance, cost) {
  const run = runRacer(solver, instance);
  expect([run.best, run.bound]).toEqual([-cost, -cost]);
  return run;
}

describe.each(Object.entries(CUTTING_SOLVERS))('%s', (name, solver) => {
  it('agrees with brute force, with or without a best plan that is nearly optimal', () => {
    const cases = fc.oneof({ arbitrary: instances, weight: 5 }, tightInstances);
    fc.assert(
      fc.property(cases, tunings, fc.boolean(), fc.boolean(), (instance, tuning, reduce, isPrimed) => {
        const optimum = 0 - leastCost(instance);
        const best = isPrimed ? optimum - 1 : -Infinity;
        const run = runRacer(solver, instance, { best, tuning: { ...tuning, reduce } });
        expect(run.best).toBeLessThanOrEqual(optimum);
        expect(run.bound).toBeGreaterThanOrEqual(optimum);
        if (EXACT.includes(name)) expect([run.best, run.bound]).toEqual([optimum, optimum]);
      }),
      runs(EXACT.includes(name) ? 250 : 80),
    );
  });

  it('yields often on a long job', () => {
    const run = newRun({ best: -Infinity });
    const steps = solver(drawn(1, 300, [2000, 30_000], [1, 5], [endless(60_001), endless(45_000, 1)]), run);
    for (let step = 0; step < 8; step++) {
      const before = run.work;
      expect(steps.next().done).toBe(false);
      expect(run.work - before).toBeLessThan(100_000);
    }
  });
});

describe.each(EXACT)('%s', (name) => {
  const solver = CUTTING_SOLVERS[name];

  it.each([
    [
      'halves, thirds and fifths',
      instanceOf(
        [
          [15, 1],
          [10, 2],
          [6, 4],
        ],
        [endless(30)],
      ),
      3,
    ],
    [
      'thirds, quarters and elevenths',
      instanceOf(
        [
          [44, 2],
          [33, 3],
          [12, 6],
        ],
        [endless(132)],
      ),
      3,
    ],
    ['the Petersen graph', petersen(1), 4],
    ['three Petersen graphs', petersen(3), 10],
  ])('proves an optimum above the rounded-up linear bound: %s', (_, instance, cost) => {
    expectOptimum(solver, instance, cost);
  });

  it('proves that stock which is long enough in total is too little', () => {
    const instance = { ...petersen(1), stocks: [{ capacity: 1023, count: 3, cost: 0 }] };
    expect(finish(startCutting(instance))).toEqual({ first: undefined, bound: 0 });
    expectOptimum(solver, instance, Infinity);
  });

  it('keeps to its memory budget', () => {
    expect(() => runRacer(solver, triplets(1, 40), { memoryBytes: 50_000 })).toThrow(OutOfMemory);
  });
});

describe('branch-and-price', () => {
  it('tells odd from even among many copies of the Petersen graph', () => {
    expectOptimum(branchAndPrice, petersen(1000), 3000);
    expectOptimum(branchAndPrice, petersen(1001), 3004);
  });

  it('finds the only kind of plan that wastes nothing', () => {
    for (const seed of [1, 2, 3]) expectOptimum(branchAndPrice, triplets(seed, 30), 30);
  });

  it('does about the same work for ten times the pieces, up to a hundred million', () => {
    const works = [10, 100, 1000, 10_000, 1e6].map((times) => {
      const sample = [1, 2, 3].map((seed) =>
        runRacer(branchAndPrice, drawn(seed, 15, [400, 2300], [times, 9 * times], TIMBER)),
      );
      expect(sample.map((run) => run.proved)).toEqual([true, true, true]);
      return sample.reduce((sum, run) => sum + run.work, 0);
    });
    expect(Math.max(...works)).toBeLessThan(4 * works[0]);
  });
});

describe('swap-search', () => {
  it('finds a plan where limited stock leaves first fit without one', () => {
    const instance = { ...triplets(2, 80), stocks: [{ capacity: 1000, count: 80, cost: 1 }] };
    expect(finish(startCutting(instance)).first).toBeUndefined();
    expect(runRacer(CUTTING_SOLVERS['swap-search'], instance, { bound: -80 }).best).toBe(-80);
  });

  it('closes the gap that first fit leaves on triplets', () => {
    const instance = triplets(1, 80);
    expect(scorePlan(instance, finish(startCutting(instance)).first)).toBeLessThan(-85);
    expect(runRacer(CUTTING_SOLVERS['swap-search'], instance, { bound: -80 }).best).toBe(-80);
  });
});
