import Papa from 'papaparse';
import { unguardText } from '../../../formats/formula-guard.js';
import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { parseTypedNumber, readBothWays } from '../../../sheet/typed-number.js';
import type { CellText } from '../cell-text.js';
import { readTyped, withoutUnit } from './typed-cell.js';

export function readBlock(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Stray quotes are part of the text, as in: "Big" tent
  const rows = errors.length > 0 || !text ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguardText));
}

/** Reads many texts for one column with one decimal mark: the user's own, unless the texts show the other. */
export function readColumn(texts: readonly string[], column: SheetColumn, text: CellText): string[] {
  let [needsLocal, needsForeign] = [false, false];
  for (const cell of holdsNumbers(column.role) ? texts : []) {
    if (!/[.,]/.test(cell)) continue;
    const { local, foreign } = readBothWays(withoutUnit(cell.trim(), column), text.localizer.locale);
    needsLocal ||= Boolean(local && !foreign);
    needsForeign ||= Boolean(foreign && !local);
  }
  const parse: typeof parseTypedNumber = (cell, locale) => {
    if (!needsForeign) return parseTypedNumber(cell, locale);
    const { local, foreign } = readBothWays(cell, locale);
    if (!needsLocal) return foreign;
    return local && foreign && local !== foreign ? undefined : parseTypedNumber(cell, locale);
  };
  return texts.map((cell) => readTyped(cell, column, text, parse));
}
