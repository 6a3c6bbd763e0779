/**
 * One way to fill a bag. The rows are the items and then the bags; a column's first entry is its bag, and
 * its items follow in rising order.
 */
export interface Column {
  readonly rows: readonly number[];
  readonly counts: readonly number[];
  readonly value: number;
  /** The room that it leaves unused. */
  readonly waste: number;
  /** Equal columns have equal hashes. */
  readonly hash: number;
  /** The last node whose list had it. */
  stamp: number;
}

/** A column with its entries, for the memory budget. */
export const columnBytes = (entries: number): number => 160 + 16 * entries;

export function makeColumn(rows: number[], counts: number[], value: number, waste: number): Column {
  let hash = 0;
  for (let at = 0; at < rows.length; at++) {
    hash = Math.imul(hash ^ (hash >>> 15) ^ rows[at], 0x2c1b3c6d) + counts[at];
  }
  return { rows, counts, value, waste, hash: hash >> 2, stamp: 0 };
}

export const sameColumn = (a: Column, b: Column): boolean =>
  a.hash === b.hash &&
  a.rows.length === b.rows.length &&
  a.rows.every((row, at) => row === b.rows[at] && a.counts[at] === b.counts[at]);

export function fits({ rows, counts }: Column, left: Float64Array): boolean {
  for (let at = 0; at < rows.length; at++) if (counts[at] > left[rows[at]]) return false;
  return true;
}

/** What a column is worth beyond the prices of its rows. */
export function profitOf({ rows, counts, value }: Column, prices: Float64Array): number {
  let profit = value;
  for (let at = 0; at < rows.length; at++) profit -= counts[at] * prices[rows[at]];
  return profit;
}
