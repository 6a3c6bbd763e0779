import { settleAmounts } from '../../../sheet/amounts/index.js';
import { rowCount } from '../../../sheet/sheet.js';
import { MAX_ITEMS } from '../../../problem/limits.js';
import { columnsAsRead } from '../as-read.js';
import { selectedText } from '../copy-block.js';
import type { GridController } from '../state/grid-controller.js';
import type { GridState } from '../state/grid-state.js';
import { span } from '../state/selection.js';
import { writeCells } from '../edits/sheet-edits.js';
import { readBlock } from '../edits/cell-block.js';
import { followNames } from '../edits/links.js';
import { readColumn } from '../edits/typed-cell.js';
import { addColumn } from '../edits/column-edits.js';
import { clearCells } from './row-actions.js';
import { toolText } from './strings.js';

/** The most columns that a paste may add, to keep what does not fit. */
const MAX_ADDED_COLUMNS = 20;

/** What follows once the selection is on the clipboard. */
export function finishCopy(grid: GridController, cut: boolean): void {
  grid.status = toolText(grid)('editor.rowsCopied', { count: grid.state.selectedSheetRows.length });
  if (cut) clearCells(grid);
}

export async function copyFromMenu(grid: GridController, cut: boolean): Promise<void> {
  try {
    await navigator.clipboard.writeText(selectedText(grid));
  } catch {
    grid.refusal = toolText(grid)('editor.noClipboard');
    return;
  }
  finishCopy(grid, cut);
}

export async function pasteFromMenu(grid: GridController): Promise<void> {
  let text = '';
  try {
    text = await navigator.clipboard.readText();
  } catch {
    grid.refusal = toolText(grid)('editor.noClipboard');
  }
  paste(grid, text);
}

/** A whole list goes to the importer, which finds its headings, columns and number format. */
function replacesList(state: GridState, text: string): boolean {
  const { sheet, range, spansAllColumns } = state;
  const start = text.slice(0, 10_000).trim();
  const isTable = (/[\r\n]/.test(start) && /\d/.test(start)) || /^[{[]\s*["{]/.test(start);
  const allSelected =
    spansAllColumns && range.top === 0 && state.selectedSheetRows.length === rowCount(sheet);
  const isRange = range.right > range.left || range.bottom > range.top;
  return (
    isTable && ((allSelected && isRange) || sheet.columns.every(({ cells }) => cells.every((cell) => !cell)))
  );
}

export function paste(grid: GridController, text: string): void {
  const { state } = grid;
  if (state.readonly || !text) return;
  grid.endEdit('cancel');
  grid.reveal();
  if (replacesList(state, text)) return grid.fire('table-paste', text);

  const block = readBlock(text);
  const { range, order } = state;
  const top = Math.max(range.top, 0);
  const blockWidth = block.reduce((most, row) => Math.max(most, row.length), 0);
  // As in a spreadsheet, a block repeats to fill a selection that is a multiple of its size.
  const fit = (size: number, selected: number) => (selected > 0 && selected % size === 0 ? selected : size);
  const bottom = top + fit(block.length, range.bottom - top + 1) - 1;
  const right = range.left + fit(blockWidth, range.right - range.left + 1) - 1;
  if (order.sheetRow(bottom) >= MAX_ITEMS) {
    grid.refusal = toolText(grid)('editor.tooLong', { limit: MAX_ITEMS });
    return;
  }
  if (right - state.lastColumn > MAX_ADDED_COLUMNS) {
    grid.refusal = toolText(grid)('editor.tooWide');
    return;
  }

  let { sheet } = state;
  const rows = span(top, bottom).map((row) => order.sheetRow(row));
  const written: Record<number, string[]> = {};
  for (const column of span(range.left, right)) {
    const texts = rows.map((_, at) => block[at % block.length][(column - range.left) % blockWidth] ?? '');
    if (column >= sheet.columns.length) {
      if (!texts.some((cell) => cell.trim())) continue;
      sheet = addColumn(sheet);
    }
    const target = Math.min(column, sheet.columns.length - 1);
    written[target] = readColumn(texts, columnsAsRead(sheet)[target], grid.cells);
  }
  const pasted = followNames(sheet, writeCells(sheet, rows, written), rows);
  state.commit(settleAmounts(pasted, grid.cells.localizer.locale));
  grid.status = toolText(grid)('editor.rowsPasted', { count: rows.length });
  grid.moveTo({ row: top, column: range.left }, { row: bottom, column: right });
}
