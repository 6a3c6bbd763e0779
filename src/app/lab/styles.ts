import { css } from 'lit';
import { controls } from '../../components/base/theme.js';
import { fieldsetStyles } from '../../components/settings/fieldset-styles.js';
import { segmentStyles } from '../shell/segment-styles.js';

/** What all views of the lab share. */
export const labStyles = [
  controls,
  fieldsetStyles,
  segmentStyles,
  css`
    :host,
    .stack {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 1em;
      align-content: start;
    }
    :host([hidden]) {
      display: none;
    }
    h2,
    h3,
    p,
    ul,
    figure {
      margin: 0;
    }
    h2 {
      font-size: 1.5em;
      line-height: 1.2;
    }
    h3 {
      font-size: 1.15em;
      line-height: 1.3;
    }
    .muted {
      max-width: 48em;
      color: var(--_muted);
    }
    small.muted {
      font-size: 0.875em;
    }
    .card {
      padding: clamp(0.75em, 2.5vw, 1.25em);
      border: 1px solid var(--_line);
      border-radius: calc(var(--_radius) * 1.5);
      background: var(--_surface);
    }
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: 0.6em;
      align-items: center;
    }
    .spread {
      justify-content: space-between;
    }
    .split {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 1em;
      align-items: start;
    }
    @media (min-width: 56em) {
      .split {
        grid-template-columns: 19em minmax(0, 1fr);
      }
    }
    .fields {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(7.5em, 1fr));
      gap: 0.75em;
      align-items: end;
    }
    .field {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.25em;
    }
    .field.family,
    .field.points,
    .field.sweep {
      grid-column: span 2;
    }
    .checks {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(15.5em, 1fr));
      column-gap: 1em;
    }
    .checks label {
      display: flex;
      gap: 0.5em;
      align-items: center;
      min-height: 1.9em;
    }
    summary {
      padding-block: 0.2em;
      font-weight: 600;
      cursor: pointer;
    }
    details[open] > summary {
      margin-bottom: 0.75em;
    }
    .scroll {
      position: relative;
      max-height: 32em;
      overflow: auto;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
    }
    table {
      min-width: 100%;
      border-spacing: 0;
      font-size: 0.9em;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
    th,
    td {
      padding: 0.3em 0.6em;
      border-bottom: 1px solid var(--_line);
      text-align: right;
    }
    th {
      font-weight: 600;
    }
    th:first-child {
      text-align: left;
    }
    thead th {
      position: sticky;
      top: 0;
      z-index: 1;
      background: var(--_raised);
    }
    tbody tr:last-child > * {
      border-bottom: 0;
    }
  `,
];
