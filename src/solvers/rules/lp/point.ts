import type { Domain } from '../domain.js';
import type { Basis } from './basis.js';

/** Of a variable, or of a row in units of its largest amount. */
export const TOLERANCE = 1e-7;
/** How many variables or rows are looked at for the worst violation, once one is found. */
const WINDOW = 150;

/** The fractional solution of a basis. */
export class Point {
  readonly counts: Float64Array;
  readonly totals: Float64Array;
  /** The end at which each tight row is held. */
  readonly ends: Float64Array;
  value = 0;
  /** What `findViolation` found: a variable, or the complement of a row, and how far it has to rise. */
  violator = 0;
  shortfall = 0;
  private readonly changes: Float64Array;
  private nextRow = 0;

  constructor(
    private readonly domain: Domain,
    private readonly basis: Basis,
  ) {
    this.counts = new Float64Array(domain.lower.length);
    this.totals = new Float64Array(domain.least.length);
    this.ends = new Float64Array(domain.least.length);
    this.changes = new Float64Array(basis.basics.length);
  }

  clear(): void {
    this.counts.fill(0);
    this.totals.fill(0);
    this.value = 0;
  }

  move(variable: number, count: number): void {
    const change = count - this.counts[variable];
    if (change === 0) return;
    const { totals } = this;
    const { starts, rows, amounts } = this.domain.columns;
    this.counts[variable] = count;
    this.value += change * this.domain.program.values[variable];
    for (let at = starts[variable]; at < starts[variable + 1]; at++) totals[rows[at]] += change * amounts[at];
  }

  /** Moves the basic variables so that the tight rows are at their ends. Returns the work. */
  settle(): number {
    const { changes, ends, totals, counts } = this;
    const { size, room, inverse, tights, basics } = this.basis;
    const { scale } = this.domain.columns;
    let work = 3 * size;
    for (let tight = 0; tight < size; tight++) {
      const row = tights[tight];
      const miss = ends[row] - totals[row];
      if (Math.abs(miss) <= 1e-11 * scale[row]) continue;
      for (let basic = 0; basic < size; basic++) changes[basic] += miss * inverse[tight * room + basic];
      work += size;
    }
    for (let basic = 0; basic < size; basic++) {
      if (changes[basic] === 0) continue;
      this.move(basics[basic], counts[basics[basic]] + changes[basic]);
      changes[basic] = 0;
    }
    return work;
  }

  /** False if every basic variable, and with `withRows` every row, is within its range. */
  findViolation(withRows: boolean): boolean {
    const { counts, totals } = this;
    const { size, basics, tightAt } = this.basis;
    const { lower, upper, columns, program } = this.domain;
    const { low, high } = program;
    let worst = TOLERANCE;
    for (let at = 0, row = this.nextRow; withRows && at < totals.length; at++, row++) {
      if (row === totals.length) row = 0;
      if (at >= WINDOW && worst > TOLERANCE) {
        this.nextRow = row;
        // A sweep of many rows comes first, as each may upset the same few variables again.
        if (size > WINDOW / 8) return true;
        break;
      }
      const total = totals[row];
      if (total >= low[row] && total <= high[row]) continue;
      const shortfall = (total < low[row] ? low[row] : high[row]) - total;
      const violation = Math.abs(shortfall) / columns.scale[row];
      if (violation <= worst || tightAt[row] >= 0) continue;
      worst = violation;
      this.violator = ~row;
      this.shortfall = shortfall;
    }
    for (let at = 0; at < size; at++) {
      const variable = basics[at];
      const below = lower[variable] - counts[variable];
      const above = counts[variable] - upper[variable];
      if (below <= worst && above <= worst) continue;
      worst = Math.max(below, above);
      this.violator = variable;
      this.shortfall = below > above ? below : -above;
    }
    return worst > TOLERANCE;
  }
}
