import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Pattern, Piece } from '../../formats/writers/plan.js';
import type { Result } from '../../problem/types.js';
import { answerStyles } from '../answer/answer-styles.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { findPatterns } from './plan/find.js';
import { PlanWords } from './plan/plan-words.js';
import { planStyles, screenStyles } from './plan/styles.js';
import { renderDrawing, renderHeading, renderPieces, renderPurchases } from './plan/templates.js';

const PAGE = 12;
const FIRST_ENTRIES = 12;
const MORE_ENTRIES = 200;

const haveSameLoads = (a: Result, b: Result): boolean =>
  a.loads === b.loads || (a.value === b.value && JSON.stringify(a.loads) === JSON.stringify(b.loads));

/** What to buy, and a drawing of each pattern, a page at a time. Fires `plan-summary` with a sentence. */
class PlanView extends Part {
  static override styles = [controls, textStyles, answerStyles, planStyles, screenStyles];

  @property({ attribute: false }) declare result: Result;
  @state() private page = 0;
  @state() private query = '';
  declare private words: PlanWords;
  private found: readonly Pattern[] = [];
  /** How many entries are shown of each list that was unfolded. */
  private readonly limits = new Map<string | number, number>();

  protected override willUpdate(changed: PropertyValues): void {
    const { wording, result } = this;
    const last: PlanWords | undefined = this.words;
    // A race reports ten times a second, mostly with the same plan.
    const isNew = last?.wording !== wording || !haveSameLoads(last.result, result);
    if (isNew) this.words = new PlanWords(wording, result);
    if (changed.has('wording')) this.limits.clear();
    if (this.words.plan.patterns.length <= PAGE) this.query = '';
    if (isNew || changed.has('query')) this.found = findPatterns(this.words, this.query);
    this.page = Math.max(0, Math.min(this.page, Math.ceil(this.found.length / PAGE) - 1));
    if (isNew) this.tell('plan-summary', this.words.summary);
  }

  protected override render() {
    const { words } = this;
    const { plan, text } = words;
    const { figure, aim } = words.headline;
    return html`<div>
        <p class="total" .style=${`--_length:${figure.length}`}>${figure}</p>
        <p class="muted">${aim} · ${words.contents}</p>
      </div>
      ${
        plan.bagCount > 0
          ? html`<div ?hidden=${!words.listsPurchases}>
                ${this.folded('purchases', plan.purchases.length, (limit) => renderPurchases(words, limit))}
              </div>
              <p><b>${words.waste}</b> <span class="muted small">${words.wasteInDetail}</span></p>
              ${this.renderPatterns()}`
          : ''
      }
      ${
        plan.leftBehind.length > 0
          ? html`<div>
              <h3>${text('plan.left-behind')}</h3>
              ${this.renderList('left', plan.leftBehind, false)}
            </div>`
          : html`<p class="muted" ?hidden=${words.isFitAll}>${text('plan.all-placed')}</p>`
      }`;
  }

  private renderPatterns() {
    const { words, found, page, query } = this;
    const { text, trade, allowances } = words;
    const all = words.plan.patterns.length;
    const title = text(`plan.patterns.${trade}`);
    const find = text(`plan.find.${trade}`);
    return html`<div>
      <div class="bar">
        <h3>${title}</h3>
        <input
          type="search"
          ?hidden=${all <= PAGE}
          aria-label=${find}
          placeholder=${find}
          .value=${live(query)}
          @input=${this.search}
        />
      </div>
      <p class="muted small">${allowances}</p>
      <p class="muted small" aria-live="polite">
        ${query && text('plan.found', { count: found.length, all })}
      </p>
      <ol class="patterns" role="list" tabindex="-1" aria-label=${title}>
        ${found
          .slice(page * PAGE, (page + 1) * PAGE)
          .map(
            (pattern) =>
              html`<li class="pattern">
                ${renderHeading(words, pattern)} ${renderDrawing(words, pattern)}
                ${this.renderList(pattern.number, pattern.pieces)}
              </li>`,
          )}
      </ol>
      ${found.length > PAGE ? this.renderPager() : ''}
    </div>`;
  }

  private renderPager() {
    const { page } = this;
    const { text } = this.words;
    const all = this.found.length;
    const pages = Math.ceil(all / PAGE);
    const step = (label: string, sign: string, to: number) =>
      html`<button aria-label=${label} ?disabled=${to < 0 || to >= pages} @click=${() => this.turnTo(to)}>
        ${sign}
      </button>`;
    const option = (_: unknown, index: number) =>
      html`<option .selected=${live(index === page)}>
        ${text('plan.range', { first: index * PAGE + 1, last: Math.min(all, (index + 1) * PAGE), all })}
      </option>`;
    return html`<div class="bar pager">
      ${step(text('plan.previous'), '‹', page - 1)}
      <select aria-label=${text('plan.page')} @change=${this.pickPage}>
        ${Array.from({ length: pages }, option)}
      </select>
      ${step(text('plan.next'), '›', page + 1)}
    </div>`;
  }

  private renderList(key: string | number, pieces: readonly Piece[], isPlaced = true) {
    return this.folded(key, pieces.length, (limit) =>
      renderPieces(this.words, pieces.slice(0, limit), isPlaced),
    );
  }

  /** The start of a list, and a button for more of it. */
  private folded(key: string | number, length: number, list: (limit: number) => unknown) {
    // A button that hides only a few entries would take as much room as they do.
    const limit = this.limits.get(key) ?? (length > FIRST_ENTRIES * 1.5 ? FIRST_ENTRIES : length);
    const unfold = async ({ target }: Event) => {
      const entries = (target as Element).previousElementSibling;
      this.limits.set(key, limit + MORE_ENTRIES);
      this.requestUpdate();
      await this.updateComplete;
      const firstNew = entries?.children[limit] as HTMLElement | undefined;
      firstNew?.setAttribute('tabindex', '-1');
      firstNew?.focus();
    };
    const more = this.words.text('plan.more', { count: length - limit });
    return html`${list(limit)}${length > limit ? html`<button class="quiet small" @click=${unfold}>${more}</button>` : ''}`;
  }

  private search({ target }: Event): void {
    this.query = (target as HTMLInputElement).value;
    this.page = 0;
  }

  private pickPage({ target }: Event): void {
    this.page = (target as HTMLSelectElement).selectedIndex;
  }

  /** Reading goes on at the top of the new page. */
  private async turnTo(page: number): Promise<void> {
    this.page = page;
    await this.updateComplete;
    const list = this.renderRoot.querySelector('ol');
    list?.focus({ preventScroll: true });
    list?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }
}

define('knapsack-plan', PlanView);
