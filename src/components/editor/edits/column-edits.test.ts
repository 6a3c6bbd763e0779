import { expect, test } from 'vitest';
import { draftToSheet } from '../../../sheet/sheet-problem.js';
import { Localizer } from '../../words/localizer.js';
import { CellText } from '../cell-text.js';
import { changeColumn } from './column-edits.js';

const german = new CellText(new Localizer('de'));
const sheet = draftToSheet({ items: [{ name: 'Tent', weight: 1.234, value: 9 }] });
const roles = ({ columns }) => columns.map(({ role }) => role);

test('the weight column swaps its role rather than losing it', () => {
  expect(roles(changeColumn(sheet, 1, { header: '', role: 'value' }, german))).toEqual([
    'name',
    'value',
    'weight',
  ]);
});

test('a column that loses its role keeps its name, and its numbers when it gets the role back', () => {
  const changed = changeColumn(sheet, 2, { header: '', role: 'weight' }, german);
  expect(changed.columns[1]).toEqual({ header: 'Weight', cells: ['1,234'] });
  expect(changeColumn(changed, 1, { header: '', role: 'weight' }, german).columns[1].cells).toEqual([
    '1.234',
  ]);
});
