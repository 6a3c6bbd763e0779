import { checkItemCount } from '../../limits.js';
import { numbersSheet } from '../../make-sheet.js';
import type { Part, Source } from '../../source.js';
import { isNumber, Lines, markedRows } from './lines.js';

function takeSetting(lines: Lines, key: string): string {
  const [found, amount = ''] = lines.fields;
  if (found !== key || !isNumber(amount)) lines.reject(`${key} number`);
  lines.advance();
  return amount;
}

/** David Pisinger's CSV: instance after instance, each with its optimum and a solution. */
export function readPisinger(text: string): Source | undefined {
  if (!/^.+\n+"?n[ ,;\t]+\d+\W*\n"?c[ ,;\t]+\d/.test(text.slice(0, 500).trimStart())) return undefined;
  const lines = new Lines(text, /[^\s,;"]+/g);
  const parts: Part[] = [];
  let total = 0;
  while (lines.fields.length > 0) {
    const name = lines.fields.join(' ');
    lines.advance();
    const count = Number(takeSetting(lines, 'n'));
    checkItemCount((total += count));
    const capacity = takeSetting(lines, 'c');
    const statedOptimum = lines.fields[0] === 'z' ? takeSetting(lines, 'z') : undefined;
    if (lines.fields[0] === 'time') lines.advance();
    const [values, weights, marks]: string[][] = [[], [], []];
    while (weights.length < count) {
      const [, value, weight, mark] = lines.take('id', 'value', 'weight', 'taken');
      values.push(value);
      weights.push(weight);
      marks.push(mark);
    }
    if (lines.fields[0]?.startsWith('--')) lines.advance();
    const statedRows = statedOptimum === undefined && marks.includes('1') ? markedRows(marks) : undefined;
    parts.push({
      name,
      sheet: { ...numbersSheet(name, capacity, weights, values), statedOptimum, statedRows },
    });
  }
  return { parts, notices: [] };
}
