import { settleAmounts } from '../../../sheet/amounts/index.js';
import { rowCount, type Role, type Sheet, type SheetColumn } from '../../../sheet/sheet.js';
import type { CellText } from '../cell-text.js';
import { blanks, withColumns } from './sheet-edits.js';
import { respell } from './respell.js';
import { followColumns } from './rule-columns.js';

export const indexOfRole = (sheet: Sheet, role: Role): number =>
  sheet.columns.findIndex((column) => column.role === role);

export function addColumn(sheet: Sheet, role?: Role, header = ''): Sheet {
  return withColumns(sheet, [...sheet.columns, { header, role, cells: blanks(rowCount(sheet)) }]);
}

export function removeColumn(sheet: Sheet, index: number, text: CellText): Sheet {
  const columns = sheet.columns.filter((_, other) => other !== index);
  return followColumns(sheet, withColumns(sheet, columns), text, index);
}

/** A column that had the role before hands it over, and takes this one's if that is the weight. */
export function changeColumn(
  sheet: Sheet,
  index: number,
  change: Pick<SheetColumn, 'header' | 'unit' | 'role'>,
  text: CellText,
): Sheet {
  const old = sheet.columns[index];
  const { header, unit, role } = change;
  if (header === old.header && unit === old.unit && role === old.role) return sheet;
  const columns = sheet.columns.map((column, other): SheetColumn => {
    if (other === index) {
      // Rules know a column without a role only by its heading.
      const named = header || (role || !sheet.rules ? '' : text.heading(sheet, index));
      return { ...column, header: named, unit, role, style: unit === old.unit ? old.style : undefined };
    }
    if (!role || column.role !== role) return column;
    if (old.role === 'weight') return { ...column, role: 'weight' };
    return { ...column, header: text.heading(sheet, other), role: undefined };
  });
  const changed = followColumns(sheet, withColumns(sheet, columns), text);
  return settleAmounts(respell(sheet, changed, text), text.localizer.locale);
}
