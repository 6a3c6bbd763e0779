import { css } from 'lit';

export const formStyles = css`
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em;
  }
  .preview {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .row,
  .ticks {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.6em;
  }
  .field {
    flex: 0 1 13em;
    min-width: 0;
  }
  .field.short {
    flex-basis: 7.5em;
  }
  .field.tiny {
    flex-basis: 5em;
  }
  .caption {
    overflow-wrap: anywhere;
  }
  .group {
    display: grid;
    gap: 0.6em;
    padding-inline-start: 0.8em;
    border-inline-start: 2px solid var(--_line);
  }
  .ticks {
    gap: 0.35em;
  }
  .ticks label {
    display: flex;
    align-items: center;
    gap: 0.45em;
    min-height: 2.2em;
    padding: 0.2em 0.7em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .ticks label:has(:checked) {
    border-color: var(--_accent);
    background: var(--_accent-soft);
  }
  .ticks input {
    flex: none;
  }
  @container (max-width: 30em) {
    .field:not(.tiny) {
      flex-grow: 1;
    }
  }
  /* Phones zoom in on a smaller field. */
  @media (pointer: coarse) {
    input,
    select {
      font-size: max(1em, 16px);
    }
  }
`;
