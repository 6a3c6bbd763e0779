import { parseDecimal } from '../problem/decimal.js';
import { refuseOption } from '../problem/model.js';
import { refuse } from './limits.js';
import type { ReadOptions } from './read-types.js';
import { ROLES, wordKey, type Choices } from './table/choices.js';

const KEYWORDS = {
  totals: ['keep', 'drop-certain', 'drop'],
  hiddenRows: ['keep', 'drop'],
  splitNumbers: ['keep', 'join'],
  bestPriority: ['lowest', 'highest'],
  positive: ['debit', 'credit'],
  clock: ['m:ss', 'h:mm'],
  byteStep: [1000, 1024],
} as const;

/** Callers in plain JavaScript can pass anything. */
function checkOptions(options: ReadOptions): void {
  if (typeof options !== 'object' || !options) refuseOption('options', options, 'an object');
  const { fileName, encoding, capacity, columns } = options;
  const check = (field: string, found: unknown, expected: string, ...types: string[]) => {
    if (found !== undefined && found !== null && !types.includes(typeof found))
      refuseOption(field, found, expected);
  };
  check('fileName', fileName, 'a text', 'string');
  check('encoding', encoding, 'a name such as windows-1252', 'string');
  check('language', options.language, 'a code such as pl', 'string');
  check('capacity', capacity, 'a number such as 12.5', 'number', 'string');
  check('columns', columns, 'an object such as { weight: "Cost" }', 'object');
  for (const [role, column] of Object.entries(columns ?? {}))
    check(`columns.${role}`, column, 'a heading or a zero-based index', 'number', 'string');
  check('words', options.words, 'an object such as { High: 3 }', 'object');
  for (const [word, amount] of Object.entries(options.words ?? {}))
    if (typeof parseDecimal(amount) === 'string') refuseOption(`words.${word}`, amount, 'a number');
  for (const [field, allowed] of Object.entries(KEYWORDS)) {
    const found = options[field as keyof typeof KEYWORDS] ?? allowed[0];
    if (!allowed.some((each) => each === found)) refuseOption(field, found, allowed.join(' or '));
  }
}

export function toChoices(options: ReadOptions): Choices {
  checkOptions(options);
  const {
    columns,
    decimalMark,
    capacity,
    totals,
    hiddenRows,
    splitNumbers,
    bestPriority,
    positive,
    clock,
    byteStep,
  } = options;
  const stray = Object.keys(columns ?? {}).find((key) => !ROLES.some((role) => role === key));
  if (stray !== undefined) {
    refuse('bad-columns-option', '"columns" has the key “{key}”. Use {roles}.', {
      key: stray,
      roles: ROLES.join(', '),
    });
  }
  if (decimalMark && decimalMark !== '.' && decimalMark !== ',')
    refuse('bad-decimal-mark', '"decimalMark" must be "." or ",".');
  const words = Object.entries(options.words ?? {}).flatMap(([word, amount]) =>
    (['weight', 'value'] as const).map((role) => [wordKey(word, role), String(amount)]),
  );
  return {
    ...{ columns, totals, hiddenRows, splitNumbers, bestPriority, positive, clock, byteStep },
    capacity: String(capacity ?? '') || undefined,
    marks: Object.fromEntries(ROLES.map((role) => [role, decimalMark])),
    words: Object.fromEntries(words),
  };
}
