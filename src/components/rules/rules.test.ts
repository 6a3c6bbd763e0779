import { expect, test } from 'vitest';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { CellText } from '../editor/cell-text.js';
import { changeColumn, removeColumn } from '../editor/edits/column-edits.js';
import { followNames, unlinkRows } from '../editor/edits/links.js';
import { writeCells } from '../editor/edits/sheet-edits.js';
import { History } from '../editor/state/history.js';
import { example } from '../examples/backpack.js';
import { obstacles } from '../explain/obstacles.js';
import { changeGoal, swapMeasures } from '../frame/goals.js';
import { Localizer } from '../words/localizer.js';
import { Wording } from '../words/wording.js';
import { openPlace, putRule } from './rule-edits.js';
import { clashingRules } from './rule-trouble.js';
import { RuleWords } from './rule-words.js';
import { suggestRules } from './suggestions.js';

const english = new CellText(new Localizer('en'));
const german = new CellText(new Localizer('de'));
const [NAME, COST, VOTES, VOLUME, TEAM, NEEDS, EXCLUDES] = [0, 1, 2, 3, 4, 5, 6];

const listWith = (...rules) =>
  example(
    { name: 'List', capacity: '10', rules: rules.map((rule) => ({ rule })) },
    [
      { header: 'Project', role: 'name' },
      { header: 'Cost (€)', role: 'weight', unit: '€' },
      { header: 'Votes', role: 'value' },
      { header: 'Volume', unit: 'm³' },
      { header: 'Team' },
      { header: '', role: 'needs' },
      { header: '', role: 'excludes' },
    ],
    ['Pool|6|7|1.5|North||Park', 'Park|5|5|2|South|path|', 'Path|1|1|0.25|North||'],
  );
const wordingOf = (sheet) => new Wording(sheet, english.localizer);
const rulesOf = (sheet) => sheet.rules.map(({ rule }) => rule);
const faultsOf = (sheet) => sheetToDraft(sheet).faults.map(({ notice }) => notice.code);

test.each([
  [{ total: 'Volume', max: 12 }, 'Total Volume at most 12\u00a0m³'],
  [{ min: '6', max: 6 }, 'Take exactly 6'],
  [{ per: 'Team', max: 3 }, 'Take at most 3 from each Team'],
  [
    { total: 'weight', where: { Team: ['North', 'South'] }, min: 50000 },
    'Total Cost at least €50,000 where Team is North or South',
  ],
  [
    { name: 'Fair', total: 'value', per: 'Team', min: 0, max: 9 },
    'Fair: Total Votes between 0 and 9 for each Team',
  ],
  [
    { field: 'Team', places: { North: 2, South: 1 } },
    'Fill these places by Team: 2\u00a0North, 1\u00a0South',
  ],
])('%j reads as a sentence', (rule, sentence) => {
  expect(new RuleWords(wordingOf(listWith(rule))).sentence(rule)).toBe(sentence);
});

test('suggestions come from the columns that the list has', () => {
  expect(suggestRules(listWith()).map(({ rule }) => rule)).toMatchObject([
    { total: 'Volume' },
    {},
    { per: 'Team' },
    { where: { Team: ['North'] } },
    { field: 'Team' },
  ]);
  const plain = { ...listWith(), columns: listWith().columns.slice(0, 3) };
  expect(suggestRules(plain).map(({ kind }) => kind)).toEqual(['total', 'count']);
});

test('rules follow a column that is renamed or given another role', () => {
  const sheet = listWith(
    { total: 'Volume', per: 'Team', where: { Team: 'North' }, max: 2 },
    { total: 'value', min: 1 },
  );
  expect(rulesOf(changeColumn(sheet, TEAM, { header: '__proto__' }, english))[0]).toEqual({
    total: 'Volume',
    per: '__proto__',
    where: JSON.parse('{ "__proto__": "North" }'),
    max: 2,
  });
  const swapped = changeColumn(sheet, VOLUME, { header: 'Volume', role: 'value' }, german);
  expect(rulesOf(swapped).map(({ total }) => total)).toEqual(['Volume', 'Votes']);
  expect(sheetToDraft(swapped).draft.items[0]).toMatchObject({
    value: 1.5,
    fields: { Volume: 1.5, Votes: 7 },
  });
  expect(rulesOf(swapMeasures(sheet)).map(({ total }) => total)).toEqual(['Volume', 'weight']);
  expect(rulesOf(changeColumn(sheet, COST, { header: 'Price', role: 'weight' }, english))).toEqual(
    rulesOf(sheet),
  );
});

