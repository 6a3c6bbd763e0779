import type { Steps } from '../../../problem/steps.js';
import { dualPivot, shiftCosts, worstPlace } from './dual.js';
import { primalPivot, steepestColumn } from './primal.js';
import type { Program } from './program.js';

/**
 * The revised simplex method, from the last basis whatever has changed: dual until it is feasible, then primal.
 * False if rounding or stalling defeated it. It only guides: no bound relies on its accuracy.
 */
export function* optimise(program: Program): Steps<boolean> {
  program.activate();
  if (!program.findLevels()) {
    yield* program.factor();
    program.findLevels();
  }
  let pivotsLeft = 1000 + 50 * program.size;
  let place = worstPlace(program);
  if (place >= 0) {
    program.findDuals();
    shiftCosts(program);
  }
  for (; place >= 0; place = worstPlace(program)) {
    if (pivotsLeft-- === 0 || !dualPivot(program, place)) return false;
    if (program.isDue()) yield;
  }
  program.findDuals();
  for (let column; (column = steepestColumn(program)) >= 0;) {
    if (pivotsLeft-- === 0 || !primalPivot(program, column)) return false;
    if (program.isDue()) yield;
  }
  return true;
}
