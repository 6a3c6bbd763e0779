import { describe, expect, test } from 'vitest';
import { solve } from '../../api/solve.js';
import { expectPlan } from '../several/testing/oracle.js';

const pieces = (...pairs) => pairs.map(([weight, max]) => ({ weight, max }));
const stock = (capacity) => [{ capacity, count: 'unlimited' }];

async function cut(problem) {
  const whole = { goal: 'fit-all', ...problem };
  const result = await solve(whole);
  if (result.status !== 'infeasible') expectPlan(whole, result);
  return result;
}

const costOf = async (problem) => {
  const { status, value } = await cut(problem);
  return status === 'optimal' ? value : status;
};

test('a piece may be exactly as long as the stock, as there is no kerf after the last', async () => {
  expect(await costOf({ items: pieces([2400, 3]), bags: stock(2400), kerf: 3 })).toBe(3);
  expect(await costOf({ items: pieces([798, 3]), bags: stock(2400), kerf: 3 })).toBe(1);
  expect(await costOf({ items: pieces([798, 3]), bags: stock(2400), kerf: 3.001 })).toBe(2);
  expect(await costOf({ items: pieces([798, 3]), bags: stock(2410), kerf: 3, trim: 10 })).toBe(1);
  expect(await costOf({ items: pieces([798, 3]), bags: stock(2410), kerf: 3, trim: 11 })).toBe(2);
});

test('decimals are added exactly', async () => {
  expect(await costOf({ items: pieces([0.1, 1], [0.2, 1]), bags: stock(0.3) })).toBe(1);
  expect(await costOf({ items: pieces([0.1, 3]), bags: [{ capacity: 0.1, count: 3, cost: 0.1 }] })).toBe(0.3);
});

test('a piece as long as the stock fits, even with too many digits to add up', async () => {
  const length = '1.00000000000000000001';
  const result = await cut({
    items: pieces([length, 2], [0.5, 1], ['0.50000000000000000002', 1]),
    bags: stock(length),
  });
  expect(result).toMatchObject({ status: 'feasible', value: 4, bound: 3 });
  expect(result.warnings.join()).toMatch(/too many digits/);
});

test('the optimum may lie above the linear bound rounded up', async () => {
  // Halves of 2 x 15, thirds of 3 x 10 and fifths of 5 x 6 would need only 1.97 bars; the second list needs 1.96.
  expect(await costOf({ items: pieces([15, 1], [10, 2], [6, 4]), bags: stock(30) })).toBe(3);
  expect(await costOf({ items: pieces([44, 2], [33, 3], [12, 6]), bags: stock(132) })).toBe(3);
});

test('free offcuts are used before stock is bought', async () => {
  const bags = [
    { capacity: 3000, cost: 12.5, count: 'unlimited' },
    { capacity: 900, cost: 0, count: 2 },
  ];
  expect(await costOf({ items: pieces([850, 5]), bags })).toBe(12.5);
});

test('pieces of no length need one bag only if there is no other', async () => {
  const bags = [
    { capacity: 9, cost: 3, count: 9 },
    { capacity: 1, cost: 2 },
    { capacity: 0, cost: 1 },
  ];
  expect(await costOf({ items: pieces([0, 50]), bags })).toBe(1);
  expect(await costOf({ items: pieces([0, 50]), bags, trim: 1 })).toBe(2);
  expect(await costOf({ items: pieces([0, 50], [9, 2]), bags })).toBe(6);
  expect(await costOf({ items: pieces([5, 0]), bags })).toBe(0);
  expect(await cut({ items: [], bags })).toMatchObject({ status: 'optimal', value: 0, loads: [] });
});

test('a bag without a material serves each material in its full count', async () => {
  const items = ['oak', 'pine', undefined].map((material) => ({ weight: 4, material }));
  expect(await costOf({ items, bags: [{ capacity: 12 }] })).toBe(3);
  expect(await costOf({ items, bags: [{ capacity: 12 }, { capacity: 4, cost: 0, material: 'oak' }] })).toBe(
    2,
  );
});

test('a thousand million pieces come as a few loads', async () => {
  const result = await cut({ items: pieces([1587, 6e8], [837, 4e8]), bags: stock(6000), kerf: 4 });
  expect(result.status).toBe('optimal');
  expect(result.loads.length).toBeLessThan(6);
});

test('equal lengths under different names are dealt into alike loads', async () => {
  const items = ['Left', 'Right'].map((name) => ({ name, weight: 5, max: 10 }));
  expect((await cut({ items, bags: stock(10) })).loads).toEqual([
    {
      bag: 0,
      repeat: 10,
      items: [
        { item: 0, count: 1 },
        { item: 1, count: 1 },
      ],
      weight: 10,
    },
  ]);
});

test('the proof is reported before the plan is tidied', async () => {
  const reports = [];
  const problem = { goal: 'fit-all', items: pieces([50, 4], [30, 4], [15, 4]), bags: stock(100) };
  const result = await solve(problem, { onProgress: (report) => reports.push(report) });
  expect(reports.find(({ status }) => status === 'optimal').loads.length).toBeGreaterThan(1);
  expect(result).toMatchObject({ status: 'optimal', value: 4, loads: [{ repeat: 4 }] });
});

describe('says why it cannot be done', () => {
  const beam = { name: 'Beam', weight: 2401 };
  const bars = (count) => [{ name: 'Bar', capacity: 100, count }];
  const more = (count) => `With ${count} more of Bag 1 ("Bar"), everything would fit.`;

  test.each([
    [
      { items: [{ weight: 1 }, beam], bags: [{ capacity: 2400 }] },
      ['Item 2 ("Beam") takes 2401, but no bag holds over 2400.'],
    ],
    [
      { items: [beam], bags: stock(2410), trim: 10 },
      ['Item 1 ("Beam") takes 2401, but no bag holds over 2400 after trim.'],
    ],
    [
      { items: [beam], bags: stock(5), trim: 6 },
      ['Item 1 ("Beam") has no bag: the trim of 6 is more than any bag holds.'],
    ],
    [
      { items: [beam], bags: bars(0) },
      ['Item 1 ("Beam") has no bag. Add one that has no material and a count above 0.'],
    ],
    [
      { items: pieces([50, 5]), bags: bars(2), kerf: 1 },
      ['The bags are at least 53 short of what must go in.', more(3)],
    ],
    [
      { items: pieces([80, 2], [5, 1]), bags: [...bars(1), ...stock(50)] },
      ['The bags are at least 60 short for the items of 80 or more.', more(1)],
    ],
    [
      { items: pieces([60, 3]), bags: bars(2) },
      ['3 items take 60 or more, but the bags have room for only 2 of them.', more(1)],
    ],
    [
      { items: pieces([70, 1], [45, 2], [35, 1]), bags: bars(2) },
      ['The bags have enough room in total, but there is no way to share out what must go in.', more(1)],
    ],
    [
      {
        items: ['oak', 'ash', 'elm'].map((material) => ({ weight: 101, material })),
        bags: [
          { capacity: 100, material: 'elm' },
          { capacity: 200, material: 'oak' },
        ],
      },
      [
        'ash: Item 2 has no bag. Add one of this material with a count above 0.',
        'elm: Item 3 takes 101, but no bag holds over 100.',
      ],
    ],
  ])('%#', async (problem, warnings) => {
    expect(await cut(problem)).toMatchObject({ status: 'infeasible', reason: warnings[0], warnings });
  });
});
