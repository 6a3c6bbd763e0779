import { css, html, LitElement, type PropertyValues } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { Sheet } from '../../sheet/sheet.js';
import { KnapsackError } from '../../problem/errors.js';
import type { Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Localizer } from '../words/localizer.js';
import { controls } from '../base/theme.js';
import type { Action, Message } from './actions.js';
import { exportStrings } from './strings.js';

const MENU = ['csv', 'xlsx', 'json', 'kp', 'print'] as const;
const GAP = 4;

/** Gives the list and its answer back: as a copy for a spreadsheet, as a file, or on paper. */
export class ExportMenu extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.5em;
      }
      #toggle::after {
        content: '';
        display: inline-block;
        margin-inline-start: 0.6em;
        padding: 0.17em;
        border: solid;
        border-width: 0 1.5px 1.5px 0;
        transform: translateY(-0.2em) rotate(45deg);
      }
      #menu {
        inset: auto;
        margin: 0;
        padding: 0.3em;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
        background: var(--_surface);
        box-shadow: 0 0.5em 1.5em #0003;
      }
      #menu button {
        display: block;
        width: 100%;
        border-color: transparent;
        outline-offset: -2px;
        font-weight: 400;
        text-align: start;
        white-space: nowrap;
      }
      p {
        margin: 0;
        color: var(--_muted);
        font-size: 0.875em;
      }
      p:empty {
        position: absolute;
      }
      /* Some browsers print nothing from a frame that is not laid out. */
      #frames {
        position: fixed;
        width: 0;
        height: 0;
        overflow: hidden;
      }
    `,
  ];

  @property({ attribute: false }) sheet?: Sheet;
  @property({ attribute: false }) result?: Result;
  @property({ attribute: false }) localizer = new Localizer();
  @state() private message?: Message;
  @query('#menu') private menu?: HTMLElement;
  @query('#toggle') private toggle?: HTMLElement;
  @query('#frames') private frameHolder?: HTMLElement;

  /** The result, if it selects from this sheet's items. */
  private get answer(): Result | undefined {
    const { sheet, result } = this;
    const hasSelection = result?.status === 'optimal' || result?.status === 'feasible';
    return sheet && hasSelection && result.counts.length === sheetToDraft(sheet).rows.length
      ? result
      : undefined;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('sheet')) this.message = undefined;
  }

  protected override render() {
    const t = this.localizer.translator(exportStrings);
    const { answer, message } = this;
    const button = (action: Action) =>
      html`<button
        type="button"
        ?disabled=${!answer && (action === 'copy' || action === 'print')}
        @click=${() => this.run(action)}
      >
        ${t(`export.${action}`)}
      </button>`;
    return html`
      ${button('copy')}
      <button
        type="button"
        id="toggle"
        popovertarget="menu"
        ?disabled=${!this.sheet}
        @keydown=${this.moveFocus}
      >
        ${t('export.menu')}
      </button>
      <div
        id="menu"
        popover
        @beforetoggle=${this.onToggle}
        @keydown=${this.moveFocus}
        @focusout=${this.onFocusOut}
      >
        ${MENU.map(button)}
      </div>
      <p role="status" class=${message?.isError ? 'error' : ''}>${message?.text}</p>
      <div id="frames" inert></div>
    `;
  }

  /** Keeps the open menu at its button and inside the window. */
  private readonly place = (): void => {
    const { menu, toggle } = this;
    if (!menu?.matches(':popover-open') || !toggle) return;
    const { left, top, bottom } = toggle.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const fitsBelow = bottom + GAP + menu.offsetHeight <= innerHeight;
    menu.style.left = `${Math.max(GAP, Math.min(left, clientWidth - menu.offsetWidth - GAP))}px`;
    menu.style.top = `${Math.max(GAP, fitsBelow ? bottom + GAP : top - GAP - menu.offsetHeight)}px`;
    requestAnimationFrame(this.place);
  };

  private onToggle({ newState }: ToggleEvent): void {
    if (newState === 'open') requestAnimationFrame(this.place);
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    const hasLeft =
      relatedTarget instanceof Node && relatedTarget !== this.toggle && !this.menu?.contains(relatedTarget);
    if (hasLeft) this.menu?.togglePopover(false);
  }

  private moveFocus(event: KeyboardEvent): void {
    if (!this.menu || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    this.menu.togglePopover(true);
    const buttons = [...this.menu.querySelectorAll<HTMLElement>('button:enabled')];
    const current = buttons.findIndex((button) => button === event.target);
    buttons
      .at(event.key === 'ArrowDown' ? (current + 1) % buttons.length : Math.max(current, 0) - 1)
      ?.focus();
  }

  private async run(action: Action): Promise<void> {
    const { sheet, answer: result, localizer, frameHolder } = this;
    if (!sheet || !frameHolder) return;
    const t = localizer.translator(exportStrings);
    if (action !== 'copy') this.toggle?.focus();
    this.menu?.togglePopover(false);
    this.message = { text: t('export.working') };
    try {
      const { runAction } = await import('./actions.js');
      this.message = await runAction(action, { sheet, result, localizer, frameHolder });
    } catch (error) {
      const text =
        error instanceof KnapsackError
          ? localizer.notice(error.toNotice())
          : t('export.failed', { cause: String(error) });
      this.message = { text, isError: true };
    }
  }
}

define('knapsack-export', ExportMenu);

declare global {
  interface HTMLElementTagNameMap {
    'knapsack-export': ExportMenu;
  }
}
