import { css, unsafeCSS } from 'lit';
import { lightDark } from '../../base/theme.js';

export const INKS = [
  'var(--_accent)',
  lightDark('#cf4a0c', '#ff9a62'),
  lightDark('#0b8457', '#58d6a0'),
  lightDark('#b8289c', '#f58fdf'),
  lightDark('#977100', '#ecd05c'),
  lightDark('#0a84b5', '#5ccbf5'),
  'var(--_text)',
];

export const plotStyles = css`
  ${unsafeCSS(INKS.map((ink, index) => `.ink${index}{--_ink:${ink}}`).join(''))}
  figure {
    min-width: 0;
    margin: 0;
  }
  figcaption {
    margin-bottom: 0.8em;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }
  figcaption strong {
    display: block;
    color: var(--_text);
    font-weight: 600;
  }
  .plot {
    display: grid;
    grid-template: 'legend legend' 'up area' var(--_plot-height, 13em) '. across' '. title' / auto minmax(
        0,
        1fr
      );
    gap: 0 0.7em;
    padding-right: 0.9em;
    color: var(--_muted);
    font-size: 0.84em;
    font-variant-numeric: tabular-nums;
    direction: ltr;
  }
  .plot b {
    font-weight: 600;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
  }
  .plot .legend {
    grid-area: legend;
    margin-bottom: 1em;
  }
  .legend b {
    margin-right: auto;
  }
  .key svg {
    width: 24px;
    height: 12px;
    margin-right: 0.4em;
    vertical-align: -1px;
  }
  /* All labels share one cell, which is as large as the largest, and each moves from there to its tick. */
  .up,
  .across {
    display: grid;
    grid-template: 100% / 100%;
    white-space: nowrap;
  }
  .up span,
  .across span {
    position: relative;
    grid-area: 1 / 1;
  }
  .up {
    grid-area: up;
    place-items: end;
  }
  .up span {
    bottom: var(--_at);
    translate: 0 50%;
  }
  .across {
    grid-area: across;
    justify-items: start;
    margin-top: 0.6em;
  }
  .across span {
    left: var(--_at);
    translate: -50%;
  }
  .ends span {
    translate: calc(-1 * var(--_at));
  }
  .title {
    grid-area: title;
    text-align: center;
  }
  .area {
    grid-area: area;
    width: 100%;
    height: 100%;
  }
  .plot svg {
    overflow: visible;
  }
  :is(.plot, .key) path {
    fill: none;
    stroke: var(--_ink);
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .main {
    --_ink: var(--_accent);
  }
  .other {
    --_ink: color-mix(in srgb, var(--_text) 48%, var(--_surface));
  }
  .plot .rules {
    stroke: var(--_line);
    stroke-width: 1;
  }
  :is(.plot, .key) :is(.dashes, .steps.other),
  .key.other .steps {
    stroke-width: 1.5;
    stroke-dasharray: 3 5;
  }
  :is(.plot, .key) .marks {
    fill: var(--_ink);
    stroke-width: 1.5;
  }
  :is(.plot, .key) .dots {
    stroke-width: 7;
  }
  .plot .dots.main {
    stroke-width: 11;
  }
  .plot.dense .area path.dots {
    stroke-width: 3.5;
  }
  .plot .specks {
    stroke-width: 4;
    opacity: 0.35;
  }
  @media (forced-colors: active) {
    :is(.plot, .legend) [class*='ink'] {
      --_ink: CanvasText;
    }
    .main {
      --_ink: Highlight;
    }
    .other {
      --_ink: GrayText;
    }
  }
`;
