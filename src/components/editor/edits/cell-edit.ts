import { settleAmounts } from '../../../sheet/amounts/index.js';
import { rowCount, type Sheet } from '../../../sheet/sheet.js';
import type { GridState } from '../state/grid-state.js';
import { restoreList } from '../state/history.js';
import type { Cell } from '../state/selection.js';
import { followNames } from './links.js';
import { writeCells } from './sheet-edits.js';

/** Beyond this many rows, a keystroke is too soon to copy a column and solve again. */
const LONG_LIST = 20_000;
const TYPING_PAUSE_MS = 300;

/** The editing of the cell at the cursor. The sheet follows the typing, but the whole of it is one undo step. */
export class CellEdit {
  private readonly before: Sheet;
  private readonly cell: Cell;
  private pending?: string;
  private timer?: ReturnType<typeof setTimeout>;

  /** `replacing`: begun by typing over the cell, so that the arrow keys still move between cells. */
  constructor(
    private readonly state: GridState,
    public replacing: boolean,
    private readonly locale?: string,
  ) {
    this.before = state.sheet;
    this.cell = state.sheetCursor;
  }

  get changed(): boolean {
    return this.pending !== undefined || this.state.sheet.columns !== this.before.columns;
  }

  type(text: string): void {
    this.pending = text;
    clearTimeout(this.timer);
    if (rowCount(this.before) > LONG_LIST) this.timer = setTimeout(() => this.flush(), TYPING_PAUSE_MS);
    else this.flush();
  }

  finish(): void {
    this.flush();
    // Not while typing, when half an amount could give its column the wrong unit.
    if (this.changed) this.state.publish(settleAmounts(this.state.sheet, this.locale));
    this.record();
  }

  cancel(): void {
    this.pending = undefined;
    if (this.changed) this.state.publish(this.original);
  }

  /** For a sheet that is being replaced: keeps the undo step, and publishes nothing more. */
  abandon(): void {
    this.pending = undefined;
    this.record();
  }

  private record(): void {
    if (this.changed) this.state.record(this.before, this.state.sheet, this.cell);
  }

  private get original(): Sheet {
    return restoreList(this.state.sheet, this.before);
  }

  private flush(): void {
    const { pending, state, cell } = this;
    this.pending = undefined;
    if (pending === undefined || pending === (state.sheet.columns[cell.column].cells[cell.row] ?? '')) return;
    const { original } = this;
    state.publish(
      followNames(original, writeCells(original, [cell.row], { [cell.column]: [pending] }), [cell.row]),
    );
  }
}
