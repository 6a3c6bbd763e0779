import { css, html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { controls } from '../../components/base/theme.js';
import { icon } from './icons.js';

/** A modal dialog that opens when it is put on the page, and fires `dialog-close` when it can be taken off. */
export abstract class AppDialog extends LitElement {
  static override styles: CSSResultGroup = [
    controls,
    css`
      dialog {
        width: 34em;
        margin-top: min(12vh, 7em);
        max-height: calc(100dvh - min(12vh, 7em) - 1em);
        padding: 0;
      }
      dialog[open],
      .body {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      .body {
        gap: 0.9em;
        padding: 1em 1.25em 1.25em;
        overflow: hidden auto;
      }
      header,
      footer {
        display: flex;
        align-items: center;
        gap: 0.5em;
      }
      footer {
        flex-wrap: wrap;
      }
      footer [role='status'] {
        order: 1;
      }
      h2 {
        flex: 1;
        margin: 0;
        font-size: 1.25em;
        font-weight: 650;
        letter-spacing: -0.015em;
      }
      p {
        margin: 0;
      }
      .hint {
        color: var(--_muted);
      }
      div[role='status']:not(:has(p)) {
        margin-top: -0.9em;
      }
      .icon {
        display: grid;
        flex: none;
        place-items: center;
        width: 2.4em;
        padding: 0;
        color: var(--_muted);
      }
    `,
  ];

  protected abstract readonly heading: string;

  protected abstract renderBody(): TemplateResult;

  protected find<Found extends HTMLElement>(selector: string): Found | null {
    return this.renderRoot.querySelector<Found>(selector);
  }

  /** Closes the dialog, firing an event of the given type first. */
  protected finish(type?: string): void {
    if (type) this.dispatchEvent(new Event(type, { bubbles: true }));
    this.find<HTMLDialogElement>('dialog')?.close();
  }

  protected override firstUpdated(): void {
    this.find<HTMLDialogElement>('dialog')?.showModal();
    this.find('.primary')?.focus();
  }

  protected override render() {
    const closed = () => this.dispatchEvent(new Event('dialog-close', { bubbles: true }));
    return html`<dialog aria-labelledby="heading" closedby="any" @close=${closed}>
      <div class="body">
        <header>
          <h2 id="heading">${this.heading}</h2>
          <button class="quiet icon" aria-label="Close" @click=${() => this.finish()}>
            ${icon('close')}
          </button>
        </header>
        ${this.renderBody()}
      </div>
    </dialog>`;
  }
}
