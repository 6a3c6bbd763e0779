import { css, unsafeCSS, type CSSResult } from 'lit';

const followsScheme = globalThis.CSS?.supports('color', 'light-dark(red,red)');

/**
 * A colour for each `color-scheme`. Safari before 17.5 cannot tell the scheme from a style sheet, so there it
 * is the light one unless the page sets `--knapsack-dark: 100%`.
 */
export const lightDark = (light: string, dark: string): CSSResult =>
  unsafeCSS(
    followsScheme
      ? `light-dark(${light},${dark})`
      : `color-mix(in srgb,${dark} var(--knapsack-dark,0%),${light})`,
  );

/**
 * For the outermost element; everything inside inherits them. Colours follow the page's `color-scheme`.
 * Size things in em, as a host page may have changed what a rem is.
 */
export const tokens = css`
  :host {
    --_surface: var(--knapsack-background, ${lightDark('#ffffff', '#1a1c21')});
    --_text: var(--knapsack-color, ${lightDark('#1c1e26', '#eceef3')});
    --_accent: var(--knapsack-accent, ${lightDark('#3b45d1', '#a3adff')});
    --_on-accent: var(--knapsack-on-accent, ${lightDark('#ffffff', '#14162b')});
    --_radius: var(--knapsack-radius, 8px);
    --_font: var(--knapsack-font, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif);
    --_raised: color-mix(in srgb, var(--_text) 4%, var(--_surface));
    --_line: color-mix(in srgb, var(--_text) 14%, var(--_surface));
    --_muted: color-mix(in srgb, var(--_text) 70%, var(--_surface));
    --_accent-soft: color-mix(in srgb, var(--_accent) 11%, var(--_surface));
    --_good: ${lightDark('#0d6b41', '#6fd9a4')};
    --_warn: ${lightDark('#855000', '#f2c063')};
    --_danger: ${lightDark('#b3261e', '#ff9d94')};
  }
`;

/** The look of buttons, fields, dialogs and messages, for every element that has some. */
export const controls = css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  button,
  input,
  select {
    min-height: 2.4em;
    padding: 0.35em 0.7em;
    border: 1px solid color-mix(in srgb, var(--_text) 48%, var(--_surface));
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    accent-color: var(--_accent);
  }
  input,
  select {
    max-width: 100%;
  }
  input:is([type='checkbox'], [type='radio']) {
    width: 1.1em;
    height: 1.1em;
    min-height: 0;
    margin: 0;
  }
  @media (forced-colors: none) {
    select {
      padding-right: 28px;
      background:
        linear-gradient(45deg, #0000 50%, currentColor 50%) right 16px center / 5px 5px no-repeat,
        linear-gradient(135deg, currentColor 50%, #0000 50%) right 11px center / 5px 5px no-repeat
          var(--_surface);
      /* In WebKit, a long option would widen the page. */
      overflow: hidden;
      text-overflow: ellipsis;
      appearance: none;
    }
  }
  /* An iPhone zooms in on a field with smaller text. */
  @media (pointer: coarse) {
    input,
    select {
      font-size: max(1em, 16px);
    }
  }
  input[aria-invalid='true'] {
    border-color: var(--_danger);
  }
  ::placeholder {
    color: var(--_muted);
  }
  button {
    padding-inline: 0.9em;
    border-color: color-mix(in srgb, var(--_text) 22%, var(--_surface));
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    background: var(--_raised);
  }
  .primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }
  .primary:hover {
    background: color-mix(in srgb, var(--_accent) 85%, var(--_text));
  }
  .quiet {
    padding-inline: 0.6em;
    border-color: transparent;
    background: none;
    color: var(--_accent);
  }
  .quiet:hover {
    background: var(--_accent-soft);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  dialog {
    max-width: calc(100vw - 1.5em);
    max-height: calc(100dvh - 1.5em);
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 1.5em 4em #0004;
  }
  dialog::backdrop {
    background: #0c0d1499;
  }
  .notice,
  .error {
    --_tone: var(--_warn);
    margin: 0;
    padding: 0.6em 0.85em;
    border: 1px solid color-mix(in srgb, var(--_tone) 30%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 8%, var(--_surface));
    color: var(--_text);
    overflow-wrap: anywhere;
  }
  .error {
    --_tone: var(--_danger);
  }
  /* A notice with buttons after its text. */
  .note {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.4em;
    padding-block: 0.25em;
  }
  .note.plain {
    --_tone: var(--_accent);
  }
  .note > div {
    flex: 1 1 14em;
  }
  .note p {
    margin: 0.3em 0;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: -1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: no-preference) {
    button {
      transition: background-color 0.12s;
    }
  }
`;
