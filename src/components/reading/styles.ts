import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
    outline: none;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .line,
  .note {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.4em;
  }
  .line {
    padding-inline-start: 0.8em;
    border-inline-start: 3px solid var(--_accent);
  }
  .question {
    flex: 1 1 auto;
    max-width: 100%;
    padding-block: 0.2em;
    color: var(--_muted);
    line-height: 1.85;
  }
  .sentence {
    display: inline-block;
  }
  b,
  .word {
    color: var(--_text);
    font-weight: 600;
  }
  .pick,
  .word {
    position: relative;
    display: inline-block;
    max-width: 100%;
    min-height: 0;
    padding: 0 0.15em;
    border: 0;
    border-radius: calc(var(--_radius) / 2);
    background: none;
    line-height: 1.65;
    text-align: start;
  }
  .pick b,
  .word {
    text-decoration-line: underline;
    text-decoration-style: dotted;
    text-decoration-color: var(--_muted);
    text-underline-offset: 0.25em;
  }
  .pick::after {
    content: '';
    display: inline-block;
    margin-inline-start: 0.3em;
    border: 0.28em solid transparent;
    border-top-color: var(--_accent);
    border-bottom: 0;
    vertical-align: 0.12em;
    forced-color-adjust: none;
  }
  .pick:hover,
  .word:hover {
    background: var(--_accent-soft);
  }
  .pick:focus-within {
    outline: 2px solid var(--_accent);
  }
  .pick select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    min-height: 0;
    opacity: 0;
    cursor: pointer;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    margin-inline-start: -0.6em;
  }
  .actions,
  .note {
    font-size: 0.93em;
  }
  .quiet {
    text-align: start;
  }
  .note {
    padding-block: 0.25em;
  }
  .note .quiet:first-of-type {
    margin-inline-start: auto;
  }
  .note.plain {
    --_tone: var(--_accent);
  }
  .note > div {
    flex: 1 1 20em;
    max-height: 13em;
    overflow: auto;
  }
  .note p {
    margin: 0.3em 0;
  }
`;
