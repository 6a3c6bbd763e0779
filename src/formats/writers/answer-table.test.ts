import fc from 'fast-check';
import readSheets from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { draftToSheet } from '../../sheet/sheet-problem.js';
import { itemsOf, sheetOf } from '../testing/files.js';
import { answerTable, selectionOf } from './answer-table.js';
import { tableToCsv, tableToTsv } from './delimited.js';
import { tabsToWorkbook } from './workbook.js';

const tableToWorkbook = (table) => tabsToWorkbook([{ title: 'List', table }]);
const headings = (role) => role;
const sheet = await sheetOf(
  'Thing;Shelf;Mass;Profit (€)\n=1+1;007;1,5 kg;-2\n@home;-4;2 kg;3\n<b>&;+x;3 kg;4',
);
const table = answerTable(sheet, headings, [2, 0, 1]);

test('CSV has the original columns and the copies taken, and no formulas', () => {
  expect(tableToCsv(table, '.')).toBe(
    "\ufeffThing,Shelf,Mass (kg),Profit (€),taken\r\n'=1+1,007,1.5,-2,2\r\n'@home,-4,2,3,0\r\n<b>&,'+x,3,4,1\r\n",
  );
  expect(tableToCsv(table, ',')).toContain("'=1+1;007;1,5;-2;2");
});

test('the selection has only the rows taken', () => {
  expect(tableToTsv(selectionOf(table, String), '.').split('\r\n').slice(1)).toEqual([
    "'=1+1\t007\t1.5\t-2\t2",
    "<b>&\t'+x\t3\t4\t1",
    '',
  ]);
});

test('a workbook keeps text as text and numbers as numbers', async () => {
  const [{ data }] = await readSheets(await tableToWorkbook(table));
  expect(data.slice(1)).toEqual([
    ['=1+1', '007', 1.5, -2, 2],
    ['@home', -4, 2, 3, 0],
    ['<b>&', '+x', 3, 4, 1],
  ]);
});

test('counts go to the rows of their items, past blank rows', () => {
  const columns = [{ header: '', role: 'weight', cells: ['1', '', '2'] }];
  expect(answerTable({ ...sheet, columns }, headings, [0, 1]).at(-1).cells).toEqual(['0', '', '1']);
});

test('what is written reads back the same', async () => {
  const name = fc
    .string({ minLength: 1 })
    .map((text) => text.trim())
    .filter(Boolean);
  const amount = fc.integer({ min: -1e7, max: 1e7 }).map((whole) => whole / 1000);
  const lists = fc.array(fc.record({ name, weight: amount, value: amount }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(lists, async (items) => {
      const written = answerTable(
        draftToSheet({ items }),
        headings,
        items.map(() => 1),
      );
      expect(await itemsOf(tableToCsv(written, '.'))).toEqual(items);
      expect(await itemsOf(tableToCsv(written, ','), { decimalMark: ',' })).toEqual(items);
      expect(await itemsOf(new Uint8Array(await (await tableToWorkbook(written)).arrayBuffer()))).toEqual(
        items,
      );
    }),
    { seed: 4, numRuns: 40 },
  );
});
