import { css, html, svg } from 'lit';
import type { Selection } from '../../problem/types.js';
import { layersOf, type Layer } from '../answer/layers.js';
import type { Wording } from '../words/wording.js';
import { pictureStrings } from './strings.js';

/** The inside of the bag, in the picture's units. */
const FLOOR = 232;
const DEPTH = 196;
const LABEL_HEIGHT = 13;
const LABEL_LENGTH = 22;

/** A bag, filled from the bottom with the chosen items. */
export function knapsackPicture(wording: Wording, selection: Selection) {
  const text = wording.localizer.translator(pictureStrings);
  const capacity = Number(wording.problem.capacity);
  const layer = ({ start, size, index }: Layer, place: number) => {
    const name =
      index === undefined ? text('picture.knapsack.small') : wording.copies(index, selection.counts[index]);
    const height = size * DEPTH;
    const top = FLOOR - start * DEPTH - height;
    const label = name.length > LABEL_LENGTH ? `${name.slice(0, LABEL_LENGTH - 1)}…` : name;
    return svg`<g class=${place % 2 ? 'odd' : 'even'} .style=${`animation-delay:${start * 400}ms`}>
      <title>${name}</title>
      <rect x="42" y=${top} width="156" height=${height} rx="6"/>
      <text x="120" y=${top + height / 2}>${height >= LABEL_HEIGHT ? label : ''}</text>
    </g>`;
  };
  const about =
    capacity > 0 && selection.weight >= 0
      ? text('picture.knapsack.about', {
          share: wording.percent(selection.weight / capacity, {
            maximumSignificantDigits: 3,
            roundingMode: 'floor',
          }),
          capacity: wording.amount('weight', capacity),
        })
      : text('picture.knapsack.plain', { weight: wording.amount('weight', selection.weight) });
  return html`<figure>
    <figcaption><strong>${text('picture.knapsack')}</strong> ${about}</figcaption>
    <svg class="bag" viewBox="0 0 240 244" aria-hidden="true">
      <path d="M96 28v-8q0-14 14-14h20q14 0 14 14v8h-9v-7q0-6-6-6h-18q-6 0-6 6v7z" />
      <rect class="cloth" x="14" y="138" width="40" height="84" rx="12" />
      <rect class="cloth" x="186" y="138" width="40" height="84" rx="12" />
      <rect class="cloth" x="34" y="28" width="172" height="212" rx="16" />
      ${layersOf(wording.problem, selection).map(layer)}
    </svg>
  </figure>`;
}

export const knapsackStyles = css`
  .bag {
    display: block;
    width: 100%;
    height: 15em;
  }
  .bag path,
  .cloth {
    fill: var(--_raised);
    stroke: var(--_muted);
    stroke-width: 2;
  }
  g rect {
    fill: var(--_accent);
    stroke: var(--_raised);
    stroke-width: 1.5;
  }
  text {
    fill: var(--_on-accent);
    font-size: 12px;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .odd rect {
    fill: color-mix(in srgb, var(--_accent) 30%, var(--_surface));
  }
  .odd text {
    fill: var(--_text);
  }
  @media (prefers-reduced-motion: no-preference) {
    g {
      animation: pack 0.3s ease-out backwards;
    }
  }
  @keyframes pack {
    from {
      opacity: 0;
      translate: 0 -20px;
    }
  }
`;
