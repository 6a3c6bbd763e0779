import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planOf, total } from './plan.js';

const load = (bag, repeat, ...pairs) => ({
  bag,
  repeat,
  items: pairs.map(([item, count]) => ({ item, count })),
});

test('a leftover is exact, with the trim once and no kerf after the last piece', () => {
  const draft = {
    goal: 'fit-all',
    kerf: 0.1,
    trim: 0.2,
    items: [{ weight: 0.7, max: 9 }],
    bags: [{ capacity: 2.8 }],
  };
  expect(planOf(draft, [load(0, 3, [0, 3])])).toMatchObject({
    patterns: [{ leftover: '0.3' }],
    stock: '8.4',
    placed: '6.3',
    waste: '2.1',
    leftover: '0.9',
    pieceCount: 9,
  });
  expect(planOf({ ...draft, bags: [{ capacity: 2.5 }] }, [load(0, 1, [0, 3])]).leftover).toBe('0');
});

test('a bag that serves two materials is bought for each, and an offcut is not bought', () => {
  const items = [
    { weight: 4, max: 3, material: 'Oak' },
    { weight: 5, max: 2, material: 'Ash' },
  ];
  const bags = [
    { capacity: 5, cost: '1.10', count: 'unlimited' },
    { capacity: 4, cost: 0 },
  ];
  const loads = [load(0, 2, [1, 1]), load(1, 1, [0, 1]), load(0, 2, [0, 1])];
  expect(planOf({ goal: 'fit-all', items, bags }, loads).purchases).toEqual([
    { bag: 0, material: 'Oak', count: 2, cost: '2.2', isOwned: false },
    { bag: 1, material: 'Oak', count: 1, cost: '0', isOwned: true },
    { bag: 0, material: 'Ash', count: 2, cost: '2.2', isOwned: false },
  ]);
});

test('what is left behind counts copies, and an unlimited item only if none was placed', () => {
  const items = [{ max: 5 }, {}, { max: 'unlimited' }, { max: 'unlimited' }, { max: 0 }, { min: 2 }].map(
    (item) => ({
      ...item,
      weight: 1,
    }),
  );
  const { leftBehind } = planOf({ items, bags: [{ capacity: 3, count: 2 }] }, [
    load(0, 2, [0, 1], [2, 1], [5, 1]),
  ]);
  expect(leftBehind).toEqual([
    { item: 0, count: 3 },
    { item: 1, count: 1 },
    { item: 3, count: 1 },
  ]);
});

test('waste and leftovers agree with a count in whole thousandths', () => {
  const whole = (max) => fc.integer({ min: 1, max });
  const loads = fc.array(fc.tuple(whole(1e4), whole(9), whole(9)), { minLength: 1 });
  fc.assert(
    fc.property(whole(1e5), whole(1e5), whole(999), whole(999), loads, (long, short, kerf, trim, given) => {
      const items = [{ weight: long / 1000 }, { weight: short / 1000 }];
      const draft = { items, kerf: kerf / 1000, trim: trim / 1000, bags: [{ capacity: 2000.001 }] };
      const plan = planOf(
        draft,
        given.map(([repeat, a, b]) => load(0, repeat, [0, a], [1, b])),
      );
      const sum = (each) => given.reduce((all, [repeat, a, b]) => all + repeat * each(a, b), 0) / 1000;
      expect(plan.waste).toBe(String(sum((a, b) => 2000001 - a * long - b * short)));
      expect(plan.leftover).toBe(
        String(sum((a, b) => 2000001 + kerf - trim - a * (long + kerf) - b * (short + kerf))),
      );
    }),
    { seed: 13 },
  );
});

test('a total is the same from numbers as from their spellings, however long it gets', () => {
  const amount = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: -5, max: 6 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(amount, fc.integer({ min: -999, max: 999 })), { maxLength: 3 }),
      (terms) => {
        expect(total(terms)).toBe(total(terms.map(([number, times]) => [String(number), times])));
      },
    ),
    { seed: 13, numRuns: 500 },
  );
});
