import { sumAll } from '../../problem/instance.js';
import type { Run } from '../run.js';
import { identity } from '../shared/sort.js';
import { ProgramBuilder } from './builder.js';
import type { Domain } from './domain.js';
import { type Counts, evaluate, type Program } from './program.js';

/** What is left of a whole program once some copies are settled, and the way back. */
export interface Part {
  readonly program: Program;
  /** The settled copies of the whole, and their value. */
  readonly base: Counts;
  readonly baseValue: number;
  /** For each variable, the one of the whole that it adds to, or COUNTER. */
  readonly origins: Int32Array;
}

/** The variable that `withCounter` adds. */
export const COUNTER = -1;

export function wholeOf(program: Program): Part {
  const size = program.values.length;
  return { program, base: new Float64Array(size), baseValue: 0, origins: identity(size) };
}

export function lift({ base, origins }: Pick<Part, 'base' | 'origins'>, counts: Counts): Counts {
  const lifted = base.slice();
  for (let variable = 0; variable < origins.length; variable++) {
    if (origins[variable] !== COUNTER) lifted[origins[variable]] += counts[variable];
  }
  return lifted;
}

/** Adds up a solution of a part exactly, and offers it if it holds. */
export function offer(part: Part, counts: Counts, run: Run<Counts>): boolean {
  const value = evaluate(part.program, counts);
  if (value !== undefined) run.offer(part.baseValue + value, () => lift(part, counts));
  return value !== undefined;
}

/** The part that a domain of its program leaves open. */
export function narrowed(part: Part, domain: Domain): Part {
  const { starts, variables, amounts, low, high } = part.program;
  const { lower, upper, least, most, atLower, openCount } = domain;
  const values = new Float64Array(openCount);
  const max = new Float64Array(openCount);
  const origins = new Int32Array(openCount);
  const renamed = new Int32Array(lower.length).fill(-1);
  let entries = 0;
  for (let variable = 0, size = 0; variable < lower.length; variable++) {
    if (lower[variable] === upper[variable]) continue;
    values[size] = part.program.values[variable];
    max[size] = upper[variable] - lower[variable];
    origins[size] = part.origins[variable];
    renamed[variable] = size++;
    entries += domain.columns.starts[variable + 1] - domain.columns.starts[variable];
  }
  const builder = new ProgramBuilder(values, max, entries);
  for (let row = 0; row < low.length; row++) {
    if (least[row] >= low[row] && most[row] <= high[row]) continue;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      if (renamed[variables[at]] >= 0) builder.add(renamed[variables[at]], amounts[at]);
    }
    builder.close(low[row] - atLower[row], high[row] - atLower[row]);
  }
  return {
    program: builder.build(),
    base: lift(part, lower),
    baseValue: part.baseValue + domain.valueAtLower,
    origins,
  };
}

/** The part with a last variable that counts all copies, so that a search can split on their number. */
export function withCounter(part: Part): Part {
  const { program } = part;
  const size = program.values.length;
  const copies = sumAll(program.max);
  if (copies > 2 ** 50 || part.origins.includes(COUNTER)) return part;
  const values = new Float64Array(size + 1);
  const max = new Float64Array(size + 1).fill(copies);
  const origins = new Int32Array(size + 1).fill(COUNTER);
  values.set(program.values);
  max.set(program.max);
  origins.set(part.origins);
  const builder = new ProgramBuilder(values, max, program.variables.length + size + 1);
  builder.copyRows(program);
  for (let variable = 0; variable <= size; variable++) builder.add(variable, variable < size ? 1 : -1);
  builder.close(0, 0);
  return { ...part, program: builder.build(), origins };
}
