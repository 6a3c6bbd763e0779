import { css, html } from 'lit';
import type { Alternatives, ExplainOptions } from '../../problem/types.js';
import { alternatives } from '../../api/explain.js';
import { define } from '../base/define.js';
import { changes, hasRules, outcome } from './changes.js';
import { Explanation } from './explanation.js';

const STEP = 5;

/** The next best selections, as differences from the answer. */
class AlternativeList extends Explanation<Alternatives> {
  static override styles = [
    Explanation.styles,
    css`
      ol {
        margin: 0;
        padding-inline-start: 1.8em;
      }
      li {
        padding: 0.2em 0;
      }
    `,
  ];

  private wanted = 0;

  private get exhausted(): boolean {
    return !!this.finding?.complete && this.finding.selections.length <= this.wanted;
  }

  protected heading() {
    const { text } = this;
    const goal = this.wording.sheet.goal === 'match' ? '.match' : '';
    return {
      title: text(`alternatives.title${goal}`),
      about: text(`alternatives.about${goal || (hasRules(this.wording) ? '.rules' : '')}`),
      action: text(this.finding?.complete ? 'alternatives.more' : `alternatives.run${goal}`),
      idle: this.exhausted,
    };
  }

  protected find(options: ExplainOptions<Alternatives>) {
    if (this.finding?.complete || this.wanted === 0) this.wanted += STEP;
    if (this.finding) this.finding = { ...this.finding, complete: false };
    // One more, as the answer itself is among them.
    return alternatives(this.wording.problem, this.wanted + 1, options);
  }

  protected renderFinding({ selections }: Alternatives) {
    const { wording, result, text } = this;
    const others = selections
      .filter(({ counts }) => counts.some((copies, index) => copies !== result.counts[index]))
      .slice(0, this.wanted);
    return html`<ol ?hidden=${others.length === 0}>
        ${others.map(
          (other) =>
            html`<li><b>${outcome(wording, result, other)}</b>${changes(wording, result, other)}</li>`,
        )}
      </ol>
      ${this.exhausted ? html`<p>${text(others.length > 0 ? 'alternatives.all' : 'alternatives.none')}</p>` : ''}`;
  }
}

define('knapsack-alternatives', AlternativeList);
