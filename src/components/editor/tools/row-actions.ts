import { columnFor, rowCount, type Sheet } from '../../../sheet/sheet.js';
import { MAX_ITEMS } from '../../../problem/limits.js';
import type { GridController } from '../state/grid-controller.js';
import { RowOrder } from '../state/row-order.js';
import { span } from '../state/selection.js';
import { blanks, withColumns, writeCells } from '../edits/sheet-edits.js';
import { addColumn, indexOfRole } from '../edits/column-edits.js';
import { unlinkRows } from '../edits/links.js';
import { toolText } from './strings.js';

const withCells = (sheet: Sheet, change: (cells: readonly string[]) => string[]) =>
  withColumns(
    sheet,
    sheet.columns.map((column) => ({ ...column, cells: change(column.cells) })),
  );

export function clearCells({ state }: GridController): void {
  if (state.readonly) return;
  const rows = state.selectedSheetRows;
  const columns = span(state.range.left, state.range.right);
  const block = Object.fromEntries(columns.map((column) => [column, blanks(rows.length)]));
  state.commit(writeCells(state.sheet, rows, block));
}

/** The Delete key removes whole rows, and empties anything less. */
export function erase(grid: GridController): void {
  if (grid.state.spansAllColumns && grid.state.lastColumn > 0) deleteRows(grid);
  else clearCells(grid);
}

export function deleteRows(grid: GridController): void {
  const { state } = grid;
  const { sheet, order, range, selectedSheetRows: rows } = state;
  if (state.readonly || rows.length === 0) return;
  const deleted = new Uint8Array(rowCount(sheet));
  for (const row of rows) deleted[row] = 1;
  const renumbered = new Uint32Array(order.covered + 1);
  for (let row = 0; row < order.covered; row++) renumbered[row + 1] = renumbered[row] + 1 - deleted[row];

  const remaining = (cells: readonly string[]) => {
    // Compacting a copy is several times as fast as `filter` on a long column.
    const copy = cells.slice();
    let length = 0;
    for (let row = 0; row < cells.length; row++) if (!deleted[row]) copy[length++] = cells[row];
    copy.length = length;
    return copy;
  };
  const place = { row: rows[0], column: state.cursor.column };
  const kept = order.rows.filter((row) => !deleted[row]).map((row) => renumbered[row]);
  state.order = new RowOrder(kept, renumbered[order.covered]);
  const unlinked = unlinkRows(sheet, deleted);
  state.commit(withCells(unlinked.sheet, remaining), place);
  if (unlinked.needy > 0) grid.refusal = toolText(grid)('editor.stillNeeded', { count: unlinked.needy });
  grid.status = toolText(grid)('editor.rowsDeleted', { count: rows.length });
  grid.moveTo({ ...place, row: Math.max(0, Math.min(range.top, state.length - 1)) });
}

export function insertRow(grid: GridController, side: 'above' | 'below'): void {
  const { state } = grid;
  const { sheet, order, cursor } = state;
  if (state.readonly) return;
  if (rowCount(sheet) >= MAX_ITEMS) {
    grid.refusal = toolText(grid)('editor.tooLong', { limit: MAX_ITEMS });
    return;
  }
  const beside = Math.max(cursor.row, 0);
  const offset = side === 'below' && cursor.row >= 0 && cursor.row < state.length ? 1 : 0;
  const [shown, at] = [beside + offset, order.sheetRow(beside) + offset];
  if (beside < order.rows.length) {
    const rows = new Uint32Array(order.rows.length + 1);
    order.rows.forEach((row, index) => (rows[index < shown ? index : index + 1] = row < at ? row : row + 1));
    rows[shown] = at;
    state.order = new RowOrder(rows, order.covered + 1);
  }
  state.commit(
    withCells(sheet, (cells) => cells.slice(0, at).concat('', cells.slice(at))),
    { row: at, column: 0 },
  );
  grid.moveTo({ row: shown, column: 0 });
}

export type CopyRule = 'must' | 'never' | 'unlimited' | 'none';

/** For each rule: the new least and most copies, given the old. */
const RULES: Record<CopyRule, (min: string, max: string) => string[]> = {
  must: (min, max) => [Number(min) > 0 ? min : '1', max === '0' ? '' : max],
  never: () => ['', '0'],
  unlimited: (min) => [min, 'unlimited'],
  none: () => ['', ''],
};

/** Adds the columns that the rule needs. */
export function applyRule(sheet: Sheet, rows: readonly number[], rule: CopyRule): Sheet {
  const [mins, maxes] = [columnFor(sheet, 'min'), columnFor(sheet, 'max')];
  const limits = rows.map((row) => RULES[rule](mins?.cells[row] ?? '', maxes?.cells[row] ?? ''));
  return (['min', 'max'] as const).reduce((before, role, side) => {
    const texts = limits.map((limit) => limit[side]);
    const after = !columnFor(before, role) && texts.some(Boolean) ? addColumn(before, role) : before;
    return writeCells(after, rows, { [indexOfRole(after, role)]: texts });
  }, sheet);
}
