import { holdsNumbers, readNumbers } from '../../../sheet/sheet-numbers.js';
import { rowCount, type Sheet } from '../../../sheet/sheet.js';
import { showNumber } from '../../../sheet/typed-number.js';
import { columnsAsRead } from '../as-read.js';
import type { CellText } from '../cell-text.js';
import type { Sort } from '../state/row-order.js';
import { readTyped } from './typed-cell.js';

/** Work that yields every few thousand steps, so that a long list does not freeze the page. */
export type Sliced<Result> = Generator<void, Result>;

const SLICE = 4096;

type Compare = (a: number, b: number) => number;

const fold = (text: string) =>
  /[^ -~]/.test(text)
    ? text
        .normalize('NFKD')
        .replace(/\p{Diacritic}/gu, '')
        .toLowerCase()
    : text.toLowerCase();

/** The rows that have every word of the filter in some cell, whatever its case or accents. */
export function* matchingRows(sheet: Sheet, filter: string, cells: CellText): Sliced<Uint32Array> {
  const { locale } = cells.localizer;
  const words = fold(filter).split(/\s+/).filter(Boolean);
  const tests = words.map((word) => {
    // Spelling the word as cells are stored is far cheaper than showing every cell.
    const [, decimal] = showNumber('0.5', locale);
    const digits = word.replace(decimal === ',' ? /\./g : /,/g, '').replace(decimal, '.');
    const columns = columnsAsRead(sheet).map((column) => {
      const stored = readTyped(word, column, cells);
      if (!holdsNumbers(column.role)) return (row: number) => fold(column.cells[row]).includes(word);
      if (/^\p{L}+$/u.test(word) && stored !== word) return (row: number) => column.cells[row] === stored;
      return (row: number) => column.cells[row].toLowerCase().includes(digits || word);
    });
    return (row: number) => columns.some((test) => test(row));
  });
  const rows = new Uint32Array(rowCount(sheet));
  let found = 0;
  for (let row = 0; row < rows.length; row++) {
    if (tests.every((test) => test(row))) rows[found++] = row;
    if (row % SLICE === 0) yield;
  }
  return rows.subarray(0, found);
}

/** Blank and unreadable cells come last in either direction. */
export function comparing(sheet: Sheet, sort: Sort, locale?: string, taken: ArrayLike<number> = []): Compare {
  const sign = sort.descending ? -1 : 1;
  if (sort.by === 'taken') return (a, b) => sign * ((taken[a] ?? 0) - (taken[b] ?? 0));
  const { role, cells } = columnsAsRead(sheet)[sort.by];
  const byNumber =
    (keys: readonly number[]): Compare =>
    (a, b) =>
      Number(isNaN(keys[a])) - Number(isNaN(keys[b])) || sign * (keys[a] - keys[b]) || 0;
  if (holdsNumbers(role)) {
    // A blank count sorts as what it stands for.
    const blank = role === 'min' ? 0 : role === 'max' ? 1 : NaN;
    const key = (cell: unknown = blank) => (cell === 'unlimited' ? Infinity : Number(cell ?? NaN));
    return byNumber(readNumbers(cells, role).map((cell) => key(cell)));
  }
  if (cells.every((cell) => !isNaN(Number(cell)))) return byNumber(cells.map((cell) => parseFloat(cell)));
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (a, b) => Number(!cells[a]) - Number(!cells[b]) || sign * compare(cells[a], cells[b]);
}

/** A stable merge sort, since the built-in sort cannot pause. It reuses `rows`. */
export function* sortRows(rows: Uint32Array, compare: Compare): Sliced<Uint32Array> {
  const { length } = rows;
  let [from, to]: Uint32Array[] = [rows, new Uint32Array(length)];
  for (let width = 1; width < length; width *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takeLeft = right === end || (left < middle && compare(from[left], from[right]) <= 0);
        to[at] = takeLeft ? from[left++] : from[right++];
        if (at % SLICE === 0) yield;
      }
    }
  }
  return from;
}
