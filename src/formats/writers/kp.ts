import { formatDecimal, parseDecimal } from '../../problem/decimal.js';
import type { Amount } from '../../problem/types.js';
import { formatVersion } from '../json/version.js';
import { refuse } from '../limits.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { Sheet } from '../../sheet/sheet.js';

/** Other programs may not read exponents. One too long to spell out stays as it is. */
function spell(amount: Amount): string {
  const text = String(amount);
  const decimal = /e/i.test(text) ? parseDecimal(text) : text;
  if (typeof decimal === 'string') return text;
  const spelled = formatDecimal(decimal);
  return typeof parseDecimal(spelled) === 'string' ? text : spelled;
}

/** The count, the capacity, then "value weight" a line. Refuses what the format would silently change. */
export function sheetToKp(sheet: Sheet): string {
  const { draft, errors } = sheetToDraft(sheet);
  const { items, capacity } = draft;
  if (errors.length > 0)
    refuse('kp-with-errors', 'A .kp file cannot hold rows with errors. Correct them, or save as JSON.');
  if (formatVersion(sheet) > 1)
    refuse('kp-not-plain', 'A .kp file cannot hold rules, links, a tolerance or bags. Save as JSON instead.');
  if (capacity === undefined)
    refuse('kp-without-capacity', 'A .kp file needs a capacity. Give one, or save as JSON.');
  if (sheet.goal !== 'pack' || items.some(({ min = 0, max = 1, group }) => min !== 0 || max !== 1 || group)) {
    refuse(
      'kp-not-plain',
      'A .kp file cannot hold copies, groups or another goal than packing. Save as JSON instead.',
    );
  }
  const lines = items.map(({ weight, value = weight }) => `${spell(value)} ${spell(weight)}\n`);
  return `${items.length}\n${spell(capacity)}\n\n${lines.join('')}`;
}
