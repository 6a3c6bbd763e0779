import { css, html, svg } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Limit, LimitUse } from '../../../problem/types.js';
import { define } from '../../base/define.js';
import { textStyles } from '../../base/text-styles.js';
import { controls } from '../../base/theme.js';
import { RulePart } from '../rule-part.js';
import { tagStyles } from '../view/styles.js';

const FIRST_RULES = 8;
/** Of one rule that holds for each kind. Those that bind come first. */
const FIRST_KINDS = 4;
const MORE = 50;

/** Where the total and the ends of a limit lie on its bar, as percentages. The bar takes in zero and all three. */
function marksOf({ total, min, max }: LimitUse) {
  const points = [0, total, min ?? 0, max ?? 0];
  const least = Math.min(...points);
  const share = (amount: number) => `${(100 * (amount - least)) / (Math.max(...points) - least || 1)}%`;
  const ends = [min, max].flatMap((end) =>
    end === undefined || end === Math.max(...points) ? [] : share(end),
  );
  return { start: share(Math.min(0, total)), size: share(least + Math.abs(total)), ends };
}

/** A limit can bind with some room left, if no item is small enough for that. */
function tagOf({ total, min = -Infinity, max = Infinity }: LimitUse) {
  if (total === min || total === max) return 'limits.binds';
  return max - total <= total - min ? 'limits.binds.max' : 'limits.binds.min';
}

/** A bar for each limit, with those marked that the answer is up against. */
class LimitBars extends RulePart {
  static override styles = [
    controls,
    textStyles,
    tagStyles,
    css`
      :host > ul {
        display: grid;
        gap: 0.7em;
        font-size: 0.93em;
      }
      .spread {
        overflow-wrap: anywhere;
        font-variant-numeric: tabular-nums;
      }
      .tag {
        --_tone: var(--_accent);
      }
      li li {
        margin-top: 0.3em;
      }
      svg {
        display: block;
        width: 100%;
        height: 0.45em;
        margin-top: 0.2em;
        border-radius: 1em;
        background: var(--_line);
      }
      rect {
        fill: color-mix(in srgb, var(--_accent) 50%, var(--_surface));
      }
      .binds rect {
        fill: var(--_accent);
      }
      line {
        stroke: var(--_surface);
        stroke-width: 3;
      }
      button.quiet {
        margin-inline-start: -0.6em;
        min-height: 2em;
        padding-block: 0;
      }
      @media (forced-colors: active) {
        svg {
          border: 1px solid;
        }
        rect {
          fill: Highlight;
        }
      }
    `,
  ];

  @property({ attribute: false }) uses: readonly LimitUse[] = [];
  /** How many more than at first are shown: of each rule's kinds and, at -1, of the rules. */
  @state() private extra = new Map<number, number>();

  protected override render() {
    const byRule = new Map<number, LimitUse[]>();
    for (const use of this.uses) if (!byRule.get(use.rule)?.push(use)) byRule.set(use.rule, [use]);
    const rules = [...byRule.values()];
    const binds = (uses: LimitUse[]) => Number(uses.some((use) => use.binds));
    if (rules.length > FIRST_RULES) rules.sort((a, b) => binds(b) - binds(a));
    return html`<ul aria-label=${this.words.text('limits.title')}>
      ${this.renderSome(-1, rules, FIRST_RULES, (uses) => this.renderRule(uses))}
    </ul>`;
  }

  private renderRule(uses: LimitUse[]) {
    const [first] = uses;
    const limit: Limit = this.wording.problem.rules?.[first.rule] ?? {};
    if (first.per === undefined) return this.renderBar(limit, first);
    const sign = first.max === undefined ? 1 : -1;
    uses.sort((a, b) => Number(b.binds) - Number(a.binds) || sign * (a.total - b.total));
    return html`<li>
      <p class="muted">${this.words.sentence(limit)}</p>
      <ul>
        ${this.renderSome(first.rule, uses, FIRST_KINDS, (use) => this.renderBar(limit, use))}
      </ul>
    </li>`;
  }

  private renderBar(limit: Limit, use: LimitUse) {
    const { words } = this;
    const { start, size, ends } = marksOf(use);
    return html`<li class=${use.binds ? 'binds' : ''}>
      <p class="spread">
        <span>${words.usage(limit, use)}</span>
        ${use.binds ? html`<span class="tag">${words.text(tagOf(use))}</span>` : ''}
      </p>
      <svg aria-hidden="true">
        <rect x=${start} width=${size} height="100%" />
        ${ends.map((end) => svg`<line x1=${end} x2=${end} y2="100%"/>`)}
      </svg>
    </li>`;
  }

  private renderSome<Entry>(key: number, entries: Entry[], first: number, render: (entry: Entry) => unknown) {
    const extra = this.extra.get(key) ?? 0;
    // A button for a single one would take as much room as that does.
    const shown = entries.length === first + extra + 1 ? entries.length : first + extra;
    const count = Math.min(entries.length - shown, MORE);
    const more = ({ target }: Event) => {
      this.extra = new Map(this.extra).set(key, extra + MORE);
      const list = (target as Element).closest('ul');
      if (entries.length > shown + MORE + 1 || !list) return;
      list.tabIndex = -1;
      list.focus({ preventScroll: true });
    };
    return html`${entries.slice(0, shown).map(render)}
    ${count > 0 ? html`<li><button class="quiet" @click=${more}>${this.words.text('limits.more', { count })}</button></li>` : ''}`;
  }
}

define('knapsack-limits', LimitBars);
