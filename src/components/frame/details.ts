import { css, html } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import '../lanes/lanes.js';
import type { LazyParts } from '../state/lazy-parts.js';
import { Part } from '../base/part.js';
import type { RaceController, Standing } from '../state/race-controller.js';
import type { Settings } from '../settings/settings-panel.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { hasSelection } from '../words/wording.js';

const TABS = ['race', 'explain', 'pictures', 'settings'] as const;
type Tab = (typeof TABS)[number];

/** A race that lasts this long gets a plot under its lanes. */
const LONG_RACE_MS = 1000;

/** All that is one step away from the answer, in tabs. Passes on `race-cancel` and `settings-change`. */
class Details extends Part {
  static override styles = [
    controls,
    textStyles,
    css`
      [role='tablist'] {
        display: flex;
        flex-wrap: wrap;
        margin-bottom: 1em;
        border-bottom: 1px solid var(--_line);
      }
      [role='tab'] {
        margin-bottom: -1px;
        padding: 0.6em clamp(0.5em, 2.5cqi, 1.1em);
        border: 0;
        border-radius: var(--_radius) var(--_radius) 0 0;
        background: none;
        color: var(--_muted);
      }
      [aria-selected='true'] {
        border-bottom: 2px solid;
        padding-bottom: calc(0.6em - 2px);
        color: var(--_accent);
      }
      #panel {
        min-height: 12em;
      }
      knapsack-convergence {
        display: block;
        margin-top: 1em;
      }
    `,
  ];

  @property({ attribute: false }) declare parts: LazyParts;
  @property({ attribute: false }) declare race: RaceController;
  @property({ attribute: false }) result?: Result;
  @property({ attribute: false }) history: readonly Standing[] = [];
  @property({ attribute: false }) settings: Settings = {};
  @property({ type: Boolean }) running = false;
  @state() private tab: Tab = 'race';

  /** Explanations and pictures speak of one capacity. */
  private get tabs(): readonly Tab[] {
    return this.wording.sheet.bags ? ['race', 'settings'] : TABS;
  }

  protected override willUpdate(): void {
    if (!this.tabs.includes(this.tab)) this.tab = 'race';
  }

  protected override render() {
    const { text } = this.wording;
    return html`<div role="tablist" aria-label=${text('tabs.label')} @keydown=${this.step}>
        ${this.tabs.map(
          (tab) =>
            html`<button
              id=${tab}
              role="tab"
              aria-controls="panel"
              aria-selected=${tab === this.tab}
              tabindex=${tab === this.tab ? 0 : -1}
              @click=${() => (this.tab = tab)}
            >
              ${text(`tabs.${tab}`)}
            </button>`,
        )}
      </div>
      <div
        id="panel"
        role="tabpanel"
        tabindex="0"
        aria-labelledby=${this.tab}
        @race-cancel=${this.forward}
        @settings-change=${this.forward}
      >
        ${this.renderPanel()}
      </div>`;
  }

  private renderPanel() {
    const { tab, wording, result, history, parts, settings } = this;
    if (tab === 'race') {
      const long = history.length > 0 && result && result.elapsedMs > LONG_RACE_MS;
      const plot = html`<knapsack-convergence
        .wording=${wording}
        .history=${history}
      ></knapsack-convergence>`;
      return html`<knapsack-lanes
          .wording=${wording}
          .result=${result}
          .running=${this.running}
          .race=${this.race}
          .algorithms=${settings.algorithms}
        ></knapsack-lanes>
        ${long ? parts.show('convergence', plot) : ''}`;
    }
    if (tab === 'settings') {
      return parts.show(
        tab,
        html`<knapsack-settings
          .wording=${wording}
          .settings=${settings}
          .result=${result}
        ></knapsack-settings>`,
      );
    }
    if (this.running && (tab === 'explain' || !hasSelection(result)))
      return html`<p class="muted">${wording.text('tabs.running')}</p>`;
    if (!hasSelection(result)) return html`<p class="muted">${wording.text('tabs.no-selection')}</p>`;
    return parts.show(
      tab,
      tab === 'explain'
        ? html`<knapsack-explain .wording=${wording} .result=${result}></knapsack-explain>`
        : html`<knapsack-pictures
            .wording=${wording}
            .result=${result}
            .history=${history}
          ></knapsack-pictures>`,
    );
  }

  private forward({ type, detail }: CustomEvent): void {
    this.tell(type, detail);
  }

  private step(event: KeyboardEvent): void {
    const { tabs } = this;
    const at = tabs.indexOf(this.tab);
    const forward = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.tab = tabs[(to + tabs.length) % tabs.length];
    this.renderRoot.querySelector<HTMLElement>(`#${this.tab}`)?.focus();
  }
}

define('knapsack-details', Details);
