import { html, LitElement } from 'lit';
import { define } from '../../base/define.js';
import { textStyles } from '../../base/text-styles.js';
import { controls } from '../../base/theme.js';
import type { GridController } from '../state/grid-controller.js';
import { clamp, HEADER_ROW } from '../state/selection.js';
import { columnMenu, columnsMenu } from './column-menus.js';
import type { MenuContext, MenuView } from './menu-items.js';
import { menuStyles } from './menu-styles.js';
import { rowsMenu } from './rows-menu.js';

const MENUS = { rows: rowsMenu, columns: columnsMenu, column: columnMenu };
const MARGIN = 8;

/** A modal dialog that looks like a menu: the browser then keeps the focus inside, and Escape closes it. */
class EditorMenu extends LitElement {
  static override styles = [controls, textStyles, menuStyles];

  view?: MenuView;

  private get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  showBelow(anchor: Element): void {
    this.performUpdate();
    const { dialog } = this;
    if (!dialog) return;
    const { left, bottom } = anchor.getBoundingClientRect();
    dialog.showModal();
    const { clientWidth } = this.ownerDocument.documentElement;
    dialog.style.left = `${clamp(left, MARGIN, clientWidth - dialog.offsetWidth - MARGIN)}px`;
    dialog.style.top = `${clamp(bottom, MARGIN, innerHeight - dialog.offsetHeight - MARGIN)}px`;
  }

  close(): void {
    this.dialog?.close();
    this.remove();
  }

  private step(event: KeyboardEvent): void {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    const stops = [...this.renderRoot.querySelectorAll<HTMLElement>('button, input, select')];
    stops.at((stops.indexOf(event.target) + direction) % stops.length)?.focus();
  }

  /** The content covers the dialog, so only a press on the backdrop has the dialog as its target. */
  private dismiss(event: Event): void {
    if (event.target !== this.dialog) return;
    event.preventDefault();
    this.close();
  }

  protected override render(): unknown {
    return html`<dialog
      aria-labelledby="title"
      @close=${this.close}
      @keydown=${this.step}
      @mousedown=${this.dismiss}
    >
      <div>
        <p id="title">${this.view?.title}</p>
        ${this.view?.body}
      </div>
    </dialog>`;
  }
}

define('knapsack-editor-menu', EditorMenu);

export function openMenu(grid: GridController, name: keyof typeof MENUS, button?: HTMLElement): void {
  const { renderRoot } = grid.host;
  const anchor = button ?? grid.cursorElement;
  if (!anchor || renderRoot.querySelector('knapsack-editor-menu')) return;
  grid.endEdit();
  const menu = document.createElement('knapsack-editor-menu') as EditorMenu;
  const context: MenuContext = {
    grid,
    async run(action) {
      menu.close();
      grid.reveal();
      await action();
      grid.host.requestUpdate();
    },
    openColumn(column) {
      menu.close();
      grid.moveTo({ row: HEADER_ROW, column });
      openMenu(grid, 'column');
    },
  };
  menu.view = MENUS[name](context);
  renderRoot.append(menu);
  menu.showBelow(anchor);
}
