import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  dialog {
    width: 28em;
    padding: 0;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog.wide {
    width: 58em;
  }
  h2 {
    margin: 0;
    padding: 1em 1.1em 0.6em;
    font-size: 1.15em;
    overflow-wrap: anywhere;
  }
  p,
  ul {
    margin: 0;
  }
  .body {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 1em;
    padding: 0.3em 1.25em 1.25em;
    overflow-y: auto;
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.5em;
    padding: 0.85em 1.25em;
    border-top: 1px solid var(--_line);
  }
  .facts {
    margin-inline-end: auto;
  }
  .facts,
  .notes,
  .field label {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .notes {
    padding-inline-start: 1.2em;
    overflow-wrap: anywhere;
  }
  progress {
    display: block;
    width: 100%;
    margin-top: 0.5em;
    accent-color: var(--_accent);
  }
  button[aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin-top: 0.5em;
  }
  .answers:not(:has(button)) {
    display: none;
  }
  .words,
  .words label {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .words {
    flex-wrap: wrap;
    column-gap: 1.2em;
    margin-top: 0.5em;
  }
  .words input {
    width: 4em;
  }
  .faults p {
    font-weight: 600;
  }
  .faults ul {
    max-height: 14em;
    padding: 0.25em;
    margin: 0.25em -0.25em 0;
    overflow-y: auto;
    list-style: none;
  }
  .faults li + li {
    margin-top: 0.4em;
  }
  .faults label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.75em;
  }
  .faults input {
    flex: none;
    width: 6.5em;
  }
  .settings {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8.4em, 1fr));
    align-items: end;
    gap: 0.7em 0.75em;
  }
  .settings:not(:has(select)) {
    display: none;
  }
  .whole-row {
    grid-column: 1 / -1;
  }
  .field label {
    display: block;
    margin-bottom: 0.2em;
  }
  select {
    width: 100%;
    text-overflow: ellipsis;
  }
  .check {
    display: flex;
    grid-column: span 2;
    align-items: center;
    gap: 0.5em;
    min-height: 2.4em;
  }
  .rows {
    position: relative;
    max-height: 19em;
    overflow: auto;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    max-width: 14em;
    padding: 0.35em 0.7em;
    overflow: hidden;
    border-bottom: 1px solid var(--_line);
    color: var(--_muted);
    font-weight: 400;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th:first-child {
    width: 3em;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--_raised);
    font-weight: 600;
    vertical-align: bottom;
  }
  thead .used {
    background: var(--_accent-soft);
  }
  .used {
    color: var(--_text);
  }
  .number {
    text-align: end;
  }
  .role {
    display: block;
    color: var(--_accent);
    font-size: 0.85em;
  }
  .left-out td {
    color: var(--_muted);
    text-decoration: line-through;
  }
  .bad > * {
    background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
  }
  .bad th {
    color: var(--_danger);
    font-weight: 700;
  }
`;
