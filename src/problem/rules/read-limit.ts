import { compareDecimals, type Decimal, formatDecimal, parseDecimal } from '../decimal.js';
import { notice } from '../errors.js';
import { isGiven, type Model, shorten } from '../model.js';
import type { Steps } from '../steps.js';
import type { Limit } from '../types.js';
import { readAmounts, readFieldName, type Reading, readTexts, refusePart } from './fields.js';
import { ones, pickAmounts, type Row } from './model.js';
import { isRecord, refuse } from './refusals.js';

function readEnd(reading: Reading, limit: Limit, end: 'min' | 'max'): Decimal | undefined {
  if (!isGiven(limit[end])) return undefined;
  const amount = parseDecimal(limit[end]);
  if (typeof amount !== 'string') return amount;
  refusePart(reading, end, limit[end], 'a number such as 12.5, with no unit or separators');
}

/** Each field of `where`, with the texts that it admits. */
function readWhere(reading: Reading, where: unknown): [string, string[]][] {
  if (!isGiven(where)) return [];
  if (!isRecord(where)) refusePart(reading, 'where', where, 'an object such as { Region: "North" }');
  return Object.entries(where).map(([field, wanted]) => [
    field,
    [wanted].flat().map((text) => {
      if (['string', 'number', 'boolean'].includes(typeof text)) return String(text).trim();
      refusePart(reading, `where.${shorten(field)}`, text, 'a text or a list of texts');
    }),
  ]);
}

function* countedItems(reading: Reading, where: [string, string[]][]): Steps<Int32Array> {
  let counted = new Int32Array(reading.items.length);
  for (let index = 0; index < counted.length; index++) counted[index] = index;
  for (const [field, wanted] of where) {
    const texts = yield* readTexts(reading, field);
    const admitted = new Set(wanted);
    counted = counted.filter((index) => admitted.has(texts[index]));
  }
  return counted;
}

function inWords({ total, per }: Limit, where: [string, string[]][], min?: Decimal, max?: Decimal): string {
  const [least, most] = [min, max].map((end) => end && formatDecimal(end));
  let range = least ? `at least ${least}` : `at most ${most}`;
  if (least && most) range = least === most ? `exactly ${least}` : `between ${least} and ${most}`;
  const conditions = where.map(([field, texts]) => `${shorten(field)} is ${shorten(texts.join(' or '))}`);
  return [
    total && `total ${shorten(total)}`,
    range,
    per && `${total ? 'in' : 'from'} each ${shorten(per)}`,
    conditions.length > 0 && `where ${conditions.join(' and ')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A limit as rows, one for each text of its `per`, and in words. */
export function* readLimit(
  reading: Reading,
  limit: Limit,
  model: Model,
): Steps<{ rows: Row[]; text: string }> {
  const { about, rule, warnings } = reading;
  const min = readEnd(reading, limit, 'min');
  const max = readEnd(reading, limit, 'max');
  if (!min && !max) refuse('rule-without-limit', about);
  if (min && max && compareDecimals(min, max) > 0) {
    refuse('rule-min-above-max', { ...about, min: formatDecimal(min), max: formatDecimal(max) });
  }
  const total = isGiven(limit.total) && readFieldName(reading, 'total', limit.total);
  const per = isGiven(limit.per) && readFieldName(reading, 'per', limit.per);
  const where = readWhere(reading, limit.where);
  const text = inWords(limit, where, min, max);

  let items = yield* countedItems(reading, where);
  const texts = per ? yield* readTexts(reading, per) : undefined;
  if (texts) items = items.filter((index) => texts[index] !== '');
  if (items.length === 0 && (where.length > 0 || per)) {
    warnings.push(
      notice('rule-counts-nothing', '{place}: no item matches "{text}", so its total is 0.', {
        ...about,
        text,
      }),
    );
  }
  let amounts = ones(total ? 0 : items.length);
  if (total === 'weight') amounts = pickAmounts(model.weights, items);
  else if (total === 'value') amounts = pickAmounts(model.values, items);
  else if (total) amounts = yield* readAmounts(reading, total, items);

  const row: Row = { source: 'limit', rule, items, amounts, min, max };
  return { text, rows: texts ? splitByText(row, texts) : [row] };
}

function splitByText(row: Row, texts: readonly string[]): Row[] {
  const positions = new Map<string, number[]>();
  row.items.forEach((item, at) => positions.get(texts[item])?.push(at) ?? positions.set(texts[item], [at]));
  return Array.from(positions, ([per, picked]) => ({
    ...row,
    per,
    items: new Int32Array(picked.map((at) => row.items[at])),
    amounts: pickAmounts(row.amounts, picked),
  }));
}
