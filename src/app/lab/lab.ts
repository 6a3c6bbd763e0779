import { html, LitElement } from 'lit';
import { state } from 'lit/decorators.js';
import { define } from '../../components/base/define.js';
import './experiments/experiments.js';
import { segments } from './fields.js';
import './generator.js';
import './steps/stepper.js';
import { labStyles } from './styles.js';

const VIEWS = [
  ['experiments', 'Experiments'],
  ['steps', 'Step through'],
  ['generator', 'Generator'],
] as const;

/** Fires `lab-open` with a Problem that the user wants to see in the solver, and `lab-measure` as timing starts. */
class Lab extends LitElement {
  static override styles = labStyles;

  @state() private view: (typeof VIEWS)[number][0] = 'experiments';

  protected override render() {
    const { view } = this;
    return html`<div class="row spread">
        <div>
          <h2>Lab</h2>
          <p class="muted">Measure the solvers that run in the race, and watch them work.</p>
        </div>
        ${segments('Part of the lab', VIEWS, view, (picked) => (this.view = picked))}
      </div>
      <knapsack-lab-experiments ?hidden=${view !== 'experiments'}></knapsack-lab-experiments>
      <knapsack-lab-stepper ?hidden=${view !== 'steps'}></knapsack-lab-stepper>
      <knapsack-lab-generator ?hidden=${view !== 'generator'}></knapsack-lab-generator>`;
  }
}

define('knapsack-lab', Lab);
