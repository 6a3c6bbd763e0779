import { html } from 'lit';
import { SETTINGS } from '../../settings.js';
import { bruteForceTime, familyName } from '../../words.js';
import {
  failuresOf,
  linesOf,
  type Measured,
  summaryOf,
  type Metric,
  type Sample,
  whyUnsolved,
} from './lines.js';
import { type Case, caseOf, shortNumber } from '../runs/plan.js';

function cellText(sample: Sample | undefined, metric: Metric): string {
  if (!sample) return 'not run';
  const amount = summaryOf(sample, metric);
  if (amount === undefined) return 'unknown';
  if (amount === Infinity) return whyUnsolved(sample);
  const lost = failuresOf(sample).length;
  return metric.format(amount) + (lost > 0 ? ` (${lost} gave up)` : '');
}

/** The plots as numbers. Each row can open the instance of its first seed. */
export function numbersTable(measured: Measured, metric: Metric, open: (testCase: Case) => void) {
  const { plan, contenders } = measured;
  const swept = SETTINGS[plan.sweep].label;
  const rows = plan.families.flatMap((family) => {
    const lines = linesOf(measured, family);
    return plan.points.map((point) => {
      const testCase = caseOf(plan, family, point);
      return html`<tr>
        <th scope="row">${familyName(family)}</th>
        <th scope="row">${shortNumber(point)}</th>
        ${lines.map(
          ({ samples }) =>
            html`<td>
              ${cellText(
                samples.find((sample) => sample.point === point),
                metric,
              )}
            </td>`,
        )}
        <td>${bruteForceTime(testCase.size)}</td>
        <td>
          <button
            class="quiet"
            aria-label="Open ${familyName(family)}, ${swept.toLowerCase()} ${point}, in the solver"
            @click=${() => open(testCase)}
          >
            Open
          </button>
        </td>
      </tr>`;
    });
  });
  const headings = ['Family', swept, ...contenders.map(({ label }) => label), 'Time for all 2ⁿ', 'Instance'];
  return html`<div class="scroll">
    <table aria-label="${metric.label}, ${metric.pick ?? 'median'} of the seeds">
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}
