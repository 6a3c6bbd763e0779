import type { Draft } from '../problem/types.js';
import { soundDraft } from '../sheet/sheet-problem.js';
import { sheetFromObject } from './json/read-sheet.js';
import { sheetToJson } from './json/write-sheet.js';
import { refuse } from './limits.js';
import { checkCapacity } from './make-sheet.js';
import { sheetToKp } from './writers/kp.js';
import { sheetToLp } from './writers/lp.js';

const WRITERS = { json: sheetToJson, kp: sheetToKp, lp: sheetToLp };

/**
 * The text of a file. `readProblems` reads JSON and `.kp` back, and LP is for other solvers. `.kp` has no names,
 * and holds plain 0/1 problems only; LP holds everything but bags. What a format cannot hold is refused.
 */
export function writeProblem(problem: Draft, format: 'json' | 'kp' | 'lp'): string {
  if (!Object.hasOwn(WRITERS, format))
    refuse('unknown-output-format', 'The format must be "json", "kp" or "lp".');
  const sheet = sheetFromObject(problem);
  checkCapacity(sheet.capacity);
  soundDraft(sheet);
  return WRITERS[format](sheet);
}
