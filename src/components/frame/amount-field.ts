import { html, type ReactiveControllerHost } from 'lit';
import { live } from 'lit/directives/live.js';
import { columnFor } from '../../sheet/sheet.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { keepAsTyped, parseTypedNumber, showNumber } from '../../sheet/typed-number.js';
import type { Wording } from '../words/wording.js';

/** A field for an amount in the unit of the weights. What is being typed is not rewritten under the cursor. */
export class AmountField {
  private typing?: { text: string; stored: string };

  constructor(
    private readonly host: ReactiveControllerHost & { wording: Wording; readonly: boolean },
    private readonly changed: (stored: string) => void,
  ) {}

  render(label: string, stored = '') {
    const { wording, readonly } = this.host;
    const { locale } = wording.localizer;
    const unit = columnFor(wording.sheet, 'weight')?.unit;
    const type = (event: Event) => {
      const text = (event.target as HTMLInputElement).value;
      this.typing = { text, stored: parseTypedNumber(text, locale) ?? keepAsTyped(text.trim()) };
      this.changed(this.typing.stored);
    };
    return html`<label class="field">
      <span class="caption">${label}${unit ? ` (${unit})` : ''}</span>
      <input
        inputmode="decimal"
        autocomplete="off"
        ?readonly=${readonly}
        aria-invalid=${readAmount(stored) === null}
        .value=${live(this.typing?.stored === stored ? this.typing.text : showNumber(stored, locale))}
        @input=${type}
        @blur=${this.settle}
      />
    </label>`;
  }

  /** Shows how the amount was understood. */
  private readonly settle = (): void => {
    this.typing = undefined;
    this.host.requestUpdate();
  };
}
