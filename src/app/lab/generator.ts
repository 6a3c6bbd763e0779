import { css, html, LitElement } from 'lit';
import { state } from 'lit/decorators.js';
import { define } from '../../components/base/define.js';
import { plot, plotStyles, type Point } from '../../components/pictures/plot.js';
import { FAMILIES, type Family, generate } from '../../problem/generate.js';
import { errorView, formDataOf, openInSolver, optionsOf, selectField, settingField } from './fields.js';
import { readSettings, refusalOf } from './settings.js';
import { labStyles } from './styles.js';
import { bruteForceTime, compact, counted, exactly, familyName } from './words.js';

const START = {
  family: 'weakly-correlated',
  size: 200,
  range: 1000,
  capacityFraction: 0.5,
  seed: 1,
} as const;
const NUMBERS = ['size', 'range', 'capacityFraction', 'seed'] as const;

const DESCRIPTIONS: Record<Family, string> = {
  uncorrelated: 'Weights and values are drawn independently.',
  'weakly-correlated': 'Each value is within a tenth of the range of its weight.',
  'strongly-correlated': 'Each value is its weight plus a tenth of the range.',
  'inverse-strongly-correlated': 'Each weight is its value plus a tenth of the range.',
  'almost-strongly-correlated': 'Strongly correlated, give or take a five-hundredth of the range.',
  'subset-sum': 'Each value equals its weight, so no item is better than another.',
  'even-odd': 'A subset sum of even weights with an odd capacity, which nothing can fill.',
  'similar-weights': 'All weights are close to 100 times the range, with independent values.',
  spanner: 'Every item is a multiple, up to tenfold, of one of two strongly correlated items.',
  'multiple-strongly-correlated':
    'Two strongly correlated lines; weights divisible by 6 are on the upper one.',
  'profit-ceiling': 'Each value is its weight rounded up to a multiple of 3.',
  circle: 'The values follow an arc of an ellipse over the weights.',
  jooken: 'Nine tight groups, each half as heavy as the last, and some tiny items. Hard from a range of 1e8.',
};

/** Makes an instance of a standard family, and shows its items. */
class Generator extends LitElement {
  static override styles = [
    labStyles,
    plotStyles,
    css`
      .plot {
        grid-template-rows: auto 18em auto;
      }
    `,
  ];

  @state() private family: Family = START.family;
  @state() private problem = generate(START);
  @state() private error?: string;

  private read(event: Event): void {
    const form = formDataOf(event);
    this.error = refusalOf(() => {
      const family = form.get('family') as Family;
      this.problem = generate({ family, ...readSettings(form, NUMBERS) });
      this.family = family;
      if (event.type === 'submit') openInSolver(this, this.problem);
    });
  }

  protected override render() {
    const { items, capacity } = this.problem;
    const points = items.map(({ weight, value }): Point => [weight, value]);
    return html`<div class="split">
      <form class="card stack" @change=${this.read} @submit=${this.read}>
        <div class="fields">
          ${selectField('family', 'Family', optionsOf(FAMILIES, familyName), START.family)}
          ${NUMBERS.map((key) => settingField(key, START[key]))}
        </div>
        <small class="muted">
          Size is the number of items, and weights go up to about the range. The capacity is that fraction of
          the total weight. The same settings always give the same instance.
        </small>
        ${errorView(this.error)}
        <button class="primary">Open in the solver</button>
      </form>
      <figure class="card">
        <figcaption aria-live="polite">
          <strong
            >${familyName(this.family)}: ${counted(items.length, 'item')}, capacity
            ${exactly(capacity)}</strong
          >
          ${DESCRIPTIONS[this.family]} Trying every selection at a billion a second would take
          ${bruteForceTime(items.length)}.
        </figcaption>
        ${plot([{ points, shape: 'dots', tone: 'main' }], { label: 'Weight', format: compact }, { label: 'Value', format: compact })}
      </figure>
    </div>`;
  }
}

define('knapsack-lab-generator', Generator);
