import { type Column, readColumn } from '../column.js';
import { type Notice, notice } from '../errors.js';
import { MAX_DIGITS } from '../limits.js';
import { placeOf, shorten, spell } from '../model.js';
import { inChunks, type Steps } from '../steps.js';
import type { Item } from '../types.js';
import { isRecord, refuse } from './refusals.js';

/** The rule that is being read. */
export interface Reading {
  readonly items: readonly Item[];
  readonly rule: number;
  /** For a notice: its number, and a place such as `Rule 2 ("Volume")`. */
  readonly about: { readonly rule: number; readonly place: string };
  readonly warnings: Notice[];
}

const SHOWN_FIELDS = 8;

function cellOf({ fields }: Item, field: string): unknown {
  return fields && Object.hasOwn(fields, field) ? fields[field] : undefined;
}

const isBlank = (cell: unknown): boolean =>
  cell === undefined || cell === null || (typeof cell === 'string' && cell.trim() === '');

function requireField({ items, about }: Reading, field: string): void {
  if (items.length === 0 || items.some((item) => cellOf(item, field) !== undefined)) return;
  const fields = items
    .slice(0, 100)
    .flatMap((item) => (isRecord(item.fields) ? Object.keys(item.fields) : []));
  const known = [...new Set(fields)].slice(0, SHOWN_FIELDS).map(spell).join(', ');
  refuse(known ? 'unknown-field' : 'no-fields', { ...about, field: shorten(field), known });
}

/** Each item's text in a field, without outer spaces. Empty where it has none. */
export function* readTexts(reading: Reading, field: string): Steps<string[]> {
  requireField(reading, field);
  const { items, rule } = reading;
  const texts: string[] = [];
  yield* inChunks(items.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const cell = cellOf(items[index], field) ?? '';
      if (typeof cell === 'object' || typeof cell === 'function') {
        const place = placeOf(items[index], index);
        refuse('invalid-field-text', { place, item: index + 1, field, found: spell(cell), rule: rule + 1 });
      }
      texts.push(String(cell).trim());
    }
  });
  return texts;
}

/** The amounts of the counted items in a field. A blank counts as 0, with a warning. */
export function* readAmounts(reading: Reading, field: string, counted: Int32Array): Steps<Column> {
  requireField(reading, field);
  const { items, rule, warnings } = reading;
  const blanks = new Set<number>();
  const amounts = yield* readColumn(
    counted.length,
    (at) => {
      const cell = cellOf(items[counted[at]], field);
      if (!isBlank(cell)) return cell;
      blanks.add(counted[at]);
      return 0;
    },
    (at, fault) => {
      const item = items[counted[at]];
      refuse(fault === 'too-long' ? 'field-too-long' : 'invalid-field', {
        place: placeOf(item, counted[at]),
        item: counted[at] + 1,
        field,
        found: spell(cellOf(item, field)),
        rule: rule + 1,
        digits: MAX_DIGITS,
      });
    },
  );
  const [first] = blanks;
  if (
    blanks.size > 0 &&
    !warnings.some(({ code, params }) => code === 'blank-field' && params.field === field)
  ) {
    const template =
      '{field} counts as 0 where it is blank: in {count} of the items, the first being {place}.';
    warnings.push(
      notice('blank-field', template, {
        rule: rule + 1,
        field,
        count: blanks.size,
        place: placeOf(items[first], first),
      }),
    );
  }
  return amounts;
}

export function refusePart({ about }: Reading, field: string, found: unknown, expected: string): never {
  refuse('invalid-rule-part', { ...about, field, found: spell(found), expected });
}

export function readFieldName(reading: Reading, part: string, found: unknown): string {
  return typeof found === 'string' && found ? found : refusePart(reading, part, found, 'the name of a field');
}
