import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ALGORITHMS, type Algorithm, type RacerReport, type Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { laneStrings } from './strings.js';

/** A lane for each racer. Fires `race-cancel` with the algorithm. */
class Lanes extends Part {
  static override styles = [
    controls,
    css`
      ul,
      p {
        margin: 0;
        padding: 0;
      }
      p {
        margin-bottom: 0.4em;
        color: var(--_muted);
      }
      li {
        display: grid;
        grid-template:
          'name name state cancel' 1.9em
          'track time value value' / minmax(2em, 1fr) 4em auto auto;
        align-items: center;
        gap: 0 0.8em;
        padding: 0.3em 0;
        font-variant-numeric: tabular-nums;
      }
      li + li {
        border-top: 1px solid var(--_line);
      }
      b {
        grid-area: name;
        font-weight: 500;
      }
      span {
        color: var(--_muted);
        text-align: end;
      }
      .state {
        grid-area: state / state / cancel / cancel;
      }
      .running .state {
        grid-area: state;
        color: inherit;
      }
      .winner .state {
        color: var(--_good);
        font-weight: 600;
      }
      .value {
        grid-area: value;
        min-width: 7em;
        color: inherit;
        overflow-wrap: anywhere;
      }
      .time {
        grid-area: time;
      }
      small {
        grid-column: 1 / -1;
        color: var(--_muted);
      }
      button {
        grid-area: cancel;
        min-height: 1.9em;
        padding-block: 0;
      }
      .track {
        grid-area: track;
        height: 0.4em;
        overflow: hidden;
        border-radius: 1em;
        outline: 1px solid transparent;
        background: var(--_line);
      }
      .track div {
        height: 100%;
        background: color-mix(in srgb, var(--_muted) 40%, transparent);
        forced-color-adjust: none;
      }
      .running .track div {
        background: var(--_accent);
      }
      .winner .track div {
        background: var(--_good);
      }
      @media (prefers-reduced-motion: no-preference) {
        .running .track:not([aria-valuenow]) div {
          min-width: 20%;
          animation: sweep 1.2s ease-in-out infinite alternate;
        }
      }
      @keyframes sweep {
        to {
          translate: 400%;
        }
      }
      @container (min-width: 46em) {
        li {
          grid-template: 'name track time value state cancel' 1.9em / 10em 1fr 4em minmax(11em, auto) 5em 5em;
        }
      }
    `,
  ];

  @property({ attribute: false }) result?: Result;
  @property({ attribute: false }) algorithms?: readonly Algorithm[];

  protected override render() {
    const racers = this.result?.racers ?? [];
    const report = (algorithm: Algorithm) => racers.find((racer) => racer.algorithm === algorithm);
    const field = ALGORITHMS.filter((algorithm) =>
      racers.length > 0 ? report(algorithm) : (this.algorithms?.includes(algorithm) ?? true),
    );
    return html`<p>${this.wording.localizer.translator(laneStrings)('race.intro')}</p>
      <ul>
        ${field.map((algorithm) => this.renderLane(algorithm, report(algorithm)))}
      </ul>`;
  }

  private renderLane(algorithm: Algorithm, racer?: RacerReport) {
    const { wording, result } = this;
    const text = wording.localizer.translator(laneStrings);
    const name = text(`algorithm.${algorithm}`);
    const won = result?.status === 'optimal' && result.winner === algorithm && racer?.state !== 'running';
    const settled = result !== undefined && result.status !== 'feasible' && result.status !== 'unknown';
    const unneeded = settled && (!racer || (racer.state === 'stopped' && racer.timeMs === 0));
    const state = won ? 'winner' : unneeded ? 'unneeded' : (racer?.state ?? 'ready');
    const progress =
      won || state === 'finished' ? 1 : (racer?.progress ?? (state === 'running' ? undefined : 0));
    const cancel = (event: Event) => {
      (event.target as Element).closest('li')?.focus();
      this.tell('race-cancel', algorithm);
    };
    return html`<li class=${state} tabindex="-1">
      <b>${name}</b>
      <div
        class="track"
        role="progressbar"
        aria-label=${name}
        aria-valuenow=${progress === undefined ? nothing : Math.round(progress * 100)}
      >
        <div .style=${`width:${(progress ?? 0) * 100}%`}></div>
      </div>
      <span class="time"
        >${racer && !unneeded && state !== 'sat-out' ? wording.duration(racer.timeMs) : ''}</span
      >
      <span class="value">${racer?.value === undefined ? '' : wording.amount('value', racer.value)}</span>
      <span class="state">${text(`race.${state}`)}</span>
      ${
        state === 'running'
          ? html`<button class="quiet" aria-label=${text('race.cancel-one', { name })} @click=${cancel}>
              ${text('race.cancel')}
            </button>`
          : ''
      }
      ${result && racer?.reason ? html`<small>${wording.message(result, racer.reason)}</small>` : ''}
    </li>`;
  }
}

define('knapsack-lanes', Lanes);
