import { css, html } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Sheet } from '../../sheet/sheet.js';
import { define } from '../base/define.js';
import type { LazyParts } from '../state/lazy-parts.js';
import { EMPTY_SHEET } from '../state/list-controller.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';

/** The list's name, and the ways to get another. Fires `file-pick` with a File and `sheet-pick` with a Sheet. */
class Toolbar extends Part {
  static override styles = [
    controls,
    css`
      header {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.4em;
      }
      h2 {
        flex: 1 1 14em;
        margin: 0;
        font-size: 1.35em;
        font-weight: 650;
        letter-spacing: -0.015em;
        overflow-wrap: anywhere;
      }
      small {
        display: none;
        margin-inline-end: 0.4em;
        color: var(--_muted);
      }
      knapsack-examples {
        margin-top: 0.8em;
      }
      @container (min-width: 52em) {
        small {
          display: block;
        }
      }
    `,
  ];

  @property({ attribute: false }) declare parts: LazyParts;
  @property({ type: Boolean }) readonly = false;
  @state() private browsing = false;

  protected override render() {
    const { text, sheet } = this.wording;
    const actions = html`<small>${text('toolbar.hint')}</small>
      <button @click=${() => this.renderRoot.querySelector('input')?.click()}>${text('toolbar.open')}</button>
      <input type="file" hidden @change=${this.pickFile} />
      <button id="examples" aria-expanded=${this.browsing} @click=${() => (this.browsing = !this.browsing)}>
        ${text('toolbar.examples')}
      </button>
      <button @click=${() => this.tell('sheet-pick', EMPTY_SHEET)}>${text('toolbar.new')}</button>`;
    return html`<header>
        <h2>${sheet.name || text('toolbar.untitled')}</h2>
        ${this.readonly ? '' : actions}
      </header>
      ${
        this.browsing && !this.readonly
          ? this.parts.show(
              'examples',
              html`<knapsack-examples
                .wording=${this.wording}
                @example-pick=${this.pickExample}
              ></knapsack-examples>`,
            )
          : ''
      }`;
  }

  private pickFile(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) this.tell('file-pick', input.files[0]);
    // Lets the same file be picked again.
    input.value = '';
  }

  private pickExample(event: CustomEvent<Sheet>): void {
    this.browsing = false;
    this.renderRoot.querySelector<HTMLElement>('#examples')?.focus();
    this.tell('sheet-pick', event.detail);
  }
}

define('knapsack-toolbar', Toolbar);
