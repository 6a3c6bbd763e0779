import { read, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openSource } from '../../open-source.js';
import { readProblems } from '../../read-problems.js';
import { UNCALCULATED } from '../../table/grid.js';
import { itemsOf, workbook } from '../../testing/files.js';
import { withoutNoise } from './noise.js';
import { epochOf, readNumberFormat } from './number-format.js';
import { onlyCells } from './records.js';

const LIST = [
  ['Item', 'Weight'],
  ['Tënt 🍕', 2.5],
  ['Mat', 1],
];
const ITEMS = [
  { name: 'Tënt 🍕', weight: 2.5 },
  { name: 'Mat', weight: 1 },
];
const gridOf = async (input) => (await openSource(input)).parts[0].grid;
const textsOf = (grid) => grid.columns.map((cells) => cells.map(String));
const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
const edited = (bytes, edit) =>
  zip(Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, xml]) => edit(path, strFromU8(xml)))));
const written = (sheet, bookType) =>
  new Uint8Array(write(utils.book_new(sheet, 'List'), { type: 'array', bookType }));
const ods = (rows) =>
  zip({
    'content.xml': `<office:spreadsheet><table:table table:name="a">${rows}</table:table></office:spreadsheet>`,
  });
const odsRow = (cells, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;
const odsCell = (attributes, shown = '') =>
  `<table:table-cell ${attributes}>${shown && `<text:p>${shown}</text:p>`}</table:table-cell>`;
const float = (amount) => `office:value-type="float" office:value="${amount}"`;

test.each(['xlsx', 'xlsm', 'xlsb', 'xls', 'ods', 'xlml'])('%s opens', async (kind) => {
  expect(await itemsOf(written(utils.aoa_to_sheet(LIST), kind))).toEqual(ITEMS);
});

test('a table in HTML opens if it is called .xls', async () => {
  const page =
    '<html><body><table><tr><th>Item</th><th>Weight</th></tr><tr><td>A &amp; B</td><td>1.234,5</td></tr></table>';
  expect(await itemsOf(page, { fileName: 'export.xls' })).toEqual([{ name: 'A & B', weight: 1234.5 }]);
  await expect(readProblems(page)).rejects.toMatchObject({ code: 'unknown-format' });
});

test.each(['xlsx', 'xls'])('%s: formats, dates and errors', async (kind) => {
  const cells = [
    { t: 'n', v: 500, z: '0" g"' },
    { t: 'n', v: 0.07, z: '0%' },
    { t: 'n', v: 1.0625, z: '[h]:mm' },
    { t: 'n', v: 45352, z: 'm/d/yy' },
    { t: 'e', v: 42 },
    { t: 'n', v: 5.000000000000114 },
  ];
  const grid = await gridOf(written(utils.aoa_to_sheet([cells]), kind));
  expect(grid.row(0)).toEqual(['500 g', '7%', '25:30', '2024-03-01', '#N/A', '5']);
});

test.each([
  ['General" kg"', 2, '2 kg'],
  ['0.0\\ \\k\\g', 2, '2 kg'],
  ['#,##0.00\\ [$€-407];[Red]\\-#,##0.00\\ [$€-407]', -2, '€-2'],
  ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', 0, '$0'],
  ['[$-409]#,##0_);[Red](#,##0)', 1200, '1200'],
  ['#,##0,"k"', 5000, '5000'],
  ['[>=1000]0.0," kg";0" g"', 1500, '1500 g'],
  ['[=1]0" day";0" days"', 3, '3 days'],
  ['0"%"', 50, '50%'],
  ['0.00E+00', 1234, '1234'],
  ['# ?/?\\"', 1.5, '1.5 "'],
  ['000"-"0000', 5551234, '5551234'],
  ['mm:ss', 225 / 86400, '3:45'],
  ['[mm]:ss.00', 3700.25 / 86400, '61:40.25'],
  ['[h]"h "mm"m"', 2, '48:00'],
  ['h:mm AM/PM', 0.75, '18:00:00'],
  ['h:mm', 45352.5, '2024-03-01 12:00:00'],
  ['mmm', 45352, '2024-03-01'],
])('the format %s makes %d read as %s', (code, stored, text) => {
  expect(String(readNumberFormat(code, epochOf(false), withoutNoise)(stored))).toBe(text);
});

test('noise goes, and every other number keeps its digits', () => {
  for (let cents = 1; cents < 3000; cents += 7)
    for (const base of [1000.1, 123456.78, 9876543.21])
      expect(withoutNoise(Number((base + cents / 100).toFixed(2)) - base)).toBe(cents / 100);
  expect(withoutNoise(0.3 - 0.1 - 0.2)).toBe(0);
  for (const kept of [
    1 / 3,
    61.338094075520836,
    1000000000000.01,
    1.0000000001,
    1e-12,
    Math.PI * 1e-12,
    2 ** 53,
  ])
    expect(withoutNoise(kept)).toBe(kept);
});

const formulas = (...results) =>
  workbook({ a: results.map((result) => `<row><c><v>1</v></c><c><f>A1</f>${result}</c></row>`).join('') });
const withFlag = (bytes) =>
  edited(bytes, (path, xml) => [path, xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>')]);

test.each([
  [formulas('', '<v/>', '<v>2</v>'), [UNCALCULATED, UNCALCULATED, 2]],
  [formulas('<v>0</v>', '<v>0</v>'), [UNCALCULATED, UNCALCULATED]],
  [withFlag(formulas('<v>0</v>')), [UNCALCULATED]],
  [formulas('<v>0</v>'), [0]],
  [withFlag(formulas('<v>0</v>', '<v>3</v>')), [0, 3]],
  [ods(odsRow(odsCell(float(1)) + odsCell('table:formula="of:=[.A1]"'))), [UNCALCULATED]],
])('a formula that was never calculated is no 0 (%#)', async (bytes, cells) => {
  expect((await gridOf(bytes)).columns[1]).toEqual(cells);
});

test('hidden rows are marked', async () => {
  const rows = '<row><c><v>1</v></c></row><row hidden="1"/><row r="4" hidden="true"><c><v>2</v></c></row>';
  expect([...(await gridOf(workbook({ a: rows }))).hiddenRows]).toEqual([3]);
  const filtered = odsRow(odsCell(float(1))) + odsRow(odsCell(float(2)), 'table:visibility="filter"');
  expect([...(await gridOf(ods(filtered))).hiddenRows]).toEqual([1]);
});

test('ods: repeats, comments, spans, and what the shown text says', async () => {
  const blanks = '<table:table-cell table:number-columns-repeated="16000"/>';
  const note = '<office:annotation><text:p>Ask Jo</text:p></office:annotation>';
  const name = `<table:table-cell office:value-type="string">${note}<text:p>A<text:s/><text:span>&#x1F355;</text:span>!</text:p></table:table-cell>`;
  const time = (span) => `office:value-type="time" office:time-value="${span}"`;
  const cells = [
    odsCell(float(1500), '1.500 g'),
    odsCell(float(1500), '1,5 kg'),
    odsCell('office:value-type="percentage" office:value="0.5"', '50 %'),
    odsCell(time('PT00H03M45S'), '03:45'),
    odsCell(time('PT25H30M00S'), '25:30'),
    odsCell(`${float(7)} table:number-columns-repeated="2"`, '7'),
  ];
  const rows =
    odsRow(name + cells.join('') + blanks, 'table:number-rows-repeated="2"') +
    odsRow(blanks, 'table:number-rows-repeated="1048000"');
  const expected = ['A 🍕!', '1500 g', '1500', '50%', '3:45', '25:30', '7', '7'];
  expect(textsOf(await gridOf(ods(rows)))).toEqual(expected.map((text) => [text, text]));
});

test.each([
  ['backslashes', (path, xml) => [path.replaceAll('/', '\\'), xml]],
  ['other capitals and a leading slash', (path, xml) => [`/${path.toUpperCase()}`, xml]],
  ['dots', (path, xml) => [path, xml.replace('Target="', 'Target="../xl/./')]],
  ['escapes', (path, xml) => [path.replace('sheet0', 'é 0'), xml.replace('sheet0', '%C3%A9%200')]],
  ['a path from the top', (path, xml) => [path, xml.replace('Target="', 'Target="xl/')]],
  ['another folder', (path, xml) => [path.replace('xl/', 'book/').replace('workbook', 'main'), xml]],
  [
    'a macro sheet',
    (path, xml) => [path, xml.replace('<sheets>', '$&<sheet name="M" state="veryHidden" r:id=""/>')],
  ],
  ['character references', (path, xml) => [path, xml.replace('🍕', '&#127829;').replace('ë', '&#xEB;')]],
])('parts with %s', async (_, edit) => {
  const root =
    '<Relationships><Relationship Type="x/officeDocument" Target="book/main.xml"/></Relationships>';
  const { problems, warnings } = await readProblems(
    edited(workbook({ a: LIST }, { '_rels/.rels': root }), edit),
  );
  expect([problems[0].items, warnings]).toEqual([ITEMS, []]);
});

test('a far cell, or a later sheet that is too wide, does not cost the list', async () => {
  const far = edited(workbook({ a: LIST }), (path, xml) => [
    path,
    xml.replace('</row>', '<c r="XFD1"><v>1</v></c>$&'),
  ]);
  expect(await readProblems(far)).toMatchObject({
    problems: [{ items: ITEMS }],
    warnings: [expect.stringContaining('XFD1')],
  });
  const wide = `<row>${'<c><v>1</v></c>'.repeat(1001)}</row>`;
  expect((await readProblems(workbook({ a: LIST, wide }))).warnings[0]).toMatch(/wide.*left out/);
  await expect(readProblems(workbook({ wide, a: LIST }))).rejects.toMatchObject({ code: 'too-many-cells' });
});

test.each([
  ['too-many-rows', ods(odsRow(odsCell(float(1)), 'table:number-rows-repeated="999999999999"'))],
  ['too-many-cells', ods(odsRow(odsCell(`${float(1)} table:number-columns-repeated="999999999999"`)))],
  ['not-a-workbook', zip({ 'content.xml': '<office:text><table:table/></office:text>' })],
  ['locked-workbook', zip({ 'content.xml': 'x', 'META-INF/manifest.xml': '<m:encryption-data/>' })],
  ['damaged-workbook', written(utils.aoa_to_sheet(LIST), 'xls').slice(0, 600)],
])('%s (%#)', async (code, bytes) => {
  await expect(readProblems(bytes)).rejects.toMatchObject({ code });
});

test('a long .xls is read to its end, and one whose sectors run in a circle is damaged', async () => {
  const rows = Array.from({ length: 500 }, (_, row) => [row]);
  const bytes = Buffer.from(written(utils.aoa_to_sheet(rows), 'xls'));
  expect((await gridOf(bytes)).columns).toEqual([rows.flat()]);
  const [table, directory] = [76, 48].map((offset) => bytes.readInt32LE(offset));
  bytes.writeInt32LE(directory, 512 * (table + 1) + 4 * directory);
  await expect(readProblems(bytes)).rejects.toMatchObject({ code: 'damaged-workbook' });
});

test('.xls: a formula gives its result, whatever its code is', () => {
  const record = (type, ...content) => [type & 255, type >> 8, content.length, 0, ...content];
  const result = new Uint8Array(Float64Array.of(2.5).buffer);
  const formula = record(0x06, ...Array(6).fill(0), ...result, ...Array(6).fill(0), 1, 0, 0x1f);
  const sheet = [...record(0x809, 0, 6, 0x10, 0, ...Array(12).fill(0)), ...formula, ...record(0x0a)];
  const { SheetNames, Sheets } = read(onlyCells(Uint8Array.from(sheet)));
  expect(Sheets[SheetNames[0]].A1).toMatchObject({ v: 2.5, f: '' });
  expect(() => onlyCells(Uint8Array.from(sheet.slice(0, -4)))).toThrow(/damaged/);
});
