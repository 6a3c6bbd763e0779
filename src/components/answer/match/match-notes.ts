import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { Result } from '../../../problem/types.js';
import { define } from '../../base/define.js';
import { Part } from '../../base/part.js';
import { textStyles } from '../../base/text-styles.js';
import { controls } from '../../base/theme.js';
import { difference } from '../../words/amounts.js';
import { hasSelection } from '../../words/wording.js';
import '../chosen-list.js';
import { take } from '../verdict.js';
import { matchStrings } from './strings.js';

/** Whether a match is the only one or, if there is none, the nearest totals. Fires `match-summary` with a sentence. */
class MatchNotes extends Part {
  static override styles = [
    controls,
    textStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.8em;
      }
      summary {
        padding: 0.4em 0;
        font-weight: 600;
        cursor: pointer;
      }
    `,
  ];

  @property({ attribute: false }) declare result: Result;

  private get text() {
    return this.wording.localizer.translator(matchStrings);
  }

  private get uniqueness(): string {
    const { unique } = this.result;
    return this.text(
      unique === undefined ? 'answer.unique-unknown' : unique ? 'answer.unique' : 'answer.not-unique',
    );
  }

  protected override render() {
    const { result } = this;
    return hasSelection(result)
      ? html`<p class=${result.unique ? '' : 'notice'}>${this.uniqueness}</p>`
      : [this.renderNearest('below'), this.renderNearest('above')];
  }

  protected override updated(): void {
    this.tell('match-summary', this.uniqueness);
  }

  private renderNearest(side: 'below' | 'above') {
    const { wording } = this;
    const selection = this.result.nearest?.[side];
    if (!selection) return '';
    const summary = this.text(`answer.nearest.${side}`, {
      total: wording.amount('weight', selection.weight),
      difference: wording.amount('weight', Math.abs(difference(selection.weight, wording.problem.capacity))),
    });
    return html`<details>
      <summary>${summary}</summary>
      <p class="muted">${take(selection, wording)}</p>
      <knapsack-chosen .wording=${wording} .counts=${selection.counts}></knapsack-chosen>
    </details>`;
  }
}

define('knapsack-match', MatchNotes);
