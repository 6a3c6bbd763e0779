import { BASIC } from './columns.js';
import { FEASIBLE, LEAST_PIVOT, OPTIMAL, type Program } from './program.js';

/** The column that lowers the cost the most for the length of its edge; -1 if none does. */
export function steepestColumn(program: Program): number {
  const { columns, active, activeCount } = program;
  const { states, reduced, edges } = columns;
  let steepest = -1;
  let highest = 0;
  for (let at = 0; at < activeCount; at++) {
    const column = active[at];
    const gain = -states[column] * reduced[column];
    if (gain <= OPTIMAL) continue;
    if (edges[column] === 0) edges[column] = 1 + program.inverse.express(columns, column);
    if (gain * gain <= highest * edges[column]) continue;
    steepest = column;
    highest = (gain * gain) / edges[column];
  }
  return steepest;
}

/** Brings the column in, or moves it to its other bound. False if nothing stops it. */
export function primalPivot(program: Program, entering: number): boolean {
  const { columns, inverse, levels, basis, size } = program;
  const { states, uppers } = columns;
  const { direction } = inverse;
  const sign = states[entering];
  const edge = 1 + inverse.express(columns, entering);
  let longest = uppers[entering];
  for (let place = 0; place < size; place++) {
    const fall = sign * direction[place];
    if (Math.abs(fall) <= LEAST_PIVOT) continue;
    const room = fall > 0 ? levels[place] : uppers[basis[place]] - levels[place];
    longest = Math.min(longest, Math.max(0, room + FEASIBLE) / Math.abs(fall));
  }
  if (longest === Infinity) return false;
  let leaving = -1;
  let largest = LEAST_PIVOT;
  let step = longest;
  for (let place = 0; place < size; place++) {
    const fall = sign * direction[place];
    if (Math.abs(fall) <= largest) continue;
    const room = fall > 0 ? levels[place] : uppers[basis[place]] - levels[place];
    if (room > longest * Math.abs(fall)) continue;
    leaving = place;
    largest = Math.abs(fall);
    step = Math.max(0, room) / largest;
  }
  if (leaving < 0) {
    for (let place = 0; place < size; place++) levels[place] -= sign * step * direction[place];
    states[entering] = -sign;
    return true;
  }
  inverse.readRow(leaving);
  updatePrices(program, leaving, entering, edge);
  program.exchange(leaving, entering, sign * step, sign * direction[leaving] < 0);
  return true;
}

/** Carries the duals, reduced costs and edges over a primal pivot, by Goldfarb and Reid's recurrence. */
function updatePrices(program: Program, place: number, entering: number, edge: number): void {
  const { columns, inverse, active, activeCount, scratch, duals } = program;
  const { states, reduced, edges } = columns;
  const { row, direction } = inverse;
  const scale = 1 / direction[place];
  const cost = reduced[entering];
  inverse.combine(direction, scratch);
  for (let at = 0; at < activeCount; at++) {
    const column = active[at];
    if (states[column] === BASIC) continue;
    const ratio = columns.dot(column, row) * scale;
    if (Math.abs(ratio) < 1e-12) continue;
    reduced[column] -= ratio * cost;
    if (edges[column] === 0) continue;
    const updated = edges[column] + ratio * (ratio * edge - 2 * columns.dot(column, scratch));
    edges[column] = Math.max(updated, 1 + ratio * ratio);
  }
  for (let at = 0; at < program.size; at++) duals[at] += cost * scale * row[at];
  reduced[program.basis[place]] = -cost * scale;
  edges[program.basis[place]] = edge * scale * scale;
}
