import { css } from 'lit';

/** A group of fields under a heading, with no box around it. */
export const fieldsetStyles = css`
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 0.3em;
    padding: 0;
    font-weight: 600;
  }
`;
