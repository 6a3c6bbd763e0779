import { rowCount } from '../../../sheet/sheet.js';
import type { GridController } from '../state/grid-controller.js';
import type { GridState } from '../state/grid-state.js';
import { History } from '../state/history.js';
import { toolText } from './strings.js';

export function keepHistory(state: GridState): void {
  state.history ??= new History();
  for (const change of state.unrecorded.splice(0)) state.record(...change);
}

/** Undo or redo. Past the ends of the list's own history, it is for the solver to bring another list. */
export function travel(grid: GridController, way: 'undo' | 'redo', focus = false): void {
  const { state } = grid;
  grid.endEdit();
  if (state.readonly || !grid.canTravel(way)) return;
  const step = state.history?.travel(way, state.sheet);
  if (step) {
    const { sheet, cell } = step;
    const sameShape =
      rowCount(sheet) === rowCount(state.sheet) && sheet.columns.length === state.lastColumn + 1;
    if (!cell || !sameShape) state.showAll();
    state.publish(sheet);
    state.selectSheetCell(cell ?? { row: 0, column: 0 });
  } else grid.fire('list-travel', way);
  grid.status = toolText(grid)(way === 'undo' ? 'editor.undone' : 'editor.redone');
  grid.reveal(focus);
}
