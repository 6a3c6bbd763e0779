import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from '../../problem/steps.js';
import { runs } from '../testing/harness.js';
import { scorePlan } from './instance.js';
import { startCutting } from './start.js';
import { endless, instanceOf, instances, leastCost } from './testing/cases.js';

describe('startCutting', () => {
  it('brackets the optimum, and has a plan whenever the longest stock is endless', () => {
    fc.assert(
      fc.property(instances, (instance) => {
        const optimum = 0 - leastCost(instance);
        const { first, bound } = finish(startCutting(instance));
        expect(bound).toBeGreaterThanOrEqual(optimum);
        const longest = Math.max(...instance.lengths);
        const isEasy = instance.stocks.some(
          ({ capacity, count }) => count === Infinity && capacity >= longest,
        );
        if (first || isEasy) expect(scorePlan(instance, first)).toBeLessThanOrEqual(optimum);
      }),
      runs(300),
    );
  });

  it.each([
    ['what whole stocks cost', [[1, 11]], [endless(10, 100), endless(4, 45)], 135],
    ['how many pieces a stock holds', [[34, 9]], [endless(100)], 5],
    [
      'the room that long pieces spoil',
      [
        [70, 3],
        [31, 4],
      ],
      [endless(100)],
      5,
    ],
    ['a piece that fits nowhere', [[11, 1]], [endless(10)], Infinity],
  ])('bounds the cost by %s', (_, pieces, stocks, cost) => {
    expect(finish(startCutting(instanceOf(pieces, stocks))).bound).toBe(-cost);
  });
});

describe('scorePlan', () => {
  const instance = instanceOf([[5, 4]], [{ capacity: 10, count: 2, cost: 7 }]);
  const planOf = (repeat, count, stock = 0, item = 0) => [{ stock, repeat, pieces: [{ item, count }] }];

  it('gives minus the cost', () => expect(scorePlan(instance, planOf(2, 2))).toBe(-14));

  it.each([
    ['an overfull stock', planOf(1, 4)],
    ['too many stocks', planOf(4, 1)],
    ['a missing piece', planOf(1, 2)],
    ['an unknown stock', planOf(2, 2, 1)],
    ['an unknown length', planOf(2, 2, 0, 1)],
    ['a fraction', [...planOf(1.5, 2), ...planOf(0.5, 2)]],
  ])('refuses %s', (_, plan) => expect(scorePlan(instance, plan)).toBeUndefined());
});
