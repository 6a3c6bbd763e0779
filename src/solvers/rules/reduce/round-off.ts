import type { Steps } from '../../../problem/steps.js';
import { sortedIndexes } from '../../shared/sort.js';
import type { Domain } from '../domain.js';
import { type Counts, evaluate } from '../program.js';
import type { Relaxation } from '../relaxation.js';

/** The copies of a variable that would mend some row, which is broken with everything at its lowest. */
function copiesToMend(domain: Domain, variable: number): number {
  const { starts, rows, amounts } = domain.columns;
  const { low, high } = domain.program;
  let copies = Infinity;
  for (let at = starts[variable]; at < starts[variable + 1]; at++) {
    const row = rows[at];
    const needed = ((amounts[at] > 0 ? low[row] : high[row]) - domain.atLower[row]) / amounts[at];
    if (needed > 0) copies = Math.min(copies, Math.ceil(needed));
  }
  return copies < Infinity ? copies : 0;
}

/**
 * A solution near a solved relaxation's, if one comes easily: its whole copies, then what mends a broken row,
 * then what still fits, each by falling reduced value. The domain is left as it was.
 */
export function* roundOff(relaxation: Relaxation): Steps<Counts | undefined> {
  const { domain, simplex, run } = relaxation;
  const { lower, upper, program, mark: start } = domain;
  const workLimit = run.work + 4 * program.variables.length + 10_000;
  const raise = (variable: number, copies: number): void => {
    const count = Math.min(upper[variable], lower[variable] + copies);
    if (!(count > lower[variable])) return;
    const { mark } = domain;
    domain.restrict(variable, count, upper[variable]);
    if (!domain.propagate()) domain.undo(mark);
  };
  function* raiseEach(variables: Int32Array, copiesOf: (variable: number) => number): Steps {
    for (let at = 0; at < variables.length && run.work < workLimit; at++) {
      raise(variables[at], copiesOf(variables[at]));
      if (at % 64 === 0 && relaxation.spend()) yield;
    }
  }

  yield* raiseEach(
    domain.open.slice(0, domain.openCount),
    (variable) => Math.floor(simplex.point.counts[variable] + 1e-6) - lower[variable],
  );
  const { reduced } = simplex.safe;
  const open = domain.open
    .slice(0, domain.openCount)
    .filter((variable) => program.values[variable] > 0 || copiesToMend(domain, variable) > 0);
  const order = (yield* sortedIndexes(open.length, (a, b) => reduced[open[b]] - reduced[open[a]])).map(
    (at) => open[at],
  );
  yield* raiseEach(order, (variable) => copiesToMend(domain, variable));
  yield* raiseEach(order, (variable) => copiesToMend(domain, variable));
  yield* raiseEach(order, (variable) => (program.values[variable] > 0 ? Infinity : 0));
  const counts = lower.slice();
  domain.undo(start);
  return evaluate(program, counts) === undefined ? undefined : counts;
}
