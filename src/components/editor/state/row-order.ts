export interface Sort {
  /** A column's index, or the copies chosen. */
  readonly by: number | 'taken';
  readonly descending: boolean;
}

/**
 * Which sheet rows are shown, in what order. Sorting and filtering leave the sheet alone, so the answer stands.
 * The order holds still during edits, and rows added later follow at the end.
 */
export class RowOrder {
  /** `rows` are those shown among the sheet's first `covered`. */
  constructor(
    readonly rows: Uint32Array = new Uint32Array(),
    readonly covered = 0,
  ) {}

  length(rowCount: number): number {
    return this.rows.length + rowCount - this.covered;
  }

  sheetRow(shownRow: number): number {
    if (shownRow < 0) return shownRow;
    return this.rows[shownRow] ?? this.covered + shownRow - this.rows.length;
  }

  /** Undefined if the row is filtered out. */
  shownRow(sheetRow: number): number | undefined {
    if (sheetRow < 0) return sheetRow;
    if (sheetRow >= this.covered) return this.rows.length + sheetRow - this.covered;
    const found = this.rows.indexOf(sheetRow);
    return found < 0 ? undefined : found;
  }
}
