import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProblems } from './read-problems.js';
import { sheetFromJson, sheetToJson } from './sheet-json.js';
import { itemsOf } from './testing/files.js';

const VERSION_1 = readFileSync(new URL('testing/version-1.json', import.meta.url), 'utf8');

test('version 1 stays readable', async () => {
  expect(await readProblems(VERSION_1)).toMatchObject({
    warnings: [],
    problems: [
      {
        name: 'Weekend',
        capacity: 7.5,
        goal: 'cover',
        groupRule: 'exactly-one',
        items: [
          { name: 'Tent', weight: 2.5, value: '0.12345678901234567890123', group: 'shelter' },
          { name: 'Water', weight: 1, value: 2, min: 1, max: 'unlimited' },
        ],
      },
    ],
  });
  expect(JSON.parse(sheetToJson(sheetFromJson(VERSION_1)))).toEqual(JSON.parse(VERSION_1));
});

test('any sheet comes back the same, with its mistakes', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 5 }),
    fc.double().map(String),
    fc.bigInt().map(String),
  );
  const column = fc.record({
    header: text,
    unit: fc.constantFrom('kg', undefined),
    cells: fc.array(text, { minLength: 3, maxLength: 3 }),
  });
  const sheets = fc.tuple(
    text,
    text,
    fc.shuffledSubarray(['name', 'weight', 'value', 'min', 'max', 'group', 'material']),
    fc.array(column, { minLength: 1, maxLength: 8 }),
  );
  fc.assert(
    fc.property(sheets, ([name, capacity, roles, plain]) => {
      const columns = plain.map((each, index) => ({ ...each, role: roles[index] }));
      const sheet = { name, capacity, goal: 'match', groupRule: 'at-most-one', columns, statedRows: [2] };
      expect(sheetFromJson(sheetToJson(sheet))).toEqual(sheet);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a bare problem keeps every digit, and reports fields that it does not know', async () => {
  const { problems, warnings } = await readProblems(
    '{"capacity":9007199254740993,"items":[{"weight":1,"vaule":2}]}',
  );
  expect(problems).toEqual([{ capacity: '9007199254740993', items: [{ weight: 1 }] }]);
  expect(warnings[0]).toContain('vaule');
});

test('records under other names are read like a table', async () => {
  expect(await itemsOf('[{"title":"a","cost":1.234,"profit":2}]')).toEqual([
    { name: 'a', weight: 1.234, value: 2 },
  ]);
});

test.each([
  ['unknown-version', VERSION_1.replace('"version": 1', '"version": 3')],
  ['bad-json', '{"items":[],}'],
  ['bad-json-field', 'null'],
  ['bad-json-field', '{"items":[3]}'],
  ['bad-json-field', '{"items":[{"weight":{}}]}'],
  ['bad-json-field', '{"goal":"most","items":[]}'],
  ['bad-json-field', '{"statedRows":[0],"items":[]}'],
  ['bad-json-field', VERSION_1.replace('"A1", ', '')],
  ['bad-json-field', VERSION_1.replace('"role": "min"', '"role": "max"')],
])('%s (%#)', (code, text) => {
  expect(() => sheetFromJson(text)).toThrow(expect.objectContaining({ code }));
});
