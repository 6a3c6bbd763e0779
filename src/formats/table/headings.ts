import type { Convention } from '../../sheet/amounts/convention.js';
import { unitInHeader } from '../../sheet/amounts/units.js';
import { isLinkRole, type Role } from '../../sheet/sheet.js';
import * as known from './vocabulary.js';
import { splitWords, type Vocabulary } from './vocabulary.js';

/** A heading is looked up in one vocabulary after another. */
let latest = { text: '', words: [] as readonly string[] };

/** Without what stands in brackets, unless that is the heading itself, as in Jira's "Custom field (Effort)". */
function wordsOf(text: string): readonly string[] {
  if (text === latest.text) return latest.words;
  const plain = text
    .slice(0, 200)
    .replace(/^custom field \((.*)\)$/i, '$1')
    .replace(/(?<=\S.*)[([][^)\]]*[)\]]/g, ' ');
  latest = { text, words: splitWords(plain) };
  return latest.words;
}

/** Whether the whole heading is an entry. */
export const says = (header: string, vocabulary: Vocabulary): boolean =>
  vocabulary.has(wordsOf(header).join(' '));

/** 2 for the whole heading, a unit aside; 1 for a word in it; else 0. */
function strength(header: string, vocabulary: Vocabulary): number {
  const all = wordsOf(header);
  const whole = all.join(' ');
  if (vocabulary.has(whole) || vocabulary.has(whole.replace(/( in)? (k?g|lbs?|oz|l|[cm]m|eur|usd|gbp)$/, '')))
    return 2;
  return all.some((word) => word.length > 2 && vocabulary.has(word)) ? 1 : 0;
}

/** Whether the heading or a word of it is an entry. */
export const has = (header: string, vocabulary: Vocabulary): boolean => strength(header, vocabulary) > 0;

/** "Number of votes", "Cost per year" and "Year 1 cost" are amounts, although they hold a label's word. */
const COUNTS_OR_PERIODS = /^(total )?num(ber)?( of)? (?=.)|(\bper |\ba |\bfirst |\/ ?)year\b|\byear ?\d\b/gi;

/** A heading such as "id" or "year", whose numbers are not amounts. */
export const isLabel = (header: string): boolean =>
  header.endsWith('#') ||
  says(header, known.CODES) ||
  /^(id|no|nr)$/.test(wordsOf(header).at(-1) ?? '') ||
  has(header.slice(0, 200).replaceAll('_', ' ').replace(COUNTS_OR_PERIODS, ' '), known.LABELS);
export const isWeight = (header: string): boolean => has(header, known.WEIGHTS);
export const isPrice = (header: string): boolean => has(header, known.PRICES);
export const isCost = (header: string): boolean => has(header, known.COSTS);
export const isMoney = (header: string): boolean => isPrice(header) || isCost(header);
/** Debit less credit, as the reader heads it. */
export const isNet = (header: string): boolean => header.includes(' − ');
export const isAmount = (header: string): boolean =>
  has(header, known.AMOUNTS) || has(header, known.BALANCES) || isNet(header);
export const isCapacity = (header: string): boolean => says(header, known.CAPACITIES);

/** What the amounts under a heading measure, going by its words. */
export function kindInHeader(header: string): Convention['kind'] {
  if (isWeight(header)) return 'mass';
  if (
    isMoney(header) ||
    isAmount(header) ||
    /budget|salary|revenue|profit|benefit|value|npv|invest|spend/i.test(header)
  )
    return 'money';
  if (has(header, known.TIMES)) return 'time';
  return has(header, known.LENGTHS) || has(header, known.WIDTHS) ? 'length' : undefined;
}

/** "Total", "Grand total:" or "Subtotal kitchen". */
export function isTotalLabel(text: string, mostWords = 4): boolean {
  const all = wordsOf(text);
  return all.length <= mostWords && all.some((word) => known.TOTALS.has(word));
}

