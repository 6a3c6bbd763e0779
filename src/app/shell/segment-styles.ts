import { css } from 'lit';
import { lightDark } from '../../components/base/theme.js';

/** A few links or radio buttons that look like one bar. */
export const segmentStyles = css`
  .segments {
    display: flex;
    flex-wrap: wrap;
    width: fit-content;
    padding: 3px;
    border-radius: calc(var(--_radius) + 3px);
    background: color-mix(in srgb, var(--_text) 7%, transparent);
  }
  .segments > * {
    position: relative;
    flex: auto;
    padding: 0.3em clamp(0.5em, 1.5vw, 0.8em);
    border-radius: var(--_radius);
    color: var(--_muted);
    font-weight: 550;
    text-align: center;
    text-decoration: none;
  }
  .segments > :hover {
    color: var(--_text);
  }
  .segments > :is([aria-current='page'], :has(:checked)) {
    background: ${lightDark('var(--_surface)', 'color-mix(in srgb, var(--_text) 18%, var(--_surface))')};
    color: var(--_text);
    box-shadow: 0 1px 2px #0002;
  }
  .segments input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .segments > :has(:focus-visible) {
    outline: 2px solid var(--_accent);
  }
  @media (forced-colors: active) {
    .segments > :is([aria-current='page'], :has(:checked)) {
      text-decoration: underline;
    }
  }
`;
