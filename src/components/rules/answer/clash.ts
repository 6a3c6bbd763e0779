import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { Params } from '../../../problem/errors.js';
import { define } from '../../base/define.js';
import { textStyles } from '../../base/text-styles.js';
import { RulePart } from '../rule-part.js';
import { namedRules } from '../rule-trouble.js';

/** What cannot hold together, in the user's own headings and units. */
class Clash extends RulePart {
  static override styles = [
    textStyles,
    css`
      ul {
        margin: 0.4em 0;
        padding-inline-start: 1.2em;
        font-weight: 600;
        overflow-wrap: anywhere;
      }
      li + li {
        margin-top: 0.25em;
      }
      li::first-letter {
        text-transform: uppercase;
      }
    `,
  ];

  /** Those of the solver's reason. */
  @property({ attribute: false }) params: Params = {};

  protected override render() {
    const { words, wording, params } = this;
    const { text } = words;
    const { capacity, others, hint } = params;
    const { rules = [] } = wording.problem;
    const parts = [
      ...(capacity === undefined
        ? []
        : [text('rule.named', { name: wording.capacityLabel, rule: words.amount('weight', capacity) })]),
      ...namedRules(params).map((index) => words.sentence(rules[index])),
      ...String(others).split('\n').filter(Boolean),
    ];
    const count = Number(params.count);
    if (count > parts.length) parts.push(text('rule.others', { count: count - parts.length }));
    return html`<p>${text(count === 1 ? 'clash.alone' : 'clash.together', { hint })}</p>
      <ul>
        ${parts.map((part) => html`<li>${part}</li>`)}
      </ul>
      <p class="muted">${text(count === 1 ? 'clash.cure-alone' : 'clash.cure')}</p>`;
  }
}

define('knapsack-clash', Clash);
