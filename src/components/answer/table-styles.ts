import { css } from 'lit';

/** For a table of chosen items. */
export const tableStyles = css`
  div {
    overflow: auto;
  }
  .long {
    max-height: 28em;
  }
  .quiet {
    margin-inline-start: -0.6em;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.4em 0;
    padding-inline-start: 1em;
    border-bottom: 1px solid var(--_line);
    font-weight: 400;
    text-align: end;
  }
  td {
    white-space: nowrap;
  }
  tr > :first-child {
    width: 50%;
    min-width: 4.5em;
    padding-inline-start: 0;
    text-align: start;
    overflow-wrap: anywhere;
  }
  span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  thead th {
    color: var(--_muted);
    font-size: 0.87em;
  }
  tbody tr:last-child > * {
    border: 0;
  }
  @container (max-width: 22em) {
    table {
      font-size: 0.87em;
    }
  }
`;
