import { css } from 'lit';

export const tagStyles = css`
  .tag {
    --_tone: var(--_muted);
    padding: 0.05em 0.6em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_tone) 12%, var(--_surface));
    color: var(--_tone);
    font-size: 0.8em;
    font-weight: 600;
    white-space: nowrap;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
`;

export const panelStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
  }
  ul,
  .sheet {
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  li + li {
    border-top: 1px solid var(--_line);
  }
  .rule {
    display: flex;
    align-items: center;
    padding-inline: 0.75em 0.25em;
  }
  .rule label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.65em;
    min-width: 0;
    padding-block: 0.5em;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .rule input,
  .rule button {
    flex: none;
  }
  .rule button {
    font-size: 0.9em;
  }
  .rule svg {
    display: block;
    width: 1.1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
  }
  .clash {
    --_tone: var(--_danger);
  }
  li .error {
    margin: 0 0.75em 0.6em;
    font-size: 0.9em;
  }
  .sheet,
  li > :is(knapsack-limit-form, knapsack-places-form) {
    display: block;
    padding: 0.9em;
    background: var(--_raised);
  }
  .starts {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14em, 100%), 1fr));
    gap: 0.5em;
    margin-block: 0.5em;
  }
  .starts button {
    display: grid;
    align-content: start;
    padding-block: 0.55em;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .starts button:hover {
    border-color: var(--_accent);
    background: var(--_accent-soft);
  }
  .starts span {
    font-size: 0.9em;
    font-weight: 400;
  }
  b {
    font-weight: 600;
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1em;
  }
  footer:not(:has(button)) {
    display: none;
  }
  footer .quiet {
    margin-block: -0.3em;
  }
`;
