import readSheets from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { sheetOf } from '../../../formats/testing/files.js';
import { tableToCsv, tableToTsv } from '../../../formats/writers/delimited.js';
import { tabsToWorkbook } from '../../../formats/writers/workbook.js';
import { draftToSheet, sheetToDraft } from '../../../sheet/sheet-problem.js';
import { example } from '../../examples/backpack.js';
import { loadAmounts } from '../../words/amounts.js';
import { Localizer } from '../../words/localizer.js';
import { tickMarks } from '../print/plan-printout.js';
import { Tables } from './tables.js';

const tablesOf = (sheet, result) => new Tables({ sheet, result, localizer: new Localizer('en') });
const lines = (table) =>
  tableToTsv(table, '.').trimEnd().replaceAll('\u00a0', ' ').replaceAll('\t', '|').split('\r\n');
const sheetsOf = async (tables) => readSheets(await tabsToWorkbook(tables.forWorkbook));
const load = (bag, repeat, ...pairs) => ({
  bag,
  repeat,
  items: pairs.map(([item, count]) => ({ item, count })),
});
const bag = { name: '', count: 'unlimited', cost: '', material: '' };

const cutList = example(
  {
    name: '',
    capacity: '',
    goal: 'fit-all',
    kerf: '0.1',
    bags: [{ ...bag, name: '@Yard', capacity: '2.4', cost: '7.10' }],
  },
  [
    { header: 'Part', role: 'name' },
    { header: 'Length', role: 'weight', unit: 'm' },
    { header: 'Qty', role: 'max' },
    { header: 'Code' },
  ],
  ['=Rail|0.7|6|007', '|||', '|0.3|3|+A'],
);
const cut = { status: 'optimal', value: 21.3, counts: [6, 3], loads: [load(0, 3, [1, 1], [0, 2])] };

test('a plan has a row for each piece of each pattern, with the leftover once and no formulas', () => {
  expect(lines(tablesOf(cutList, cut).forCsv)).toEqual([
    'Pattern|Times|Stock|Stock length (m)|Part|Length (m)|Code|From each length|In all|Leftover (m)',
    "1|3|'@Yard|2.4|'=Rail|0.7|007|2|6|",
    "1|3|'@Yard|2.4|Item 3|0.3|'+A|1|3|0.5",
  ]);
});

test('a workbook has the plan, what to buy and the list', async () => {
  const [plan, purchases, list] = await sheetsOf(tablesOf(cutList, cut));
  expect([plan, purchases, list].map(({ sheet }) => sheet)).toEqual([
    'Cutting plan',
    'What to buy',
    'Knapsack',
  ]);
  expect(plan.data[1]).toEqual([1, 3, '@Yard', 2.4, '=Rail', 0.7, '007', 2, 6, null]);
  expect(purchases.data[1]).toEqual([3, '@Yard', 2.4, 21.3]);
  expect(list.data[1]).toEqual(['=Rail', 0.7, 6, '007', 6]);
});

test('feet and inches come as numbers and as they were written', async () => {
  await loadAmounts();
  const sheet = example(
    { name: '', capacity: '', goal: 'fit-all', kerf: '0.125', bags: [{ ...bag, capacity: '96' }] },
    [
      { header: 'Length', role: 'weight', unit: 'in', style: 'feet-inches' },
      { header: '', role: 'max' },
    ],
    ['40.5|2'],
  );
  const table = tablesOf(sheet, { counts: [2], loads: [load(0, 1, [0, 2])] }).forCsv;
  expect(
    table
      .map(({ cells }) => cells[0])
      .join('|')
      .replaceAll('\u00a0', ' '),
  ).toBe(`1|1|96|8'|Item 1|40.5|3' 4 1/2"|2|2|14.875|1' 2 7/8"`);
});

test('what is left behind comes last', () => {
  const items = [
    { name: 'Sofa', weight: 9, value: 5 },
    { name: 'Lamp', weight: 2, value: 1, max: 3 },
  ];
  const sheet = draftToSheet({ items, bags: [{ capacity: 12 }] });
  expect(
    lines(tablesOf(sheet, { counts: [1, 1], loads: [load(0, 1, [0, 1], [1, 1])] }).forCsv).slice(2),
  ).toEqual(['1|1||12|Lamp|2|1|1|1|1', '||Left behind||Lamp|2|1||2']);
});

const team = example(
  {
    name: '',
    capacity: '20',
    rules: [
      { rule: { field: 'Position', places: { G: 1, '=C': 1 } } },
      { rule: { per: 'Club', max: '1' } },
      { rule: { total: 'weight', min: '3' } },
    ],
  },
  [
    { header: 'Player', role: 'name' },
    { header: 'Salary', role: 'weight' },
    { header: 'Position' },
    { header: 'Club' },
  ],
  ['Ann|8|G/=C|North', 'Bo|9|G|South'],
);
const picked = {
  counts: [1, 1],
  limits: [
    { rule: 1, per: 'North', total: 1, max: 1, binds: true },
    { rule: 1, per: 'South', total: 1, max: 1, binds: true },
    { rule: 2, total: 17, min: 3, binds: false },
  ],
  places: [
    { rule: 0, place: 'G', item: 1 },
    { rule: 0, place: '=C', item: 0 },
  ],
};

test('with rules, a copy and a workbook say who fills which place and what each limit comes to', async () => {
  const [selection, limits] = tablesOf(team, picked).forClipboard.map(lines);
  expect(selection.slice(1)).toEqual(["Ann|8|G/=C|North|1|'=C", 'Bo|9|G|South|1|G']);
  expect(limits.slice(2)).toEqual([
    'Take at most 1 from each Club: South|1||1|Yes',
    'Total Salary at least 3|17|3',
  ]);
  const [, rules, lineUp] = await sheetsOf(tablesOf(team, picked));
  expect(rules.data[3]).toEqual(['Total Salary at least 3', 17, 3, null, null]);
  expect(lineUp.data.slice(1)).toEqual([
    ['G', 'Bo'],
    ['=C', 'Ann'],
  ]);
});

test('a CSV with more limits than rows opens again as the same items, and does not grow', async () => {
  const table = tablesOf(team, picked).forCsv;
  expect(table.at(-1).cells[2]).toBe('Total Salary at least 3 → 17');
  const opened = { ...(await sheetOf(tableToCsv(table, '.'))), rules: team.rules };
  const { draft, errors } = sheetToDraft(opened);
  expect(errors).toEqual([]);
  expect(draft.items.map(({ name, weight }) => [name, weight])).toEqual([
    ['Ann', 8],
    ['Bo', 9],
  ]);
  expect(tablesOf(opened, picked).forCsv.map(({ header }) => header)).toEqual(
    table.map(({ header }) => header),
  );
});

test.each([
  [3, [1, 2, 3]],
  [51, [10, 20, 30, 40, 50, 51]],
  [6_000_000, [1e6, 2e6, 3e6, 4e6, 5e6, 6e6]],
])('%d bags have few boxes to tick, and the last is the whole', (repeat, marks) => {
  expect(tickMarks(repeat)).toEqual(marks);
});
