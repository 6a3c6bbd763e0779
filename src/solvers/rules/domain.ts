import { identity } from '../shared/sort.js';
import { type Columns, columnsOf, type Program } from './program.js';

/** The copies that each variable may still have, narrowed by the rows in exact arithmetic, with undo. */
export class Domain {
  readonly columns: Columns;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each row: the least and the most that it can add up to, and its total with every variable at `lower`. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly atLower: Float64Array;
  valueAtLower = 0;
  /** The variables that are not fixed are the first `openCount` of these. */
  readonly open: Int32Array;
  openCount: number;
  /** The length of the trail, to `undo` to. */
  mark = 0;
  /** Entries visited. */
  work = 0;
  private readonly openAt: Int32Array;
  /** At least the most that one variable can still change each row by. */
  private readonly reach: Float64Array;
  private readonly trail: number[] = [];
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private queueSize: number;

  constructor(readonly program: Program) {
    const { max, starts, variables, amounts } = program;
    const rowCount = program.low.length;
    this.columns = columnsOf(program);
    this.lower = new Float64Array(max.length);
    this.upper = max.slice();
    this.least = new Float64Array(rowCount);
    this.most = new Float64Array(rowCount);
    this.atLower = new Float64Array(rowCount);
    this.reach = new Float64Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const change = amounts[at] * max[variables[at]];
        if (change > 0) this.most[row] += change;
        else this.least[row] += change;
      }
    }
    this.open = identity(max.length);
    this.openAt = identity(max.length);
    this.openCount = max.length;
    for (let variable = 0; variable < max.length; variable++) if (max[variable] === 0) this.close(variable);
    this.queue = identity(rowCount);
    this.queued = new Uint8Array(rowCount).fill(1);
    this.queueSize = rowCount;
  }

  /** Narrows an open variable to a part of its range. */
  restrict(variable: number, lower: number, upper: number): void {
    const { trail, least, most, reach, queued } = this;
    const { starts, rows } = this.columns;
    const { low, high } = this.program;
    trail[this.mark++] = variable;
    trail[this.mark++] = this.lower[variable];
    trail[this.mark++] = this.upper[variable];
    this.setRange(variable, lower, upper);
    if (lower === upper) this.close(variable);
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      const row = rows[at];
      if ((high[row] - least[row] >= reach[row] && most[row] - low[row] >= reach[row]) || queued[row])
        continue;
      queued[row] = 1;
      this.queue[this.queueSize++] = row;
    }
  }

  undo(mark: number): void {
    const { trail, reach } = this;
    const { starts, rows, amounts } = this.columns;
    while (this.mark > mark) {
      const upper = trail[--this.mark];
      const lower = trail[--this.mark];
      const variable = trail[--this.mark] | 0;
      if (this.lower[variable] === this.upper[variable]) this.openCount++;
      this.setRange(variable, lower, upper);
      for (let at = starts[variable]; at < starts[variable + 1]; at++) {
        const change = Math.abs(amounts[at]) * (upper - lower);
        if (change > reach[rows[at]]) reach[rows[at]] = change;
      }
    }
  }

  /** Draws the consequences of the latest restrictions. False if some row cannot be met. */
  propagate(): boolean {
    // Two rows can narrow a wide range in turn, one copy at a time, so the effort is capped.
    const workLimit = this.work + 8 * this.program.variables.length + 1000;
    let holds = !this.program.impossible;
    while (this.queueSize > 0) {
      const row = this.queue[--this.queueSize];
      this.queued[row] = 0;
      if (holds && this.work < workLimit) holds = this.narrowBy(row);
    }
    return holds;
  }

  private narrowBy(row: number): boolean {
    const { lower, upper, least, most } = this;
    const { starts, variables, amounts, low, high } = this.program;
    let room = high[row] - least[row];
    let surplus = most[row] - low[row];
    if (room < 0 || surplus < 0) return false;
    let reach = 0;
    this.work += starts[row + 1] - starts[row];
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const variable = variables[at];
      const size = Math.abs(amounts[at]);
      const range = upper[variable] - lower[variable];
      if (size * range > room || size * range > surplus) {
        const rise = Math.min(range, Math.floor((amounts[at] > 0 ? room : surplus) / size));
        const fall = Math.min(range, Math.floor((amounts[at] > 0 ? surplus : room) / size));
        if (rise + fall < range) return false;
        this.restrict(variable, upper[variable] - fall, lower[variable] + rise);
        room = high[row] - least[row];
        surplus = most[row] - low[row];
      }
      reach = Math.max(reach, size * (upper[variable] - lower[variable]));
    }
    this.reach[row] = reach;
    return true;
  }

  private setRange(variable: number, lower: number, upper: number): void {
    const { least, most, atLower } = this;
    const { starts, rows, amounts } = this.columns;
    const rise = lower - this.lower[variable];
    const fall = upper - this.upper[variable];
    this.lower[variable] = lower;
    this.upper[variable] = upper;
    this.valueAtLower += rise * this.program.values[variable];
    this.work += 2 + starts[variable + 1] - starts[variable];
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      const row = rows[at];
      const amount = amounts[at];
      atLower[row] += amount * rise;
      least[row] += amount * (amount > 0 ? rise : fall);
      most[row] += amount * (amount > 0 ? fall : rise);
    }
  }

  private close(variable: number): void {
    const { open, openAt } = this;
    const last = open[--this.openCount];
    open[(openAt[last] = openAt[variable])] = last;
    open[(openAt[variable] = this.openCount)] = variable;
  }
}
