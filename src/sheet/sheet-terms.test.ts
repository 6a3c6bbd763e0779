import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinNames, splitNames } from './link-cell.js';
import { draftToSheet, sheetToDraft } from './sheet-problem.js';
import { activeRules } from './sheet-rules.js';
import { bagRows } from './sheet-terms.js';

const through = (draft) => sheetToDraft(draftToSheet(draft));
const usual = { goal: 'pack', groupRule: 'at-most-one' };
const bag = (capacity, cost = '', count = '') => ({ name: '', capacity, count, cost, material: '' });
const cutList = (bags, more = {}) => ({
  ...draftToSheet({ goal: 'fit-all', items: [{ weight: 1, material: 'Oak' }] }),
  bags,
  ...more,
});
const codes = (found) => found.map(({ notice }) => notice.code);

test('rules, fields and a tolerance come back as they were', () => {
  const draft = {
    ...usual,
    goal: 'match',
    capacity: 9,
    tolerance: 0.5,
    items: [
      { name: 'a', weight: 1, fields: { Volume: 2.5, Team: 'X', ['__proto__']: 'G/F' }, needs: ['b'] },
      { name: 'b', weight: 2, fields: { Volume: '9007199254740993', Region: 'North' }, excludes: ['a'] },
    ],
    rules: [
      { name: 'Room', total: 'Volume', max: 12 },
      { per: 'Team', where: { Region: ['North'] }, total: 'weight', min: 0 },
      { field: '__proto__', places: { G: 1 } },
    ],
  };
  expect(through(draft)).toMatchObject({ errors: [], faults: [] });
  expect(JSON.parse(JSON.stringify(through(draft).draft))).toEqual(JSON.parse(JSON.stringify(draft)));
});

test('links survive any names', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aA,; "\n'), minLength: 1, maxLength: 5 });
  const lists = fc
    .uniqueArray(name, { minLength: 1 })
    .chain((names) => fc.tuple(fc.constant(names), fc.shuffledSubarray(names, { minLength: 1 })));
  fc.assert(
    fc.property(lists, ([names, needs]) => {
      const items = names.map((name) => ({ name, weight: 1, needs }));
      expect(splitNames(joinNames(needs))).toEqual(needs);
      expect(through({ items }).draft.items).toEqual(items);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['pump; Smith, John,ROOF', ['Pump', 'Smith, John', 'Roof']],
  ['Roof, ,', ['Roof']],
  ['Roof, Wall', 'cell-unknown-name'],
  ['Twin', 'cell-shared-name'],
])('the link cell %s', (cell, expected) => {
  const names = ['Me', 'Pump', 'Smith, John', 'Roof', 'Twin', 'Twin'];
  const sheet = draftToSheet({ items: names.map((name) => ({ name, weight: 1 })) });
  const links = { header: 'After', role: 'needs', cells: names.map((_, row) => (row ? '' : cell)) };
  const { draft, errors } = sheetToDraft({ ...sheet, columns: [...sheet.columns, links] });
  expect(errors[0]?.notice.code ?? draft.items[0].needs).toEqual(expected);
});

test('only rules in force read their columns, and what they cannot read stops the list', () => {
  const sheet = draftToSheet({ items: [{ weight: 1, fields: { Volume: 'big' } }] });
  const rules = [{ rule: { total: 'Volume', max: '1' }, off: true }, { rule: { min: '', max: '2' } }];
  expect(sheetToDraft({ ...sheet, rules }).draft).toEqual({
    ...usual,
    items: [{ weight: 1 }],
    rules: [{ max: 2 }],
  });
  expect(activeRules({ ...sheet, rules })).toEqual([1]);
  const read = (rule, columns = sheet.columns) => sheetToDraft({ ...sheet, columns, rules: [{ rule }] });
  expect(read(rules[0].rule).errors).toMatchObject([
    { row: 0, column: 2, notice: { code: 'cell-not-a-number' } },
  ]);
  expect(codes(read({ per: 'Team', max: 'x' }).faults)).toEqual(['rule-column-gone', 'rule-bad-amount']);
  expect(read({ per: 'Team', max: 'x' }).draft.rules).toEqual([{ per: 'Team', max: 'x' }]);
  const twice = [...sheet.columns, sheet.columns[2]];
  expect(codes(read({ per: 'Volume', max: 1 }, twice).faults)).toEqual(['rule-column-twice']);
});

test('bags come back as they were, and keep the default cost of 1', () => {
  const bags = [
    { name: 'Long', capacity: 4.8, count: 'unlimited', cost: 7, material: 'Oak' },
    { capacity: 2, count: 3, cost: 0 },
  ];
  const draft = {
    ...usual,
    goal: 'fit-all',
    items: [{ weight: 1, material: 'Oak' }],
    bags,
    kerf: 0.003,
    trim: 0,
  };
  expect(through(draft).draft).toEqual(draft);
  const unpriced = through({ ...draft, bags: [{ capacity: 3 }, { capacity: 5 }] });
  expect(unpriced.draft.bags.map(({ cost }) => cost)).toEqual([1, 1]);
});

test('several sizes without prices cost their material', () => {
  const costs = (...bags) => sheetToDraft(cutList(bags)).draft.bags.map(({ cost }) => cost);
  expect(costs(bag('3'), bag('5'), bag('1', '0'))).toEqual([3, 5, 0]);
  expect(costs(bag('3'), bag('3.0'), bag('1', '0'))).toEqual([undefined, undefined, 0]);
});

test('a bad bag is a fault, and stays in the draft', () => {
  const { draft, faults } = sheetToDraft(cutList([bag('', '2'), bag('x', '', '1.5')], { kerf: '1,5' }));
  expect(faults.map(({ part, index, field }) => `${part} ${index} ${field}`)).toEqual([
    'bag 0 capacity',
    'bag 1 capacity',
    'bag 1 count',
    'bag 1 cost',
    'setting 0 kerf',
  ]);
  expect(draft).toMatchObject({ bags: [{ capacity: '' }, { capacity: 'x', count: NaN }], kerf: '1,5' });
});

test('an empty row is no bag', () => {
  const sheet = cutList([bag('', '', 'unlimited'), bag('3')]);
  expect(sheetToDraft(sheet)).toMatchObject({ faults: [], draft: { bags: [{ capacity: 3 }] } });
  expect(bagRows(sheet)).toEqual([1]);
});

test('settings apply only to their own question', () => {
  const sheet = cutList(undefined, { goal: 'pack', kerf: '1', trim: '1', tolerance: '1' });
  expect(sheetToDraft(sheet).draft).toEqual({ ...usual, items: [{ weight: 1 }] });
  expect(sheetToDraft({ ...sheet, bags: [bag('3')] }).draft.items).toEqual([{ weight: 1, material: 'Oak' }]);
});
