import { guardText } from '../../formats/formula-guard.js';
import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import type { Sheet, SheetColumn } from '../../sheet/sheet.js';
import { columnsAsRead } from './as-read.js';
import type { CellText } from './cell-text.js';
import type { GridController } from './state/grid-controller.js';
import { span } from './state/selection.js';

/** Cells as a spreadsheet puts them on the clipboard. */
export function writeBlock(
  sheet: Sheet,
  rows: readonly number[],
  columns: readonly number[],
  text: CellText,
): string {
  const spell = (column: SheetColumn, row: number) => {
    const shown = text.show(column.cells[row], column, false);
    const isNumber = holdsNumbers(column.role) && !isNaN(Number(column.cells[row]));
    const safe = isNumber ? shown : guardText(shown);
    return /[\t\r\n]|^"/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  const sources = columnsAsRead(sheet);
  const lines = rows.map((row) => columns.map((column) => spell(sources[column], row)).join('\t'));
  // A last line that is blank needs an end of its own to count.
  return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
}

/** Not among the tools that load on first use: Safari lets a page fill the clipboard only during the gesture. */
export function selectedText({ state, cells }: GridController): string {
  const { sheet, selectedSheetRows, range } = state;
  return writeBlock(sheet, selectedSheetRows, span(range.left, range.right), cells);
}
