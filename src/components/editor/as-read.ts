import { columnsNamed, totalledField } from '../../sheet/sheet-rules.js';
import type { Sheet, SheetColumn } from '../../sheet/sheet.js';

const known = new WeakMap<Sheet, readonly SheetColumn[]>();

/**
 * The columns, for showing and typing their cells. One that a rule adds up, even a rule that is switched off,
 * holds plain numbers although it has no role, so here it has that of a value.
 */
export function columnsAsRead(sheet: Sheet): readonly SheetColumn[] {
  let columns = known.get(sheet);
  if (!columns) {
    const names = (sheet.rules ?? []).flatMap(({ rule }) => totalledField(rule) ?? []);
    const totalled = new Set(names.flatMap((name) => columnsNamed(sheet, name)));
    columns = sheet.columns.map((column, index) =>
      !column.role && totalled.has(index) ? { ...column, role: 'value' } : column,
    );
    known.set(sheet, columns);
  }
  return columns;
}
