import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import { columnFor, isLinkRole, rowCount, type SheetColumn } from '../../../sheet/sheet.js';
import type { GridController } from '../state/grid-controller.js';
import { PAGE_ROWS } from '../state/row-window.js';
import { clamp } from '../state/selection.js';

/** In em, as are all widths here. */
const CHARACTER = 0.6;
const PADDING = 1.2;
const SAMPLE = 200;
/** For the copies taken, such as "×120", which show in the first column. */
const BADGE = 2.6;
/** Names give way in a narrow element, so that numbers stay in view beside them. */
const MOST_FOR_NAMES = 'max(6.6em,100cqi - 15em)';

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
        : 9,
  );
  return PADDING + CHARACTER * Math.max(content, clamp(cells.heading(sheet, index).length, 5, 16));
}

/** Research files have no names. Their rows are then called by number, as in the answer, in a narrow column. */
export const isNameless = ({ role, cells }: SheetColumn): boolean =>
  role === 'name' && cells.length > 1 && !cells.slice(0, SAMPLE).some(Boolean);

/** The custom properties that size the grid. Names get most of the room to spare. */
export function gridLayout(grid: GridController): string {
  const { sheet } = grid.state;
  let least = `${1.8 + 0.52 * String(rowCount(sheet)).length}em`;
  let tracks = least;
  sheet.columns.forEach((column, index) => {
    const { role } = column;
    const share = isNameless(column) ? 0 : role === 'name' ? 2.4 : 1;
    const wanted = `${leastWidth(grid, index)}em`;
    const badge = index === 0 && columnFor(sheet, 'max') ? BADGE : 0;
    const width = `calc(${role === 'name' ? `min(${wanted},${MOST_FOR_NAMES})` : wanted} + ${badge}em)`;
    least += ` + ${width}`;
    tracks += ` minmax(${width},${share}fr)`;
  });
  return `--tracks:${tracks};--least:calc(${least});--rows:${grid.window.height};--page:${PAGE_ROWS}`;
}
