import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimal } from '../problem/decimal.js';
import { GOALS, GROUP_RULES } from '../problem/types.js';
import { draftToSheet, sheetToDraft } from './sheet-problem.js';

const sheetOf = (cellsByRole, capacity = '10') => ({
  ...draftToSheet({ items: [] }),
  capacity,
  columns: Object.entries(cellsByRole).map(([role, cells]) => ({ header: '', role, cells })),
});

test('a problem keeps its meaning through a sheet', () => {
  const amount = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.stringMatching(/^ ?[+-]?\d{1,22}(\.\d{0,22})?(e-?\d\d?)?$/),
  );
  const copies = fc.nat(3);
  const item = fc
    .record(
      {
        name: fc.string(),
        weight: amount,
        value: amount,
        min: copies,
        max: fc.oneof(copies, fc.constant('unlimited')),
        group: fc.string(),
      },
      { requiredKeys: ['weight'] },
    )
    .filter(({ min, max }) => !(min > max));
  const drafts = fc.record(
    {
      name: fc.string(),
      items: fc.array(item),
      capacity: amount,
      goal: fc.constantFrom(...GOALS),
      groupRule: fc.constantFrom(...GROUP_RULES),
    },
    { requiredKeys: ['items'] },
  );
  const meaning = ({ name = '', capacity, goal = 'pack', groupRule = 'at-most-one', items }) => [
    [name, parseDecimal(capacity), goal, groupRule],
    items.map(({ name = '', weight, value = weight, min, max, group = '' }) => [
      name,
      parseDecimal(weight),
      parseDecimal(value),
      min,
      max,
      group,
    ]),
  ];
  const keepsMeaning = fc.property(drafts, (draft) => {
    const reading = sheetToDraft(draftToSheet(draft));
    expect(reading.errors).toEqual([]);
    expect(meaning(reading.draft)).toEqual(meaning(draft));
  });
  fc.assert(keepsMeaning, { seed: 1, numRuns: 500 });
});

test('a sheet has only the columns that its problem uses', () => {
  const roles = (draft) => draftToSheet(draft).columns.map(({ role }) => role);
  expect(roles({ items: [{ weight: 1 }] })).toEqual(['name', 'weight']);
  expect(roles({ items: [] })).toEqual(['name', 'weight', 'value']);
  expect(roles({ items: [], goal: 'match' })).toEqual(['name', 'weight']);
  expect(roles({ items: [{ weight: 1, max: 0 }] })).toEqual(['name', 'weight', 'max']);
});

test('amounts are numbers where that is exact', () => {
  const { draft } = sheetToDraft(sheetOf({ weight: ['0.10', '61.338094075520836', '9007199254740993'] }));
  expect(draft.items).toEqual([
    { weight: 0.1 },
    { weight: 61.338094075520836 },
    { weight: '9007199254740993' },
  ]);
});

test('blank rows are skipped, and a blank value column counts as missing', () => {
  const { draft, rows, errors } = sheetToDraft(
    sheetOf({ weight: ['', '2', ' ', '3'], value: ['', '', '', ''] }, 'x'),
  );
  expect([draft.items, Array.from(rows), errors]).toEqual([[{ weight: 2 }, { weight: 3 }], [1, 3], []]);
  expect(draft).not.toHaveProperty('capacity');
});

test.each([
  ['weight', '', 'cell-blank'],
  ['value', '', 'cell-blank'],
  ['weight', '0x10', 'cell-not-a-number'],
  ['value', 'Infinity', 'cell-not-a-number'],
  ['weight', '1,234', 'cell-ambiguous'],
  ['weight', '1e999', 'cell-too-long'],
  ['min', '1.0000000000000000001', 'cell-bad-min'],
  ['min', 'unlimited', 'cell-bad-min'],
  ['max', '-1', 'cell-bad-max'],
  ['min', '3', 'cell-min-over-max'],
])('%s "%s" is the error %s at its cell', (role, text, code) => {
  const good = { weight: ['1', '1'], value: ['1', '1'], min: ['', ''], max: ['2', '2'] };
  sheetToDraft(sheetOf(good));
  const { draft, errors } = sheetToDraft(sheetOf({ ...good, [role]: [good[role][0], text] }));
  expect(draft.items).toHaveLength(1);
  expect(errors.map(({ row, column, notice }) => [row, column, notice.code])).toEqual([
    [1, Object.keys(good).indexOf(role), code],
  ]);
  expect(errors[0].notice.text).toMatch(/^Row 2, /);
});

test('a sheet without weights says so', () => {
  expect(sheetToDraft(sheetOf({ name: ['a'] })).errors[0].notice.code).toBe('cell-no-weight-column');
});

test('a sheet is read once, and a new capacity keeps its items', () => {
  const sheet = sheetOf({ weight: ['1'] });
  expect(sheetToDraft(sheet)).toBe(sheetToDraft(sheet));
  const { draft } = sheetToDraft({ ...sheet, capacity: '3' });
  expect(draft.capacity).toBe(3);
  expect(draft.items).toBe(sheetToDraft(sheet).draft.items);
});
