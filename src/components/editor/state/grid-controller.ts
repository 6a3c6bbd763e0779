import { rowCount, type Sheet } from '../../../sheet/sheet.js';
import { Localizer } from '../../words/localizer.js';
import { CellText } from '../cell-text.js';
import { GridState } from './grid-state.js';
import { RowWindow } from './row-window.js';
import { HEADER_ROW, type Cell } from './selection.js';
import type { CellEdit } from '../edits/cell-edit.js';

export interface GridHost extends HTMLElement {
  sheet?: Sheet;
  readonly taken?: ArrayLike<number>;
  readonly beyond: Readonly<Record<'undo' | 'redo', boolean>>;
  readonly renderRoot: HTMLElement | DocumentFragment;
  requestUpdate(): void;
  renderNow(): void;
}

/** Ties the grid's state to its element: focus, scrolling, and the cell being edited. */
export class GridController {
  readonly state = new GridState((sheet) => {
    this.host.sheet = sheet;
    this.refusal = '';
    this.fire('sheet-change', sheet);
  });
  readonly window = new RowWindow();
  cells = new CellText(new Localizer());
  edit?: CellEdit;
  /** While a row is being entered with Tab: the column that Enter returns to. */
  entryColumn?: number;
  /** For screen readers: what was just done. */
  status = '';
  /** Why the last action was not carried out, or what it broke. */
  refusal = '';
  /** Whether the last press was a finger's. */
  touch = false;
  dragging = false;

  constructor(readonly host: GridHost) {}

  get element(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.grid');
  }

  get cursorElement(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.cursor');
  }

  fire(type: 'sheet-change' | 'table-paste' | 'list-travel', detail: Sheet | string): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  /** Draws at once, scrolls to the cursor, and gives the grid the focus unless told not to. */
  reveal(focus = true): void {
    const { element, host } = this;
    if (!element) return;
    if (focus && !this.edit) element.focus({ preventScroll: true });
    // The grid must have its new height before it can scroll there.
    if (this.window.count !== this.state.lastRow + 1) host.renderNow();
    if (this.state.cursor.row !== HEADER_ROW) this.window.reveal(element, this.state.cursor.row);
    host.renderNow();
    if (focus) this.cursorElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  moveTo(cursor: Cell, anchor?: Cell): void {
    this.endEdit();
    this.entryColumn = undefined;
    this.state.select(cursor, anchor);
    this.reveal();
  }

  endEdit(how: 'finish' | 'cancel' = 'finish'): void {
    const { edit } = this;
    this.edit = undefined;
    edit?.[how]();
    this.host.requestUpdate();
  }

  canTravel(way: 'undo' | 'redo'): boolean {
    return this.state.canTravel(way) || this.host.beyond[way];
  }

  receive(sheet: Sheet): void {
    const { state } = this;
    const sameShape =
      rowCount(sheet) === rowCount(state.sheet) && sheet.columns.length === state.lastColumn + 1;
    // A page that hands every change back as a new sheet must not interrupt the typing.
    if (this.edit && sameShape) state.sheet = sheet;
    else {
      this.edit?.abandon();
      this.edit = undefined;
      state.receive(sheet);
    }
  }
}
