/**
 * What the solvers for rules take: the most value with 0 to `max` copies of each variable, and the total of
 * each row from `low` to `high`. All numbers are whole. The sizes of all values, and of all amounts in a row,
 * times their `max`, add up exactly in a double, and a row's ends are within the totals that it can reach.
 */
export interface Program {
  readonly values: Float64Array;
  readonly max: Float64Array;
  /** Row r has the entries from `starts[r]` up to `starts[r + 1]`. No amount is 0. */
  readonly starts: Int32Array;
  readonly variables: Int32Array;
  readonly amounts: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Some row cannot be met, and was left out. */
  readonly impossible: boolean;
  /** Copies near a good solution, for a local search to start from. They may break rows. */
  readonly start?: Counts;
}

/** The copies of each variable. */
export type Counts = Float64Array;

/** The value of a solution. Undefined if it breaks the program. */
export function evaluate(program: Program, counts: Counts): number | undefined {
  const { values, max, starts, variables, amounts, low, high } = program;
  if (program.impossible || counts.length !== values.length) return undefined;
  let value = 0;
  for (let variable = 0; variable < values.length; variable++) {
    const count = counts[variable];
    if (!(count >= 0 && count <= max[variable] && Number.isInteger(count))) return undefined;
    value += count * values[variable];
  }
  for (let row = 0; row < low.length; row++) {
    let total = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) total += amounts[at] * counts[variables[at]];
    if (total < low[row] || total > high[row]) return undefined;
  }
  return value;
}

/** No solution is worth less. */
export function lowestValue({ values, max }: Program): number {
  let value = 0;
  for (let variable = 0; variable < values.length; variable++)
    value += Math.min(0, values[variable]) * max[variable];
  return value;
}

/** A program's entries by variable, with the sizes that tolerances and error bounds need. */
export interface Columns {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly amounts: Float64Array;
  /** The largest size of an amount in each row. */
  readonly scale: Float64Array;
  /** The distance between the least and the most that each row, and the value, can add up to. */
  readonly span: Float64Array;
  readonly valueSpan: number;
}

export function columnsOf(program: Program): Columns {
  const { values, max, variables, low } = program;
  const starts = new Int32Array(values.length + 2);
  for (let at = 0; at < variables.length; at++) starts[variables[at] + 2]++;
  let valueSpan = 0;
  for (let variable = 0; variable < values.length; variable++) {
    starts[variable + 2] += starts[variable + 1];
    valueSpan += Math.abs(values[variable]) * max[variable];
  }
  const rows = new Int32Array(variables.length);
  const amounts = new Float64Array(variables.length);
  const scale = new Float64Array(low.length);
  const span = new Float64Array(low.length);
  for (let row = 0; row < low.length; row++) {
    for (let at = program.starts[row]; at < program.starts[row + 1]; at++) {
      const to = starts[variables[at] + 1]++;
      const size = Math.abs((amounts[to] = program.amounts[at]));
      rows[to] = row;
      if (size > scale[row]) scale[row] = size;
      span[row] += size * max[variables[at]];
    }
  }
  return { starts, rows, amounts, scale, span, valueSpan };
}

/** About what a search needs to hold a program, its domain and its relaxation. */
export const bytesToSearch = ({ values, variables, low }: Program): number =>
  140 * (values.length + low.length) + 24 * variables.length;
