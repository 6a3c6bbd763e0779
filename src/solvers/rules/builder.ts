import { gcd } from '../../problem/decimal.js';
import type { Program } from './program.js';

/** Writes a program row by row. Each is divided by its common divisor, and left out if it cannot be broken. */
export class ProgramBuilder {
  private readonly variables: Int32Array;
  private readonly amounts: Float64Array;
  private readonly starts = [0];
  private readonly low: number[] = [];
  private readonly high: number[] = [];
  private size = 0;
  private least = 0;
  private most = 0;
  private divisor = 0;
  private impossible = false;

  /** `entries` is at least the number of calls to `add`. */
  constructor(
    private readonly values: Float64Array,
    private readonly max: Float64Array,
    entries: number,
  ) {
    this.variables = new Int32Array(entries);
    this.amounts = new Float64Array(entries);
  }

  add(variable: number, amount: number): void {
    const reach = amount * this.max[variable];
    if (reach === 0) return;
    if (reach > 0) this.most += reach;
    else this.least += reach;
    if (this.divisor !== 1) this.divisor = gcd(amount, this.divisor);
    this.variables[this.size] = variable;
    this.amounts[this.size++] = amount;
  }

  /** Ends the row of the amounts that were added since the last one. */
  close(min: number, max: number): void {
    const start = this.starts[this.starts.length - 1];
    const divisor = this.divisor || 1;
    const [least, most] = [this.least / divisor, this.most / divisor];
    // The quotient of two safe integers is never rounded across a whole number.
    const low = Math.ceil(Math.max(min, this.least) / divisor);
    const high = Math.floor(Math.min(max, this.most) / divisor);
    this.least = this.most = this.divisor = 0;
    if (low > high) this.impossible = true;
    if (low > high || (low === least && high === most)) {
      this.size = start;
      return;
    }
    if (divisor > 1) for (let at = start; at < this.size; at++) this.amounts[at] /= divisor;
    this.starts.push(this.size);
    this.low.push(low);
    this.high.push(high);
  }

  /** Adds the rows of a program, with each variable as `renamed` has it, or left out for -1. */
  copyRows(program: Program, keeps?: (row: number) => boolean, renamed?: Int32Array): void {
    const { starts, variables, amounts, low, high } = program;
    this.impossible ||= program.impossible;
    for (let row = 0; row < low.length; row++) {
      if (keeps && !keeps(row)) continue;
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const variable = renamed ? renamed[variables[at]] : variables[at];
        if (variable >= 0) this.add(variable, amounts[at]);
      }
      this.close(low[row], high[row]);
    }
  }

  build(): Program {
    return {
      values: this.values,
      max: this.max,
      starts: new Int32Array(this.starts),
      variables: this.variables.slice(0, this.size),
      amounts: this.amounts.slice(0, this.size),
      low: new Float64Array(this.low),
      high: new Float64Array(this.high),
      impossible: this.impossible,
    };
  }
}
