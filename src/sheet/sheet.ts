import type { Goal, GroupRule, Rule } from '../problem/types.js';

/** What a column means to the solver. */
export type Role = 'name' | 'weight' | 'value' | 'min' | 'max' | 'group' | LinkRole | 'material';

/** A cell of such a column lists the names of other rows, with commas or semicolons between them. */
export const LINK_ROLES = ['needs', 'excludes'] as const;
export type LinkRole = (typeof LINK_ROLES)[number];

export const isLinkRole = (role: Role | undefined): role is LinkRole =>
  role === 'needs' || role === 'excludes';

export interface SheetColumn {
  /** The user's own heading. Empty: show the usual name of the role. */
  readonly header: string;
  /** Such as "kg" or "€". */
  readonly unit?: string;
  /** How amounts are shown, such as "m:ss". The cells stay plain numbers of `unit`. */
  readonly style?: string;
  /** At most one column has each role. A column without one is carried along, and rules may name it. */
  readonly role?: Role;
  /**
   * One text for each row. A number in a column with a role, or that a rule adds up, is spelled plainly ("1234.5", or "unlimited"
   * for max); anything else there is kept as it was typed, and is an error at that cell.
   */
  readonly cells: readonly string[];
}

export interface SheetRule {
  /** It names a column by its heading, or as 'weight' or 'value'. Amounts are spelled like weight cells. */
  readonly rule: Rule;
  /** Switched off, but kept. */
  readonly off?: boolean;
}

/** A row of the table of bags. Amounts are spelled like weight cells, and empty texts mean the default. */
export interface SheetBag {
  readonly name: string;
  readonly capacity: string;
  /** A whole number, or "unlimited". */
  readonly count: string;
  readonly cost: string;
  readonly material: string;
}

/**
 * A list as the user keeps it: what the editor changes, imports produce, and the app saves.
 * It is immutable plain data, so undo keeps old sheets and a change is a new identity.
 */
export interface Sheet {
  readonly name: string;
  readonly goal: Goal;
  readonly groupRule: GroupRule;
  /** Spelled like a weight cell. Empty: not given yet. */
  readonly capacity: string;
  readonly columns: readonly SheetColumn[];
  readonly rules?: readonly SheetRule[];
  readonly tolerance?: string;
  /** If present, they take the place of the capacity. */
  readonly bags?: readonly SheetBag[];
  readonly kerf?: string;
  readonly trim?: string;
  /** The optimum that the source file states, to show beside ours. Dropped on any edit. */
  readonly statedOptimum?: string;
  /** Rows that the source file marks as chosen, such as funded projects. Dropped when rows change. */
  readonly statedRows?: readonly number[];
}

export const rowCount = (sheet: Sheet): number => sheet.columns[0]?.cells.length ?? 0;

export const columnFor = (sheet: Sheet, role: Role): SheetColumn | undefined =>
  sheet.columns.find((column) => column.role === role);
