import { css } from 'lit';

export const savedStyles = css`
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 2px;
    min-height: 3.5em;
    margin: 0 -0.6em;
    padding: 4px;
    overflow: auto;
  }
  ul:not(:has(li)) {
    display: none;
  }
  li,
  form {
    display: flex;
    align-items: center;
    border-radius: var(--_radius);
  }
  li[aria-current='true'] {
    background: var(--_accent-soft);
    outline: 1px solid transparent;
  }
  form {
    flex: 1;
    gap: 0.5em;
    min-width: 0;
    padding: 0.6em 0.4em;
  }
  form input,
  .about {
    flex: 1;
    min-width: 0;
  }
  .about {
    display: grid;
    margin: 0;
    padding: 0.5em 0.6em;
    border: 0;
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  small {
    color: var(--_muted);
    font-weight: 400;
  }
  em {
    color: var(--_danger);
    font-style: normal;
    font-weight: 600;
  }
  .risk {
    font-size: 0.93em;
  }
  .risk button {
    margin-block: 0.3em;
  }
  .deleted {
    border: 1px dashed var(--_line);
    color: var(--_muted);
  }
`;
