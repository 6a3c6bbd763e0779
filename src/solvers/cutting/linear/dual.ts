import { BASIC } from './columns.js';
import { FEASIBLE, LEAST_PIVOT, OPTIMAL, type Program } from './program.js';

/** Pretends that the basis is optimal, and breaks ties. The primal method then sees the true costs. */
export function shiftCosts(program: Program): void {
  const { reduced, states, edges } = program.columns;
  for (let at = 0; at < program.activeCount; at++) {
    const column = program.active[at];
    reduced[column] = states[column] * (Math.abs(reduced[column]) + 1e-7 * (1 + program.random()));
    edges[column] = 0;
  }
}

/** The place whose value is furthest out of range for the length of its row; -1 if there is none. */
export function worstPlace(program: Program): number {
  const { levels, basis, inverse } = program;
  const { uppers } = program.columns;
  let worst = -1;
  let highest = 0;
  for (let place = 0; place < program.size; place++) {
    const excess = Math.max(-levels[place], levels[place] - uppers[basis[place]]);
    if (excess <= FEASIBLE) continue;
    const score = (excess * excess) / inverse.rowSquares(place);
    if (score <= highest) continue;
    worst = place;
    highest = score;
  }
  return worst;
}

/** Takes the column at that place out of the basis. False if no other can come in. */
export function dualPivot(program: Program, place: number): boolean {
  const { columns, inverse, active, activeCount, levels } = program;
  const { states, reduced, slopes, uppers } = columns;
  const sign = levels[place] < 0 ? -1 : 1;
  inverse.readRow(place);
  // Harris's two passes: the longest step within tolerance, then the largest pivot within that step.
  let longest = Infinity;
  for (let at = 0; at < activeCount; at++) {
    const column = active[at];
    const slope = (slopes[column] = states[column] === BASIC ? 0 : columns.dot(column, inverse.row));
    const pull = sign * states[column] * slope;
    const room = states[column] * reduced[column] + OPTIMAL;
    if (pull > LEAST_PIVOT && room < longest * pull) longest = Math.max(0, room) / pull;
  }
  let entering = -1;
  let largest = LEAST_PIVOT;
  for (let at = 0; at < activeCount; at++) {
    const column = active[at];
    const pull = sign * states[column] * slopes[column];
    if (pull <= largest || states[column] * reduced[column] > longest * pull) continue;
    entering = column;
    largest = pull;
  }
  if (entering < 0) return false;
  const step = reduced[entering] / slopes[entering];
  for (let at = 0; at < activeCount; at++) reduced[active[at]] -= step * slopes[active[at]];
  const leaving = program.basis[place];
  reduced[leaving] = -step;
  inverse.express(columns, entering);
  const excess = sign < 0 ? levels[place] : levels[place] - uppers[leaving];
  program.exchange(place, entering, excess / inverse.direction[place], sign > 0);
  return true;
}
