import { Grid } from '../table/grid.js';
import { headingScore, namesAmounts } from '../table/headings.js';
import { looksNumeric } from '../table/written-number.js';

const MAX_ROWS = 8;

/** Textbooks give each item a column, and head the rows "Weight" and "Value". Such a table is turned upright. */
export function upright(grid: Grid): Grid {
  const filled = grid.filledRows(MAX_ROWS + 1);
  const rows = filled.map((row) => grid.row(row));
  const hasRow = (role: 'weight' | 'value') =>
    rows.some(([label, ...cells]) => headingScore(label, role) > 1 && cells.every(looksNumeric));
  const isSideways =
    rows.length <= MAX_ROWS &&
    grid.hiddenRows.size === 0 &&
    grid.columns.length > 3 &&
    hasRow('weight') &&
    hasRow('value') &&
    !rows.some((cells) => cells.slice(1).some(namesAmounts));
  if (!isSideways) return grid;
  const turned = new Grid(grid.delimiter);
  turned.capacity = grid.capacity;
  for (const cells of grid.columns) turned.addRow(filled.map((row) => cells[row]));
  return turned;
}
