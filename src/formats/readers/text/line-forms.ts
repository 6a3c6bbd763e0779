// The ways in which one line sets a name and its amounts apart.
import { looksNumeric } from '../../table/written-number.js';
import { commonest } from './aligned.js';

const SEPARATOR = /:\s+|(?<=\p{L}):|\s+[-–—=]\s+|\s*(?:\.{3,}|…+|=|->|→)\s*/gu;

/** A name and its amounts. */
type Entry = readonly [string, ...string[]];
export type Form = (line: string) => Entry | undefined;

export const hasName = (text: string) => /[\p{L}\p{So}]/u.test(text);
const isBare = (word = '') => /^[-+]?[\d.,]+$/.test(word);

/** "2 100" is two amounts here, but "3 lb 4 oz" and "1 1/2" are one. */
function isOneAmount(words: readonly string[]): boolean {
  const [first, second = ''] = words;
  // Only a currency comes before the digits.
  if (!/\p{N}/u.test(first) && (first.length > 3 || !second)) return false;
  return !(isBare(first) && /^\p{Sc}?\d[^/]*$/u.test(second)) && looksNumeric(words.join(' '));
}

/** Takes up to `limit` amounts off the end of a line. */
export function peel(line: string, limit: number): Entry {
  const words = line.split(/\s+/);
  const amounts: string[] = [];
  while (amounts.length < limit) {
    const length = [5, 4, 3, 2, 1].find((count) => count <= words.length && isOneAmount(words.slice(-count)));
    if (!length) break;
    amounts.unshift(words.splice(-length).join(' '));
  }
  return [words.join(' '), ...amounts];
}

function amountsIn(text: string): string[] | undefined {
  const parts = looksNumeric(text.trim()) ? [text] : text.split(/[,;] | [-–—/|] /);
  return parts.every((part) => looksNumeric(part.trim())) ? parts : undefined;
}

export const bracketed: Form = (line) => {
  const [, name, inside] = /^(.*)[([]([^()[\]]+)[)\]][.,;]?$/.exec(line) ?? [];
  const amounts = name && amountsIn(inside);
  return amounts ? [name, ...amounts] : undefined;
};

export const separated: Form = (line) => {
  for (const { index, 0: mark } of line.matchAll(SEPARATOR)) {
    const amounts = amountsIn(line.slice(index + mark.length).replace(/[,;]$/, ''));
    if (amounts && index > 0) return [line.slice(0, index), ...amounts];
  }
  return undefined;
};

export const separatedFirst: Form = (line) => {
  const [first] = line.matchAll(SEPARATOR);
  const amount = first && line.slice(0, first.index);
  return amount && looksNumeric(amount) ? [line.slice(first.index + first[0].length), amount] : undefined;
};

export const amountFirst: Form = (line) => {
  const words = line.split(/\s+/);
  const length = [4, 3, 2, 1].find((count) => count < words.length && isOneAmount(words.slice(0, count)));
  return length ? [words.slice(length).join(' '), words.slice(0, length).join(' ')] : undefined;
};

/** "Tent (2 kg): 10" */
export const bracketedAndSeparated: Form = (line) => {
  const [name = '', ...late] = separated(line) ?? [];
  const early = bracketed(name.trim());
  return early && [...early, ...late];
};

/** A remark after the amount, as in "Tent: 2 kg (borrowed)", joins the name. */
export const withRemark =
  (form: Form): Form =>
  (line) => {
    const remark = / (\([^()\d]*\)|[-–—] \D*)$|(?<=[)\]]),? \D+$/.exec(line);
    const entry = remark && form(line.slice(0, remark.index));
    return entry ? [entry[0].trim() + remark[0], ...entry.slice(1)] : undefined;
  };

/**
 * As many amounts as most lines end with. Unless a header calls for it, a bare number before an amount with a unit
 * belongs to the name, as in "Phone 15 200 g".
 */
export function amountLast(lines: readonly string[], hasHeader: boolean): Form {
  const counts = lines.map((line) => {
    const amounts = peel(line, 6).slice(1);
    const firstWithUnit = amounts.findIndex((amount) => !isBare(amount));
    return amounts.length - (hasHeader ? 0 : Math.max(firstWithUnit, 0));
  });
  const limit = commonest(counts.filter(Boolean));
  return (line) => {
    const entry = peel(line, limit);
    return entry.length > 1 ? entry : undefined;
  };
}
