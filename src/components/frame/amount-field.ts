import { html, type ReactiveControllerHost } from 'lit';
import { live } from 'lit/directives/live.js';
import { columnFor } from '../../sheet/sheet.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { showNumber } from '../../sheet/typed-number.js';
import { loadAmounts, styledAmount, typedAmount, unitLabel } from '../words/amounts.js';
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
    const column = columnFor(wording.sheet, 'weight');
    const unit = unitLabel(column);
    const shown = styledAmount(stored, column, locale) ?? showNumber(stored, locale);
    return html`<label class="field">
      <span class="caption">${label}${unit ? ` (${unit})` : ''}</span>
      <input
        inputmode=${column?.style ? 'text' : 'decimal'}
        autocomplete="off"
        ?readonly=${readonly}
        aria-invalid=${readAmount(stored) === null}
        .value=${live(this.typing?.stored === stored ? this.typing.text : shown)}
        @input=${({ target }: Event) => this.type((target as HTMLInputElement).value)}
        @focus=${this.prepare}
        @blur=${this.settle}
      />
    </label>`;
  }

  private type(text: string): void {
    const { sheet, localizer } = this.host.wording;
    this.typing = { text, stored: typedAmount(text, columnFor(sheet, 'weight'), localizer.locale) };
    this.changed(this.typing.stored);
  }

  /** The code for units may come after the first keys. */
  private readonly prepare = async (): Promise<void> => {
    await loadAmounts();
    if (this.typing) this.type(this.typing.text);
  };

  /** Shows how the amount was understood. */
  private readonly settle = (): void => {
    this.typing = undefined;
    this.host.requestUpdate();
  };
}
