import { rowCount } from '../../../sheet/sheet.js';
import type { GridController } from '../state/grid-controller.js';
import { RowOrder } from '../state/row-order.js';
import { HEADER_ROW } from '../state/selection.js';
import { comparing, matchingRows, sortRows, type Sliced } from '../edits/sorted-rows.js';

const WORK_MS = 25;

function* orderRows({ state, cells, host }: GridController): Sliced<RowOrder> {
  const { sheet, sort, filter } = state;
  if (!sort && !filter) return new RowOrder();
  let rows = yield* matchingRows(sheet, filter, cells);
  if (sort) rows = yield* sortRows(rows, comparing(sheet, sort, cells.localizer.locale, host.taken));
  return new RowOrder(rows, rowCount(sheet));
}

/** Shows the rows as the sort and the filter say. A later call takes over from one still at work. */
export async function arrange(grid: GridController): Promise<void> {
  const { state } = grid;
  const { sort, filter, sheet } = state;
  const work = orderRows(grid);
  let pauseAt = performance.now() + WORK_MS;
  let step = work.next();
  for (; !step.done; step = work.next()) {
    if (performance.now() < pauseAt) continue;
    grid.element?.setAttribute('aria-busy', 'true');
    await new Promise((resume) => setTimeout(resume));
    grid.element?.removeAttribute('aria-busy');
    if (sort !== state.sort || filter !== state.filter) return;
    if (sheet.columns !== state.sheet.columns) return arrange(grid);
    pauseAt = performance.now() + WORK_MS;
  }
  const wasEditing = Boolean(grid.edit);
  grid.endEdit();
  state.order = step.value;
  state.select({ row: state.cursor.row === HEADER_ROW ? HEADER_ROW : 0, column: state.cursor.column });
  grid.status = grid.cells.text('editor.shown', { shown: state.length, total: rowCount(state.sheet) });
  grid.reveal(wasEditing);
  if (grid.element) grid.window.reveal(grid.element, 0);
}
