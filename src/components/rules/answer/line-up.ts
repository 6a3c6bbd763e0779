import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { FilledPlace } from '../../../problem/types.js';
import { tableStyles } from '../../answer/table-styles.js';
import { define } from '../../base/define.js';
import { controls } from '../../base/theme.js';
import { measureOf, type Measure } from '../../words/wording.js';
import { RulePart } from '../rule-part.js';

/** Who fills which place: a table for each rule that has places. */
class LineUp extends RulePart {
  static override styles = [
    controls,
    tableStyles,
    css`
      :host {
        display: grid;
        gap: 0.8em;
      }
      tr > :first-child {
        width: 1%;
        min-width: 0;
        overflow-wrap: normal;
      }
      tbody th {
        color: var(--_accent);
        font-weight: 600;
      }
      tr > :nth-child(2) {
        text-align: start;
        white-space: normal;
        overflow-wrap: break-word;
      }
    `,
  ];

  @property({ attribute: false }) places: readonly FilledPlace[] = [];

  protected override render() {
    const rules = new Set(this.places.map(({ rule }) => rule));
    return [...rules].map((index) => this.renderTable(this.places.filter(({ rule }) => rule === index)));
  }

  private renderTable(places: FilledPlace[]) {
    const { wording } = this;
    const { text } = this.words;
    const measures: Measure[] = wording.hasValues ? ['weight', 'value'] : ['weight'];
    const headings = [
      text('places.place'),
      ...(['name', ...measures] as const).map((role) => wording.label(role)),
    ];
    const row = ({ place, item }: FilledPlace) =>
      html`<tr>
        <th scope="row">${place}</th>
        <td>${wording.name(item)}</td>
        ${measures.map((measure) => html`<td>${wording.amount(measure, Number(measureOf(wording.problem.items[item], measure)))}</td>`)}
      </tr>`;
    return html`<div
      class=${places.length > 20 ? 'long' : ''}
      tabindex="0"
      role="group"
      aria-label=${text('places.title')}
    >
      <table>
        <thead>
          <tr>
            ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${places.map(row)}
        </tbody>
      </table>
    </div>`;
  }
}

define('knapsack-line-up', LineUp);
