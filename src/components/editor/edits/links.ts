import { joinNames, rowFinder, splitNames } from '../../../sheet/link-cell.js';
import { columnFor, isLinkRole, type LinkRole, type Sheet, type SheetColumn } from '../../../sheet/sheet.js';

/** The names that are to stand for the one in a link. `row` is the row that it names, if there is just one. */
type Relink = (name: string, row: number) => string[];

/** A link column with its names changed. Cells that stay the same keep their spelling. */
function relinked(column: SheetColumn, names: readonly string[], relink: Relink): SheetColumn {
  const findRow = rowFinder(names);
  const cells = column.cells.map((cell) => {
    if (!cell) return cell;
    const listed = splitNames(cell, (name) => findRow(name) !== undefined);
    const changed = joinNames(listed.flatMap((name) => relink(name, findRow(name) ?? -1)));
    return changed === joinNames(listed) ? cell : changed;
  });
  return cells.some((cell, row) => cell !== column.cells[row]) ? { ...column, cells } : column;
}

/** After an edit of some rows: links to those that were renamed take their new names. */
export function followNames(before: Sheet, after: Sheet, rows: readonly number[]): Sheet {
  const [old, names] = [before, after].map((sheet) => columnFor(sheet, 'name')?.cells);
  if (!old || !names || !after.columns.some(({ role }) => isLinkRole(role))) return after;
  // A name that has only moved to another row, as when a sorted block is pasted back, still means that item.
  const remaining = new Set(names);
  const renamed = new Set(rows.filter((row) => old[row] && names[row] && !remaining.has(old[row])));
  if (renamed.size === 0) return after;
  const columns = after.columns.map((column, index) =>
    // Links that came with the new names already speak of those.
    isLinkRole(column.role) &&
    rows.every((row) => column.cells[row] === (before.columns[index].cells[row] ?? ''))
      ? relinked(column, old, (name, row) => [renamed.has(row) ? names[row] : name])
      : column,
  );
  return { ...after, columns };
}

/**
 * For rows that are about to be deleted. Nothing can clash with them any more, so those links go. A need stays,
 * as an error, since dropping it would allow what the user has forbidden: `needy` counts the rows that have one.
 */
export function unlinkRows(sheet: Sheet, deleted: ArrayLike<number>): { sheet: Sheet; needy: number } {
  const names = columnFor(sheet, 'name')?.cells ?? [];
  const without = (role: LinkRole) => {
    const column = columnFor(sheet, role);
    return column && relinked(column, names, (name, row) => (deleted[row] ? [] : [name]));
  };
  const [needs, excludes] = [without('needs'), without('excludes')];
  const needy = columnFor(sheet, 'needs')?.cells.filter(
    (cell, row) => !deleted[row] && cell !== needs?.cells[row],
  );
  const columns = sheet.columns.map((column) => (column.role === 'excludes' && excludes) || column);
  return { sheet: { ...sheet, columns }, needy: needy?.length ?? 0 };
}
