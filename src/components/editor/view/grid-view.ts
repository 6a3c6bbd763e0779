import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import { columnFor, type SheetColumn } from '../../../sheet/sheet.js';
import type { CellErrors } from '../tools/cell-errors.js';
import type { GridController } from '../state/grid-controller.js';
import type { GridInput } from '../grid-input.js';
import { gridLayout, isNameless } from './grid-layout.js';
import { icon } from './icons.js';
import { HEADER_ROW, span } from '../state/selection.js';

const cellId = (row: number, column: number) => `cell${row}_${column}`;

function cellClass({ state }: GridController, row: number, column: number): string {
  const isCursor = row === state.cursor.row && column === state.cursor.column;
  return `${holdsNumbers(state.columns[column].role) ? 'number' : ''} ${isCursor ? 'cursor' : ''}`;
}

function heading(grid: GridController, { unit, style }: SheetColumn, column: number): TemplateResult {
  const { sheet, sort } = grid.state;
  const name = grid.cells.heading(sheet, column);
  const sorted = sort?.by === column && (sort.descending ? 'descending' : 'ascending');
  return html`<div
    role="columnheader"
    id=${cellId(HEADER_ROW, column)}
    class=${cellClass(grid, HEADER_ROW, column)}
    aria-colindex=${column + 2}
    aria-haspopup="dialog"
    aria-sort=${sorted || nothing}
    title=${name}
  >
    <span>${name}</span>
    ${unit && !style && !name.split(/[\s()[\]]/).includes(unit) ? html`<small>${unit}</small>` : ''}
    ${sorted ? icon(sorted) : ''}
  </div>`;
}

function field(grid: GridController, input: GridInput, column: number): TemplateResult {
  const { sheet, sheetCursor } = grid.state;
  const { role, style } = grid.state.columns[column];
  // Some phones' number pads have no minus, which the credit notes in a match need.
  const keypad = (role === 'weight' || role === 'value') && !style && sheet.goal !== 'match';
  const place = { column: grid.cells.heading(sheet, column), row: sheetCursor.row + 1 };
  return html`<input
    aria-label=${grid.cells.text('editor.cell', place)}
    inputmode=${keypad ? 'decimal' : 'text'}
    enterkeyhint="enter"
    autocomplete="off"
    spellcheck="false"
    @input=${() => input.tools.loaded?.takeTyping(grid)}
  />`;
}

function bodyRow(
  grid: GridController,
  input: GridInput,
  errors: CellErrors | undefined,
  row: number,
): TemplateResult {
  const { state, cells } = grid;
  const { top, bottom, left, right } = state.range;
  const sheetRow = state.order.sheetRow(row);
  const isNew = row === state.length;
  const copies = grid.host.taken?.[sheetRow] ?? 0;
  const faults = errors?.inRow(sheetRow) ?? [];
  const never = columnFor(state.sheet, 'max')?.cells[sheetRow] === '0';

  const cell = (source: SheetColumn, column: number) => {
    const isCursor = row === state.cursor.row && column === state.cursor.column;
    const invalid = faults.some((error) => error.column === column);
    const text = isNew && column === 0 ? cells.text('editor.newRow') : (source.cells[sheetRow] ?? '');
    const shown = cells.show(text.slice(0, 500), source);
    const badge =
      column === 0 && copies > 1 ? html`<b aria-hidden="true">×${cells.localizer.number(copies)}</b>` : '';
    return html`<div
      role="gridcell"
      id=${cellId(row, column)}
      class=${cellClass(grid, row, column)}
      aria-colindex=${column + 2}
      aria-selected=${row >= top && row <= bottom && column >= left && column <= right}
      aria-invalid=${invalid || nothing}
      aria-describedby=${invalid && isCursor ? 'error' : nothing}
      title=${shown.length > 11 ? shown : nothing}
      data-unnamed=${!text && !isNew && isNameless(source) ? cells.unnamed(sheetRow) : nothing}
    >
      ${isCursor && grid.edit ? field(grid, input, column) : html`<span>${shown}</span>${badge}`}
    </div>`;
  };
  const mark = html`${icon('check')}<span class="visually-hidden"
      >${cells.text('editor.taken', { count: copies })}</span
    >`;
  return html`<div
    role="row"
    class=${isNew ? 'new' : copies > 0 ? 'taken' : never ? 'never' : ''}
    aria-rowindex=${row + 2}
    .style=${`--at:${grid.window.place(row)}`}
  >
    <div role="rowheader" aria-colindex="1">${isNew ? '+' : sheetRow + 1} ${copies > 0 ? mark : ''}</div>
    ${state.columns.map(cell)}
  </div>`;
}

export function gridView(grid: GridController, input: GridInput, errors?: CellErrors): TemplateResult {
  const { state, window, cells } = grid;
  const { cursor, anchor, sheet } = state;
  const rows = (first: number, last: number) =>
    span(first, last).map((row) => bodyRow(grid, input, errors, row));
  // The cursor's row has a slot of its own, so its field outlives any scrolling. It is keyed because screen
  // readers announce a move only to a different node.
  const cursorRow =
    cursor.row === HEADER_ROW ? '' : keyed(cursor.row, bodyRow(grid, input, errors, cursor.row));
  return html`<div
    class="grid ${cursor.row !== anchor.row || cursor.column !== anchor.column ? 'range' : ''}"
    role="grid"
    tabindex="0"
    aria-label=${cells.text('editor.label')}
    aria-description=${state.readonly ? nothing : cells.text('editor.help')}
    aria-multiselectable="true"
    aria-readonly=${state.readonly}
    aria-rowcount=${window.count + 1}
    aria-colcount=${sheet.columns.length + 1}
    aria-activedescendant=${cellId(cursor.row, cursor.column)}
    .style=${gridLayout(grid)}
    @keydown=${input.keydown}
    @pointerenter=${() => input.tools.use()}
    @pointerdown=${input.pointerdown}
    @mousedown=${input.mouse}
    @mousemove=${input.mouse}
    @click=${input.mouse}
    @contextmenu=${input.mouse}
    @scroll=${input.scroll}
    @wheel=${window.scaled ? input.wheel : nothing}
    @focusin=${input.focusin}
    @focusout=${input.focusout}
  >
    <div role="row" class="head" aria-rowindex="1">
      <div role="columnheader" aria-colindex="1">
        <span class="visually-hidden">${cells.text('editor.row')}</span>
      </div>
      ${sheet.columns.map((source, column) => heading(grid, source, column))}
    </div>
    <div role="rowgroup">
      ${rows(window.first, Math.min(window.last, cursor.row - 1))}${cursorRow}
      ${rows(Math.max(window.first, cursor.row + 1), window.last)}
    </div>
  </div>`;
}
