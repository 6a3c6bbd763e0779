import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import './alternatives.js';
import './by-ratio.js';
import './capacity-curve.js';
import { hasRules } from './changes.js';
import './why-not.js';

/** The questions that can be asked of a final answer. A new answer starts them afresh. */
class ExplainPanel extends Part {
  static override styles = css`
    :host {
      display: grid;
      gap: 1em;
    }
    @container (min-width: 46em) {
      :host {
        grid-template-columns: 1fr 1fr;
      }
      /* Beside both of the others, when there are only three. */
      knapsack-why-not + knapsack-alternatives {
        grid-row: span 2;
      }
    }
  `;

  @property({ attribute: false }) declare result: Result;

  protected override render() {
    const { wording, result } = this;
    const whyNot = html`<knapsack-why-not .wording=${wording} .result=${result}></knapsack-why-not>`;
    const others = html`<knapsack-alternatives
      .wording=${wording}
      .result=${result}
    ></knapsack-alternatives>`;
    // A total that must be met exactly has no slack to plot, and no order to pick in.
    if (wording.sheet.goal === 'match') return keyed(result, [others, whyNot]);
    const byRatio = html`<knapsack-by-ratio .wording=${wording} .result=${result}></knapsack-by-ratio>`;
    return keyed(result, [
      whyNot,
      // Nobody picks by one ratio when there are several limits to keep.
      hasRules(wording) ? '' : byRatio,
      others,
      html`<knapsack-curve .wording=${wording} .result=${result}></knapsack-curve>`,
    ]);
  }
}

define('knapsack-explain', ExplainPanel);
