import { html } from 'lit';
import { state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { ExplainOptions, WhatIf } from '../../problem/types.js';
import { whatIf } from '../../api/explain.js';
import { define } from '../base/define.js';
import { changes, hasRules, outcome } from './changes.js';
import { Explanation } from './explanation.js';
import { obstacles } from './obstacles.js';

/** The most items offered at once, of those left out and of those chosen. Searching finds the rest. */
const OFFERED = 50;

/** The best selection with one item forced in, or out. */
class WhyNot extends Explanation<WhatIf> {
  @state() private search = '';
  @state() private picked?: number;
  private left: number[] = [];
  private chosen: number[] = [];

  private get take(): boolean {
    return this.picked === undefined || this.result.counts[this.picked] === 0;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('search') || !this.hasUpdated) this.offer();
    if (changed.has('picked')) this.forget();
  }

  protected heading() {
    const { text } = this;
    return {
      title: text('why.title'),
      about: text(this.picked === undefined ? 'why.none' : 'why.about'),
      action: text(this.take ? 'why.take' : 'why.leave'),
      idle: this.picked === undefined,
    };
  }

  protected override renderFields() {
    const { text, wording } = this;
    const group = (label: string, indexes: number[]) =>
      indexes.length > 0
        ? html`<optgroup label=${label}>
            ${indexes.map(
              (index) =>
                html`<option value=${index} .selected=${live(index === this.picked)}>
                  ${wording.name(index)}
                </option>`,
            )}
          </optgroup>`
        : '';
    return html`<input
        type="search"
        ?hidden=${wording.problem.items.length <= OFFERED}
        aria-label=${text('why.search')}
        placeholder=${text('why.search')}
        @input=${(event: Event) => (this.search = (event.target as HTMLInputElement).value)}
      />
      <select
        aria-label=${text('why.item')}
        @change=${(event: Event) => (this.picked = Number((event.target as HTMLSelectElement).value))}
      >
        ${group(text('why.left'), this.left)} ${group(text('why.chosen'), this.chosen)}
      </select>`;
  }

  protected find(options: ExplainOptions<WhatIf>) {
    return whatIf(this.wording.problem, this.picked ?? 0, this.take, options);
  }

  protected renderFinding(other: WhatIf) {
    const { wording, result, text, take } = this;
    const name = wording.name(this.picked ?? 0);
    const reasons = hasRules(wording) ? obstacles(wording, result, this.picked ?? 0) : [];
    const why = reasons.map((reason) => html`<p class="muted">${reason}</p>`);
    if (other.status === 'infeasible') {
      return html`${why}
        <p>${text(take ? 'why.cannot-take' : 'why.cannot-leave', { name })}</p>`;
    }
    if (other.status !== 'optimal' && other.status !== 'feasible') return '';
    return html`${why}
      <p>${text(take ? 'why.taken' : 'why.dropped', { name })} <b>${outcome(wording, result, other)}</b></p>
      ${changes(wording, result, other)}
      ${other.status === 'feasible' ? html`<p class="muted">${text('explain.unproven')}</p>` : ''}`;
  }

  private offer(): void {
    const search = this.search.trim().toLowerCase();
    this.left = [];
    this.chosen = [];
    this.result.counts.forEach((copies, index) => {
      const group = copies > 0 ? this.chosen : this.left;
      if (group.length < OFFERED && this.wording.name(index).toLowerCase().includes(search))
        group.push(index);
    });
    this.picked = this.left.at(0) ?? this.chosen.at(0);
  }
}

define('knapsack-why-not', WhyNot);
