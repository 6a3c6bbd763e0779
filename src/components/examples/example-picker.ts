import { css, html } from 'lit';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { EXAMPLES } from './examples.js';
import { exampleStrings } from './strings.js';

/** A card for each example. Fires `example-pick` with its sheet. */
class ExamplePicker extends Part {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(9em, 1fr));
        gap: 0.6em;
      }
      button {
        display: grid;
        align-content: start;
        padding: 0.7em 0.85em;
        font-weight: 600;
        text-align: start;
      }
      small {
        color: var(--_muted);
        font-weight: 400;
      }
    `,
  ];

  protected override render() {
    const text = this.wording.localizer.translator(exampleStrings);
    return (Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]).map(
      (name) =>
        html`<button @click=${() => this.tell('example-pick', EXAMPLES[name])}>
          ${text(`example.${name}`)} <small>${text(`example.${name}.about`)}</small>
        </button>`,
    );
  }
}

define('knapsack-examples', ExamplePicker);
