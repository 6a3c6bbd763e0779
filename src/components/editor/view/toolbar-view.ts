import { html, type TemplateResult } from 'lit';
import { rowCount } from '../../../sheet/sheet.js';
import type { GridController } from '../state/grid-controller.js';
import type { ToolLoader } from '../tool-loader.js';
import { icon } from './icons.js';
import { PAGE_ROWS } from '../state/row-window.js';

function search(grid: GridController, loader: ToolLoader): TemplateResult {
  const { state, cells } = grid;
  const total = rowCount(state.sheet);
  const label = cells.text('editor.filter', { count: total });
  const filter = (event: InputEvent) => {
    state.filter = (event.target as HTMLInputElement).value;
    grid.host.renderNow();
    loader.use((tools) => tools.arrange(grid));
  };
  return html`<div class="search">
    <input type="search" aria-label=${label} placeholder=${label} .value=${state.filter} @input=${filter} />
    ${state.filter ? html`<span>${cells.text('editor.shown', { shown: state.length, total })}</span>` : ''}
    <button class="quiet" ?hidden=${state.readonly} @click=${() => loader.use((tools) => tools.addRow(grid))}>
      ${cells.text('editor.addRow')}
    </button>
  </div>`;
}

export function toolbarView(grid: GridController, loader: ToolLoader): TemplateResult {
  const { state, cells, edit } = grid;
  const menu = (name: 'rows' | 'columns') => {
    const open = ({ currentTarget }: Event) =>
      loader.use((tools) => tools.openMenu(grid, name, currentTarget as HTMLElement));
    return html`<button class="quiet" aria-haspopup="dialog" @click=${open}>
      ${cells.text(`editor.${name}`)}${icon('menu')}
    </button>`;
  };
  // Not `disabled`, which would drop the focus at the end of the history.
  const travel = (way: 'undo' | 'redo') =>
    html`<button
      class="quiet ${way}"
      aria-label=${cells.text(`editor.${way}`)}
      title=${cells.text(`editor.${way}`)}
      aria-disabled=${edit?.changed ? way === 'redo' : !grid.canTravel(way)}
      @click=${() => loader.use((tools) => tools.travel(grid, way))}
    >
      ${icon(way)}
    </button>`;
  return html`<div class="toolbar">
    ${state.readonly ? '' : [menu('rows'), menu('columns'), travel('undo'), travel('redo')]}
    ${state.filter || rowCount(state.sheet) >= PAGE_ROWS ? search(grid, loader) : ''}
  </div>`;
}
