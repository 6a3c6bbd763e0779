import { checkTableSize } from '../limits.js';

export { columnLetter } from '../../sheet/column-letter.js';

/** How a workbook shows a length of time. */
export type Clock = 'h:mm' | 'm:ss' | 'h:mm:ss';

/** A workbook's number, with what its number format adds to it. */
export class Measured {
  /** `unit` is as the format spells it, such as "kg" or "€". 50% is 50 and "%". */
  constructor(
    readonly amount: number,
    readonly unit: string,
    readonly clock?: Clock,
  ) {}

  static duration(seconds: number, clock: Clock): Measured {
    return new Measured(seconds, 's', clock);
  }

  toString(): string {
    const { amount, unit, clock } = this;
    if (!clock) return /^\p{Sc}$/u.test(unit) ? unit + amount : `${amount}${unit === '%' ? '' : ' '}${unit}`;
    const size = Math.abs(amount);
    const pad = (part: number) => (part < 10 ? '0' : '') + Number(part.toFixed(3));
    const [minutes, seconds] = [Math.floor(size / 60), size % 60];
    const head = clock === 'm:ss' ? minutes : `${Math.floor(minutes / 60)}:${pad(minutes % 60)}`;
    return `${amount < 0 ? '-' : ''}${head}${clock === 'h:mm' && seconds === 0 ? '' : `:${pad(seconds)}`}`;
  }
}

/** Stands in a cell whose formula has no stored result. It counts as a number that cannot be read. */
export const UNCALCULATED = '#FORMULA!';

/** Only workbooks and JSON have cells that are not texts. Their decimal mark is never in doubt. */
export type Cell = string | number | Measured;

/** A table as the file has it, stored by column. Row 0 is the file's row 1. */
export class Grid {
  readonly columns: Cell[][] = [];
  /** How many fields each row came with. A row longer than its header has a stray separator. */
  readonly widths: number[] = [];
  /** The rows that a workbook hides, by hand or by a filter. */
  readonly hiddenRows = new Set<number>();
  /** A capacity that the file states outside the table. */
  capacity?: Cell;

  constructor(readonly delimiter?: string) {}

  get rowCount(): number {
    return this.widths.length;
  }

  addRow(cells: readonly Cell[]): void {
    const { columns, rowCount } = this;
    checkTableSize(rowCount + 1, Math.max(cells.length, columns.length));
    while (columns.length < cells.length) columns.push(new Array<Cell>(rowCount).fill(''));
    for (let column = 0; column < columns.length; column++) columns[column].push(cells[column] ?? '');
    this.widths.push(cells.length);
  }

  /** The same rows with other columns. The grid itself stays as the file has it, to be read again. */
  withColumns(columns: readonly Cell[][], widths = this.widths): Grid {
    return Object.assign(new Grid(), this, { columns, widths });
  }

  /** The texts of a row. A row that does not exist is empty. */
  row(row: number): string[] {
    return this.columns.map((cells) => String(cells[row] ?? ''));
  }

  isEmpty(row: number, fromColumn = 0): boolean {
    for (let column = fromColumn; column < this.columns.length; column++) {
      if (this.columns[column][row] !== '') return false;
    }
    return true;
  }

  /** The first rows that hold anything. */
  filledRows(limit: number, from = 0): number[] {
    const rows: number[] = [];
    for (let row = from; row < this.rowCount && rows.length < limit; row++) {
      if (!this.isEmpty(row)) rows.push(row);
    }
    return rows;
  }
}

/** Trims, and makes texts that look the same be the same. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize()
    .trim();
}
