import { rowCount, type Sheet, type SheetColumn } from '../../../sheet/sheet.js';

/** New texts by column index: one for each of the rows written. */
export type Block = Readonly<Partial<Record<number, readonly string[]>>>;

export const blanks = (count: number): string[] => new Array<string>(count).fill('');

/** What the source file stated no longer holds once the list is edited. */
export function withColumns(sheet: Sheet, columns: readonly SheetColumn[]): Sheet {
  const edited = { ...sheet, columns };
  delete edited.statedOptimum;
  if (rowCount(edited) !== rowCount(sheet)) delete edited.statedRows;
  return edited;
}

/** Grows the sheet as needed. Unchanged columns, and an unchanged sheet, keep their identity. */
export function writeCells(sheet: Sheet, rows: readonly number[], block: Block): Sheet {
  const changed = sheet.columns.map(({ cells }, index) =>
    block[index]?.some((text, at) => text !== (cells[rows[at]] ?? '')),
  );
  if (!changed.includes(true)) return sheet;
  const count = rowCount(sheet);
  const added = rows.reduce((most, row) => Math.max(most, row + 1), count) - count;
  const columns = sheet.columns.map((column, index) => {
    if (!changed[index] && added === 0) return column;
    const cells = column.cells.concat(blanks(added));
    block[index]?.forEach((text, at) => (cells[rows[at]] = text));
    return { ...column, cells };
  });
  return withColumns(sheet, columns);
}
