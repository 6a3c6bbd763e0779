import { css, html, LitElement } from 'lit';
import { state } from 'lit/decorators.js';
import { define } from '../../base/define.js';
import { controls } from '../../base/theme.js';
import { buttonStrings } from '../strings.js';
import type { Report, Subject } from '../subject.js';
import { actionsFor, runAction, type Action } from './actions.js';
import { exportStrings } from './strings.js';

const GAP = 4;

/** A modal dialog that looks like a menu: it lies above the page, keeps the focus, and closes on Escape. */
class ExportMenu extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        display: contents;
      }
      dialog {
        inset: auto;
        margin: 0;
        padding: 0;
        border-radius: var(--_radius);
        box-shadow: 0 0.5em 1.5em #0003;
      }
      dialog::backdrop {
        background: none;
      }
      dialog > div {
        display: grid;
        padding: 0.3em;
      }
      button {
        border-color: transparent;
        outline-offset: -2px;
        font-weight: 400;
        text-align: start;
        white-space: nowrap;
      }
      /* Some browsers print nothing from a frame that is not laid out. */
      #frames {
        position: fixed;
        width: 0;
        height: 0;
        overflow: hidden;
      }
      p {
        margin: 0;
        color: var(--_muted);
        font-size: 0.875em;
      }
    `,
  ];

  declare anchor: HTMLElement;
  /** Asked again at the click, since a race may end while the menu is open. */
  declare subject: () => Subject;
  declare report: Report;
  @state() private working = false;

  private get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  private get stops(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('button:enabled')];
  }

  show(atLast: boolean): void {
    this.requestUpdate();
    this.performUpdate();
    if (this.dialog?.open) return;
    // Safari does not focus a button that is clicked, and the dialog gives the focus back to where it was.
    this.anchor.focus();
    this.dialog?.showModal();
    this.place();
    this.stops.at(atLast ? -1 : 0)?.focus();
  }

  protected override render() {
    const subject = this.subject();
    const text = subject.localizer.translator({ ...buttonStrings, ...exportStrings });
    const label = (action: Action) =>
      text(action === 'print' && subject.sheet.bags ? 'export.print-plan' : `export.${action}`);
    return html`<dialog aria-label=${text('export.menu')} @keydown=${this.step} @click=${this.dismiss}>
        <div>
          ${actionsFor(subject.sheet).map(
            (action) =>
              html`<button
                ?disabled=${action === 'print' && !subject.result}
                @click=${() => this.run(action)}
              >
                ${label(action)}
              </button>`,
          )}
        </div>
      </dialog>
      ${this.working ? html`<p>${text('export.working')}</p>` : ''}
      <div id="frames" inert></div>`;
  }

  /** Keeps the open menu at its button and inside the window. */
  private readonly place = (): void => {
    const { dialog } = this;
    if (!dialog?.open || !this.isConnected) return;
    const { left, top, bottom } = this.anchor.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const fitsBelow = bottom + GAP + dialog.offsetHeight <= innerHeight;
    dialog.style.left = `${Math.max(GAP, Math.min(left, clientWidth - dialog.offsetWidth - GAP))}px`;
    dialog.style.top = `${Math.max(GAP, fitsBelow ? bottom + GAP : top - GAP - dialog.offsetHeight)}px`;
    requestAnimationFrame(this.place);
  };

  private step(event: KeyboardEvent): void {
    const { stops } = this;
    const at = stops.findIndex((stop) => stop === event.target);
    const next = { ArrowDown: (at + 1) % stops.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    stops.at(next)?.focus();
  }

  /** The content covers the dialog, so only a click beside it has the dialog as its target. */
  private dismiss({ target }: Event): void {
    if (target === this.dialog) this.dialog?.close();
  }

  private async run(action: Action): Promise<void> {
    const frames = this.renderRoot.querySelector('#frames');
    if (!frames) return;
    this.dialog?.close();
    this.working = true;
    await this.report(() => runAction(action, this.subject(), frames));
    this.working = false;
  }
}

define('knapsack-export-menu', ExportMenu);

/** Opens the menu at a button, with the focus on its first or last entry. */
export function openMenu(anchor: HTMLElement, subject: () => Subject, report: Report, atLast: boolean): void {
  const existing = anchor.parentNode?.querySelector('knapsack-export-menu');
  const menu = (existing ?? document.createElement('knapsack-export-menu')) as ExportMenu;
  Object.assign(menu, { anchor, subject, report });
  if (!existing) anchor.after(menu);
  menu.show(atLast);
}
