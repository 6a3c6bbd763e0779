import { css } from 'lit';

export const shellStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    max-width: 84em;
    min-height: 100dvh;
    margin: 0 auto;
    padding: 0 clamp(0.4em, 2vw, 1.6em);
    color: var(--_text);
    font: 15px / 1.45 var(--_font);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em 1.4em;
    padding: 0.8em 0.3em;
  }
  h1 {
    display: flex;
    align-items: center;
    gap: 0.5em;
    margin: 0;
    font-size: 1.15em;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  .actions {
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: flex-end;
    gap: 0.15em;
  }
  .actions small {
    margin-inline-end: 0.8em;
    color: var(--_muted);
  }
  .actions .failed {
    color: var(--_danger);
    font-weight: 600;
  }
  .actions button {
    display: flex;
    align-items: center;
    gap: 0.4em;
    color: var(--_text);
  }
  .actions .install {
    color: var(--_accent);
  }
  .theme {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 2.4em;
    height: 2.4em;
    border-radius: var(--_radius);
  }
  .theme:hover {
    background: var(--_accent-soft);
  }
  .theme:has(:focus-visible) {
    outline: 2px solid var(--_accent);
  }
  /* The system's own menu, behind an icon. */
  .theme select {
    position: absolute;
    inset: 0;
    width: 100%;
    padding: 0;
    opacity: 0;
    cursor: pointer;
  }
  main {
    flex: 1;
    outline: none;
  }
  knapsack-lab {
    padding: 0.5em 0.3em;
  }
  .note {
    margin-bottom: 0.7em;
  }
  /* For what arrives while the user types, and so must not move the page. */
  .toast {
    position: fixed;
    inset: auto 0.7em 0;
    z-index: 10;
    max-width: 48em;
    margin-inline: auto;
  }
  .toast .note {
    box-shadow: 0 0.4em 1.5em #0003;
  }
  .welcome {
    margin: 0 0.3em 0.9em;
    color: var(--_muted);
  }
  .welcome b {
    color: var(--_text);
    font-weight: 600;
  }
  footer {
    padding: 1.2em 0.5em;
    color: var(--_muted);
    font-size: 0.87em;
    text-align: center;
  }
  @media (max-width: 860px) {
    .actions small {
      display: none;
    }
  }
  @media (max-width: 720px) {
    header {
      justify-content: space-between;
      column-gap: 0.5em;
      padding-bottom: 0.4em;
    }
    .actions {
      flex-basis: 100%;
      flex-wrap: wrap;
      justify-content: space-between;
      gap: 0;
    }
    .actions:has(.install) button {
      gap: 0.2em;
      padding-inline: 0.25em;
      font-size: 0.93em;
    }
  }
  @media (max-width: 420px) {
    h1 {
      gap: 0.35em;
      font-size: 1em;
    }
    nav {
      font-size: 0.93em;
    }
  }
`;
