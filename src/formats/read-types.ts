import type { Notice } from '../problem/errors.js';
import type { Amount, Draft } from '../problem/types.js';
import type { Role } from '../sheet/sheet.js';

export interface ReadOptions {
  /** Names the problem. The format is told by the content. */
  fileName?: string;
  /** Replaces the capacity that the file states. A text may have a unit: "1.5 kg", "74:00", "$1M". */
  capacity?: Amount;
  /** By header text or by zero-based index. -1 says that there is no such column. */
  columns?: Partial<Record<Role, string | number>>;
  /** Settles numbers such as "1,234". */
  decimalMark?: '.' | ',';
  /** For a file that is neither UTF-8 nor UTF-16, such as "windows-1250". Default: a guess, with a warning. */
  encoding?: string;
  /** Such as "pl". Helps to guess the encoding. */
  language?: string;
  /** Leaves out rows that cannot be read, with a warning. Default: reject. */
  skipBadRows?: boolean;
  /** Whether each item has the row's other cells as `fields`, for rules to name. Default: if a rule is offered. */
  fields?: boolean;
  /** drop also leaves out the rows that only may be totals. Default drop-certain, with a warning of those. */
  totals?: 'keep' | 'drop-certain' | 'drop';
  /** Rows that a workbook hides or filters out. Default keep, with a warning. */
  hiddenRows?: 'keep' | 'drop';
  /** An unquoted 1,250 between commas: two cells, or one number. */
  splitNumbers?: 'keep' | 'join';
  /** Which end of a column of priorities is the best. Default highest, with a warning. */
  bestPriority?: 'lowest' | 'highest';
  /** The side of a statement that counts as positive. Default debit. */
  positive?: 'debit' | 'credit';
  /** What 3:45 means. Default: what the headings suggest, with a warning. */
  clock?: 'm:ss' | 'h:mm';
  /** Default: 1000 for kB and MB, and 1024 for K and M. */
  byteStep?: 1000 | 1024;
  /** The numbers for words such as "High". Default: 1, 2, 3 from the lowest, with a warning. */
  words?: Readonly<Record<string, Amount>>;
}

/** The question that a problem asks, in the terms of the file that it was read from. */
export interface Reading {
  /** "Most Votes within 11 Story points. At most one from each Group. 2 rows left out." */
  text: string;
  /** The column that has each role. `unit` is that of the problem's numbers. Only a table has `index`. */
  columns: Partial<Record<Role, { header: string; index?: number; unit?: string }>>;
  /** The rows of the file, from 1, that are no items. */
  leftOut: { reason: 'titles' | 'totals' | 'notes' | 'balances' | 'hidden' | 'unreadable'; rows: number[] }[];
  /** What the file leaves open. The first answer was taken; read again with the `options` of another. */
  questions: { notice: Notice; answers: { label: string; options: ReadOptions }[] }[];
  /** The code and parameters of each warning about this problem. */
  notices: Notice[];
  /** Other questions that the columns suggest, such as a second limit. */
  offers: Notice[];
}

export interface ReadResult {
  problems: Draft[];
  warnings: string[];
  /** One for each problem. */
  readings: Reading[];
}
