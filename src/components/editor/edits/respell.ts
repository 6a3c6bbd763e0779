import { asAmounts } from '../../../formats/table/numbers/as-amounts.js';
import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import type { Sheet } from '../../../sheet/sheet.js';
import { columnsAsRead } from '../as-read.js';
import type { CellText } from '../cell-text.js';
import { readColumn } from './typed-cell.js';

/** Numbers are stored plainly and other cells as they are read, so a column that changes sides is respelled. */
export function respell(before: Sheet, after: Sheet, text: CellText): Sheet {
  const [was, is] = [before, after].map(columnsAsRead);
  const columns = after.columns.map((column, index) => {
    const { role, cells } = column;
    const old = was[index];
    if (!old || holdsNumbers(old.role) === holdsNumbers(is[index].role)) return column;
    if (holdsNumbers(old.role)) return { ...column, cells: cells.map((cell) => text.show(cell, old, false)) };
    if (role === 'min' || role === 'max') return { ...column, cells: readColumn(cells, column, text) };
    return { ...asAmounts(column, text.localizer.locale), role };
  });
  return columns.some((column, index) => column !== after.columns[index]) ? { ...after, columns } : after;
}
