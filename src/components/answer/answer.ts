import { html, svg, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Result } from '../../problem/types.js';
import { difference } from '../words/amounts.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import type { LazyParts } from '../state/lazy-parts.js';
import { hasSelection } from '../words/wording.js';
import { answerStyles } from './answer-styles.js';
import './chosen-list.js';
import { layersOf } from './layers.js';
import { answerStrings } from './strings.js';
import { take, verdict } from './verdict.js';

/** Most races are over before this, and a Cancel button would only flash. */
const LASTING_MS = 200;

/** The result in a planner's words. Fires `race-cancel`. Slots: `actions`, and the default for notes. */
class Answer extends Part {
  static override styles = [controls, textStyles, answerStyles];

  @property({ attribute: false }) declare parts: LazyParts;
  @property({ attribute: false }) result?: Result;
  @property({ type: Boolean }) running = false;
  /** What to say while there is no result. */
  @property({ attribute: false }) status = '';
  @property({ type: Boolean }) failed = false;
  @state() private lasting = false;
  /** What the plan or the match has to add to the announcement. */
  @state() private summary = '';
  private timer?: ReturnType<typeof setTimeout>;

  private get text() {
    return this.wording.localizer.translator(answerStrings);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('running')) {
      clearTimeout(this.timer);
      this.lasting = false;
      if (this.running) this.timer = setTimeout(() => (this.lasting = true), LASTING_MS);
    }
    if (!this.hasUpdated || !(changed.has('result') || changed.has('wording'))) return;
    // Holds the height between results, so that the list below does not jump while it is typed in.
    const section = this.renderRoot.querySelector('section');
    const { sheet, problem } = this.wording;
    const before = changed.get('wording') ?? this.wording;
    const hold = !this.result && problem.items.length > 0 && before.sheet.name === sheet.name;
    if (section) section.style.minHeight = hold ? `${section.offsetHeight}px` : '';
  }

  protected override render() {
    const { result, running, wording, text } = this;
    const shown = running && result?.status === 'unknown' ? undefined : result;
    return html`<section
        tabindex="-1"
        aria-label=${text('answer.title')}
        @plan-summary=${this.hear}
        @match-summary=${this.hear}
      >
        ${shown ? html`<p class="verdict ${shown.status}">${verdict(shown, wording)}</p>` : ''}
        ${
          running
            ? html`<p class="spread" ?hidden=${!this.lasting}>
                <span class="muted"
                  >${text('answer.searching', { time: wording.duration(result?.elapsedMs ?? 0) })}</span
                >
                <button @click=${this.cancel}>${text('answer.cancel')}</button>
              </p>`
            : ''
        }
        ${
          shown
            ? this.renderResult(shown)
            : html`<p class=${this.failed ? 'error' : 'waiting muted'}>${this.status}</p>`
        }
        <footer><slot name="actions"></slot></footer>
      </section>
      <p class="visually-hidden" role="status">${this.announcement()}</p>`;
  }

  private renderResult(result: Result) {
    const { wording } = this;
    return html`${!hasSelection(result) ? '' : wording.sheet.bags ? this.renderPlan(result) : this.renderSelection(result)}
    ${result.warnings.map((warning) => this.renderWarning(result, warning))}
    ${result.nearest ? this.renderMatch(result) : ''}`;
  }

  private renderWarning(result: Result, warning: string) {
    const { wording } = this;
    const { code, params } = result.notices.find(({ text }) => text === warning) ?? {};
    // The reading says this, with a button to act on it.
    if (code === 'opposite-match') return '';
    return params?.others === undefined
      ? html`<p class=${warning === result.reason ? '' : 'notice'}>${wording.message(result, warning)}</p>`
      : this.parts.show(
          'clash',
          html`<knapsack-clash .wording=${wording} .params=${params}></knapsack-clash>`,
        );
  }

  private renderPlan(result: Result) {
    return this.parts.show(
      'plan',
      html`<knapsack-plan .wording=${this.wording} .result=${result}></knapsack-plan>`,
    );
  }

  private renderSelection(result: Result) {
    const { wording, text, parts } = this;
    const { capacity, goal } = wording.problem;
    const spare = difference(capacity, result.weight);
    const amount = wording.amount('weight', Math.abs(spare));
    const layers = layersOf(wording.problem, result);
    const percent = (share: number) => `${share * 100}%`;
    const filled = layers.reduce((sum, layer) => sum + layer.size, 0);
    const used = text('answer.used', {
      label: wording.label('weight'),
      weight: wording.amount('weight', result.weight),
      capacity: wording.amount('weight', Number(capacity)),
    });
    const total = wording.amount('value', result.value);
    return html`<div>
        <p class="total" .style=${`--_length:${total.length}`}>${total}</p>
        <p class="muted">
          ${text('answer.total', { label: wording.label('value') })} · ${take(result, wording)}
        </p>
      </div>
      <div>
        <svg aria-hidden="true">
          <rect width=${percent(filled)} height="100%" />
          ${layers.slice(1).map(({ start }) => svg`<line x1=${percent(start)} x2=${percent(start)} y2="100%"/>`)}
        </svg>
        <p class="spread">
          <span>${used}</span>
          <span class="muted"
            >${spare === 0 ? '' : text(spare < 0 ? 'answer.over' : goal === 'match' ? 'answer.short' : 'answer.spare', { amount })}</span
          >
        </p>
      </div>
      ${this.renderMatch(result)}
      ${result.limits ? parts.show('limits', html`<knapsack-limits .wording=${wording} .uses=${result.limits}></knapsack-limits>`) : ''}
      <slot></slot>
      ${
        result.places
          ? parts.show(
              'lineUp',
              html`<knapsack-line-up .wording=${wording} .places=${result.places}></knapsack-line-up>`,
            )
          : html`<knapsack-chosen .wording=${wording} .counts=${result.counts}></knapsack-chosen>`
      }`;
  }

  private renderMatch(result: Result) {
    const { wording } = this;
    if (wording.sheet.goal !== 'match' || this.running) return '';
    return this.parts.show(
      'match',
      html`<knapsack-match .wording=${wording} .result=${result}></knapsack-match>`,
    );
  }

  /** Only outcomes are read out, not every step towards one. */
  private announcement(): string {
    const { result, wording } = this;
    if (this.running) return '';
    if (!result) return this.failed ? this.status : '';
    if (wording.sheet.bags && hasSelection(result)) return `${verdict(result, wording)}. ${this.summary}`;
    const details = hasSelection(result)
      ? [
          `${wording.label('value')} ${wording.amount('value', result.value)}`,
          take(result, wording),
          wording.sheet.goal === 'match' && this.summary,
        ]
      : [result.reason && wording.message(result, result.reason)];
    return [verdict(result, wording), ...details].filter(Boolean).join('. ');
  }

  private hear({ detail }: CustomEvent<string>): void {
    this.summary = detail;
  }

  private cancel(): void {
    this.renderRoot.querySelector('section')?.focus({ preventScroll: true });
    this.tell('race-cancel');
  }
}

define('knapsack-answer', Answer);
