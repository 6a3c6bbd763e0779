import type { Grid } from '../grid.js';
import { isTotalLabel } from '../headings.js';
import type { Mapping } from '../layout.js';
import { looksNumeric } from '../written-number.js';

/** What a database's console prints below a table. */
const ROW_COUNT = /^[([]?\d+ (rows?|records?|tuples?)\b/i;
const HEADING = /^\p{Lu}[\p{Lu} &/-]{2,}$|:$/u;
const SIDE = /^(side|dis[ck]|cd) (\w|one|two):?$/i;

/**
 * Rows of one text and no amount that are no items. An item may lack its price too, so each must be named by a
 * total further down, or all must be set off as headings, or every section that ends in a total must begin with one.
 */
export function findSectionTitles(
  grid: Grid,
  { weight, name }: Mapping,
  rows: readonly number[],
  totals: readonly number[],
): number[] {
  if (!weight || !grid.columns[weight.index].includes('', rows[0])) return [];
  const textsOf = (row: number) => grid.row(row).filter(Boolean);
  const isLone = (row: number) =>
    grid.columns[weight.index][row] === '' && textsOf(row).length === 1 && !looksNumeric(textsOf(row)[0]);
  const notes = rows.slice(-1).filter((row) => isLone(row) && ROW_COUNT.test(textsOf(row)[0]));
  const nameOf = (row: number) => (name ? String(grid.columns[name.index][row]) : '');
  const bare = rows.filter(isLone).filter((row) => row !== rows.at(-1));
  const areHeadings =
    bare.every((row) => SIDE.test(textsOf(row)[0])) ||
    (bare.length > 1 &&
      bare[0] === rows[0] &&
      bare.every((row) => HEADING.test(textsOf(row)[0])) &&
      rows.filter((row) => HEADING.test(nameOf(row))).length <= bare.length);
  if (areHeadings) return [...bare, ...notes];
  if (totals.length === 0) return notes;

  const lastTotalOf = new Map<string, number>();
  for (const row of totals) {
    const label = textsOf(row).find((text) => isTotalLabel(text, Infinity)) ?? '';
    const section = label.replace(
      /^(sub-?)?(totals?|summe)( for| of|:| -)? |[ :-]+(sub-?)?totals?:?$|:$/gi,
      '',
    );
    lastTotalOf.set(section.toLowerCase(), row);
  }
  const openers: number[] = [];
  let closed = 0;
  rows.forEach((row, position) => {
    const before = closed;
    while (totals[closed] < row) closed++;
    if ((position === 0 || closed > before) && closed < totals.length) openers.push(row);
  });
  const opens = new Set(openers.length > 1 && openers.every(isLone) ? openers : []);
  const isNamed = (row: number) =>
    row < (lastTotalOf.get(textsOf(row)[0].replace(/:$/, '').toLowerCase()) ?? 0);
  return [...rows.filter((row) => isLone(row) && (opens.has(row) || isNamed(row))), ...notes];
}
