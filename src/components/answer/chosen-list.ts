import { html } from 'lit';
import { property, state } from 'lit/decorators.js';
import { exactSum } from '../words/amounts.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { measureOf, type Measure } from '../words/wording.js';
import { answerStrings } from './strings.js';
import { tableStyles } from './table-styles.js';
import { chosenItems } from './verdict.js';

const FIRST_ROWS = 8;
const MORE_ROWS = 100;

/** The items of a selection, a page at a time, so that a huge one stays light. */
class ChosenList extends Part {
  static override styles = [controls, tableStyles];

  @property({ attribute: false }) counts: readonly number[] = [];
  @state() private limit = FIRST_ROWS;

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('wording')) this.limit = FIRST_ROWS;
  }

  protected override render() {
    const { wording, counts } = this;
    const text = wording.localizer.translator(answerStrings);
    const chosen = chosenItems(counts);
    if (chosen.length === 0) return undefined;
    const measures: Measure[] = wording.hasValues ? ['weight', 'value'] : ['weight'];
    const total = (index: number, measure: Measure) =>
      wording.amount(measure, exactSum([[measureOf(wording.problem.items[index], measure), counts[index]]]));
    const row = (index: number) =>
      html`<tr>
        <th scope="row" title=${wording.name(index)}><span>${wording.copies(index, counts[index])}</span></th>
        ${measures.map((measure) => html`<td>${total(index, measure)}</td>`)}
      </tr>`;
    const left = chosen.length - this.limit;
    return html`<div
        class=${this.limit > FIRST_ROWS ? 'long' : ''}
        tabindex="0"
        role="group"
        aria-label=${text('answer.chosen')}
      >
        <table>
          <thead>
            <tr>
              ${(['name', ...measures] as const).map((role) => html`<th scope="col">${wording.label(role)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${chosen.slice(0, this.limit).map(row)}
          </tbody>
        </table>
      </div>
      ${
        left > 0
          ? html`<button class="quiet" @click=${() => this.showMore(left)}>
              ${text('answer.more', { count: left })}
            </button>`
          : ''
      }`;
  }

  private async showMore(left: number): Promise<void> {
    const shown = this.limit;
    this.limit += MORE_ROWS;
    const list = this.renderRoot.querySelector('div');
    if (left <= MORE_ROWS) list?.focus();
    await this.updateComplete;
    list?.scrollTo({ top: list.querySelectorAll('tr')[shown].offsetTop });
  }
}

define('knapsack-chosen', ChosenList);
