import { css } from 'lit';

export const laneStyles = css`
  ul,
  p {
    margin: 0;
    padding: 0;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 1em;
    min-height: 2.4em;
  }
  p {
    flex: 1 1 18em;
  }
  .lane {
    position: relative;
    display: grid;
    grid-template:
      'rank name name state cancel' 1.9em
      '. track time value value' / 0.9em minmax(0, 1fr) 4.2em minmax(4.2em, auto) 4.6em;
    align-items: center;
    gap: 0 0.5em;
    padding: 0.3em 0;
    border-top: 1px solid var(--_line);
    font-variant-numeric: tabular-nums;
  }
  .headings {
    border: 0;
  }
  .lane > :is(span, small),
  .headings b,
  p {
    color: var(--_muted);
  }
  .headings > * {
    font-size: 0.87em;
    font-weight: 400;
  }
  b {
    grid-area: name;
    font-weight: 500;
  }
  .time {
    grid-area: time;
    text-align: end;
  }
  .value {
    grid-area: value;
    text-align: end;
    overflow-wrap: anywhere;
  }
  .state {
    grid-area: state / state / cancel / cancel;
    text-align: end;
  }
  .running .state {
    grid-area: state;
  }
  li.lane :is(.value, .running .state) {
    color: inherit;
  }
  .lane.winner :is(.state, .rank) {
    color: var(--_good);
    font-weight: 600;
  }
  small {
    grid-column: 2 / -1;
  }
  .lane button {
    grid-area: cancel;
    min-height: 1.9em;
    padding: 0;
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
    background: color-mix(in srgb, var(--_muted) 55%, transparent);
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
    .lane {
      grid-template:
        'rank name track time value state cancel' minmax(1.9em, auto)
        / 0.9em 10em 1fr 5em minmax(11em, auto) 5em 5em;
      column-gap: 0.8em;
    }
  }
`;
