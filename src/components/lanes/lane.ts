import { html, nothing } from 'lit';
import type { Algorithm, RacerState } from '../../problem/types.js';
import { scoreText } from './score.js';
import type { Wording } from '../words/wording.js';
import { laneStrings } from './strings.js';

/** What one lane shows. */
export interface Lane {
  algorithm: Algorithm;
  state: RacerState | 'winner' | 'unneeded' | 'ready';
  /** Takes the place of the state's name. */
  verdict?: string;
  rank?: number;
  /** From 0 to 1. A running lane without it sweeps. */
  progress?: number;
  /** Has the bar show the time, as a share of the longest, and not the progress. */
  timeShare?: number;
  timeMs?: number;
  value?: number;
  reason?: string;
}

/** `cancel` gets the lane's algorithm. */
export function renderLanes(
  lanes: readonly Lane[],
  wording: Wording,
  cancel: (algorithm: Algorithm) => void,
) {
  const text = wording.localizer.translator(laneStrings);
  // The headings are for the eye, so each cell repeats its own for screen readers.
  const cell = (name: 'rank' | 'time' | 'value', content?: string | number) =>
    html`<span class=${name}
      >${content && html`<span class="visually-hidden">${text(`race.${name}`)} </span>${content}`}</span
    >`;
  const renderLane = ({
    algorithm,
    state,
    verdict,
    rank,
    progress,
    timeShare,
    timeMs,
    value,
    reason,
  }: Lane) => {
    const name = text(`algorithm.${algorithm}`);
    const share = timeShare ?? progress;
    const stop = (event: Event) => {
      (event.target as Element).closest('li')?.focus();
      cancel(algorithm);
    };
    return html`<li class="lane ${state}" tabindex="-1">
      ${cell('rank', rank)}
      <b>${name}</b>
      <div
        class="track"
        role="progressbar"
        aria-hidden=${timeShare !== undefined}
        aria-label=${name}
        aria-valuenow=${share === undefined ? nothing : Math.round(share * 100)}
      >
        <div .style=${`width:${(share ?? 0) * 100}%`}></div>
      </div>
      ${cell('time', timeMs === undefined ? '' : wording.duration(timeMs))}
      ${cell('value', value === undefined ? '' : scoreText(wording, value))}
      <span class="state">${verdict ?? text(`race.${state}`)}</span>
      ${
        state === 'running'
          ? html`<button class="quiet" aria-label=${text('race.cancel-one', { name })} @click=${stop}>
              ${text('race.cancel')}
            </button>`
          : ''
      }
      ${reason && html`<small>${reason}</small>`}
    </li>`;
  };
  if (lanes.length === 0) return '';
  return html`<div class="lane headings" aria-hidden="true">
      <span class="rank">#</span><b>${text('race.method')}</b>
      ${(['time', 'value', 'state'] as const).map((name) => html`<span class=${name}>${text(`race.${name}`)}</span>`)}
    </div>
    <ul>
      ${lanes.map(renderLane)}
    </ul>`;
}
