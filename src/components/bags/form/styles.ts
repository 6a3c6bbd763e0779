import { css } from 'lit';

export const formStyles = css`
  :host {
    display: block;
    container-type: inline-size;
  }
  .all {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.5em 1.6em;
  }
  .table {
    flex: 99 1 46em;
    min-width: 0;
    max-width: 58em;
  }
  .line {
    flex: 1 1 19em;
    min-width: 0;
  }
  .line,
  .bag {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5em 0.8em;
  }
  label {
    flex: 1 1 7.5em;
    min-width: 0;
  }
  .line label {
    max-width: 11em;
  }
  p {
    font-size: 0.87em;
  }
  input,
  select {
    width: 100%;
    height: 2.4em;
  }
  select:disabled {
    opacity: 1;
  }
  .capacity input {
    font-weight: 600;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.3em;
    margin-top: 0.2em;
  }
  .line .quiet,
  .actions .quiet:first-child {
    margin-inline-start: -0.6em;
  }
  .rows {
    display: grid;
    gap: 0.4em;
  }
  .long {
    max-height: 24em;
    /* Room for a focus ring. */
    margin: -4px;
    padding: 4px;
    overflow: auto;
  }
  .bag {
    position: relative;
    gap: 0.4em;
  }
  .remove {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.4em;
    padding: 0;
    color: var(--_muted);
  }
  .remove svg {
    width: 0.8em;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
  }
  @container (max-width: 35.99em) {
    .bag {
      padding: 0.5em 0.6em 0.6em;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
    }
    .bag label {
      flex-basis: 24%;
    }
    .bag :is(.capacity, .material) {
      flex-basis: 44%;
    }
    .bag input {
      padding-inline: 0.4em;
    }
    .line label {
      max-width: none;
    }
  }
  /* Wide enough for a table, with the labels of the first row as its headings. */
  @container (min-width: 36em) {
    .bag {
      flex-wrap: nowrap;
    }
    .bag + .bag span {
      display: none;
    }
    .bag label {
      max-width: 11em;
    }
    .bag :is(.count, .cost, .name) {
      flex-basis: 5em;
    }
    .bag :is(.name, .material) {
      flex-grow: 2;
      max-width: 18em;
    }
  }
  @media (pointer: coarse) {
    input,
    select {
      font-size: max(1em, 16px);
    }
  }
`;
