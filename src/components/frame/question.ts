import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { columnFor } from '../../sheet/sheet.js';
import { keepAsTyped, parseTypedNumber, showNumber } from '../../sheet/typed-number.js';
import { GOALS, GROUP_RULES } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';

/** The goal, the capacity and Solve. Fires `question-change` with the sheet's changed fields, and `question-solve`. */
class Question extends Part {
  static override styles = [
    controls,
    css`
      form {
        display: flex;
        flex-wrap: wrap;
        align-items: end;
        gap: 0.7em 0.8em;
      }
      label {
        display: grid;
        flex: 9 1 8em;
        gap: 0.2em;
      }
      label:first-child {
        flex-basis: 16em;
      }
      span {
        color: var(--_muted);
        font-size: 0.87em;
        font-weight: 500;
      }
      input,
      select {
        width: 100%;
        min-width: 0;
      }
      input,
      select,
      .primary {
        height: 2.75em;
      }
      select:disabled {
        opacity: 1;
      }
      input {
        font-weight: 600;
      }
      .primary {
        flex: 1 1 6em;
      }
      p {
        flex: 100%;
        margin: -0.4em 0;
      }
      @container (min-width: 30em) {
        .primary {
          flex: 0 1 9em;
        }
      }
      /* Lines up with the answer and the list below. */
      @container (min-width: 54em) {
        label:first-child {
          flex: 0 0 calc(40% - 0.64em);
          margin-inline-end: 0.8em;
        }
      }
    `,
  ];

  @property({ type: Boolean }) readonly = false;
  /** What is being typed, which must not be rewritten under the cursor. */
  private typing?: { text: string; capacity: string };

  /** The list whose columns were swapped, which may need swapping back under another goal. */
  private swappedIn?: string;

  override focus(): void {
    this.renderRoot.querySelector('input')?.focus();
  }

  protected override render() {
    const { sheet, text, localizer, problem } = this.wording;
    const unit = columnFor(sheet, 'weight')?.unit;
    const shown =
      this.typing?.capacity === sheet.capacity
        ? this.typing.text
        : showNumber(sheet.capacity, localizer.locale);
    const choice = (field: 'goal' | 'groupRule', label: string, options: typeof GOALS | typeof GROUP_RULES) =>
      html`<label>
        <span>${label}</span>
        <select
          ?disabled=${this.readonly}
          @change=${(event: Event) => this.tell('question-change', { [field]: (event.target as HTMLSelectElement).value })}
        >
          ${options.map(
            (option) =>
              html`<option value=${option} .selected=${live(option === sheet[field])}>
                ${text(`question.${option}`)}
              </option>`,
          )}
        </select>
      </label>`;
    return html`<form @submit=${this.submit}>
      ${choice('goal', text('question.goal'), GOALS)}
      ${columnFor(sheet, 'group') ? choice('groupRule', text('question.groups'), GROUP_RULES) : ''}
      <label>
        <span>${this.wording.capacityLabel}${unit ? ` (${unit})` : ''}</span>
        <input
          inputmode="decimal"
          autocomplete="off"
          ?readonly=${this.readonly}
          aria-invalid=${sheet.capacity !== '' && problem.capacity === ''}
          .value=${live(shown)}
          @input=${this.type}
          @blur=${this.settle}
        />
      </label>
      <button class="primary" part="solve-button">${text('question.solve')}</button>
      ${(sheet.goal === 'cover' || sheet.name === this.swappedIn) && this.wording.hasValues ? this.renderRoles() : ''}
    </form>`;
  }

  /** A cost is the weight under a budget, but the value when a target is to be reached cheaply. */
  private renderRoles() {
    const { wording } = this;
    return html`<p>
      <span
        >${wording.text(wording.sheet.goal === 'cover' ? 'question.least' : 'question.most', { weight: wording.label('weight'), value: wording.label('value') })}</span
      >
      <button type="button" class="quiet" ?hidden=${this.readonly} @click=${this.swap}>
        ${wording.text('question.swap')}
      </button>
    </p>`;
  }

  private swap(): void {
    this.swappedIn = this.wording.sheet.name;
    const columns = this.wording.sheet.columns.map((column) => {
      const { role } = column;
      return { ...column, role: role === 'weight' ? 'value' : role === 'value' ? 'weight' : role };
    });
    this.tell('question-change', { columns });
  }

  private type(event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    const capacity = parseTypedNumber(text, this.wording.localizer.locale) ?? keepAsTyped(text.trim());
    this.typing = { text, capacity };
    this.tell('question-change', { capacity });
  }

  /** Shows how the number was understood. */
  private settle(): void {
    this.typing = undefined;
    this.requestUpdate();
  }

  private submit(event: Event): void {
    event.preventDefault();
    if (this.wording.problem.capacity === '') this.focus();
    this.tell('question-solve');
  }
}

define('knapsack-question', Question);
