import type { Domain } from '../domain.js';
import type { Basis } from './basis.js';

/** Smaller rates are rounding noise. */
const NOISE = 1e-13;

/** How a basic variable or a loose row follows the tight rows and the open variables that are not basic. */
export class PivotRow {
  /** The variables with a rate, and their rates. */
  readonly variables: Int32Array;
  readonly rates: Float64Array;
  size = 0;
  /** The rows whose sum it is, and by row their weights in that sum. */
  readonly rows: Int32Array;
  readonly weights: Float64Array;
  rowCount = 0;
  private readonly listed: Uint8Array;

  constructor(
    private readonly domain: Domain,
    private readonly basis: Basis,
  ) {
    this.variables = new Int32Array(domain.lower.length);
    this.rates = new Float64Array(domain.lower.length);
    this.listed = new Uint8Array(domain.lower.length);
    this.rows = new Int32Array(basis.tights.length + 1);
    this.weights = new Float64Array(domain.least.length);
  }

  /** For a variable, or the complement of a row. Fills `basis.leaving` too, and returns the work. */
  compute(leaves: number): number {
    const { domain, rows, weights } = this;
    const { size, room, inverse, leaving, tights, basicAt } = this.basis;
    const { starts, variables, amounts } = domain.program;
    const { scale } = domain.columns;
    while (this.rowCount > 0) weights[rows[--this.rowCount]] = 0;
    let entries = 0;
    if (leaves >= 0) {
      for (let tight = 0; tight < size; tight++) leaving[tight] = inverse[tight * room + basicAt[leaves]];
    } else {
      for (let tight = 0; tight < size; tight++) leaving[tight] = 0;
      for (let at = starts[~leaves]; at < starts[~leaves + 1]; at++) {
        const basic = basicAt[variables[at]];
        if (basic < 0) continue;
        for (let tight = 0; tight < size; tight++)
          leaving[tight] += amounts[at] * inverse[tight * room + basic];
      }
      weights[(rows[this.rowCount++] = ~leaves)] = 1;
      entries = starts[~leaves + 1] - starts[~leaves];
    }
    const noise = leaves >= 0 ? NOISE : NOISE * scale[~leaves];
    for (let tight = 0; tight < size; tight++) {
      const row = tights[tight];
      if (Math.abs(leaving[tight]) * scale[row] <= noise) leaving[tight] = 0;
      else {
        weights[(rows[this.rowCount++] = row)] = -leaving[tight];
        entries += starts[row + 1] - starts[row];
      }
    }
    const openEntries = (domain.openCount * variables.length) / basicAt.length;
    if (2 * entries < openEntries) this.sumByRows();
    else this.sumByColumns();
    return 2 * size + Math.min(2 * entries, openEntries) + 4 * this.size;
  }

  private sumByColumns(): void {
    const { variables, rates, weights } = this;
    const { open, openCount } = this.domain;
    const { starts, rows, amounts } = this.domain.columns;
    const { basicAt } = this.basis;
    let size = 0;
    for (let at = 0; at < openCount; at++) {
      const variable = open[at];
      if (basicAt[variable] >= 0) continue;
      let rate = 0;
      for (let entry = starts[variable]; entry < starts[variable + 1]; entry++)
        rate += weights[rows[entry]] * amounts[entry];
      rates[variable] = rate;
      if (rate !== 0) variables[size++] = variable;
    }
    this.size = size;
  }

  private sumByRows(): void {
    const { rates, listed } = this;
    const { lower, upper, program } = this.domain;
    const { starts, variables, amounts } = program;
    const { basicAt } = this.basis;
    let size = 0;
    for (let at = 0; at < this.rowCount; at++) {
      const row = this.rows[at];
      const weight = this.weights[row];
      for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
        const variable = variables[entry];
        if (listed[variable]) rates[variable] += weight * amounts[entry];
        else if (lower[variable] < upper[variable] && basicAt[variable] < 0) {
          listed[(this.variables[size++] = variable)] = 1;
          rates[variable] = weight * amounts[entry];
        }
      }
    }
    for (let at = 0; at < size; at++) listed[this.variables[at]] = 0;
    this.size = size;
  }
}
