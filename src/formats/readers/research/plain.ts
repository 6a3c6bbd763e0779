import { notice } from '../../../problem/errors.js';
import { checkItemCount, refuse } from '../../limits.js';
import { numbersSheet } from '../../make-sheet.js';
import type { Hints, Source } from '../../source.js';
import { headLines, isNumber, Lines, markedRows } from './lines.js';

type Form = 'kp' | 'n-capacity' | 'jooken';

function formOf(text: string): Form | undefined {
  const [first = [], second = [], third = []] = headLines(text, 3);
  if (!/^\d+$/.test(first[0]) || ![...first, ...second].every(isNumber)) return undefined;
  if (first.length === 2) return second.length === 2 || first[0] === '0' ? 'n-capacity' : undefined;
  if (first.length !== 1) return undefined;
  if (second.length === 3) return 'jooken';
  return second.length === 1 && (third.length === 2 || (first[0] === '0' && third.length === 0))
    ? 'kp'
    : undefined;
}

/** Cutting-stock files have the very shape of .kp, but list their sizes once each, from the longest down. */
const mayBeDemands = (sizes: readonly string[], capacity: string) =>
  sizes.length >= 5 &&
  sizes.every((size, row) =>
    row ? Number(size) < Number(sizes[row - 1]) : Number(size) <= Number(capacity),
  );

const MAYBE_DEMANDS = notice(
  'maybe-sizes-and-demands',
  'The lines were read as value and weight. If they are the sizes and demands of a cutting job, give the file a name that ends in .csp.',
);

function readForm(form: Form, text: string, name: string, isNamedKp = false): Source {
  const lines = new Lines(text);
  const head = form === 'n-capacity' ? lines.take('n', 'capacity') : lines.take('n');
  const count = Number(head[0]);
  checkItemCount(count);
  if (form === 'kp') head.push(...lines.take('capacity'));
  const fields = form === 'jooken' ? ['id', 'value', 'weight'] : ['value', 'weight'];
  const weights: string[] = [];
  const values: string[] = [];
  while (weights.length < count) {
    const item = lines.take(...fields);
    values.push(item[item.length - 2]);
    weights.push(item[item.length - 1]);
  }
  if (form === 'jooken') head.push(...lines.take('capacity'));

  const hasSolution =
    count > 0 && lines.fields.length === count && lines.fields.every((mark) => /^[01]$/.test(mark));
  const statedRows = hasSolution ? markedRows(lines.fields) : undefined;
  if (hasSolution) lines.advance();
  if (lines.fields.length > 0) {
    refuse(
      'extra-lines',
      'The file announces {count} items, but goes on at line {line}. Correct the count, or add a header row if it is a table.',
      { count, line: lines.number },
    );
  }
  return {
    parts: [{ name, sheet: { ...numbersSheet(name, head[1], weights, values), statedRows } }],
    notices: form === 'kp' && !isNamedKp && mayBeDemands(values, head[1]) ? [MAYBE_DEMANDS] : [],
  };
}

/** The formats that are only numbers, starting with the item count: `.kp`, "n capacity", and Jooken's. */
export function readPlain(text: string, name: string, { extension }: Hints): Source | undefined {
  const form = formOf(text);
  if (!form) return undefined;
  if (form !== 'n-capacity' || !/^\s*\d+\t/.test(text)) return readForm(form, text, name, extension === 'kp');
  // Two columns pasted from a spreadsheet look the same, unless the count happens to be right.
  try {
    const assumed = notice(
      'first-line-is-count',
      'The first line was read as the item count and the capacity, and the others as value and weight. If this is a table, add a header row.',
    );
    return { ...readForm(form, text, name), notices: [assumed] };
  } catch {
    return undefined;
  }
}
