import { css, html, LitElement, type PropertyValues } from 'lit';
import { query, state } from 'lit/decorators.js';
import { define } from '../../../components/base/define.js';
import { generate } from '../../../problem/generate.js';
import {
  checkboxes,
  errorView,
  formDataOf,
  openInSolver,
  optionsOf,
  segments,
  settingField,
  textField,
} from '../fields.js';
import { readSettings, refusalOf } from '../settings.js';
import { labStyles } from '../styles.js';
import { algorithmName } from '../words.js';
import { MAX_AMOUNT, MAX_LESSON_ITEMS, readLesson } from './lesson.js';
import './player.js';
import { record, type Recording, type Traced, TRACED } from './record.js';

/** Greedy misses the optimum here, and the FPTAS has both small and large items. */
const START = {
  items: 'Tent 7 39\nStove 4 21\nMap 1 7\nRope 5 24\nCamera 3 20\nBook 2 5\nKayak 8 42',
  capacity: '16',
  epsilon: 0.3,
};
const RANDOM_SIZES = [8, 20, MAX_LESSON_ITEMS];

/** A small instance that the user edits, and a solver's way through it. */
class Stepper extends LitElement {
  static override styles = [
    labStyles,
    css`
      textarea {
        padding: 0.5em 0.7em;
        border: 1px solid var(--_muted);
        border-radius: var(--_radius);
        background: var(--_surface);
        color: inherit;
        font: inherit;
        resize: vertical;
      }
      .row:has(.quiet) {
        gap: 0.1em;
      }
      @media (min-width: 56em) {
        .split {
          grid-template-columns: minmax(0, 1fr) 19em;
        }
      }
    `,
  ];

  @state() private algorithm: Traced = 'greedy';
  @state() private setup = {
    lesson: readLesson(START.items, START.capacity),
    epsilon: START.epsilon,
    tight: false,
  };
  @state() private error?: string;
  @query('form') declare private form: HTMLFormElement;
  private recording?: Recording;

  protected override willUpdate(changed: PropertyValues): void {
    const { lesson, epsilon, tight } = this.setup;
    if (changed.has('setup') || changed.has('algorithm'))
      this.recording = record(lesson, this.algorithm, epsilon, tight);
  }

  private read(event: Event): void {
    const form = formDataOf(event);
    this.error = refusalOf(() => {
      const lesson = readLesson(String(form.get('items')), String(form.get('capacity')));
      if (event.type === 'submit') return openInSolver(this, lesson);
      this.setup = { lesson, ...readSettings(form, ['epsilon']), tight: form.has('tight') };
    });
  }

  private draw(size: number): void {
    const seed = Math.floor(Math.random() * 2 ** 32);
    const { items, capacity } = generate({
      family: 'uncorrelated',
      size,
      range: 20,
      capacityFraction: 0.4,
      seed,
    });
    this.form.items.value = items.map(({ weight, value }) => `${weight} ${value}`).join('\n');
    this.form.capacity.value = capacity;
    this.form.dispatchEvent(new Event('input'));
  }

  protected override render() {
    return html`<div class="split">
      <div class="card stack">
        ${segments('Algorithm', optionsOf(TRACED, algorithmName), this.algorithm, (name) => (this.algorithm = name))}
        <knapsack-lab-player .recording=${this.recording}></knapsack-lab-player>
      </div>
      <form class="card stack" @input=${this.read} @submit=${this.read} @keydown=${this.ignoreEnter}>
        <div class="field">
          <label for="items">Items: name, weight and value</label>
          <textarea
            id="items"
            name="items"
            rows="8"
            spellcheck="false"
            aria-describedby="limits"
            .defaultValue=${START.items}
          ></textarea>
          <small id="limits" class="muted">
            One on each line, up to ${MAX_LESSON_ITEMS}, with whole numbers up to ${MAX_AMOUNT}. Names are
            optional.
          </small>
        </div>
        ${errorView(this.error)}
        <div class="row">
          Random items:
          ${RANDOM_SIZES.map(
            (size) =>
              html`<button
                type="button"
                class="quiet"
                aria-label="${size} random items"
                @click=${() => this.draw(size)}
              >
                ${size}
              </button>`,
          )}
        </div>
        <div class="fields">
          ${textField('capacity', 'Capacity', START.capacity)} ${settingField('epsilon', START.epsilon)}
        </div>
        ${checkboxes('tight', 'For branch and bound', [['on', 'Tighter bounds']], [])}
        <button>Open in the solver</button>
      </form>
    </div>`;
  }

  /** Edits apply at once, so Enter in a field must not carry the user off to the solver. */
  private ignoreEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
  }
}

define('knapsack-lab-stepper', Stepper);
