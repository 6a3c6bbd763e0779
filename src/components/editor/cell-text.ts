import { columnLetter } from '../../sheet/column-letter.js';
import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import type { Sheet, SheetColumn } from '../../sheet/sheet.js';
import { showNumber } from '../../sheet/typed-number.js';
import { styledAmount } from '../words/amounts.js';
import type { Localizer } from '../words/localizer.js';
import { solverStrings } from '../words/strings.js';
import { editorStrings, type EditorText } from './strings.js';

/** Turns the texts that a sheet stores into those that the user reads. */
export class CellText {
  readonly text: EditorText;

  constructor(readonly localizer: Localizer) {
    this.text = localizer.translator(editorStrings);
  }

  heading({ columns, goal }: Sheet, index: number): string {
    const { header, role } = columns[index];
    if (header) return header;
    if (!role) return this.text('editor.column', { number: index + 1, letter: columnLetter(index) });
    return this.text(role === 'weight' && goal === 'match' ? 'editor.amount' : `editor.${role}`);
  }

  unnamed(row: number): string {
    return this.localizer.translator(solverStrings)('list.item', { number: row + 1 });
  }

  show(cell: string, column: SheetColumn, grouped = true): string {
    const { role } = column;
    const { locale } = this.localizer;
    if (role === 'min' && cell === '1') return this.text('editor.must');
    if (role === 'max' && cell === '0') return this.text('editor.never');
    if (role === 'max' && cell === 'unlimited') return this.text('editor.unlimited');
    return holdsNumbers(role)
      ? (styledAmount(cell, column, locale) ?? showNumber(cell, locale, grouped))
      : cell;
  }
}
