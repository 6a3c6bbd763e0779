import { css, html, LitElement, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define } from '../../../../components/base/define.js';
import { download } from '../../../../components/export/deliver.js';
import { plotStyles } from '../../../../components/pictures/plot.js';
import { generate } from '../../../../problem/generate.js';
import { errorView, openInSolver, optionsOf, segments } from '../../fields.js';
import { SETTINGS } from '../../settings.js';
import { labStyles } from '../../styles.js';
import { bruteForceTime, counted, duration, exactly, familyName, listed } from '../../words.js';
import { toCsv } from './csv.js';
import type { Experiment } from '../runs/experiment.js';
import { frameOf } from './frame.js';
import { linesOf, type MetricName, METRICS } from './lines.js';
import { chart, chartLegend } from './chart.js';
import { numbersTable } from './numbers-table.js';
import { isExact, type Plan, REFINEMENT_NAMES, REFINEMENTS, shortNumber, SWEEPS } from '../runs/plan.js';
import type { Question } from '../questions.js';

function settingsText(plan: Plan): string {
  const fixed = SWEEPS.filter(
    (key) => key !== plan.sweep && (key !== 'epsilon' || plan.algorithms.includes('fptas')),
  );
  const parts = [
    ...fixed.map((key) => `${SETTINGS[key].label} ${shortNumber(plan[key])}`),
    ...REFINEMENTS.map((key) => `${REFINEMENT_NAMES[key]} ${plan[key].replace('both', 'off and on')}`),
    `${counted(plan.repeats, 'seed')} from ${plan.seed}`,
    `${duration(plan.timeLimitMs)} and ${plan.memoryLimitMb} MB a run`,
  ];
  return parts.join(' · ');
}

function bruteForceText({ sweep, points, size }: Plan): string {
  const sizes =
    sweep === 'size'
      ? new Set([0, points.length >> 2, points.length >> 1, points.length - 1].map((at) => points[at]))
      : [size];
  const times = [...sizes].map((count) => `${bruteForceTime(count)} for ${counted(count, 'item')}`);
  return `Trying all 2ⁿ selections at a billion a second would take ${listed(times)}.`;
}

/** The plots of an experiment, and what they show. */
class Results extends LitElement {
  static override styles = [
    labStyles,
    plotStyles,
    css`
      .plots {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(19em, 100%), 1fr));
        gap: 1.5em;
      }
      @media (min-width: 48em) {
        .plots:has(> :nth-child(4):last-child) {
          grid-template-columns: 1fr 1fr;
        }
      }
      .plot {
        --_plot-height: 19em;
        max-width: 40em;
      }
      p.legend {
        font-size: 0.9em;
      }
      figure ul {
        display: grid;
        gap: 0.3em;
        margin-top: 0.5em;
        padding-left: 1.1em;
        font-size: 0.92em;
      }
      .aside {
        padding: 0.6em 0.85em;
        border-radius: var(--_radius);
        background: var(--_accent-soft);
      }
      td button {
        min-height: 1.8em;
        padding-block: 0;
      }
    `,
  ];

  @property({ attribute: false }) declare experiment: Experiment;
  @property({ attribute: false }) question?: Question;
  /** The experiment changes in place, so a new number here asks for a new drawing. */
  @property({ attribute: false }) revision = 0;
  @state() private metric: MetricName = 'time';
  @state() private showsTable = false;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('experiment')) this.metric = this.question?.metric ?? 'time';
  }

  private save(): void {
    download(new Blob([toCsv(this.experiment)], { type: 'text/csv' }), 'knapsack-experiment', 'csv');
  }

  protected override render() {
    const { experiment, question, metric } = this;
    const { plan, contenders, trials, faults, compared } = experiment;
    const frame = frameOf(experiment, metric);
    const names = (Object.keys(METRICS) as MetricName[]).filter(
      (name) => name !== 'error' || !plan.algorithms.every(isExact),
    );
    const shown = contenders.map(({ algorithm }) => metric !== 'error' || !isExact(algorithm));
    const labels = contenders.filter((_, at) => shown[at]).map(({ label }) => label);
    const figures = plan.families.map((family) => {
      const lines = linesOf(experiment, family);
      const findings = experiment.state === 'running' ? [] : (question?.find(lines) ?? []);
      return html`<figure>
        <figcaption><strong>${familyName(family)}</strong></figcaption>
        ${chart(
          lines.filter((_, at) => shown[at]),
          frame,
        )}
        ${
          findings.length > 0
            ? html`<ul>
                ${findings.map((finding) => html`<li>${finding}</li>`)}
              </ul>`
            : undefined
        }
      </figure>`;
    });
    const agreement =
      compared > 0
        ? `Cross-check: the exact runs agreed on the optimum of every instance that two or more of them finished (${exactly(compared)}).`
        : 'Cross-check: no value passed any bound, but no instance was finished by two exact runs.';
    return html`<div class="row spread">
        ${segments(
          'Measure',
          optionsOf(names, (name) => METRICS[name].label),
          metric,
          (name) => (this.metric = name),
        )}
        <button ?disabled=${trials.length === 0} @click=${this.save}>Download CSV</button>
      </div>
      ${chartLegend(labels, frame)}
      <div class="plots">${figures}</div>
      <p class="aside">${bruteForceText(plan)}</p>
      ${faults.map(errorView)}
      ${faults.length === 0 && trials.length > 0 && experiment.state !== 'running' ? html`<p>${agreement}</p>` : undefined}
      <small class="muted">${settingsText(plan)}</small>
      <small class="muted">
        Lines join the ${frame.metric.pick ?? 'median'} of the seeds, and faint dots are single runs.
        ${frame.metric.note}
        ${plan.sweep === 'capacityFraction' ? '' : 'An algorithm that gives up on half of the seeds skips the harder points.'}
        ${plan.reduce === 'off' ? 'Reduction is off, as it would settle many easy instances before any algorithm starts.' : ''}
      </small>
      <details @toggle=${(event: Event) => (this.showsTable = (event.target as HTMLDetailsElement).open)}>
        <summary>Numbers and instances</summary>
        ${this.showsTable ? numbersTable(experiment, frame.metric, (testCase) => openInSolver(this, generate(testCase))) : undefined}
      </details>`;
  }
}

define('knapsack-lab-results', Results);
