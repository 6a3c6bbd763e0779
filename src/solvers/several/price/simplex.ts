import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan } from '../instance.js';
import { type Column, columnBytes, makeColumn, profitOf } from './column.js';

const FEASIBLE = 1e-9;
const PIVOT = 1e-7;

/** How often a column is used or, for a row's own variable, how much of the row. */
export interface Variable {
  readonly column: Column;
  lower: number;
  upper: number;
  level: number;
  /** Its place in the basis, or -1. */
  position: number;
}

/**
 * The linear program over the columns so far, by the primal simplex method with a dense inverse. It starts
 * from any basis: a variable beyond its bounds pays a penalty. It only guides the search, and no proof rests
 * on its accuracy.
 */
export class Simplex {
  readonly prices: Float64Array;
  readonly rows: readonly Variable[];
  columns: Variable[] = [];
  /** For each unit by which a variable is out of bounds. */
  penalty = 1;
  private readonly basis: Variable[];
  private readonly inverse: Float64Array;
  private readonly direction: Float64Array;
  private readonly costs: Float64Array;
  /** Each row is widened by a tiny amount of its own, which keeps ties from stalling the method. */
  private readonly widening: Float64Array;
  private pivots = 0;

  /** A profit under `tolerance` counts as none. */
  constructor(
    private readonly size: number,
    readonly tolerance: number,
    private readonly run: Run<Plan>,
  ) {
    run.claim(8 * size * (size + 4) + size * columnBytes(4));
    this.inverse = new Float64Array(size * size);
    [this.prices, this.direction, this.costs] = [0, 1, 2].map(() => new Float64Array(size));
    const random = seededRandom(size);
    this.widening = this.prices.map(() => 1e-7 * (1 + random()));
    this.rows = Array.from({ length: size }, (_, row) => variableOf(makeColumn([row], [-1], 0, 0), 0));
    this.basis = [...this.rows];
    this.invert();
  }

  add(column: Column, upper: number): void {
    this.run.claim(columnBytes(column.rows.length));
    this.columns.push(variableOf(column, upper));
  }

  /** Drops all but the `kept` most promising columns outside the basis. */
  purge(kept: number): void {
    const idle = this.columns.filter(({ position, level }) => position < 0 && level === 0);
    const ranked = idle.map((variable) => ({
      variable,
      profit: variable.upper > 0 ? profitOf(variable.column, this.prices) : -Number.MAX_VALUE,
    }));
    ranked.sort((a, b) => b.profit - a.profit);
    const dropped = new Set(ranked.slice(kept).map(({ variable }) => variable));
    for (const { column } of dropped) this.run.release(columnBytes(column.rows.length));
    this.columns = this.columns.filter((variable) => !dropped.has(variable));
  }

  /** Sets the limits of the rows and of each column, and works out the levels anew. */
  *limit(min: Float64Array, max: Float64Array, upperOf: (column: Column) => number): Steps {
    const { size, inverse, direction: sums, widening } = this;
    if (this.pivots > 2000 + 10 * size) yield* this.refresh();
    this.rows.forEach((variable, row) => {
      const wasLower = variable.level === variable.lower && min[row] > 0;
      variable.lower = min[row] > 0 ? min[row] - widening[row] : -Infinity;
      variable.upper = max[row] + widening[row];
      variable.level = wasLower ? variable.lower : variable.upper;
      sums[row] = variable.position < 0 ? variable.level : 0;
    });
    for (const variable of this.columns) {
      variable.upper = upperOf(variable.column);
      if (variable.position < 0) variable.level = 0;
    }
    this.basis.forEach((variable, position) => {
      let level = 0;
      for (let row = 0; row < size; row++) level += inverse[position * size + row] * sums[row];
      variable.level = level;
    });
    this.run.work += ((size * size) >> 3) + 4 * this.columns.length;
  }

  /** How far the variables are out of their bounds in all. */
  get violation(): number {
    return this.basis.reduce(
      (sum, { level, lower, upper }) => sum + Math.max(0, lower - level, level - upper),
      0,
    );
  }

  get value(): number {
    return this.columns.reduce((sum, { column, level }) => sum + level * column.value, 0);
  }

  *optimise(): Steps {
    const open = [...this.rows, ...this.columns.filter(({ upper }) => upper > 0)];
    this.costs.fill(0);
    this.prices.fill(0);
    for (let steps = 20 * this.size + 100; steps > 0; steps--) {
      this.updatePrices();
      if (!this.improve(open)) return;
      if (this.run.spend(open.length + this.size)) yield;
    }
  }

