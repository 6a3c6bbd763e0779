import type { GridController } from '../state/grid-controller.js';
import { HEADER_ROW, type Cell } from '../state/selection.js';
import { beginEdit } from './editing.js';
import { openMenu } from '../menus/menu.js';

const ROW_NUMBERS = -1;
const PIXELS_PER_LINE = 40;

/** A row's number stands for all of its cells. */
function select(grid: GridController, cell: Cell, anchor?: Cell): void {
  if (cell.column !== ROW_NUMBERS || cell.row === HEADER_ROW) grid.moveTo(cell, anchor);
  else grid.moveTo(cell, { row: (anchor ?? cell).row, column: grid.state.lastColumn });
}

function press(grid: GridController, { button, shiftKey, detail }: MouseEvent, cell: Cell): void {
  const { range, length, anchor } = grid.state;
  const onHeading = cell.row === HEADER_ROW;
  // A right click inside the selection opens the menu for all of it.
  if (button !== 0 && !onHeading && cell.row >= range.top && cell.row <= range.bottom) return;
  grid.dragging = button === 0 && !grid.touch && !onHeading;
  select(grid, cell, shiftKey ? anchor : undefined);
  if (button !== 0 || shiftKey || cell.column === ROW_NUMBERS) return;
  if (grid.touch) beginEdit(grid)?.select();
  else if (detail === 2 || (cell.row === length && cell.column === 0)) beginEdit(grid);
}

function drag(grid: GridController, { buttons }: MouseEvent, cell: Cell): void {
  const { state, element } = grid;
  grid.dragging = buttons === 1 && !grid.edit;
  const moved = cell.row !== state.cursor.row || cell.column !== state.cursor.column;
  if (!grid.dragging || !moved || !element) return;
  select(grid, cell, state.anchor);
  // Dragging to the edge scrolls on.
  for (const row of [cell.row - 1, cell.row + 1]) grid.window.reveal(element, row);
}

/** A tap sends mouse events too, but a swipe does not. */
export function handleMouse(grid: GridController, event: MouseEvent, cell?: Cell): void {
  const { type } = event;
  if (type === 'contextmenu') openMenu(grid, grid.state.cursor.row === HEADER_ROW ? 'column' : 'rows');
  else if (!cell) return;
  else if (type === 'mousedown') press(grid, event, cell);
  else if (type === 'mousemove') drag(grid, event, cell);
  else if (cell.row === HEADER_ROW && cell.column !== ROW_NUMBERS) {
    grid.moveTo(cell);
    openMenu(grid, 'column');
  }
}

/** Under a scaled scroll bar, the browser's own wheel step would skip rows. */
export function handleWheel({ element, window }: GridController, event: WheelEvent): void {
  if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
  const pixels = event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1);
  if (element && window.scrollBy(element, pixels)) event.preventDefault();
}
