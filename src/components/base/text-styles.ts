import { css } from 'lit';

/** Beside the theme's `controls`: quiet text, a field under its caption, and a button that keeps the focus while idle. */
export const textStyles = css`
  p {
    margin: 0;
  }
  .muted,
  .caption {
    color: var(--_muted);
  }
  .caption {
    font-size: 0.87em;
    font-weight: 500;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2em;
  }
  .spread {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 1em;
  }
  button.add {
    margin-block: -0.3em;
    margin-inline-start: -0.6em;
    outline-offset: -2px;
  }
  button.add::before {
    content: '+ ';
    content: '+ ' / '';
  }
  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
`;
