import { NONE } from '../choices.js';
import type { Grid } from '../grid.js';
import type { Layout, Mapping } from '../layout.js';
import { looksNumeric } from '../written-number.js';

/**
 * The positions in `rows` of those whose cells do not stand under their headings. A separator inside an unquoted
 * cell, as in 1,250, pushes the rest of its row one column along.
 */
export function findOverlong(
  grid: Grid,
  { headerRow }: Layout,
  mapping: Mapping,
  rows: readonly number[],
): number[] {
  if (!grid.delimiter) return [];
  const sample = rows.slice(0, 101);
  const usual = sample.map((row) => grid.widths[row]).sort((a, b) => a - b)[(sample.length - 1) >> 1];
  const width = headerRow === NONE ? usual : grid.widths[headerRow];
  if (width === grid.columns.length) return [];

  const isNumberAt = (column: number, row: number) => looksNumeric(grid.columns[column][row]);
  // No cell holds a tab, and notes beside a table need no heading. But R leaves out the first heading.
  if (grid.delimiter === '\t') return sample.every((row) => isNumberAt(width, row)) ? [...rows.keys()] : [];

  // Where the last column is for notes and this row has none, what is pushed out of the table is empty.
  const lastIsSpare = !Object.values(mapping).some(({ index }) => index === width - 1);
  const isShifted = (row: number) =>
    lastIsSpare && grid.widths[row] > Math.max(width, usual) && isNumberAt(width - 1, row);
  return [...rows.keys()].filter((index) => !grid.isEmpty(rows[index], width) || isShifted(rows[index]));
}
