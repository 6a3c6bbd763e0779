import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftToSheet, sheetToDraft } from '../../sheet/sheet-problem.js';
import { readProblems } from '../read-problems.js';
import { sheetFromJson, sheetToJson } from '../sheet-json.js';
import { writeProblem } from '../write-problem.js';

// Users hold files in these formats. Never change the fixtures.
const fixture = (name) => readFileSync(new URL(`../testing/version-2-${name}.json`, import.meta.url), 'utf8');
const items = [
  { name: 'a', weight: 1 },
  { name: 'b', weight: 2 },
];
const plain = draftToSheet({ capacity: 3, items });
const withColumn = (role, ...cells) => ({ columns: [...plain.columns, { header: 'X', role, cells }] });
const bag = (capacity, cost = '') => ({ name: '', capacity, count: '', cost, material: '' });

test.each(['rules', 'bags'])('the file with %s stays readable, and is itself the problem', (name) => {
  const file = JSON.parse(fixture(name));
  const sheet = sheetFromJson(fixture(name));
  expect(JSON.parse(sheetToJson(sheet))).toEqual(file);
  const { draft, errors, faults } = sheetToDraft(sheet);
  expect([errors, faults]).toEqual([[], []]);
  expect(file).toMatchObject(draft);
  expect(Object.keys(file).filter((key) => !(key in draft) && key !== 'unused')).toEqual([
    'format',
    'version',
    'columns',
  ]);
});

test.each([
  [2, { rules: [{ rule: { max: 1 } }] }],
  [2, { rules: [{ rule: { per: 'Gone', max: 'x' } }] }],
  [2, { rules: [{ rule: { per: 'X', max: 1 } }], ...withColumn('group', 'p', 'q') }],
  [2, { rules: [{ rule: { total: 'X', max: 1 } }], ...withColumn(undefined, '', '') }],
  [2, withColumn('needs', 'b', '')],
  [2, withColumn('excludes', 'nobody', '')],
  [2, { goal: 'match', tolerance: '1' }],
  [2, { bags: [bag('3')] }],
  [2, { goal: 'fit-all', bags: [bag('3'), bag('4'), bag('')] }],
  [2, { goal: 'fit-all', bags: [bag('3', '9'), bag('4')] }],
  [1, { rules: [{ rule: { max: 1 }, off: true }] }],
  [1, { tolerance: '1', kerf: '2', trim: 'x' }],
  [1, withColumn('needs', '', '')],
  [1, withColumn('material', 'Oak', '')],
  [1, { columns: plain.columns.map((column) => ({ ...column, style: 'm:ss' })) }],
])('version %i and no loss for %j', (version, change) => {
  const sheet = { ...plain, ...change };
  expect(JSON.parse(sheetToJson(sheet)).version).toBe(version);
  expect(sheetFromJson(sheetToJson(sheet))).toEqual(sheet);
});

test('rules keep their order, whichever are switched off', () => {
  const keepsOrder = (offs) => {
    const rules = offs.map((off, max) => ({ rule: { max }, ...(off && { off }) }));
    expect(sheetFromJson(sheetToJson({ ...plain, rules })).rules).toEqual(rules);
  };
  fc.assert(fc.property(fc.array(fc.boolean(), { minLength: 1 }), keepsOrder), { seed: 1 });
});

test.each([
  { capacity: 3, rules: [{ total: 'size', max: 2 }], items: [{ weight: 1, max: 2, fields: { size: 2 } }] },
  { capacity: 3, items: [...items, { name: 'c', weight: 1, needs: ['a'], excludes: ['b'] }] },
  { capacity: 3, goal: 'match', tolerance: 1, items },
  { bags: [{ capacity: 3, count: 2 }, { capacity: 4 }], kerf: 1, items: [{ weight: 1, material: 'Oak' }] },
  { goal: 'fit-all', bags: [{ capacity: 3, count: 'unlimited' }], items },
])('a bare problem opens whole, is written whole, and is no .kp file (%#)', async (problem) => {
  for (const text of [JSON.stringify(problem), writeProblem(problem, 'json')])
    expect(await readProblems(text)).toMatchObject({
      problems: [expect.objectContaining(problem)],
      warnings: [],
    });
  expect(() => writeProblem(problem, 'kp')).toThrow(expect.objectContaining({ code: 'kp-not-plain' }));
});

test.each([
  ['bad-json-field', { rules: {} }],
  ['bad-json-field', { rules: [{ where: 'North' }] }],
  ['bad-json-field', { rules: [{ max: [1] }] }],
  ['bad-json-field', { rules: [{ field: 'name', places: { G: {} } }] }],
  ['bad-json-field', { bags: [3] }],
  ['bad-json-field', { rules: [{ maximum: 1, min: 0 }] }],
  ['bad-json-field', { bags: [{ capacity: 1, cout: 2 }] }],
  ['bad-json-field', { items: [{ weight: 1, fields: 'x' }] }],
  ['bag-bad-amount', { bags: [{}] }],
  ['rule-column-gone', { rules: [{ per: 'Team', max: 1 }] }],
  ['cell-unknown-name', { items: [{ weight: 1, needs: ['x'] }] }],
])('%s: %j', (code, change) => {
  expect(() => writeProblem({ items, ...change }, 'json')).toThrow(expect.objectContaining({ code }));
});
