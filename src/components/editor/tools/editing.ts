import { MAX_ITEMS } from '../../../problem/limits.js';
import type { GridController } from '../state/grid-controller.js';
import { HEADER_ROW } from '../state/selection.js';
import { CellEdit } from '../edits/cell-edit.js';
import { readTyped } from '../edits/typed-cell.js';

export const fieldOf = (grid: GridController): HTMLInputElement | undefined =>
  grid.cursorElement?.querySelector('input') ?? undefined;

/** Synchronous, so that the key that began it lands in the field and a phone opens its keyboard. */
export function beginEdit(grid: GridController, replacing = false): HTMLInputElement | undefined {
  const { state } = grid;
  const { row, column } = state.sheetCursor;
  if (state.readonly || row === HEADER_ROW || row >= MAX_ITEMS) return undefined;
  state.select(state.cursor);
  grid.edit = new CellEdit(state, replacing, grid.cells.localizer.locale);
  grid.reveal();
  const field = fieldOf(grid);
  const source = state.columns[column];
  if (field) field.value = replacing ? '' : grid.cells.show(source.cells[row] ?? '', source, false);
  field?.focus({ preventScroll: true });
  return field;
}

export function takeTyping(grid: GridController): void {
  const { columns, cursor } = grid.state;
  grid.edit?.type(readTyped(fieldOf(grid)?.value ?? '', columns[cursor.column], grid.cells));
  grid.reveal();
}

export function addRow(grid: GridController): void {
  grid.endEdit();
  grid.moveTo({ row: grid.state.length, column: 0 });
  beginEdit(grid);
}
