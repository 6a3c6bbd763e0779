import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Localizer } from '../../words/localizer.js';
import { CellText } from '../cell-text.js';
import { readBlock } from './cell-block.js';
import { readColumn } from './typed-cell.js';
import { writeBlock } from '../copy-block.js';

const german = new CellText(new Localizer('de'));

test('copied text pastes back the same, and never starts a formula', () => {
  const cell = fc.string({ unit: fc.constantFrom(...`a=-@'"\t\n,`), maxLength: 4 });
  const pastesBack = fc.property(
    fc.array(fc.tuple(cell, cell), { minLength: 1 }),
    fc.constantFrom([0], [0, 1]),
    (rows, picked) => {
      const columns = picked.map((column) => ({ header: '', cells: rows.map((row) => row[column]) }));
      const text = writeBlock({ columns }, [...rows.keys()], picked, german);
      expect(text).not.toMatch(/^"?[=@-]/);
      expect(readBlock(text)).toEqual(rows.map((row) => row.slice(0, picked.length)));
    },
  );
  fc.assert(pastesBack, { seed: 1, numRuns: 2000 });
});

test('numbers are copied as the locale writes them, sign and all', () => {
  const columns = [{ header: '', role: 'weight', cells: ['-1234.5', '=1'] }];
  expect(writeBlock({ columns }, [0, 1], [0], german)).toBe("-1234,5\n'=1");
});

test('stray quotes stay in the text', () => {
  expect(readBlock('"Big" tent\t5\n12" pan\t2')).toEqual([
    ['"Big" tent', '5'],
    ['12" pan', '2'],
  ]);
});

test.each([
  [
    ['1.234', '2,5'],
    ['1234', '2.5'],
  ],
  [
    ['1.234', '2.5', '10.00'],
    ['1.234', '2.5', '10.00'],
  ],
  [
    ['1.234', '2.5', '2,5'],
    ['1.234?', '2.5', '2.5'],
  ],
  [
    ['5 €', '€6', '$7', '8 kg', ''],
    ['5', '6', '$7', '8 kg', ''],
  ],
])('the pasted column %j is read as %j', (texts, cells) => {
  expect(readColumn(texts, { role: 'weight', unit: '€' }, german)).toEqual(cells);
});

test('must, never and unlimited are understood in English and in translation', () => {
  const text = new CellText(new Localizer('de', { 'editor.never': 'nie' }));
  expect(readColumn(['Must', 'x', 'no', '2'], { role: 'min' }, text)).toEqual(['1', '1', '', '2']);
  expect(readColumn(['Nie', 'never', '∞'], { role: 'max' }, text)).toEqual(['0', '0', 'unlimited']);
});
