import { notice, type Notice } from '../../problem/errors.js';
import type { Role } from '../../sheet/sheet.js';
import type { DecimalMark } from './written-number.js';

export const ROLES = [
  'name',
  'weight',
  'value',
  'min',
  'max',
  'group',
  'needs',
  'excludes',
  'material',
] as const satisfies readonly Role[];

/** Stands for no row or no column. */
export const NONE = -1;

/** What the user has decided about a table. The rest is worked out. */
export interface Choices {
  readonly headerRow?: number;
  /** By heading or by zero-based index. */
  readonly columns?: Partial<Record<Role, string | number>>;
  readonly marks?: Partial<Record<Role, DecimalMark>>;
  /** The unit to convert a column of mixed units to. Empty: take the numbers as they stand. */
  readonly units?: Partial<Record<Role, string>>;
  /** drop-certain keeps the rows that only might be totals. */
  readonly totals?: 'keep' | 'drop-certain' | 'drop';
  readonly hiddenRows?: 'keep' | 'drop';
  /** What becomes of "1,250" without quotes between commas. */
  readonly splitNumbers?: 'keep' | 'join';
  /** Which end of a column of priorities is the best. */
  readonly bestPriority?: 'lowest' | 'highest';
  /** The side of a statement that counts as positive. */
  readonly positive?: 'debit' | 'credit';
  /** What 3:45 means. */
  readonly clock?: 'm:ss' | 'h:mm';
  readonly byteStep?: 1000 | 1024;
  /** The number for each word such as "high", by `wordKey`. */
  readonly words?: Readonly<Record<string, string>>;
  /** The capacity that was given. Its unit may tell which column it limits. */
  readonly capacity?: string;
  /** Cells typed again, by `fixKey`. */
  readonly fixes?: Readonly<Record<string, string>>;
}

export const fixKey = (row: number, role: Role): string => `${row}:${role}`;
export const wordKey = (word: string, role: Role): string => `${word.trim().toLowerCase()}:${role}`;

export interface Answer {
  readonly label: Notice;
  readonly choices: Choices;
}

export const answer = (code: string, text: string, choices: Choices, params?: Notice['params']): Answer => ({
  label: notice(`answer-${code}`, text, params),
  choices,
});

/** Something that the file does not settle. */
export interface Question {
  readonly notice: Notice;
  readonly answers: readonly Answer[];
  /** The first answer is likely, and has been applied. */
  readonly assumed?: boolean;
}

/** Rows of the file, from 0, that are no items. */
export interface LeftOut {
  readonly reason: 'titles' | 'totals' | 'notes' | 'balances' | 'hidden' | 'unreadable';
  readonly rows: readonly number[];
}

/** What the steps of reading a table have to tell the user. */
export interface Findings {
  readonly notices: Notice[];
  readonly questions: Question[];
  readonly leftOut: LeftOut[];
}

export const noFindings = (): Findings => ({ notices: [], questions: [], leftOut: [] });

export function mergeChoices(old: Choices, added: Choices): Choices {
  return {
    ...old,
    ...added,
    columns: { ...old.columns, ...added.columns },
    marks: { ...old.marks, ...added.marks },
    units: { ...old.units, ...added.units },
    words: { ...old.words, ...added.words },
    fixes: { ...old.fixes, ...added.fixes },
  };
}

/** Titles are not counted, as nobody expects them among the items. */
export const countLeftOut = (leftOut: readonly LeftOut[]): number =>
  leftOut.reduce((count, { reason, rows }) => count + (reason === 'titles' ? 0 : rows.length), 0);
