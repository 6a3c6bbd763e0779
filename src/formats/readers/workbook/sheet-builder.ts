import type { KnapsackError } from '../../../problem/errors.js';
import { checkTableSize, MAX_CELLS, MAX_COLUMNS, MAX_LINES } from '../../limits.js';
import { columnLetter, Grid, Measured, UNCALCULATED, type Cell } from '../../table/grid.js';
import { knownUnit } from '../../../sheet/amounts/units.js';
import { withoutNoise } from './noise.js';

/** A cell past the limits is a slip of the hand, and no part of the table, if it is this far from the rest. */
const FAR = { rows: 1000, columns: 100 };
const MAX_STRAYS = 10;

interface Formulas {
  /** The rows whose stored result is 0. */
  readonly zeros: number[];
  hasResult: boolean;
}

const isZero = (cell: Cell) => (cell instanceof Measured ? cell.amount : cell) === 0;

/** Gathers the cells of one sheet, row by row, whatever the kind of workbook. */
export class SheetBuilder {
  readonly grid = new Grid();
  /** The addresses of far cells that were left out. */
  readonly strays: string[] = [];
  /** The first number whose noise was large enough for a spreadsheet to show. */
  rounded?: { stored: number; meant: number };
  readonly formulas = new Map<number, Formulas>();
  /** Set once the sheet has passed a limit. It takes no more cells then. */
  refusal?: KnapsackError;
  private cells: Cell[] = [];

  /** `isSpare`: the workbook is of use without this sheet, so passing a limit does not end the reading. */
  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    private readonly isSpare: boolean,
  ) {}

  readonly clean = (stored: number): number => {
    const meant = withoutNoise(stored);
    if (meant !== stored && meant !== Number(stored.toPrecision(15))) this.rounded ??= { stored, meant };
    return meant;
  };

  /** Rows and columns count from 0. `endRow` must follow a row's last cell. */
  set(row: number, column: number, cell: Cell, isFormula = false): void {
    if (cell === '' || this.refusal) return;
    const { rowCount, columns } = this.grid;
    const width = Math.max(columns.length, this.cells.length);
    const needed = Math.max(width, column + 1);
    if (needed > MAX_COLUMNS || row >= MAX_LINES || (row + 1) * needed > MAX_CELLS) {
      const isFar = row - rowCount > FAR.rows || column - width > FAR.columns;
      if (!isFar || this.strays.length >= MAX_STRAYS) this.checkSize(row + 1, needed);
      else this.strays.push(columnLetter(Math.min(column, 1e6)) + (row + 1));
      return;
    }
    this.cells[column] = cell;
    if (!isFormula) return;
    const formulas = this.formulas.get(column) ?? { zeros: [], hasResult: false };
    this.formulas.set(column, formulas);
    if (isZero(cell)) formulas.zeros.push(Math.max(row, rowCount));
    else formulas.hasResult ||= cell !== UNCALCULATED;
  }

  endRow(row: number, isHidden = false, repeat = 1): void {
    const { grid, cells } = this;
    if (cells.length === 0) return;
    this.checkSize(Math.max(row, grid.rowCount) + repeat, Math.max(cells.length, grid.columns.length));
    if (this.refusal) return;
    while (grid.rowCount < row) grid.addRow([]);
    for (let copy = 0; copy < repeat; copy++) {
      if (isHidden) grid.hiddenRows.add(grid.rowCount);
      grid.addRow(cells);
    }
    this.cells = [];
  }

  /** For a file whose program stores 0 in place of a result: a column of nothing else was never calculated. */
  distrustZeros(): void {
    for (const [column, { zeros, hasResult }] of this.formulas)
      if (!hasResult) for (const row of zeros) this.grid.columns[column][row] = UNCALCULATED;
  }

  /** A word such as "boxes" beside a column's numbers says nothing about their size, unless others differ. */
  dropRemarks(): void {
    for (const cells of this.grid.columns) {
      const units = new Set<string>();
      for (const cell of cells) if (cell instanceof Measured) units.add(cell.unit);
      const [unit] = units;
      if (units.size !== 1 || /^[%"'′″]$/.test(unit) || knownUnit(unit)) continue;
      cells.forEach((cell, row) => cell instanceof Measured && (cells[row] = cell.amount));
    }
  }

  private checkSize(rows: number, columns: number): void {
    try {
      checkTableSize(rows, columns);
    } catch (error) {
      if (!this.isSpare) throw error;
      this.refusal = error as KnapsackError;
    }
  }
}
