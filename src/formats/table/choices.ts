import type { Notice } from '../../problem/errors.js';
import type { Role } from '../../sheet/sheet.js';
import type { DecimalMark } from './written-number.js';

export const ROLES = ['name', 'weight', 'value', 'min', 'max', 'group'] as const satisfies readonly Role[];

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
  /** The capacity that was given. Its unit may tell which column it limits. */
  readonly capacity?: string;
  /** Cells typed again, by `fixKey`. */
  readonly fixes?: Readonly<Record<string, string>>;
}

export const fixKey = (row: number, role: Role): string => `${row}:${role}`;

export interface Answer {
  readonly label: Notice;
  readonly choices: Choices;
}

/** Something that the file does not settle. */
export interface Question {
  readonly notice: Notice;
  readonly answers: readonly Answer[];
  /** The first answer is likely, and has been applied. */
  readonly assumed?: boolean;
}

/** What the steps of reading a table have to tell the user. */
export interface Findings {
  readonly notices: Notice[];
  readonly questions: Question[];
}

export function mergeChoices(old: Choices, added: Choices): Choices {
  return {
    ...old,
    ...added,
    columns: { ...old.columns, ...added.columns },
    marks: { ...old.marks, ...added.marks },
    units: { ...old.units, ...added.units },
    fixes: { ...old.fixes, ...added.fixes },
  };
}
