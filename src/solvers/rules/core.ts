import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { searchPart } from './branch-and-bound.js';
import { Case } from './core/case.js';
import { COUNTER, narrowed, wholeOf, withCounter } from './part.js';
import type { Counts, Program } from './program.js';
import { Relaxation, tighten } from './relaxation.js';

/** The work of the opening branch and bound, beside that for each entry of the program. */
const OPENING = 20_000;
const OPENING_PER_ENTRY = 5;
/** A split by the number of copies has to close this share of the gap. */
const WORTH_SPLITTING = 0.1;

/** The solutions with fewer copies than the relaxation takes, and those with more, if that lowers the bound. */
function* splitByCount(root: Relaxation): Steps<Relaxation[]> {
  const { run } = root;
  const counted = new Relaxation(withCounter(narrowed(root.part, root.domain)), run);
  const { domain, simplex, part } = counted;
  const counter = part.origins.indexOf(COUNTER);
  const sides: Relaxation[] = [];
  let isSplit = false;
  if (counter >= 0 && (yield* counted.solve())) {
    const split = Math.floor(simplex.point.counts[counter]);
    const { mark, lower, upper } = domain;
    isSplit = split >= lower[counter] && split < upper[counter];
    const needed = simplex.safe.bound - WORTH_SPLITTING * (simplex.safe.bound - counted.target);
    for (let side = 0; side < 2 && isSplit; side++) {
      domain.restrict(counter, side ? split + 1 : lower[counter], side ? upper[counter] : split);
      if ((yield* counted.solve()) && counted.fix()) {
        isSplit = simplex.safe.bound <= needed;
        if (isSplit) sides.push(new Relaxation(narrowed(part, domain), run));
      }
      counted.undo(mark);
    }
  }
  for (const unused of isSplit ? [counted, root] : [counted, ...sides]) unused.release();
  return isSplit ? sides : [root];
}

/**
 * Meets in the middle among the changes that lose least against the linear relaxation. A short branch and
 * bound comes first, which ends most small problems and lets the rest fix many variables.
 */
export function* core(program: Program, run: Run<Counts>): Steps {
  const opening = (OPENING + OPENING_PER_ENTRY * program.variables.length) * run.tuning.patience;
  const root = yield* searchPart(wholeOf(program), run, opening, (bound) => run.prove(bound));
  let cases: Case[] = [];
  for (const side of root ? yield* splitByCount(root) : []) {
    const relaxation = yield* tighten(side);
    if (relaxation) cases.push(new Case(relaxation));
  }
  while (cases.length > 0) {
    for (const open of cases.sort((a, b) => b.bound - a.bound)) {
      run.prove(Math.max(...cases.map(({ bound }) => bound)));
      if (open.isOpen) yield* open.round();
    }
    cases = cases.filter(({ isOpen }) => isOpen);
  }
  run.prove(-Infinity);
}
