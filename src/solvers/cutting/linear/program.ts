import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { AT_UPPER, AT_ZERO, BASIC, type Columns } from './columns.js';
import { Inverse } from './inverse.js';

export const FEASIBLE = 1e-9;
export const OPTIMAL = 1e-9;
export const LEAST_PIVOT = 1e-7;

/**
 * A linear program with a basis: the least cost at which the columns add up to `totals`. The first columns
 * are the slacks of the rows.
 */
export class Program {
  readonly totals: Float64Array;
  readonly duals: Float64Array;
  /** The column at each place of the basis, and its value. */
  readonly basis: Int32Array;
  readonly levels: Float64Array;
  pivots = 0;
  readonly inverse: Inverse;
  readonly scratch: Float64Array;
  /** The columns that are free to move, in the first `activeCount` places. */
  active = new Int32Array(0);
  activeCount = 0;
  readonly random = seededRandom(1);

  constructor(
    readonly size: number,
    readonly columns: Columns,
    private readonly spend: (work: number) => boolean,
  ) {
    this.inverse = new Inverse(size);
    this.totals = new Float64Array(size);
    this.duals = new Float64Array(size);
    this.levels = new Float64Array(size);
    this.scratch = new Float64Array(size);
    this.basis = new Int32Array(size);
  }

  /** Starts afresh from the columns marked basic, with slacks for any that are missing or dependent. */
  *factor(): Steps {
    const { size, columns, inverse, basis } = this;
    const { states } = columns;
    yield* inverse.reset(columns);
    for (let place = 0; place < size; place++) basis[place] = place;
    for (let column = size; column < columns.count; column++) {
      if (states[column] !== BASIC) continue;
      inverse.express(columns, column);
      let best = -1;
      let largest = LEAST_PIVOT;
      for (let place = 0; place < size; place++) {
        const entry = Math.abs(inverse.direction[place]);
        if (entry <= largest || states[basis[place]] === BASIC) continue;
        best = place;
        largest = entry;
      }
      if (best < 0) states[column] = AT_ZERO;
      else {
        inverse.readRow(best);
        inverse.pivot(best);
        basis[best] = column;
      }
      if (this.isDue()) yield;
    }
    for (const column of basis) states[column] = BASIC;
  }

  /** Takes note of the columns' upper bounds. */
  activate(): void {
    const { columns } = this;
    if (this.active.length < columns.count) this.active = new Int32Array(2 * columns.count);
    this.activeCount = 0;
    for (let column = 0; column < columns.count; column++) {
      const upper = columns.uppers[column];
      if (columns.states[column] === AT_UPPER && !(upper > 0 && upper < Infinity))
        columns.states[column] = AT_ZERO;
      if (upper > 0) this.active[this.activeCount++] = column;
      else columns.edges[column] = 0;
    }
  }

  /** Counts the work so far, and says whether it is time to yield. */
  isDue(): boolean {
    const work = this.inverse.work + 8 * this.activeCount;
    this.inverse.work = 0;
    return this.spend(work);
  }

  /** False if the inverse has drifted. */
  findLevels(): boolean {
    const { columns, scratch, levels, basis, size } = this;
    scratch.set(this.totals);
    for (let column = 0; column < columns.count; column++) {
      if (columns.states[column] === AT_UPPER) columns.addTo(scratch, column, -columns.uppers[column]);
    }
    this.inverse.times(scratch, levels);
    let largest = 1;
    let error = 0;
    for (let place = 0; place < size; place++) {
      columns.addTo(scratch, basis[place], -levels[place]);
      largest = Math.max(largest, Math.abs(levels[place]));
    }
    for (let row = 0; row < size; row++) error = Math.max(error, Math.abs(scratch[row]));
    return error < 1e-8 + 1e-11 * largest;
  }

  findDuals(): void {
    const { columns, scratch, duals, active } = this;
    for (let place = 0; place < this.size; place++) scratch[place] = columns.costs[this.basis[place]];
    this.inverse.combine(scratch, duals);
    for (let at = 0; at < this.activeCount; at++) {
      columns.reduced[active[at]] = columns.costs[active[at]] - columns.dot(active[at], duals);
    }
  }

  exchange(place: number, entering: number, change: number, leavesAtUpper: boolean): void {
    const { inverse, levels, basis } = this;
    const { states, uppers } = this.columns;
    for (let other = 0; other < this.size; other++) levels[other] -= change * inverse.direction[other];
    levels[place] = (states[entering] === AT_UPPER ? uppers[entering] : 0) + change;
    states[basis[place]] = leavesAtUpper && uppers[basis[place]] > 0 ? AT_UPPER : AT_ZERO;
    states[entering] = BASIC;
    basis[place] = entering;
    inverse.pivot(place);
    this.pivots++;
  }
}
