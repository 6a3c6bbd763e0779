import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { AT_UPPER, AT_ZERO, BASIC, type Columns } from './columns.js';
import { Inverse } from './inverse.js';

const FEASIBLE = 1e-9;
const OPTIMAL = 1e-9;
const LEAST_PIVOT = 1e-7;

/**
 * The revised simplex method, primal and dual with steepest edges, for the least cost at which the columns
 * add up to `totals`. The first columns are the rows' slacks. It only guides: no bound relies on its accuracy.
 */
export class Simplex {
  readonly totals: Float64Array;
  readonly duals: Float64Array;
  /** The column at each place of the basis, and its value. */
  readonly basis: Int32Array;
  readonly levels: Float64Array;
  pivots = 0;
  private readonly inverse: Inverse;
  private readonly scratch: Float64Array;
  /** The columns that are free to move, in the first `activeCount` places. */
  private active = new Int32Array(0);
  private activeCount = 0;
  private readonly random = seededRandom(1);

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

  /** Goes on from the last basis, whatever has changed. False if rounding or stalling defeated it. */
  *solve(): Steps<boolean> {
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
    if (!this.findLevels()) {
      yield* this.factor();
      this.findLevels();
    }
    let pivotsLeft = 1000 + 50 * this.size;
    let place = this.worstPlace();
    if (place >= 0) {
      this.findDuals();
      this.shiftCosts();
      for (; place >= 0; place = this.worstPlace()) {
        if (pivotsLeft-- === 0 || !this.dualPivot(place)) return false;
        if (this.isDue()) yield;
      }
    }
    this.findDuals();
    for (let column; (column = this.steepestColumn()) >= 0;) {
      if (pivotsLeft-- === 0 || !this.primalPivot(column)) return false;
      if (this.isDue()) yield;
    }
    return true;
  }

  private isDue(): boolean {
    const work = this.inverse.work + 8 * this.activeCount;
    this.inverse.work = 0;
    return this.spend(work);
  }

