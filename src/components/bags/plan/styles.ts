import { css } from 'lit';

/** For the screen and for paper. */
export const planStyles = css`
  h3,
  h4,
  p,
  ul,
  ol {
    margin: 0;
    padding: 0;
    font-size: 1em;
    list-style: none;
    overflow-wrap: anywhere;
  }
  h3,
  b {
    font-weight: 650;
  }
  .whole {
    display: inline-block;
  }
  .purchases li {
    display: flex;
    gap: 0.4em;
    padding: 0.3em 0;
    border-bottom: 1px solid var(--_line);
    font-variant-numeric: tabular-nums;
  }
  .purchases li > * {
    flex: none;
  }
  .purchases .stock {
    flex: 1;
  }
  .pattern {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4em;
    padding: 0.75em 0;
    border-top: 1px solid var(--_line);
  }
  .heading {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 1em;
  }
  h4 {
    display: flex;
    align-items: baseline;
    gap: 0.55em;
    font-weight: 400;
  }
  .heading p,
  .pieces {
    font-size: 0.87em;
  }
  .number {
    flex: none;
    box-sizing: border-box;
    min-width: 1.8em;
    padding: 0.1em 0.4em;
    border: 1px solid var(--_muted);
    border-radius: 1em;
    color: var(--_muted);
    font-size: 0.8em;
    font-weight: 600;
    text-align: center;
  }
  .drawing {
    position: relative;
    min-width: 3px;
    height: 2.7em;
    border-radius: 3px;
    outline: 1px solid color-mix(in srgb, var(--_text) 35%, var(--_surface));
    outline-offset: -1px;
    background: repeating-linear-gradient(135deg, var(--_line) 0 1.5px, var(--_surface) 1.5px 6px);
    overflow: hidden;
  }
  .piece,
  .placed li {
    --_fill: color-mix(in srgb, hsl(var(--_hue) 70% 52%) 27%, var(--_surface));
    --_edge: color-mix(in srgb, hsl(var(--_hue) 60% 48%) 75%, var(--_text));
  }
  .piece,
  .rest {
    position: absolute;
    inset-block: 0;
    display: flex;
    flex-direction: column;
    justify-content: center;
    overflow: hidden;
    font-size: 0.78em;
  }
  .piece {
    outline: 1px solid var(--_edge);
    outline-offset: -1px;
    background: var(--_fill);
  }
  .ruled {
    background: linear-gradient(90deg, var(--_edge) 1px, #0000 0) 0 0 / calc(100% / var(--_count))
      var(--_fill);
  }
  .mixed {
    --_fill: var(--_line);
    --_edge: var(--_muted);
  }
  .rest {
    inset-inline-end: 0;
    color: var(--_muted);
  }
  /* A label that does not fit wraps behind the empty box before it, and out of sight: no cut-off numbers. */
  .drawing span {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    height: 1.3em;
    margin-inline-end: 1px;
    overflow: hidden;
    line-height: 1.3;
    white-space: nowrap;
  }
  .drawing span::before {
    content: '';
    width: 1px;
    height: 1.3em;
  }
  .drawing :is(i, b) {
    background: var(--_fill, var(--_surface));
  }
  .drawing i {
    flex: 1 1 2.8em;
    max-width: max-content;
    overflow: hidden;
    font-style: normal;
    text-overflow: ellipsis;
  }
  .rest b {
    padding-inline: 0.15em;
    font-weight: 400;
  }
  .pieces {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1em 1.2em;
  }
  .pieces li {
    display: flex;
    align-items: baseline;
    gap: 0.4em;
  }
  .placed li::before {
    content: '';
    flex: none;
    width: 0.75em;
    height: 0.75em;
    border: 1px solid var(--_edge);
    border-radius: 2px;
    background: var(--_fill);
  }
`;

export const screenStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
  }
  .small {
    font-size: 0.87em;
  }
  .quiet {
    justify-self: start;
    margin-inline-start: -0.6em;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.4em;
  }
  .bar input {
    width: 11em;
  }
  .patterns {
    margin-top: 0.5em;
    outline-offset: 0.3em;
  }
  .pager {
    flex-wrap: nowrap;
    justify-content: center;
    padding-top: 0.75em;
    border-top: 1px solid var(--_line);
  }
  .pager button {
    min-width: 2.75em;
  }
  .pager select {
    min-width: 0;
  }
`;
