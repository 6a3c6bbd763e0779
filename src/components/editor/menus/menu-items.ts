import { html, type TemplateResult } from 'lit';
import type { GridController } from '../state/grid-controller.js';
import type { Sort } from '../state/row-order.js';
import { arrange } from '../tools/arrange.js';
import { toolText } from '../tools/strings.js';

export interface MenuContext {
  readonly grid: GridController;
  /** Closes the menu, then acts. */
  run(action: () => unknown): void;
  openColumn(index: number): void;
}

export interface MenuView {
  readonly title: string;
  readonly body: TemplateResult;
}

export const item = (menu: MenuContext, label: string, action: () => unknown, hint = '') =>
  html`<button type="button" class="item" @click=${() => menu.run(action)}>
    ${label} <small>${hint}</small>
  </button>`;

export function sortItem(
  menu: MenuContext,
  key: 'ascending' | 'descending' | 'chosenFirst' | 'unsorted',
  sort?: Sort,
) {
  const { grid } = menu;
  return item(menu, toolText(grid)(`editor.${key}`), () => {
    grid.state.sort = sort;
    return arrange(grid);
  });
}

export function orderItems(menu: MenuContext) {
  const { host, state } = menu.grid;
  return [
    host.taken ? sortItem(menu, 'chosenFirst', { by: 'taken', descending: true }) : '',
    state.sort ? sortItem(menu, 'unsorted') : '',
  ];
}
