import { html } from 'lit';
import type { GridController } from '../state/grid-controller.js';
import type { CellErrors } from './cell-errors.js';
import { toolText } from './strings.js';

/** The error at the cursor or else the next one, with a way to go there. */
export function errorView(grid: GridController, errors: CellErrors) {
  const { next, count } = errors;
  const shown = errors.atCursor ?? next;
  const jump = () => {
    if (next) grid.state.selectSheetCell(next);
    grid.reveal();
  };
  return (
    shown &&
    html`<p class="error">
      <span id="error">${errors.describe(shown)}</span>
      <button class="quiet" @click=${jump}>${toolText(grid)('editor.errors', { count })}</button>
    </p>`
  );
}
