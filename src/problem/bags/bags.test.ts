import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../api/solve.js';
import { runs } from '../../solvers/testing/harness.js';
import { readModel } from '../model.js';
import { finish } from '../steps.js';
import { checkLoads } from './check.js';
import { deal } from './deal.js';
import { readBags } from './read.js';

const modelOf = (problem) => finish(readBags(problem, finish(readModel(problem))));
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const plain = { items: [{ name: 'Leg', weight: 4 }], bags: [{ name: 'Van', capacity: 10 }] };
const withItem = (change) => ({ items: [{ ...plain.items[0], ...change }] });
const withBag = (change) => ({ bags: [{ ...plain.bags[0], ...change }] });
const materials = (count) => many(count, (index) => ({ weight: 1, material: `m${index}` }));

test.each([
  [{ bags: [] }, 'invalid-bags', 'bags is empty'],
  [{ bags: { capacity: 3 } }, 'invalid-bags', 'bags is an object'],
  [{ bags: [20] }, 'invalid-bag', 'Bag 1 is 20'],
  [{ bags: Array(1) }, 'invalid-bag', 'Bag 1 is missing'],
  [withBag({ capacity: '10 kg' }), 'invalid-amount', 'Bag 1 ("Van"): the capacity is "10 kg"'],
  [withBag({ capacity: undefined }), 'invalid-amount', 'the capacity is missing'],
  [withBag({ capacity: -1 }), 'negative-with-bags', 'the capacity is -1'],
  [withBag({ cost: '-0.5' }), 'negative-with-bags', 'the cost is "-0.5"'],
  [withBag({ count: 1.5 }), 'invalid-bag-count', 'the count is 1.5'],
  [withBag({ material: 7 }), 'invalid-material', 'Bag 1 ("Van"): the material is 7'],
  [withItem({ material: 7 }), 'invalid-material', 'Item 1 ("Leg")'],
  [withItem({ weight: -4 }), 'negative-with-bags', 'Item 1 ("Leg"): the weight is -4'],
  [withItem({ value: -4 }), 'negative-with-bags', 'the value is -4'],
  [withItem({ group: 'A' }), 'groups-with-bags', 'Item 1 ("Leg") is in a group'],
  [withItem({ excludes: ['Leg'] }), 'not-with-bags', 'excludes'],
  [{ rules: [{ max: 1 }] }, 'not-with-bags', 'rules'],
  [{ goal: 'cover' }, 'goal-with-bags', 'cover'],
  [{ goal: 'match' }, 'goal-with-bags', 'match'],
  [{ kerf: -1 }, 'negative-with-bags', 'the kerf is -1'],
  [{ trim: 'wide' }, 'invalid-amount', 'the trim is "wide"'],
  [{ goal: 'fit-all', ...withItem({ max: 'unlimited' }) }, 'endless-pieces', 'Item 1 ("Leg")'],
  [
    { ...withItem({ max: 1e9 + 1 }), ...withBag({ count: 'unlimited' }) },
    'too-many-pieces',
    'Item 1 ("Leg")',
  ],
  [{ items: Array(100_001).fill({ weight: 1 }) }, 'too-many-bag-items', '100001'],
  [{ bags: Array(10_001).fill({ capacity: 1 }) }, 'too-many-bags', '10001'],
  [{ items: materials(1001) }, 'too-many-materials', '1001'],
  [{ items: materials(1000), bags: Array(201).fill({ capacity: 1 }) }, 'too-many-shared-bags', '201000'],
])('refuses %# by name', async (change, code, words) => {
  await expect(solve({ ...plain, ...change })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test('warns of what has no effect', async () => {
  const bags = [
    { capacity: 10, cost: 2 },
    { capacity: 10, material: 'Oak' },
  ];
  const { notices } = await solve({ items: [{ weight: 1, material: 'oak' }], bags });
  expect(notices.map(({ code }) => code)).toEqual(['idle-material', 'idle-costs']);
});

test('warns of a material that has no bag, as its items are then left out', async () => {
  const items = ['oak', 'ash'].map((material) => ({ weight: 1, material }));
  const { warnings, counts } = await solve({ items, bags: [{ capacity: 10, material: 'oak' }] });
  expect([counts, warnings]).toEqual([[1, 0], ['Item 2 is left out, because no bag serves its material.']]);
});

describe('the check', () => {
  const model = modelOf({
    items: [
      { weight: 0.1, min: 1, max: 6 },
      { weight: 0.2, value: 7 },
    ],
    bags: [
      { capacity: 0.45, count: 2 },
      { capacity: 9, material: 'oak' },
    ],
    kerf: 0.05,
    trim: 0.05,
  });
  const load = (bag, repeat, ...counts) => ({
    bag,
    repeat,
    items: counts.map((count, item) => ({ item, count })).filter(({ count }) => count !== 0),
  });

  test('adds up loads that fit exactly', () => {
    const checked = checkLoads(model, [load(0, 2, 3)]);
    expect([...checked.counts]).toEqual([6, 0]);
    expect(checked.layout.loads).toEqual([{ ...load(0, 2, 3), weight: 0.3 }]);
  });

  test.each([
    ['an overload', [load(0, 1, 2, 1)]],
    ['too many bags', [load(0, 2, 1), load(0, 1, 1)]],
    ['too many copies', [load(0, 2, 1, 1)]],
    ['too few copies', [load(0, 1, 0, 1)]],
    ['another material', [load(1, 1, 1)]],
    ['an empty load', [load(0, 1, 1), load(0, 1)]],
    ['part of a copy', [load(0, 2, 1.5)]],
    ['part of a bag', [load(0, 0.5, 2)]],
    ['a bag that is not there', [load(2, 1, 1)]],
    ['an item that is not there', [load(0, 1, 1, 0, 1)]],
  ])('fails %s', (_, loads) => {
    expect(checkLoads(model, loads)).toBeUndefined();
  });
});

test('dealing gives every twin exactly its copies, in few loads', () => {
  const counts = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(counts, fc.integer({ min: 1, max: 7 }), (owed, each) => {
      const total = owed.reduce((sum, count) => sum + count);
      const plan = [
        { stock: 0, repeat: Math.floor(total / each), pieces: [{ item: 0, count: each }] },
        { stock: 0, repeat: Math.min(1, total % each), pieces: [{ item: 0, count: total % each }] },
      ];
      const bags = [
        [
          { index: 0, left: 3 },
          { index: 1, left: Infinity },
        ],
      ];
      const loads = deal(plan, [owed.map((left, index) => ({ index, left }))], bags);
      const dealt = owed.map(() => 0);
      for (const { repeat, items } of loads)
        for (const { item, count } of items) dealt[item] += count * repeat;
      expect(dealt).toEqual(owed);
      expect(loads.length).toBeLessThanOrEqual(2 * owed.length + 3);
    }),
    runs(200),
  );
});
