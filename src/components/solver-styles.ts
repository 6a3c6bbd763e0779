import { css } from 'lit';

export const solverStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  /* Nothing that the page's own rules leave on the host gets past here, but for the colour scheme. */
  .frame {
    all: initial;
    display: block;
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
    color-scheme: inherit;
    visibility: inherit;
    font: var(--knapsack-font-size, 15px) / 1.45 var(--_font);
    color: var(--_text);
    outline: none;
  }
  .base {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.2em 1.6em;
    padding: clamp(0.8em, 2.6cqi, 1.8em);
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_surface);
  }
  .base > * {
    grid-column: 1 / -1;
    min-width: 0;
  }
  knapsack-answer {
    container-type: inline-size;
    padding: 1em 1.15em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_raised);
  }
  .drop {
    position: absolute;
    inset: 0;
    z-index: 9;
    display: grid;
    place-items: center;
    border: 2px dashed var(--_accent);
    border-radius: inherit;
    background: color-mix(in srgb, var(--_accent-soft) 90%, transparent);
    color: var(--_accent);
    font-size: 1.6em;
    font-weight: 600;
    pointer-events: none;
  }
  @container (min-width: 54em) {
    .base {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }
    .bags {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
    .base > :is(knapsack-answer, knapsack-editor) {
      grid-column: auto;
    }
  }
`;
