import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../problem/generate.js';
import { seededRandom } from '../../problem/random.js';
import { solvers } from './solvers.js';
import { OutOfMemory } from '../../solvers/run.js';
import {
  anyInstances,
  bruteForce,
  FUZZ,
  generated,
  hugeInstances,
  instanceOf,
  runs,
  runSolver,
  SEED,
  smallInstances,
  tunings,
} from '../../solvers/testing/harness.js';

const withSmall = (field) =>
  fc.oneof(
    smallInstances,
    hugeInstances.map((instance) => ({ ...instance, [field]: instance[field].map((n) => 1 + (n % 50)) })),
  );
const EXACT = {
  'branch-and-bound': anyInstances,
  core: anyInstances,
  'meet-in-the-middle': anyInstances,
  // A table has a cell for each unit of one amount, but the other may be huge.
  'dp-value': withSmall('values'),
  'dp-weight': withSmall('weights').map(({ weights, values, capacity }) =>
    instanceOf(
      [...weights].map((weight, item) => [weight, values[item]]),
      capacity % 300,
    ),
  ),
};

describe.each(Object.entries(EXACT))('%s', (algorithm, instances) => {
  test('finds and proves what brute force finds, from any known value', () => {
    fc.assert(
      fc.property(instances, tunings, fc.constantFrom(Infinity, 3, 1, 0), (instance, tuning, shortBy) => {
        const optimum = bruteForce(instance);
        const run = runSolver(solvers[algorithm], instance, {
          tuning,
          best: Math.max(-1, optimum - shortBy),
        });
        expect([run.best, run.bound]).toEqual([optimum, optimum]);
        expect(run.improvement !== undefined).toBe(shortBy > 0);
      }),
      runs(2500),
    );
  });

  test('gives up rather than pass its memory budget', () => {
    const instance = generated({ family: 'strongly-correlated', size: 300, range: 1e6 });
    expect(() => runSolver(solvers[algorithm], instance, { memoryBytes: 10_000 })).toThrow(OutOfMemory);
  });
});

describe.each(FAMILIES)('mid-sized %s instances', (family) => {
  test('get the same optimum from the state lists as from the tables', () => {
    const random = seededRandom(SEED);
    const pick = (...choices) => choices[Math.floor(random() * choices.length)];
    for (let round = 0; round < 200 * FUZZ; round++) {
      const range =
        { jooken: pick(5000, 100_000), 'similar-weights': pick(10, 30) }[family] ?? pick(30, 300, 2000);
      // Without pruning, subset sums have a state for every weight.
      const sizes =
        family === 'subset-sum' || family === 'even-odd' || family === 'profit-ceiling'
          ? [20, 30]
          : [25, 50, 90];
      const options = {
        family,
        size: pick(...sizes),
        range,
        capacityFraction: pick(0.1, 0.3, 0.5, 0.85),
        seed: SEED + round,
      };
      const instance = generated(options);
      const optimum = runSolver(solvers[pick('dp-weight', 'dp-value')], instance, {
        tuning: { trimRows: false },
      }).best;
      for (const algorithm of ['core', 'meet-in-the-middle', pick('dp-weight', 'dp-value')]) {
        const settings = { tuning: { patience: pick(0, 0.001, 0.03, 1) }, best: pick(0, 0, optimum - 1) };
        const run = runSolver(solvers[algorithm], instance, settings);
        expect([run.best, run.bound], JSON.stringify({ algorithm, options, settings })).toEqual([
          optimum,
          optimum,
        ]);
      }
    }
  });
});

test('short of memory, meet in the middle falls back to coarser outlines or none, and stays exact', () => {
  const outcomes = { proved: 0, gaveUp: 0 };
  for (let round = 0; round < 12 * FUZZ; round++) {
    const instance = generated({ family: 'jooken', size: 60, range: 20_000, seed: SEED + round });
    const optimum = runSolver(solvers['dp-weight'], instance).best;
    for (let memoryBytes = 8000; memoryBytes < 1e6; memoryBytes *= 1.3) {
      let run;
      try {
        run = runSolver(solvers['meet-in-the-middle'], instance, {
          memoryBytes,
          tuning: { patience: 0 },
        });
      } catch (error) {
        if (!(error instanceof OutOfMemory)) throw error;
        outcomes.gaveUp++;
        continue;
      }
      expect([run.best, run.bound]).toEqual([optimum, optimum]);
      expect(run.peakBytes).toBeLessThanOrEqual(memoryBytes);
      outcomes.proved++;
    }
  }
  expect(Math.min(outcomes.proved, outcomes.gaveUp)).toBeGreaterThan(10);
});
