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

  constructor(readonly size: number) {
    this.cells = new Float64Array(size * size);
    this.direction = new Float64Array(size);
    this.row = new Float64Array(size);
    this.filled = new Int32Array(size);
  }

  /** Makes it the inverse of the first columns, each of which has 1 or -1 in its own row only. */
  reset({ entries }: Columns): void {
    this.cells.fill(0);
    for (let row = 0; row < this.size; row++) this.cells[row * this.size + row] = entries[row];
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
    const { cells, size } = this;
    result.fill(0);
    for (let place = 0, base = 0; place < size; place++, base += size) {
      const factor = factors[place];
      if (factor === 0) continue;
      for (let at = 0; at < size; at++) result[at] += factor * cells[base + at];
      this.work += size;
    }
  }

  /** Puts the column in `direction` at the place whose row is in `row`. */
  pivot(place: number): void {
    const { cells, size, direction, row, filled } = this;
    const scale = 1 / direction[place];
    let count = 0;
    for (let at = 0; at < size; at++) {
      const isFilled = Math.abs(row[at]) > NOISE;
      cells[place * size + at] = isFilled ? row[at] * scale : 0;
      if (isFilled) filled[count++] = at;
    }
    for (let other = 0, base = 0; other < size; other++, base += size) {
      const factor = direction[other] * scale;
      if (factor === 0 || other === place) continue;
      for (let k = 0; k < count; k++) cells[base + filled[k]] -= factor * row[filled[k]];
      this.work += count;
    }
  }
}
