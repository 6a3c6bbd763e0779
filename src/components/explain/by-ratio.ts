import { html } from 'lit';
import type { ExplainOptions, WhatIf } from '../../problem/types.js';
import { pickByRatio } from '../../api/explain.js';
import { define } from '../base/define.js';
import { gainOver } from './changes.js';
import { Explanation } from './explanation.js';

/** What the answer gains over picking by value per weight. */
class ByRatio extends Explanation<WhatIf> {
  protected heading() {
    const { text, wording } = this;
    const labels = { value: wording.label('value'), weight: wording.label('weight') };
    return {
      title: text('ratio.title'),
      about: text(wording.hasValues ? 'ratio.about' : 'ratio.about-plain', labels),
      action: text('ratio.run'),
    };
  }

  protected find(options: ExplainOptions<WhatIf>) {
    return pickByRatio(this.wording.problem, options);
  }

  protected renderFinding(picked: WhatIf) {
    const { wording, result, text } = this;
    if (picked.status === 'unknown') return this.stopped ? '' : html`<p>${text('ratio.failed')}</p>`;
    if (picked.value === result.value) return html`<p>${text('ratio.same')}</p>`;
    return html`<p>${text('ratio.result', { value: wording.amount('value', picked.value) })}</p>
      ${gainOver(wording, result, picked)}`;
  }
}

define('knapsack-by-ratio', ByRatio);
