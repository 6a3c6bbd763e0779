import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import { columnFor, isLinkRole, rowCount, type SheetColumn } from '../../../sheet/sheet.js';
import type { GridController } from '../state/grid-controller.js';
import { PAGE_ROWS } from '../state/row-window.js';
import { clamp } from '../state/selection.js';

/** In em, as are all widths here. */
const CHARACTER = 0.6;
const PADDING = 1.2;
const SAMPLE = 200;
const DATE_LENGTH = 10;
/** For the copies taken, such as "×120", which show in the first column. */
const BADGE = 2.6;
/** Names give way in a narrow element, so that numbers stay in view beside them. */
const MOST_FOR_NAMES = 'max(6.6em,100cqi - 15em)';
/** They also give way down to this, if that brings every column into view. */
const LEAST_FOR_NAMES = 7.5;

/** Room for the heading, names and whole numbers. It goes by a sample, so that scrolling moves no column. */
function leastWidth({ state: { sheet, columns }, cells }: GridController, index: number): number {
  const column = columns[index];
  const step = Math.ceil(column.cells.length / SAMPLE);
  let longest = isNameless(column) ? cells.unnamed(column.cells.length) : '';
  for (let row = 0; row < column.cells.length; row += step) {
    if (column.cells[row].length > longest.length) longest = column.cells[row];
  }
  const content = Math.min(
    cells.show(longest, column).length,
    holdsNumbers(column.role) || column.role === 'name' || isLinkRole(column.role)
      ? 26
      : sheet.rules
        ? 16
        : DATE_LENGTH,
  );
  return PADDING + CHARACTER * Math.max(content, clamp(cells.heading(sheet, index).length, 5, 16));
}

/** Research files have no names. Their rows are then called by number, as in the answer, in a narrow column. */
export const isNameless = ({ role, cells }: SheetColumn): boolean =>
  role === 'name' && cells.length > 1 && !cells.slice(0, SAMPLE).some(Boolean);

/** The custom properties that size the grid. Names get most of the room to spare. */
export function gridLayout(grid: GridController): string {
  const { sheet } = grid.state;
  const gutter = 1.8 + 0.52 * String(rowCount(sheet)).length;
  const badge = (index: number) => (index === 0 && columnFor(sheet, 'max') ? BADGE : 0);
  const widths = sheet.columns.map((_, index) => leastWidth(grid, index) + badge(index));
  const total = widths.reduce((sum, width) => sum + width, gutter);
  let least = `${total}em`;
  const tracks = sheet.columns.map((column, index) => {
    const width = widths[index];
    if (column.role !== 'name') return `minmax(${width}em,1fr)`;
    const wanted = `min(${width}em,${MOST_FOR_NAMES} + ${badge(index)}em)`;
    const floor = `${LEAST_FOR_NAMES + badge(index)}em`;
    const room = `(100% - ${total - width}em)`;
    // The last term is huge once the room is under the floor: the grid scrolls then anyway, so names stay whole.
    const given = `min(${wanted},max(${room},(${floor} - ${room})*999))`;
    least = `${total - width}em + ${given}`;
    return `minmax(${given},${isNameless(column) ? 0 : 2.4}fr)`;
  });
  return `--tracks:${gutter}em ${tracks.join(' ')};--least:calc(${least});--rows:${grid.window.height};--page:${PAGE_ROWS}`;
}
