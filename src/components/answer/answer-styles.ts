import { css } from 'lit';

export const answerStyles = css`
  section {
    display: flex;
    flex-direction: column;
    gap: 0.8em;
    min-height: 100%;
    outline-offset: 0.5em;
  }
  footer {
    margin-top: auto;
  }
  .verdict {
    align-self: start;
    --_tone: var(--_warn);
    padding: 0.25em 0.8em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_tone) 12%, var(--_surface));
    color: var(--_tone);
    font-weight: 600;
  }
  .optimal {
    --_tone: var(--_good);
  }
  .optimal::before {
    content: '✓ ';
    content: '✓ ' / '';
  }
  .infeasible,
  .unbounded {
    --_tone: var(--_danger);
  }
  .total {
    font-size: clamp(1.2em, 135cqi / var(--_length), 2.8em);
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    line-height: 1.1;
    letter-spacing: -0.025em;
    overflow-wrap: anywhere;
  }
  .waiting {
    margin: auto;
    padding: 2em 0;
    text-align: center;
  }
  svg {
    display: block;
    width: 100%;
    height: 1.1em;
    margin-bottom: 0.35em;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_line);
  }
  rect {
    fill: var(--_accent);
  }
  line {
    stroke: var(--_surface);
    stroke-width: 2;
  }
  @media (forced-colors: active) {
    svg {
      border: 1px solid;
    }
    rect {
      fill: Highlight;
    }
  }
`;
