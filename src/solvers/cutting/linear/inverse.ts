import type { Steps } from '../../../problem/steps.js';
import type { Columns } from './columns.js';

/** Below this, a number is the remains of a cancellation. */
const NOISE = 1e-11;

/** The inverse of a basis, dense and by rows. Updates skip the zeros of the pivot's row and column. */
export class Inverse {
  /** The column that `express` was last given, in terms of the basis. */
  readonly direction: Float64Array;
  /** The row that `readRow` was last asked for. */
  readonly row: Float64Array;
  /** Multiplications since it was last reset. */
  work = 0;
  private readonly cells: Float64Array;
  private readonly filled: Int32Array;
  private readonly starts: Int32Array;
  private readonly factors: Float64Array;

  constructor(readonly size: number) {
    this.cells = new Float64Array(size * size + size);
    this.starts = new Int32Array(size + 3);
    this.factors = new Float64Array(size + 3);
    this.direction = new Float64Array(size);
    this.row = new Float64Array(size);
    this.filled = new Int32Array(size);
  }

  /** Makes it the inverse of the first columns, each of which has 1 or -1 in its own row only. */
  *reset({ entries }: Columns): Steps {
    const { cells, size } = this;
    for (let row = 0; row < size; row++) {
      cells.fill(0, row * size, (row + 1) * size)[row * size + row] = entries[row];
      if (size > 500 && row % 64 === 0) yield;
    }
  }

  /** Sets `direction`, and returns its squared length. */
  express({ starts, rows, entries }: Columns, column: number): number {
    const { cells, size, direction } = this;
    const from = starts[column];
    const to = starts[column + 1];
    let squares = 0;
    for (let place = 0, base = 0; place < size; place++, base += size) {
      let sum = 0;
      for (let at = from; at < to; at++) sum += entries[at] * cells[base + rows[at]];
      direction[place] = Math.abs(sum) > NOISE ? sum : 0;
      squares += sum * sum;
    }
    this.work += 2 * size * (to - from);
    return squares;
  }

  readRow(place: number): void {
    const { cells, size, row } = this;
    for (let at = 0, base = place * size; at < size; at++) row[at] = cells[base + at];
  }

  rowSquares(place: number): number {
    const { cells, size } = this;
    let squares = 0;
    for (let at = place * size, end = at + size; at < end; at++) squares += cells[at] * cells[at];
    this.work += size;
    return squares;
  }

  /** `result` = the inverse times `vector`. */
  times(vector: Float64Array, result: Float64Array): void {
    const { cells, size } = this;
    for (let place = 0, base = 0; place < size; place++, base += size) {
      let sum = 0;
      for (let at = 0; at < size; at++) sum += cells[base + at] * vector[at];
      result[place] = sum;
    }
    this.work += size * size;
  }

  /** `result` = the sum of the rows, each times its factor. */
  combine(factors: Float64Array, result: Float64Array): void {
    const { cells, size, starts, factors: listed } = this;
    const count = this.listRows(factors, 1);
    result.fill(0);
    for (let k = 0; k < count; k += 4) {
      const a = starts[k];
      const b = starts[k + 1];
      const c = starts[k + 2];
      const d = starts[k + 3];
      const fa = listed[k];
      const fb = listed[k + 1];
      const fc = listed[k + 2];
      const fd = listed[k + 3];
      for (let at = 0; at < size; at++) {
        result[at] +=
          fa * cells[(a + at) | 0] +
          fb * cells[(b + at) | 0] +
          (fc * cells[(c + at) | 0] + fd * cells[(d + at) | 0]);
      }
    }
    this.work += count * size;
  }

  /** Puts the column in `direction` at the place whose row is in `row`. */
  pivot(place: number): void {
    const { cells, size, direction, row, filled, starts, factors } = this;
    const scale = 1 / direction[place];
    const count = this.listRows(direction, scale);
    let width = 0;
    for (let at = 0; at < size; at++) if (Math.abs(row[at]) > NOISE) filled[width++] = at;
    for (let k = 0; k < count; k += 4) {
      const a = starts[k];
      const b = starts[k + 1];
      const c = starts[k + 2];
      const d = starts[k + 3];
      const fa = factors[k];
      const fb = factors[k + 1];
      const fc = factors[k + 2];
      const fd = factors[k + 3];
      for (let next = 0; next < width; next++) {
        const at = filled[next];
        const entry = row[at];
        cells[(a + at) | 0] -= fa * entry;
        cells[(b + at) | 0] -= fb * entry;
        cells[(c + at) | 0] -= fc * entry;
        cells[(d + at) | 0] -= fd * entry;
      }
    }
    for (let at = 0; at < size; at++)
      cells[place * size + at] = Math.abs(row[at]) > NOISE ? row[at] * scale : 0;
    this.work += count * width;
  }

  /** Lists the rows whose factor is not 0. Loops take four at a time, so a spare row pads the list. */
  private listRows(all: Float64Array, scale: number): number {
    const { size, starts, factors } = this;
    let count = 0;
    for (let place = 0; place < size; place++) {
      if (all[place] === 0) continue;
      starts[count] = place * size;
      factors[count++] = all[place] * scale;
    }
    for (; count % 4 > 0; count++) {
      starts[count] = size * size;
      factors[count] = 0;
    }
    return count;
  }
}
