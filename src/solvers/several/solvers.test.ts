import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../../problem/steps.js';
import { OutOfMemory } from '../run.js';
import { newRun, runs } from '../testing/harness.js';
import { branchAndPrice } from './branch-and-price.js';
import { diving } from './diving.js';
import { scoreSeveral } from './instance.js';
import { slackFor, tighten } from './merged.js';
import { mergedBag } from './merged-bag.js';
import { narrowBySelections } from './price/selections.js';
import { ratioOrder, startSeveral } from './start.js';
import { swapSearch } from './swap-search.js';
import { bestValue, forEachSelection, instanceOf, instances } from './testing/brute-force.js';
import { FAMILIES, generateSeveral } from './testing/generate.js';

const patiences = fc.constantFrom(0, 0.002, 1);

function race(solver, instance, settings = {}) {
  const run = newRun({ best: -Infinity, ...settings });
  finish(solver(instance, run));
  if (run.selection) expect(scoreSeveral(instance, run.selection)).toBe(run.best);
  return run;
}

describe.each([
  ['branch and price', branchAndPrice],
  ['diving', diving],
])('%s', (_, solver) => {
  test('proves the optimum, or that there is no plan, from any start', () => {
    fc.assert(
      fc.property(instances, patiences, fc.constantFrom(Infinity, 1, 0), (instance, patience, behind) => {
        const optimum = bestValue(instance);
        const best = optimum - behind < 0 ? -Infinity : optimum - behind;
        const run = race(solver, instance, { best, tuning: { patience } });
        expect([run.best, run.ownBound]).toEqual([optimum, optimum]);
      }),
      runs(150),
    );
  });

  test('gives up at its memory budget', () => {
    const instance = instanceOf(
      generateSeveral({ family: FAMILIES[0], itemCount: 45, bagCount: 15, seed: 1 }),
    );
    expect(() => race(solver, instance, { memoryBytes: 20_000 })).toThrow(OutOfMemory);
  });
});

test.each([
  ['the merged bag', mergedBag],
  ['swap search', swapSearch],
])('%s gives only valid plans and bounds', (_, solver) => {
  fc.assert(
    fc.property(instances, (instance) => {
      const run = race(solver, instance, { tuning: { patience: 0.05 } });
      expect(run.bound).toBeGreaterThanOrEqual(bestValue(instance));
    }),
    runs(150),
  );
});

test('the first plan and bound enclose the optimum, and only required items can defeat that plan', () => {
  fc.assert(
    fc.property(instances, (instance) => {
      const { first, bound } = finish(startSeveral(instance));
      expect(bound).toBeGreaterThanOrEqual(bestValue(instance));
      if (first || instance.min.every((count) => count === 0)) {
        expect(scoreSeveral(instance, first)).toBeLessThanOrEqual(bestValue(instance));
      }
    }),
    runs(100),
  );
});

test('a capacity is lowered to exactly the fullest load', () => {
  const instance = instanceOf({
    items: [{ weight: 6, max: 2 }, { weight: 10 }],
    bags: [5, 11, 15, 21, 22, 90].map((capacity) => ({ capacity })),
  });
  expect([...finish(tighten(instance, newRun())).capacities]).toEqual([0, 10, 12, 16, 22, 22]);
});

test('slack and limits are those of the selections that reach the target', () => {
  fc.assert(
    fc.property(instances, fc.integer({ min: 0, max: 30 }), (instance, percent) => {
      const all = [];
      forEachSelection(instance, (selection) => all.push(selection));
      const top = Math.max(0, ...all.map(({ value }) => value));
      const target = top + 1 - Math.floor((top * percent) / 100);
      const reaching = all.filter(({ value }) => value >= target);
      const slack = Math.max(-1, ...reaching.map(({ room }) => room));
      expect(Math.max(-1, finish(slackFor(instance, target, newRun(), Infinity)))).toBe(slack);

      const narrowed = { ...instance, min: instance.min.slice(), max: instance.max.slice() };
      const found = narrowBySelections(narrowed, finish(ratioOrder(instance)), target, newRun());
      expect(found ?? slack).toBe(slack);
      if (!(found >= 0)) return;
      instance.weights.forEach((_, item) => {
        const counts = reaching.map(({ copies }) => copies[item]);
        expect([narrowed.min[item], narrowed.max[item]]).toEqual([Math.min(...counts), Math.max(...counts)]);
      });
    }),
    runs(100),
  );
});

test.each(FAMILIES)('%s: searches with and without lists agree beyond the reach of brute force', (family) => {
  const instance = instanceOf(generateSeveral({ family, itemCount: 22, bagCount: 6, seed: 3, range: 300 }));
  const { best } = race(branchAndPrice, instance);
  expect(race(branchAndPrice, instance, { tuning: { patience: 0.002 } }).best).toBe(best);
  expect(race(diving, instance).best).toBe(best);
});

test('the merged bag alone proves a list with many items to a bag', () => {
  for (const family of FAMILIES) {
    const instance = instanceOf(generateSeveral({ family, itemCount: 300, bagCount: 10, seed: 1 }));
    expect(race(mergedBag, instance).proved).toBe(true);
  }
});

test('swap search improves on the first plan', () => {
  const instance = instanceOf(generateSeveral({ family: FAMILIES[1], itemCount: 45, bagCount: 15, seed: 1 }));
  const first = scoreSeveral(instance, finish(startSeveral(instance)).first);
  expect(race(swapSearch, instance, { tuning: { patience: 0 } }).best).toBeGreaterThan(first);
});

test('a thousand times the copies and bags take no more than a few times the work', () => {
  const workAt = (scale) => {
    const items = [41, 37, 29, 23, 17].map((weight, at) => ({ weight, value: weight + at, max: 70 * scale }));
    const bags = [100, 64].map((capacity) => ({ capacity, count: 31 * scale }));
    const run = race(branchAndPrice, instanceOf({ items, bags }));
    expect(run.proved).toBe(true);
    return run.work;
  };
  expect(workAt(1001)).toBeLessThan(20 * workAt(1));
});
