import type { Steps } from '../../problem/steps.js';
import { Run } from '../run.js';
import type { Tuning } from '../tuning.js';
import { ProgramBuilder } from './builder.js';
import { lift, offer, type Part, wholeOf } from './part.js';
import type { Counts, Program } from './program.js';
import { withCliques } from './reduce/cliques.js';
import { fixObvious } from './reduce/obvious.js';
import { roundOff } from './reduce/round-off.js';
import { mergeTwins, separateTwins, type Twins } from './reduce/twins.js';
import { Relaxation } from './relaxation.js';

/** A first solution and bound, and the program that is left for beating that solution. */
export interface Reduction {
  readonly instance: Program;
  readonly fixedScore: number;
  readonly first?: Counts;
  readonly firstBound: number;
  readonly bound: number;
  readonly part?: Pick<Part, 'base' | 'origins'>;
  readonly twins?: Twins;
}

/** The work that the first relaxation gets, beside that for each entry. Stopping early only weakens the bound. */
const FIRST_WORK = 400_000;
const WORK_PER_ENTRY = 10;
const INVERSE_BYTES = 2e7;

function nothing(): Program {
  return { ...new ProgramBuilder(new Float64Array(0), new Float64Array(0), 0).build(), impossible: true };
}

export function* reduce(program: Program, tuning: Tuning): Steps<Reduction> {
  const run = new Run<Counts>({
    best: -Infinity,
    bound: Infinity,
    epsilon: 0,
    memoryBytes: Infinity,
    tuning,
  });
  const strengthened = yield* withCliques(program);
  yield;
  const relaxation = new Relaxation(wholeOf(strengthened), run);
  run.memoryBytes = run.bytes + INVERSE_BYTES;
  const { domain, part: whole } = relaxation;
  yield;
  const holds = domain.propagate();
  if (holds) fixObvious(domain);
  yield;
  if (!holds || !(yield* relaxation.solve(FIRST_WORK + WORK_PER_ENTRY * program.variables.length))) {
    return { instance: nothing(), fixedScore: 0, firstBound: -Infinity, bound: -Infinity };
  }
  const firstBound = relaxation.bound;
  const first = yield* roundOff(relaxation);
  if (first) offer(whole, first, run);
  yield;
  const start = {
    instance: { ...program, start: first },
    fixedScore: 0,
    first,
    firstBound,
    bound: firstBound,
  };
  if (!tuning.reduce) return start;
  if (!relaxation.fix()) return { ...start, instance: nothing(), bound: run.best };
  fixObvious(domain);
  yield;
  const { program: instance, baseValue, base, origins } = relaxation.narrow();
  yield;
  const merged = mergeTwins(instance);
  const left = merged?.program ?? instance;
  const near = first && new Float64Array(left.max.length);
  for (let variable = 0; near && variable < origins.length; variable++) {
    const copies = first[origins[variable]] - base[origins[variable]];
    near[merged?.twins.mergedInto[variable] ?? variable] += Math.max(
      0,
      Math.min(instance.max[variable], copies),
    );
  }
  return {
    ...start,
    instance: { ...left, start: near },
    fixedScore: baseValue,
    part: { base, origins },
    twins: merged?.twins,
  };
}

export function restore({ part, twins }: Reduction, counts: Counts): Counts {
  return part ? lift(part, twins ? separateTwins(twins, counts) : counts) : counts;
}