test('a rule whose column is removed stops the solving, and never moves on to another', () => {
  expect(faultsOf(removeColumn(listWith({ total: 'value', min: 1 }), VOTES, english))).toEqual([
    'rule-column-gone',
  ]);
  expect(faultsOf(removeColumn(listWith({ per: 'Team', max: 1 }), TEAM, english))).toEqual([
    'rule-column-gone',
  ]);
  expect(faultsOf(removeColumn(listWith({ per: 'Team', max: 1 }), VOLUME, english))).toEqual([]);
});

test('a column means the same numbers before, under and after a rule that adds it up', () => {
  const typed = writeCells(listWith(), [0, 1, 2], { [VOLUME]: ['1.200', '2,5', '1,125'] });
  const entry = { rule: { total: 'Volume', max: 5 } };
  const ruled = putRule(typed, 0, entry, german);
  expect(ruled.columns[VOLUME].cells).toEqual(['1200', '2.5', '1.125']);
  const off = putRule(ruled, 0, { ...entry, off: true }, german);
  expect(off.columns).toBe(ruled.columns);
  expect(putRule(putRule(off, 0, undefined, german), 0, entry, german).columns[VOLUME].cells).toEqual([
    '1200',
    '2.5',
    '1.125',
  ]);
});

test('links follow a row that is renamed, but not a name that only moves', () => {
  const sheet = listWith();
  const rename = (rows, names) => followNames(sheet, writeCells(sheet, rows, { [NAME]: names }), rows);
  expect(sheetToDraft(rename([2], ['Path, paved'])).draft.items[1].needs).toEqual(['Path, paved']);
  expect(rename([1], ['Green']).columns[EXCLUDES].cells).toEqual(['Green', '', '']);
  expect(rename([1, 2], ['Path', 'Park']).columns[NEEDS]).toBe(sheet.columns[NEEDS]);
});

test('deleting a row drops exclusions of it, and counts the rows that still need it', () => {
  expect(unlinkRows(listWith(), [0, 1, 0])).toMatchObject({
    needy: 0,
    sheet: { columns: { [EXCLUDES]: { cells: ['', '', ''] } } },
  });
  expect(unlinkRows(listWith(), [0, 0, 1])).toEqual({ needy: 1, sheet: listWith() });
  expect(unlinkRows(listWith(), [0, 1, 1]).needy).toBe(0);
});

test('a flexible place is listed in its rows, and conditions still find them', () => {
  const sheet = openPlace(listWith({ where: { Team: 'North' }, max: 1 }), 'Team', 'Any', ['North']);
  expect(sheet.columns[TEAM].cells).toEqual(['North/Any', 'South', 'North/Any']);
  expect(rulesOf(sheet)[0].where).toEqual({ Team: ['North/Any'] });
});

test('undo brings back a rule, under the question as it is now', () => {
  const before = listWith({ max: 2 });
  const after = putRule(before, 0, undefined, english);
  const history = new History();
  history.record(before, after, { row: 0, column: 0 });
  const now = { ...after, ...changeGoal('match', { ...after, tolerance: '1' }) };
  expect(history.travel('undo', now).sheet).toEqual({ ...before, goal: 'match', tolerance: '1' });
});

test('a clash is marked on the right rules when others are switched off', () => {
  const sheet = { ...listWith(), rules: [{ rule: {}, off: true }, { rule: {} }, { rule: {} }] };
  expect(clashingRules(sheet, { reason: 'No', notices: [{ text: 'No', params: { rules: '0,1' } }] })).toEqual(
    [1, 2],
  );
});

test('“why not” names the links and limits in the way', () => {
  const wording = wordingOf(listWith({ total: 'Volume', max: 3 }, { per: 'Team', min: 0, max: 1 }));
  const limits = [
    { rule: 0, total: 1.5, max: 3 },
    { rule: 1, per: 'North', total: 1, min: 0, max: 1 },
    { rule: 1, per: 'South', total: 0, min: 0, max: 1 },
  ];
  const about = (index) => obstacles(wording, { counts: [1, 0, 0], limits }, index);
  expect(about(0)).toEqual([]);
  expect(about(1)).toEqual([
    'It needs Path, which the answer leaves out.',
    'It cannot go with Pool.',
    'Just adding it would break “Total Volume at most 3\u00a0m³”.',
  ]);
  expect(about(2)).toEqual(['Just adding it would break “Take between 0 and 1 from each Team: North”.']);
});

test('a column that a rule comes to add up is converted to one unit', () => {
  const { columns } = listWith();
  const sheet = {
    ...listWith(),
    columns: [...columns, { header: 'Load', cells: ['1.5 kg', '250 g', '2 kg'] }],
  };
  const { unit, cells } = putRule(sheet, 0, { rule: { total: 'Load', max: 1 } }, english).columns.at(-1);
  expect(cells.map((cell) => cell * { g: 1, kg: 1000 }[unit])).toEqual([1500, 250, 2000]);
});
