import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { columnFor, type Sheet } from '../../sheet/sheet.js';
import { GROUP_RULES, type GroupRule } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { hasRoom } from '../words/wording.js';
import { AmountField } from './amount-field.js';
import { changeGoal, goalOf, OFFERED_GOALS, swapMeasures, type OfferedGoal } from './goals.js';

/**
 * The goal, the capacity and Solve, with slots for the bags and the rules. Fires `question-change` with the
 * sheet's changed fields, and `question-solve`.
 */
class Question extends Part {
  static override styles = [
    controls,
    textStyles,
    css`
      form {
        display: flex;
        flex-wrap: wrap;
        align-items: end;
        gap: 0.7em 0.8em;
      }
      label {
        flex: 9 1 8em;
      }
      label:first-child {
        flex-basis: 16em;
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
      ::slotted(*) {
        flex: 100%;
        min-width: 0;
      }
      @container (min-width: 30em) {
        .primary {
          flex: 0 1 9em;
          margin-inline-start: auto;
        }
        /* With room for it, Solve stays beside the goal. */
        ::slotted(*) {
          order: 1;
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
  private readonly capacity = new AmountField(this, (capacity) => this.change({ capacity }));
  private readonly tolerance = new AmountField(this, (typed) =>
    this.change({ tolerance: typed || undefined }),
  );

  /** The list whose columns were swapped, which may need swapping back under another goal. */
  private swappedIn?: string;
  /** The bags and the tolerance that other goals had, for when the user comes back to one. */
  private parked: Partial<Sheet> = {};

  override focus(): void {
    (this.querySelector<HTMLElement>('knapsack-bags') ?? this.renderRoot.querySelector('input'))?.focus();
  }

  protected override render() {
    const { sheet, text, capacityLabel, hasValues } = this.wording;
    const grouping = (groupRule: GroupRule) => this.change({ groupRule });
    return html`<form @submit=${this.submit}>
      ${this.renderChoice(text('question.goal'), OFFERED_GOALS, goalOf(sheet), (goal) => this.pickGoal(goal))}
      ${columnFor(sheet, 'group') && !sheet.bags ? this.renderChoice(text('question.groups'), GROUP_RULES, sheet.groupRule, grouping) : ''}
      ${sheet.bags ? '' : this.capacity.render(capacityLabel, sheet.capacity)}
      ${sheet.goal === 'match' ? this.tolerance.render(text('question.tolerance'), sheet.tolerance) : ''}
      <slot name="bags"></slot>
      <button class="primary" part="solve-button">${text('question.solve')}</button>
      ${(sheet.goal === 'cover' || sheet.name === this.swappedIn) && hasValues ? this.renderRoles() : ''}
      <slot></slot>
    </form>`;
  }

  private renderChoice<Option extends OfferedGoal | GroupRule>(
    label: string,
    options: readonly Option[],
    current: Option,
    pick: (option: Option) => void,
  ) {
    return html`<label class="field">
      <span class="caption">${label}</span>
      <select
        ?disabled=${this.readonly}
        @change=${(event: Event) => pick((event.target as HTMLSelectElement).value as Option)}
      >
        ${options.map(
          (option) =>
            html`<option value=${option} .selected=${live(option === current)}>
              ${this.wording.text(`question.${option}`)}
            </option>`,
        )}
      </select>
    </label>`;
  }

  /** A cost is the weight under a budget, but the value when a target is to be reached cheaply. */
  private renderRoles() {
    const { wording } = this;
    const labels = { weight: wording.label('weight'), value: wording.label('value') };
    return html`<p>
      <span class="caption"
        >${wording.text(wording.sheet.goal === 'cover' ? 'question.least' : 'question.most', labels)}</span
      >
      <button type="button" class="quiet" ?hidden=${this.readonly} @click=${this.swap}>
        ${wording.text('question.swap')}
      </button>
    </p>`;
  }

  private change(change: Partial<Sheet>): void {
    this.tell('question-change', change);
  }

  private pickGoal(goal: OfferedGoal): void {
    const { sheet } = this.wording;
    const { name, bags, kerf, trim, tolerance } = sheet;
    this.parked = {
      ...(this.parked.name === name && this.parked),
      ...(bags && { bags, kerf, trim }),
      ...(sheet.goal === 'match' && { tolerance }),
      name,
    };
    this.change(changeGoal(goal, { ...sheet, ...this.parked }));
  }

  private swap(): void {
    this.swappedIn = this.wording.sheet.name;
    this.change(swapMeasures(this.wording.sheet));
  }

  private submit(event: Event): void {
    event.preventDefault();
    const { sheet, problem } = this.wording;
    if (sheet.bags ? !hasRoom(sheet) : problem.capacity === '') this.focus();
    this.tell('question-solve');
  }
}

define('knapsack-question', Question);
