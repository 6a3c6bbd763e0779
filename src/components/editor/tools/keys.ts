import type { GridController } from '../state/grid-controller.js';
import { PAGE_ROWS } from '../state/row-window.js';
import { HEADER_ROW, type Cell } from '../state/selection.js';
import { beginEdit, fieldOf, takeTyping } from './editing.js';
import { openMenu } from '../menus/menu.js';
import { deleteRows, erase, insertRow } from './row-actions.js';
import { travel } from './travel.js';

/** Where a key takes the cursor, if it is one that moves it. */
function destination({ state, host }: GridController, event: KeyboardEvent): Cell | undefined {
  const { cursor, length, lastColumn } = state;
  const { row, column } = cursor;
  const far = event.ctrlKey || event.metaKey;
  const across = (far ? lastColumn : 1) * (getComputedStyle(host).direction === 'rtl' ? -1 : 1);
  const moves: Partial<Record<string, [number, number]>> = {
    ArrowUp: [far ? 0 : row - 1, column],
    ArrowDown: [far ? Math.max(row, length - 1) : row + 1, column],
    ArrowLeft: [row, column - across],
    ArrowRight: [row, column + across],
    PageUp: [Math.max(0, row - PAGE_ROWS), column],
    PageDown: [row + PAGE_ROWS, column],
    Home: [far ? 0 : row, 0],
    End: [far ? length - 1 : row, lastColumn],
  };
  const move = moves[event.key];
  return move && { row: move[0], column: move[1] };
}

/** Tab walks through the cells only while a row is being entered. Otherwise the grid is one tab stop. */
function tab(grid: GridController, backwards: boolean): boolean {
  const { cursor, lastColumn } = grid.state;
  const entryColumn = grid.entryColumn ?? (grid.edit && cursor.column);
  if (entryColumn === undefined) return false;
  grid.endEdit();
  const width = lastColumn + 1;
  const next = cursor.row * width + cursor.column + (backwards ? -1 : 1);
  const row = Math.floor(next / width);
  const inside = row >= 0 && row <= grid.state.lastRow;
  grid.moveTo(inside ? { row, column: next % width } : cursor);
  if (inside) grid.entryColumn = row === cursor.row ? entryColumn : 0;
  return inside;
}

function enter(grid: GridController, upwards: boolean): void {
  const { row, column } = grid.state.cursor;
  grid.moveTo({ row: Math.max(0, row + (upwards ? -1 : 1)), column: grid.entryColumn ?? column });
}

/** A phone has no Tab key, so its Next key walks along the row and keeps the keyboard open. */
function next(grid: GridController): void {
  if (tab(grid, false)) beginEdit(grid)?.select();
}

function keyWhileEditing(grid: GridController, event: KeyboardEvent): boolean {
  const { edit, state } = grid;
  const { key } = event;
  if (!edit || event.isComposing) return false;
  const leaves = key === 'ArrowUp' || key === 'ArrowDown' || (edit.replacing && key.startsWith('Arrow'));
  if (key === 'Escape') {
    grid.endEdit('cancel');
    grid.moveTo(state.cursor);
  } else if (key === 'Enter' && grid.touch) next(grid);
  else if (key === 'Enter') enter(grid, event.shiftKey);
  else if (key === 'F2') edit.replacing = !edit.replacing;
  else if (leaves && !event.shiftKey) grid.moveTo(destination(grid, event) ?? state.cursor);
  else return false;
  return true;
}

function shortcut(grid: GridController, { key, code, shiftKey }: KeyboardEvent): boolean {
  const { length, lastColumn, cursor } = grid.state;
  // On a keyboard without Latin letters, the key's place stands for its letter.
  const name = (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (name === 'z' || name === 'y') travel(grid, name === 'y' || shiftKey ? 'redo' : 'undo', true);
  else if (name === 'a') grid.moveTo({ row: 0, column: 0 }, { row: length - 1, column: lastColumn });
  else if (name === ' ') grid.moveTo({ ...cursor, row: 0 }, { ...cursor, row: length - 1 });
  else if (name === 'enter') insertRow(grid, shiftKey ? 'above' : 'below');
  else if (name === 'delete' || name === 'backspace') deleteRows(grid);
  else return false;
  return true;
}

function keyAtRest(grid: GridController, event: KeyboardEvent): boolean {
  const { cursor, anchor, lastColumn } = grid.state;
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const target = altKey ? undefined : destination(grid, event);
  if (target) grid.moveTo(target, shiftKey ? anchor : undefined);
  // Ctrl with Alt is how some keyboards type signs such as €.
  else if (metaKey || (ctrlKey && !altKey)) return shortcut(grid, event);
  else if (cursor.row === HEADER_ROW) {
    if (!['Enter', ' ', 'F2'].includes(key)) return false;
    openMenu(grid, 'column');
  } else if (key === 'Enter' && grid.entryColumn !== undefined) enter(grid, shiftKey);
  else if (key === 'Enter' || key === 'F2') beginEdit(grid);
  else if (key === ' ' && shiftKey) grid.moveTo({ ...cursor, column: 0 }, { ...anchor, column: lastColumn });
  else if (key === 'Delete' || key === 'Backspace') erase(grid);
  else if (key === 'Escape' && (anchor !== cursor || grid.entryColumn !== undefined)) grid.moveTo(cursor);
  else {
    if (/^(.|Dead|Process)$/u.test(key) && beginEdit(grid, true)) return false;
    return key === ' ';
  }
  return true;
}

/** A key that had to wait for this code is past the browser's typing it. */
function typeLate(grid: GridController, { key }: KeyboardEvent): void {
  const field = fieldOf(grid);
  if (!field || !/^(.|Backspace)$/u.test(key)) return;
  field.value = key === 'Backspace' ? field.value.slice(0, -1) : field.value + key;
  takeTyping(grid);
}

export function handleKey(grid: GridController, event: KeyboardEvent): void {
  let handled: boolean;
  if (event.key === 'Tab') handled = tab(grid, event.shiftKey);
  else handled = grid.edit ? keyWhileEditing(grid, event) : keyAtRest(grid, event);
  if (handled) event.preventDefault();
  else if (event.eventPhase === Event.NONE && event.defaultPrevented) typeLate(grid, event);
}