  /** Follows the changes in the costs of the basis, as variables come within their bounds. */
  private updatePrices(): void {
    const { size, basis, costs, penalty } = this;
    for (let position = 0; position < size; position++) {
      const { column, level, lower, upper } = basis[position];
      const cost =
        column.value + (level < lower - FEASIBLE ? penalty : level > upper + FEASIBLE ? -penalty : 0);
      if (cost !== costs[position]) this.addToPrices(position, cost - costs[position]);
      costs[position] = cost;
    }
  }

  private addToPrices(position: number, factor: number): void {
    const { size, prices, inverse } = this;
    for (let row = 0, at = position * size; row < size; row++) prices[row] += factor * inverse[at++];
  }

  /** One step of the method. False if there is none. */
  private improve(open: readonly Variable[]): boolean {
    const { size, basis, direction, prices } = this;
    let entering: Variable | undefined;
    let profit = 0;
    let most = this.tolerance;
    for (const variable of open) {
      if (variable.position >= 0) continue;
      const own = profitOf(variable.column, prices);
      const gain = variable.level === variable.upper ? -own : own;
      if (gain <= most) continue;
      entering = variable;
      profit = own;
      most = gain;
    }
    if (!entering) return false;

    const sign = Math.sign(profit);
    this.express(entering.column);
    let step = entering.upper - entering.lower;
    let leaving = -1;
    let stop = 0;
    for (let position = 0, steepest = 0; position < size; position++) {
      const fall = sign * direction[position];
      const slope = Math.abs(fall);
      if (slope < PIVOT) continue;
      const { level, lower, upper } = basis[position];
      const isLow = level < lower - FEASIBLE;
      const isHigh = level > upper + FEASIBLE;
      if (fall > 0 ? isLow : isHigh) continue;
      const bound = fall > 0 ? (isHigh ? upper : lower) : isLow ? lower : upper;
      const ratio = Math.max(0, (level - bound) / fall);
      if (ratio > step + 1e-12 || ratio === Infinity || (ratio > step - 1e-12 && slope <= steepest)) continue;
      step = ratio;
      leaving = position;
      stop = bound;
      steepest = slope;
    }
    if (step === Infinity) return false;

    for (let position = 0; position < size; position++)
      basis[position].level -= sign * step * direction[position];
    if (leaving < 0) entering.level = sign > 0 ? entering.upper : entering.lower;
    else {
      entering.level += sign * step;
      basis[leaving].level = stop;
      this.exchange(leaving, entering);
      this.addToPrices(leaving, profit);
      this.costs[leaving] = entering.column.value;
    }
    return true;
  }

  /** Sets `direction` to a column in terms of the basis. */
  private express({ rows, counts }: Column): void {
    const { size, inverse, direction } = this;
    direction.fill(0);
    for (let entry = 0; entry < rows.length; entry++) {
      const count = counts[entry];
      for (let position = 0, at = rows[entry]; position < size; position++, at += size) {
        direction[position] += count * inverse[at];
      }
    }
  }

  private exchange(leaving: number, entering: Variable): void {
    const { size, inverse, direction, basis } = this;
    const from = leaving * size;
    const scale = 1 / direction[leaving];
    for (let at = from; at < from + size; at++) inverse[at] *= scale;
    let changed = 0;
    for (let position = 0; position < size; position++) {
      const factor = direction[position];
      if (position === leaving || Math.abs(factor) < 1e-13) continue;
      for (let row = 0, to = position * size; row < size; row++)
        inverse[to + row] -= factor * inverse[from + row];
      changed++;
    }
    basis[leaving].position = -1;
    basis[leaving] = entering;
    entering.position = leaving;
    this.pivots++;
    this.run.work += (changed * size) >> 3;
  }

  /** Makes the rows' own variables the basis. */
  private invert(): void {
    const { size, inverse, basis } = this;
    for (const variable of basis) variable.position = -1;
    inverse.fill(0);
    this.rows.forEach((variable, row) => {
      basis[row] = variable;
      variable.position = row;
      inverse[row * size + row] = -1;
    });
  }

  /** Builds the inverse again, to be rid of the rounding errors that pile up. */
  private *refresh(): Steps {
    const { basis, direction } = this;
    const wanted = new Set(basis);
    this.invert();
    for (const variable of this.columns.filter((column) => wanted.has(column))) {
      this.express(variable.column);
      let best = -1;
      for (let position = 0, steepest = PIVOT; position < this.size; position++) {
        if (wanted.has(basis[position]) || Math.abs(direction[position]) <= steepest) continue;
        steepest = Math.abs(direction[(best = position)]);
      }
      if (best >= 0) this.exchange(best, variable);
      if (this.run.spend(this.size)) yield;
    }
    this.pivots = 0;
  }
}

const variableOf = (column: Column, upper: number): Variable => ({
  column,
  lower: 0,
  upper,
  level: 0,
  position: -1,
});
