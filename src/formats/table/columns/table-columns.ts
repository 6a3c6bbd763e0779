import { LINK_ROLES, type Role } from '../../../sheet/sheet.js';
import type { Choices, Findings } from '../choices.js';
import type { Grid } from '../grid.js';
import { headingScore } from '../headings.js';
import type { GridColumn, Layout, Mapping } from '../layout.js';
import { ColumnQuestions } from './column-questions.js';
import { Contents } from './contents.js';

/** The columns of a table while they are being given their roles. */
export class TableColumns {
  readonly mapping: Mapping = {};
  /** Columns that serve another, as a debit does the net amount, or that were ruled out. */
  readonly spent = new Set<number>();
  readonly contents: Contents;
  readonly user: ColumnQuestions;

  constructor(
    readonly grid: Grid,
    readonly layout: Layout,
    readonly choices: Choices,
    readonly findings: Findings,
  ) {
    this.contents = new Contents(grid, layout);
    this.user = new ColumnQuestions(this.contents, findings);
  }

  get free(): GridColumn[] {
    const taken = Object.values(this.mapping).map(({ index }) => index);
    return this.layout.columns.filter(({ index }) => !taken.includes(index) && !this.spent.has(index));
  }

  /** Whether the user has said which column has the role, or that none has. */
  isChosen(role: Role): boolean {
    return this.choices.columns?.[role] !== undefined;
  }

  /** The free columns whose headings fit a role. */
  headed(role: Role): GridColumn[] {
    return this.free.filter(({ header }) => headingScore(header, role) > 0);
  }

  /** Some row has no link. A full column headed "Alternative" or "Need" holds names or amounts. */
  mayHoldLinks(column: GridColumn): boolean {
    const isHeaded = LINK_ROLES.some((role) => headingScore(column.header, role));
    const hasGap = column.filled < this.layout.sample.length;
    return (
      isHeaded &&
      (hasGap || this.contents.cellsOf(column).some((cell) => /^([-–—0]|none)$/i.test(String(cell))))
    );
  }

  hasCells({ index }: GridColumn): boolean {
    return this.grid.columns[index].findLastIndex((cell) => cell !== '') >= this.layout.firstRow;
  }
}

/** Those of the first kind that there is any of. */
export const ofKind = (columns: readonly GridColumn[], kinds: readonly GridColumn['kind'][]): GridColumn[] =>
  kinds.map((kind) => columns.filter((column) => column.kind === kind)).find((some) => some.length > 0) ?? [];

export function bestHeaded(columns: readonly GridColumn[], role: Role): GridColumn[] {
  const top = Math.max(...columns.map(({ header }) => headingScore(header, role)));
  return columns.filter(({ header }) => headingScore(header, role) === top);
}
