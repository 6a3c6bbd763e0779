import { css, html } from 'lit';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { EXAMPLES } from './examples.js';
import { exampleStrings } from './strings.js';

const SHELVES = {
  limit: ['backpack', 'cargo', 'invoices', 'race'],
  rules: ['budget', 'adverts', 'portfolio', 'team'],
  bags: ['timber', 'rolls', 'vans'],
} as const;

/** The examples, in a column for each kind of job. Fires `example-pick` with a sheet. */
class ExamplePicker extends Part {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 14em), 1fr));
        gap: 0.9em 0.6em;
        padding: 0.7em 0.4em 0.4em;
        border: 1px solid var(--_line);
        border-radius: calc(var(--_radius) * 1.5);
      }
      h3 {
        margin: 0 0 0.2em;
        margin-inline: calc(0.6em / 0.87 + 1px);
        color: var(--_muted);
        font-size: 0.87em;
        font-weight: 500;
      }
      .quiet {
        display: grid;
        width: 100%;
        outline-offset: -2px;
        font-weight: 600;
        line-height: 1.3;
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
    return (Object.keys(SHELVES) as (keyof typeof SHELVES)[]).map(
      (shelf) =>
        html`<div role="group" aria-labelledby=${shelf}>
          <h3 id=${shelf}>${text(`examples.${shelf}`)}</h3>
          ${SHELVES[shelf].map(
            (name) =>
              html`<button class="quiet" @click=${() => this.tell('example-pick', EXAMPLES[name])}>
                ${text(`example.${name}`)} <small>${text(`example.${name}.about`)}</small>
              </button>`,
          )}
        </div>`,
    );
  }
}

define('knapsack-examples', ExamplePicker);