  /** False if the inverse has drifted. */
  private findLevels(): boolean {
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

  private findDuals(): void {
    const { columns, scratch, duals, active } = this;
    for (let place = 0; place < this.size; place++) scratch[place] = columns.costs[this.basis[place]];
    this.inverse.combine(scratch, duals);
    for (let at = 0; at < this.activeCount; at++) {
      columns.reduced[active[at]] = columns.costs[active[at]] - columns.dot(active[at], duals);
    }
  }

  /** Pretends that the basis is optimal, and breaks ties. The primal method then sees the true costs. */
  private shiftCosts(): void {
    const { reduced, states, edges } = this.columns;
    for (let at = 0; at < this.activeCount; at++) {
      const column = this.active[at];
      reduced[column] = states[column] * (Math.abs(reduced[column]) + 1e-7 * (1 + this.random()));
      edges[column] = 0;
    }
  }

  private worstPlace(): number {
    const { levels, basis, inverse } = this;
    const { uppers } = this.columns;
    let worst = -1;
    let highest = 0;
    for (let place = 0; place < this.size; place++) {
      const excess = Math.max(-levels[place], levels[place] - uppers[basis[place]]);
      if (excess <= FEASIBLE) continue;
      const score = (excess * excess) / inverse.rowSquares(place);
      if (score <= highest) continue;
      worst = place;
      highest = score;
    }
    return worst;
  }

  private dualPivot(place: number): boolean {
    const { columns, inverse, active, activeCount, levels } = this;
    const { states, reduced, slopes, uppers } = columns;
    const sign = levels[place] < 0 ? -1 : 1;
    inverse.readRow(place);
    // Harris's two passes: the longest step within tolerance, then the largest pivot within that step.
    let longest = Infinity;
    for (let at = 0; at < activeCount; at++) {
      const column = active[at];
      const slope = (slopes[column] = states[column] === BASIC ? 0 : columns.dot(column, inverse.row));
      const pull = sign * states[column] * slope;
      const room = states[column] * reduced[column] + OPTIMAL;
      if (pull > LEAST_PIVOT && room < longest * pull) longest = Math.max(0, room) / pull;
    }
    let entering = -1;
    let largest = LEAST_PIVOT;
    for (let at = 0; at < activeCount; at++) {
      const column = active[at];
      const pull = sign * states[column] * slopes[column];
      if (pull <= largest || states[column] * reduced[column] > longest * pull) continue;
      entering = column;
      largest = pull;
    }
    if (entering < 0) return false;
    const step = reduced[entering] / slopes[entering];
    for (let at = 0; at < activeCount; at++) reduced[active[at]] -= step * slopes[active[at]];
    const leaving = this.basis[place];
    reduced[leaving] = -step;
    inverse.express(columns, entering);
    const excess = sign < 0 ? levels[place] : levels[place] - uppers[leaving];
    this.exchange(place, entering, excess / inverse.direction[place], sign > 0);
    return true;
  }

  private steepestColumn(): number {
    const { columns, active, activeCount } = this;
    const { states, reduced, edges } = columns;
    let steepest = -1;
    let highest = 0;
    for (let at = 0; at < activeCount; at++) {
      const column = active[at];
      const gain = -states[column] * reduced[column];
      if (gain <= OPTIMAL) continue;
      if (edges[column] === 0) edges[column] = 1 + this.inverse.express(columns, column);
      if (gain * gain <= highest * edges[column]) continue;
      steepest = column;
      highest = (gain * gain) / edges[column];
    }
    return steepest;
  }

  private primalPivot(entering: number): boolean {
    const { columns, inverse, levels, basis, size } = this;
    const { states, uppers } = columns;
    const { direction } = inverse;
    const sign = states[entering];
    const edge = 1 + inverse.express(columns, entering);
    let longest = uppers[entering];
    for (let place = 0; place < size; place++) {
      const fall = sign * direction[place];
      if (Math.abs(fall) <= LEAST_PIVOT) continue;
      const room = fall > 0 ? levels[place] : uppers[basis[place]] - levels[place];
      longest = Math.min(longest, Math.max(0, room + FEASIBLE) / Math.abs(fall));
    }
    if (longest === Infinity) return false;
    let leaving = -1;
    let largest = LEAST_PIVOT;
    let step = longest;
    for (let place = 0; place < size; place++) {
      const fall = sign * direction[place];
      if (Math.abs(fall) <= largest) continue;
      const room = fall > 0 ? levels[place] : uppers[basis[place]] - levels[place];
      if (room > longest * Math.abs(fall)) continue;
      leaving = place;
      largest = Math.abs(fall);
      step = Math.max(0, room) / largest;
    }
    if (leaving < 0) {
      for (let place = 0; place < size; place++) levels[place] -= sign * step * direction[place];
      states[entering] = -sign;
      return true;
    }
    inverse.readRow(leaving);
    this.updatePrices(leaving, entering, edge);
    this.exchange(leaving, entering, sign * step, sign * direction[leaving] < 0);
    return true;
  }

  /** Carries the duals, reduced costs and edges over a primal pivot, by Goldfarb and Reid's recurrence. */
  private updatePrices(place: number, entering: number, edge: number): void {
    const { columns, inverse, active, activeCount, scratch, duals } = this;
    const { states, reduced, edges } = columns;
    const { row, direction } = inverse;
    const scale = 1 / direction[place];
    const cost = reduced[entering];
    inverse.combine(direction, scratch);
    for (let at = 0; at < activeCount; at++) {
      const column = active[at];
      if (states[column] === BASIC) continue;
      const ratio = columns.dot(column, row) * scale;
      if (Math.abs(ratio) < 1e-12) continue;
      reduced[column] -= ratio * cost;
      if (edges[column] === 0) continue;
      const updated = edges[column] + ratio * (ratio * edge - 2 * columns.dot(column, scratch));
      edges[column] = Math.max(updated, 1 + ratio * ratio);
    }
    for (let at = 0; at < this.size; at++) duals[at] += cost * scale * row[at];
    reduced[this.basis[place]] = -cost * scale;
    edges[this.basis[place]] = edge * scale * scale;
  }

  private exchange(place: number, entering: number, change: number, leavesAtUpper: boolean): void {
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
