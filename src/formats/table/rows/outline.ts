import type { Grid } from '../grid.js';
import type { Mapping } from '../layout.js';
import { roughNumber } from '../written-number.js';

/** The positions of the heads, if the amounts are nothing but heads that are each followed by their parts. */
function findHeads(amountAt: (position: number) => number, count: number): number[] {
  const heads: number[] = [];
  let sections = 0;
  for (let head = 0, next = 1; head < count; head = next++) {
    const total = amountAt(head);
    let sum = 0;
    while (next < count && sum < total * (1 - 1e-9)) sum += amountAt(next++);
    if (!(total > 0 && Math.abs(sum - total) <= total * 1e-9)) return [];
    heads.push(head);
    if (next - head > 2) sections++;
  }
  return sections > 0 && heads.length > 1 ? heads : [];
}

/**
 * A pivot table names each section and gives its sum, above or below its rows, without the word "total".
 * That is certain where those rows alone have no name.
 */
export function findOutline(
  grid: Grid,
  { weight, name }: Mapping,
  rows: readonly number[],
): { rows: number[]; isCertain: boolean } {
  const cells = weight ? grid.columns[weight.index] : [];
  const heads =
    [rows, rows.toReversed()]
      .map((order) =>
        findHeads((position) => roughNumber(cells[order[position]] ?? ''), order.length).map(
          (position) => order[position],
        ),
      )
      .find(({ length }) => length > 0) ?? [];
  const isUnnamed = (row: number) => name !== undefined && grid.columns[name.index][row] === '';
  return {
    rows: heads,
    isCertain: heads.length > 0 && heads.every(isUnnamed) && rows.filter(isUnnamed).length === heads.length,
  };
}
