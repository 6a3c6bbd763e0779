import { css, html, LitElement } from 'lit';
import { query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { define } from '../../../components/base/define.js';
import { unlessMoved } from '../../../components/base/part.js';
import { errorView, formDataOf } from '../fields.js';
import { refusalOf, SETTINGS } from '../settings.js';
import { labStyles } from '../styles.js';
import { counted, familyName } from '../words.js';
import { Experiment } from './runs/experiment.js';
import { planFields, readPlan, USUAL_POINTS } from './plan-form.js';
import { type Plan, shortNumber, type Sweep } from './runs/plan.js';
import { BASE_PLAN, type Question, QUESTIONS } from './questions.js';
import './results/results.js';

/** The plots compete with the runs for the processor, so they are drawn only this often. */
const REDRAW_MS = 400;

const ENDINGS = {
  done: 'Finished after',
  cancelled: 'Cancelled after',
  'over-budget': 'The minute was up after',
};

/** The ready-made questions, the form for any other, and the experiment that was started last. */
class Experiments extends LitElement {
  static override styles = [
    labStyles,
    css`
      .questions {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(12.5em, 100%), 1fr));
        gap: 0.6em;
      }
      .questions button {
        display: grid;
        grid-template-rows: 1fr auto;
        gap: 0.5em;
        padding: 0.8em 0.9em;
        text-align: left;
      }
      .questions button[aria-current='true'] {
        border-color: var(--_accent);
        background: var(--_accent-soft);
      }
      .questions b {
        color: var(--_accent);
        font-weight: 600;
      }
      progress {
        width: 100%;
        accent-color: var(--_accent);
      }
      section {
        scroll-margin: 1em;
      }
      h3:focus {
        outline: none;
      }
    `,
  ];

  @state() private experiment?: Experiment;
  @state() private question?: Question;
  @state() private revision = 0;
  /** What the form was filled in from. */
  @state() private draft = BASE_PLAN;
  @state() private sweep = BASE_PLAN.sweep;
  @state() private error?: string;
  @state() private failure?: string;
  @query('h3') private heading?: HTMLElement;
  @query('details') declare private custom: HTMLDetailsElement;
  @query('[name=points]') declare private points: HTMLInputElement;
  private nextDrawing = 0;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unlessMoved(this, () => this.experiment?.cancel());
  }

  private async start(plan: Plan, question?: Question): Promise<void> {
    this.experiment?.cancel();
    this.dispatchEvent(new Event('lab-measure', { bubbles: true, composed: true }));
    const experiment = new Experiment(plan, () => this.showProgress());
    this.experiment = experiment;
    this.question = question;
    this.failure = undefined;
    await this.updateComplete;
    this.heading?.focus({ preventScroll: true });
    this.heading?.closest('section')?.scrollIntoView({ block: 'nearest' });
    await experiment.run().catch((error: Error) => {
      experiment.cancel();
      this.failure = error.message;
    });
    this.revision++;
  }

  private showProgress(): void {
    this.requestUpdate();
    if (performance.now() < this.nextDrawing) return;
    this.nextDrawing = performance.now() + REDRAW_MS;
    this.revision++;
  }

  private submit(event: Event): void {
    const form = formDataOf(event);
    this.error = refusalOf(() => void this.start(readPlan(form)));
  }

  private changeSweep({ target }: Event): void {
    if (!(target instanceof HTMLSelectElement) || target.name !== 'sweep') return;
    this.sweep = target.value as Sweep;
    this.points.value = USUAL_POINTS[this.sweep].join(' ');
  }

  private edit(plan: Plan): void {
    this.draft = { ...plan };
    this.sweep = plan.sweep;
    this.error = undefined;
    this.custom.open = true;
    this.custom.querySelector('summary')?.focus();
  }

  protected override render() {
    const { experiment } = this;
    return html`<p class="muted">Pick a question, and this device answers it within about a minute.</p>
      <div class="questions" role="group" aria-label="Ready-made experiments">
        ${QUESTIONS.map(
          (question) =>
            html`<button
              aria-current=${question === this.question}
              @click=${() => this.start(question.plan, question)}
            >
              ${question.title} <b>Run</b>
            </button>`,
        )}
      </div>
      <details class="card">
        <summary>Your own experiment</summary>
        <form class="stack" @submit=${this.submit} @change=${this.changeSweep}>
          ${keyed(this.draft, planFields(this.draft, this.sweep))} ${errorView(this.error)}
          <div><button class="primary">Run the experiment</button></div>
        </form>
      </details>
      ${experiment && this.experimentView(experiment)}`;
  }

  private experimentView(experiment: Experiment) {
    const { plan, state, current, trials, progress } = experiment;
    const running = state === 'running';
    const swept = SETTINGS[plan.sweep].label.toLowerCase();
    return html`<section class="card stack" aria-labelledby="title">
      <div>
        <h3 id="title" tabindex="-1">${this.question?.title ?? `A sweep over ${swept}`}</h3>
        <p class="muted">${this.question?.method}</p>
      </div>
      <div class="row">
        <button @click=${() => (running ? experiment.cancel() : this.edit(plan))}>
          ${running ? 'Cancel' : 'Change the settings'}
        </button>
        <span role="status"
          >${running ? 'Running' : `${ENDINGS[state]} ${counted(trials.length, 'run')}.`}</span
        >
        <span class="muted">
          ${running && current ? `${current.contender.label} · ${familyName(current.family)} · ${swept} ${shortNumber(current.point)}` : ''}
        </span>
      </div>
      <progress aria-label="Progress" .value=${progress} ?hidden=${!running}></progress>
      ${errorView(this.failure)}
      <knapsack-lab-results
        .experiment=${experiment}
        .question=${this.question}
        .revision=${this.revision}
      ></knapsack-lab-results>
    </section>`;
  }
}

define('knapsack-lab-experiments', Experiments);
