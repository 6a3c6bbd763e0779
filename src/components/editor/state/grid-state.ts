import { rowCount, type Sheet, type SheetColumn } from '../../../sheet/sheet.js';
import { columnsAsRead } from '../as-read.js';
import type { History } from './history.js';
import { RowOrder, type Sort } from './row-order.js';
import { clamp, HEADER_ROW, rangeBetween, span, type Cell, type Range } from './selection.js';

type Change = Parameters<History['record']>;

/** The sheet, its history, and what of it is shown and selected. Rows count as shown, unless named otherwise. */
export class GridState {
  sheet: Sheet = { name: '', goal: 'pack', groupRule: 'at-most-one', capacity: '', columns: [] };
  readonly = false;
  /** It comes with the tools. Changes from outside wait in `unrecorded` until then. */
  history?: History;
  unrecorded: Change[] = [];
  order = new RowOrder();
  sort?: Sort;
  filter = '';
  cursor: Cell = { row: 0, column: 0 };
  /** The selection's corner opposite the cursor. */
  anchor = this.cursor;

  constructor(private readonly onEdit: (sheet: Sheet) => void) {}

  get columns(): readonly SheetColumn[] {
    return columnsAsRead(this.sheet);
  }

  get length(): number {
    return this.order.length(rowCount(this.sheet));
  }

  /** An editable list ends with a blank row for the next item. */
  get lastRow(): number {
    return this.length - (this.readonly ? 1 : 0);
  }

  get lastColumn(): number {
    return this.sheet.columns.length - 1;
  }

  get range(): Range {
    return rangeBetween(this.cursor, this.anchor);
  }

  get spansAllColumns(): boolean {
    return this.range.left === 0 && this.range.right === this.lastColumn;
  }

  get selectedSheetRows(): number[] {
    const { top, bottom } = this.range;
    return span(Math.max(top, 0), Math.min(bottom, this.length - 1)).map((row) => this.order.sheetRow(row));
  }

  get sheetCursor(): Cell {
    return { ...this.cursor, row: this.order.sheetRow(this.cursor.row) };
  }

  /** The headings are never part of a range. */
  select(cursor: Cell, anchor?: Cell): void {
    const within = ({ row, column }: Cell) => ({
      row: Math.min(Math.max(row, anchor ? 0 : HEADER_ROW), this.lastRow),
      column: clamp(column, 0, this.lastColumn),
    });
    this.cursor = within(cursor);
    this.anchor = anchor ? within(anchor) : this.cursor;
  }

  /** Keeps the selection inside a grid that has shrunk. */
  reselect(): void {
    this.select(this.cursor, this.anchor === this.cursor ? undefined : this.anchor);
  }

  /** Lifts the filter if that hides the cell. */
  selectSheetCell({ row, column }: Cell): void {
    const shown = this.order.shownRow(row);
    if (shown === undefined) this.showAll();
    this.select({ row: shown ?? row, column });
  }

  showAll(): void {
    this.order = new RowOrder();
    this.sort = undefined;
    this.filter = '';
  }

  /** Changes the sheet without making an undo step. */
  publish(sheet: Sheet): void {
    if (sheet === this.sheet) return;
    this.sheet = sheet;
    this.onEdit(sheet);
  }

  commit(sheet: Sheet, sheetCell = this.sheetCursor): void {
    if (sheet !== this.sheet) this.record(this.sheet, sheet, sheetCell);
    this.publish(sheet);
  }

  /** Takes a sheet from outside. Other rules are a step to undo, and so are other columns, which make it another list. */
  receive(sheet: Sheet): void {
    const before = this.sheet;
    this.sheet = sheet;
    if (sheet.columns === before.columns) {
      if (sheet.rules !== before.rules) this.record(before, sheet, this.sheetCursor);
      return;
    }
    if (rowCount(before) > 0 || this.canTravel('undo')) this.record(before, sheet);
    else this.forget();
    this.showAll();
    this.select({ row: 0, column: 0 });
  }

  record(...change: Change): void {
    if (this.history) this.history.record(...change);
    else this.unrecorded.push(change);
  }

  canTravel(way: 'undo' | 'redo'): boolean {
    return Boolean(this.history ? this.history[way].length : way === 'undo' && this.unrecorded.length);
  }

  forget(): void {
    this.history?.clear();
    this.unrecorded = [];
  }
}