const COUNT_WORDS =
  /^((no|nr|num|number|nombre|numero|liczba)( of| de| di)?|of|order|item|unit|part|piece|max|stock) | (needed|required|reqd|req d|ordered|available|on hand|in stock|to cut|pcs)$/g;

/** 2 where the heading settles it, and 1 where the cells must agree. */
function copiesScore(header: string): number {
  // "Quantity (g)" and "Max (kg)" count no copies.
  if ((unitInHeader(header) ?? 'pcs') !== 'pcs') return 0;
  if (says(header, known.COPIES)) return 2;
  const core = wordsOf(header).join(' ').replace(COUNT_WORDS, '');
  const isCount = says(header, known.OTHER_COPIES) || known.OTHER_COPIES.has(core) || known.COPIES.has(core);
  return Number(isCount && !/^(max|min)/.test(core));
}

const WHOLE_HEADINGS: Partial<Record<Role, readonly Vocabulary[]>> = {
  min: [known.MINIMA],
  group: [known.GROUPS, known.CHOICES],
  material: [known.MATERIALS],
};
const OTHER_WEIGHTS = [
  known.PRICES,
  known.COSTS,
  known.AMOUNTS,
  known.LENGTHS,
  known.TIMES,
  known.SIZES,
  known.OTHER_WEIGHTS,
];

/** How well a heading fits a role: 0 for not at all. Columns that tie are for the user to choose between. */
export function headingScore(header: string, role: Role): number {
  if (role === 'name')
    return (
      strength(header, known.NAMES) + Number(wordsOf(header).includes('name') && !/first|last/i.test(header))
    );
  if (role === 'max') return copiesScore(header);
  if (isLinkRole(role)) {
    const core = wordsOf(header)
      .join(' ')
      .replace(/ (projects?|items?|tasks?|features?|ids?|names?|keys?)$/, '');
    return Number((role === 'needs' ? known.NEEDS : known.EXCLUDES).has(core));
  }
  // These change the problem, so only a whole heading counts.
  if (role !== 'weight' && role !== 'value')
    return Number(WHOLE_HEADINGS[role]?.some((each) => says(header, each)) === true && !unitInHeader(header));
  if (isLabel(header) || isCapacity(header)) return 0;
  if (isNet(header)) return role === 'weight' ? 2.5 : 0;

  const literal = strength(header, known.WEIGHTS);
  const weight = Math.max(...OTHER_WEIGHTS.map((each) => strength(header, each)));
  const value = strength(header, known.VALUES);
  // "Value per weight" is neither.
  if (value === 1 && (literal === 1 || (weight === 1 && /\/|per|ratio/i.test(header)))) return 0;
  const fit =
    role === 'weight' ? (literal ? literal + 2 : weight > value ? weight : 0) : weight > value ? 0 : value;
  if (!fit && !value && role === 'weight' && has(header, known.BALANCES)) return 0.25;
  // "Total weight" beside "Unit weight" is a product, not the item's own.
  return fit && fit - (isTotalLabel(header) ? 0.5 : 0) - (has(header, known.YIELDING) ? 0.1 : 0);
}

export const namesAmounts = (header: string): boolean =>
  headingScore(header, 'weight') > 0 || headingScore(header, 'value') > 0;

export type Side = 'debit' | 'credit';

const SIDE_FILLERS = /^(eur|euros?|usd|gbp|chf|inr|cad|aud|funds|cash|entered|and|other)$/;

/** "Debit", "Paid in (£)", "Withdrawal Amt." or "Deposits/Credits". */
export function sideOfHeader(header: string): Side | undefined {
  const core = wordsOf(header).filter((word) => !known.AMOUNTS.has(word) && !SIDE_FILLERS.test(word));
  const names = (side: Vocabulary) =>
    side.has(core.join(' ')) || (core.length > 1 && core.every((word) => side.has(word)));
  return names(known.DEBITS) ? 'debit' : names(known.CREDITS) ? 'credit' : undefined;
}
