import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from '../../problem/steps.js';
import { runs } from '../testing/harness.js';
import { loadOf, scorePlan } from './instance.js';
import { startCutting } from './start.js';
import { drawn, endless, instanceOf, instances } from './testing/cases.js';
import { tidy } from './tidy.js';

const patternOf = (repeat, ...counts) => ({
  stock: 0,
  repeat,
  pieces: counts.map((count, item) => ({ item, count })).filter(({ count }) => count > 0),
});

function expectNoWorse(instance) {
  const { first } = finish(startCutting(instance));
  if (!first) return;
  const plan = finish(tidy(instance, first));
  expect(scorePlan(instance, plan)).toBeGreaterThanOrEqual(scorePlan(instance, first));
  expect(plan.length).toBeLessThanOrEqual(first.length);
}

describe('tidy', () => {
  it('never adds cost or patterns', () => {
    fc.assert(fc.property(instances, expectNoWorse), runs(200));
    expectNoWorse(drawn(1, 1000, [2000, 70_000], [1, 3], [endless(100_000)]));
  });

  it('makes one pattern of several', () => {
    const instance = instanceOf(
      [
        [45, 100],
        [40, 100],
      ],
      [endless(100)],
    );
    const plan = [patternOf(30, 2, 0), patternOf(30, 0, 2), patternOf(40, 1, 1)];
    expect(finish(tidy(instance, plan))).toEqual([patternOf(100, 1, 1)]);
  });

  it('gathers the waste into one long offcut', () => {
    const instance = instanceOf(
      [
        [60, 1],
        [55, 1],
        [25, 1],
        [15, 1],
      ],
      [endless(100)],
    );
    const plan = finish(tidy(instance, [patternOf(1, 1, 0, 0, 1), patternOf(1, 0, 1, 1, 0)]));
    expect(plan.map(({ pieces }) => 100 - loadOf(instance.lengths, pieces)).sort()).toEqual([0, 45]);
  });
});
