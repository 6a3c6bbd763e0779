export const AT_ZERO = 1;
export const AT_UPPER = -1;
export const BASIC = 0;

function grown<Numbers extends Float64Array | Int32Array>(old: Numbers, fresh: Numbers): Numbers {
  fresh.set(old);
  return fresh;
}

/** The sparse columns of a linear program, each a variable between 0 and `upper`. */
export class Columns {
  count = 0;
  starts = new Int32Array(65);
  rows = new Int32Array(256);
  entries = new Float64Array(256);
  costs = new Float64Array(64);
  uppers = new Float64Array(64);
  /** BASIC, or the direction in which the variable can move. */
  states = new Int32Array(64);
  reduced = new Float64Array(64);
  /** The squared length of the edge along which it would enter; 0 if not known. */
  edges = new Float64Array(64);
  /** Its entry in the pivot row. */
  slopes = new Float64Array(64);

  /** `pairs` holds a row and its entry in turn. */
  add(cost: number, pairs: readonly number[]): number {
    const column = this.count++;
    if (column === this.costs.length) {
      this.starts = grown(this.starts, new Int32Array(2 * column + 1));
      this.states = grown(this.states, new Int32Array(2 * column));
      for (const field of ['costs', 'uppers', 'reduced', 'edges', 'slopes'] as const) {
        this[field] = grown(this[field], new Float64Array(2 * column));
      }
    }
    let end = this.starts[column];
    if (end + pairs.length > this.rows.length) {
      this.rows = grown(this.rows, new Int32Array(2 * end + pairs.length));
      this.entries = grown(this.entries, new Float64Array(this.rows.length));
    }
    for (let at = 0; at < pairs.length; at += 2) {
      this.rows[end] = pairs[at];
      this.entries[end++] = pairs[at + 1];
    }
    this.starts[column + 1] = end;
    this.costs[column] = cost;
    this.uppers[column] = Infinity;
    this.states[column] = AT_ZERO;
    this.edges[column] = 0;
    return column;
  }

  dot(column: number, vector: Float64Array): number {
    const { rows, entries } = this;
    let sum = 0;
    for (let at = this.starts[column], end = this.starts[column + 1]; at < end; at++) {
      sum += entries[at] * vector[rows[at]];
    }
    return sum;
  }

  addTo(vector: Float64Array, column: number, times: number): void {
    for (let at = this.starts[column]; at < this.starts[column + 1]; at++) {
      vector[this.rows[at]] += times * this.entries[at];
    }
  }

  /** Drops all other columns. Returns each kept column's new index. */
  retain(keeps: (column: number) => boolean): Int32Array {
    const { starts, rows, entries } = this;
    const moved = new Int32Array(this.count);
    let kept = 0;
    let end = 0;
    for (let column = 0; column < this.count; column++) {
      if (!keeps(column)) continue;
      const from = starts[column];
      starts[kept] = end;
      for (let at = from; at < starts[column + 1]; at++) {
        rows[end] = rows[at];
        entries[end++] = entries[at];
      }
      this.costs[kept] = this.costs[column];
      this.uppers[kept] = this.uppers[column];
      this.states[kept] = this.states[column];
      this.edges[kept] = this.edges[column];
      moved[column] = kept++;
    }
    starts[kept] = end;
    this.count = kept;
    return moved;
  }
}
