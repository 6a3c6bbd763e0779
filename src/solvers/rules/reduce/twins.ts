import { ProgramBuilder } from '../builder.js';
import { mix } from '../hash.js';
import { columnsOf, type Counts, type Program } from '../program.js';

/** Variables that are alike in every way, merged into one with all of their copies. */
export interface Twins {
  /** For each variable before the merge: the one that it became, and its own max. */
  readonly mergedInto: Int32Array;
  readonly max: Float64Array;
}

/** Saves a search from trying every order of them. Undefined if there are none. */
export function mergeTwins(program: Program): { program: Program; twins: Twins } | undefined {
  const { values, max, variables } = program;
  const { starts, rows, amounts } = columnsOf(program);
  const areAlike = (a: number, b: number): boolean => {
    const length = starts[a + 1] - starts[a];
    if (values[a] !== values[b] || length !== starts[b + 1] - starts[b]) return false;
    for (let at = 0; at < length; at++) {
      if (
        rows[starts[a] + at] !== rows[starts[b] + at] ||
        amounts[starts[a] + at] !== amounts[starts[b] + at]
      )
        return false;
    }
    return true;
  };
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * values.length + 2))).fill(-1);
  const mergedInto = new Int32Array(values.length);
  const firsts: number[] = [];
  for (let variable = 0; variable < values.length; variable++) {
    let hash = mix(0, values[variable]);
    for (let at = starts[variable]; at < starts[variable + 1]; at++)
      hash = mix(mix(hash, rows[at]), amounts[at]);
    let slot = hash >>> Math.clz32(slots.length - 1);
    while (slots[slot] >= 0 && !areAlike(firsts[slots[slot]], variable)) slot = (slot + 1) % slots.length;
    if (slots[slot] < 0) slots[slot] = firsts.push(variable) - 1;
    mergedInto[variable] = slots[slot];
  }
  if (firsts.length === values.length) return undefined;

  const copies = new Float64Array(firsts.length);
  mergedInto.forEach((merged, variable) => (copies[merged] += max[variable]));
  if (copies.some((count) => count > Number.MAX_SAFE_INTEGER)) return undefined;
  const builder = new ProgramBuilder(
    new Float64Array(firsts.map((first) => values[first])),
    copies,
    variables.length,
  );
  builder.copyRows(
    program,
    undefined,
    mergedInto.map((merged, variable) => (firsts[merged] === variable ? merged : -1)),
  );
  return { program: builder.build(), twins: { mergedInto, max } };
}

/** Hands the copies of each merged variable to its twins, in their order. */
export function separateTwins({ mergedInto, max }: Twins, counts: Counts): Counts {
  const left = counts.slice();
  return max.map((most, variable) => {
    const count = Math.min(most, left[mergedInto[variable]]);
    left[mergedInto[variable]] -= count;
    return count;
  });
}
