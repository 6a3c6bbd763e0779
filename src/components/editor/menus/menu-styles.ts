import { css } from 'lit';

export const menuStyles = css`
  dialog {
    inset: auto;
    width: 19.5em;
    margin: 0;
    padding: 0;
    border-radius: calc(var(--_radius) * 1.25);
    font-size: 0.92em;
    box-shadow: 0 0.5em 2em #0003;
  }
  dialog::backdrop {
    background: none;
  }
  p {
    padding: 0.3em 0.7em;
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.9em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  #title {
    padding: 0.8em 1.1em 0;
  }
  section {
    padding: 0.35em;
  }
  :is(section, form) + :is(section, form) {
    border-top: 1px solid var(--_line);
  }
  .item {
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    min-height: 2.2em;
    padding-inline: 0.65em;
    border: 0;
    outline-offset: -2px;
    font-weight: 400;
    text-align: start;
  }
  .item:hover {
    background: var(--_accent-soft);
  }
  .described .item {
    flex-direction: column;
    align-items: start;
    font-weight: 500;
  }
  small {
    color: var(--_muted);
    font-weight: 400;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    padding: 0.2em 0.6em 0.5em;
    overflow-wrap: anywhere;
  }
  form {
    display: grid;
    grid-template-columns: 1fr 5em;
    align-items: end;
    gap: 0.6em;
    padding: 0.7em 1em 1em;
  }
  label {
    color: var(--_muted);
  }
  @media (pointer: coarse) {
    .item {
      min-height: 2.8em;
    }
    input,
    select {
      font-size: max(1em, 16px);
    }
    section:not(.described) small {
      display: none;
    }
  }
`;
