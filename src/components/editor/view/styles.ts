import { css } from 'lit';

export const editorStyles = css`
  :host {
    position: relative;
    display: block;
    min-width: 0;
    --height: 2.25em;
    --row: var(--height);
  }
  @supports (top: round(1em, 1px)) {
    :host {
      --row: round(var(--height), 1px);
    }
  }
  svg {
    flex: none;
    width: 1.1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .toolbar,
  .search,
  .quiet,
  .error,
  [aria-colindex] {
    display: flex;
    align-items: center;
    gap: 0.25em;
  }
  .toolbar {
    flex-wrap: wrap;
    margin-bottom: 0.3em;
    font-size: 0.9em;
  }
  .quiet {
    flex: none;
  }
  .undo {
    margin-inline-start: auto;
  }
  .search {
    flex: 100%;
    gap: 0.6em;
    min-width: 0;
    margin-bottom: 0.2em;
    color: var(--_muted);
  }
  .search input {
    flex: 1;
    min-width: 4em;
  }
  .grid {
    box-sizing: content-box;
    max-height: min(var(--row) * (var(--page) + 1), max(85vh, 12em));
    overflow: auto;
    overflow-anchor: none;
    isolation: isolate;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    outline: none;
    font-variant-numeric: tabular-nums;
    cursor: cell;
  }
  .grid[aria-busy] {
    opacity: 0.6;
    cursor: progress;
  }
  [role='rowgroup'] {
    position: relative;
    height: calc(var(--row) * var(--rows));
    min-width: var(--least);
    overflow: clip;
  }
  [role='row'] {
    position: absolute;
    top: calc(var(--row) * var(--at));
    display: grid;
    grid-template: 100% / var(--tracks);
    width: 100%;
    height: var(--row);
    border-top: 1px solid color-mix(in srgb, var(--_line) 60%, transparent);
  }
  .grid .head {
    position: sticky;
    top: 0;
    z-index: 1;
    min-width: var(--least);
    border: 0;
    background: var(--_raised);
    font-weight: 600;
    cursor: pointer;
  }
  .grid .head > * {
    flex-wrap: wrap;
    align-content: center;
    align-items: baseline;
    row-gap: 0;
    overflow: hidden;
    font-size: 0.88em;
    line-height: 1.15;
  }
  .head svg {
    align-self: center;
  }
  .head > :hover {
    color: var(--_accent);
  }
  [aria-colindex] {
    position: relative;
    padding: 0 0.5em;
    min-width: 0;
  }
  [aria-colindex] > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='rowheader'] {
    justify-content: space-between;
    gap: 0;
    padding-inline: 0.7em 0;
    font-size: 0.8em;
    cursor: default;
  }
  [role='rowheader'],
  small,
  [data-unnamed],
  .new,
  .never {
    color: var(--_muted);
    font-weight: 400;
  }
  .new [role='gridcell'] > span {
    overflow: visible;
  }
  [data-unnamed]::before {
    content: attr(data-unnamed);
    white-space: nowrap;
  }
  .number {
    justify-content: end;
    text-align: end;
  }
  .taken {
    background: var(--_accent-soft);
  }
  .taken svg,
  b {
    color: var(--_accent);
    stroke-width: 2.4;
  }
  .range [aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 16%, transparent);
  }
  [aria-invalid] {
    background: color-mix(in srgb, var(--_danger) 10%, var(--_surface));
    border-bottom: 2px dashed var(--_danger);
  }
  .cursor {
    border-radius: 4px;
    outline-offset: -2px;
  }
  :host(:focus-within) .cursor {
    outline: 2px dotted var(--_muted);
  }
  .grid:focus-within .cursor {
    outline: 2px solid var(--_accent);
  }
  .grid input {
    position: absolute;
    inset: 2px;
    width: calc(100% - 4px);
    min-height: 0;
    padding: 0 calc(0.5em - 2px);
    border: 0;
    border-radius: 2px;
    outline: none;
    text-align: inherit;
  }
  p.error,
  p.notice {
    justify-content: space-between;
    margin-top: 0.5em;
    font-size: 0.9em;
  }
  @media (pointer: coarse) {
    :host {
      --height: 2.75em;
    }
    /* Phones zoom in on a smaller field. */
    input {
      font-size: max(1em, 16px);
    }
  }
  @media (forced-colors: active) {
    .range [aria-selected='true'] {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
`;
