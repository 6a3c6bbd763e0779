import { KnapsackError } from '../problem/errors.js';
import type { Draft } from '../problem/types.js';
import { refuse } from './limits.js';
import { checkCapacity } from './make-sheet.js';
import { sheetFromObject, sheetToJson } from './sheet-json.js';
import { sheetToDraft } from '../sheet/sheet-problem.js';
import { sheetToKp } from './writers/kp.js';

/** The text of a file that `readProblems` reads back. `.kp` has no names, and holds plain 0/1 problems only. */
export function writeProblem(problem: Draft, format: 'json' | 'kp'): string {
  if (format !== 'json' && format !== 'kp')
    refuse('unknown-output-format', 'The format must be "json" or "kp".');
  const sheet = sheetFromObject(problem);
  checkCapacity(sheet.capacity);
  const { errors, faults } = sheetToDraft(sheet);
  const error = errors.at(0) ?? faults.at(0);
  if (error) throw new KnapsackError(error.notice);
  return format === 'json' ? sheetToJson(sheet) : sheetToKp(sheet);
}
