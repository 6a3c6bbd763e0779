import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { searchPart } from './branch-and-bound.js';
import { Case } from './core/case.js';
import { diving } from './diving.js';
import { wholeOf } from './part.js';
import type { Counts, Program } from './program.js';

/** The work of the opening branch and bound, beside that for each entry of the program. */
const OPENING = 20_000;
const OPENING_PER_ENTRY = 5;
/** Along more rows than this a table seldom helps, so diving gets this many times the work of each round. */
const MANY_AXES = 16;
const DIVING_SHARE = 2;
const MOST_CASES = 256;

/**
 * Meets in the middle among the changes that lose least against the linear relaxation. A short branch and
 * bound comes first, which ends most small problems and lets the rest fix many variables.
 */
export function* core(program: Program, run: Run<Counts>): Steps {
  const opening = (OPENING + OPENING_PER_ENTRY * program.variables.length) * run.tuning.patience;
  const root = yield* searchPart(wholeOf(program), run, opening, (bound) => run.prove(bound));
  const dives = diving(program, run);
  for (let cases = root ? [new Case(root)] : []; cases.length > 0;) {
    run.prove(Math.max(...cases.map(({ bound }) => bound)));
    // The case with the highest bound need not hold the best solution, so all get the same effort.
    const [next, ...waiting] = cases.sort((a, b) => a.effort - b.effort || b.bound - a.bound);
    const { work } = run;
    cases = [
      ...waiting,
      ...(yield* next.advance(cases.length < MOST_CASES && run.bytes < run.memoryBytes / 4)),
    ];
    if (next.axes <= MANY_AXES || !cases.includes(next)) continue;
    for (const limit = run.work + DIVING_SHARE * (run.work - work); run.work < limit && !dives.next().done;)
      yield;
  }
  run.prove(-Infinity);
}
