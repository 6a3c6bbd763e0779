import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import { rowCount, type Role, type Sheet, type SheetColumn } from '../../../sheet/sheet.js';
import type { CellText } from '../cell-text.js';
import { blanks, withColumns } from './sheet-edits.js';
import { readColumn } from './cell-block.js';

export const indexOfRole = (sheet: Sheet, role: Role): number =>
  sheet.columns.findIndex((column) => column.role === role);

export function addColumn(sheet: Sheet, role?: Role, header = ''): Sheet {
  return withColumns(sheet, [...sheet.columns, { header, role, cells: blanks(rowCount(sheet)) }]);
}

export function removeColumn(sheet: Sheet, index: number): Sheet {
  return withColumns(
    sheet,
    sheet.columns.filter((_, other) => other !== index),
  );
}

/** Numbers are stored plainly and other columns as they are read, so a new role respells the cells. */
function withRole(column: SheetColumn, role: Role | undefined, text: CellText): SheetColumn {
  const changed = { ...column, role };
  if (holdsNumbers(role) === holdsNumbers(column.role)) return changed;
  if (holdsNumbers(role)) return { ...changed, cells: readColumn(column.cells, changed, text) };
  return { ...changed, cells: column.cells.map((cell) => text.show(cell, column, false)) };
}

/** A column that had the role before hands it over, and takes this one's if that is the weight. */
export function changeColumn(
  sheet: Sheet,
  index: number,
  change: Omit<SheetColumn, 'cells'>,
  text: CellText,
): Sheet {
  const old = sheet.columns[index];
  const { header, unit, role } = change;
  if (header === old.header && unit === old.unit && role === old.role) return sheet;
  const columns = sheet.columns.map((column, other) => {
    if (other === index) return withRole({ ...column, header, unit }, role, text);
    if (!role || column.role !== role) return column;
    if (old.role === 'weight') return withRole(column, 'weight', text);
    return withRole({ ...column, header: text.heading(sheet, other) }, undefined, text);
  });
  return withColumns(sheet, columns);
}
