import { css, html } from 'lit';
import { formatDecimal, parseDecimal, abs } from '../../problem/decimal.js';
import type { Amount, CurvePoint, ExplainOptions } from '../../problem/types.js';
import { capacityCurve } from '../../api/explain.js';
import { define } from '../base/define.js';
import { plot, plotStyles, type Point } from '../pictures/plot.js';
import { hasRules, outcome } from './changes.js';
import { Explanation } from './explanation.js';

/** In per cent. The one that people ask about comes first, in case the rest are cancelled. */
const STEPS = [5, 0, -5, 10, -10, 15, -15, 20, -20];

function raisedBy(percent: number, capacity: Amount): Amount {
  const exact = parseDecimal(capacity);
  if (typeof exact === 'string') return capacity;
  return formatDecimal({
    units: exact.units * 100n + abs(exact.units) * BigInt(percent),
    places: exact.places + 2,
  });
}

const isSolved = ({ status }: CurvePoint) => status === 'optimal' || status === 'feasible';

/** The best value against the capacity, around the current one. */
class CapacityCurve extends Explanation<CurvePoint[]> {
  static override styles = [
    Explanation.styles,
    plotStyles,
    css`
      .plot {
        margin-top: 1em;
      }
      table {
        width: 100%;
        font-variant-numeric: tabular-nums;
        text-align: end;
      }
    `,
  ];

  protected heading() {
    const { text, wording } = this;
    const about = text('curve.about', { range: wording.percent(Math.max(...STEPS) / 100) });
    return {
      title: text(wording.sheet.goal === 'cover' ? 'curve.title.cover' : 'curve.title'),
      about: hasRules(wording)
        ? `${about} ${text('curve.rules', { capacity: wording.capacityLabel })}`
        : about,
      action: text('curve.run'),
    };
  }

  protected find(options: ExplainOptions<CurvePoint[]>) {
    const { problem } = this.wording;
    const capacities = STEPS.map((percent) => raisedBy(percent, problem.capacity));
    return capacityCurve(problem, capacities, options);
  }

  protected renderFinding(found: CurvePoint[]) {
    const { wording, result, text } = this;
    const { capacity } = wording.problem;
    const sorted = [...found].sort((a, b) => a.capacity - b.capacity);
    const points = sorted.filter(isSolved).map((point): Point => [point.capacity, point.value]);
    const next = found.find((point) => point.capacity === Number(raisedBy(STEPS[0], capacity)));
    const label = wording.capacityLabel;
    const weight = (amount: number) => wording.amount('weight', amount);
    const value = (amount: number) => wording.amount('value', amount);
    if (found.length === 0) return '';
    return html`${
        next &&
        html`<p>
          ${text('curve.step', { step: wording.percent(STEPS[0] / 100), capacity: weight(next.capacity) })}
          <b>${this.describe(next, (value) => outcome(wording, result, { value }))}</b>
        </p>`
      }
      ${plot(
        [
          { points, shape: 'line', tone: 'other' },
          { points, shape: 'dots', tone: 'other' },
          {
            points: [[Number(capacity), result.value]],
            shape: 'dots',
            tone: 'main',
            label: text('curve.now'),
          },
        ],
        { label, format: weight },
        { label: wording.label('value'), format: value },
      )}
      <details>
        <summary>${text('curve.table')}</summary>
        <table>
          <tr>
            <th>${label}</th>
            <th>${wording.label('value')}</th>
          </tr>
          ${sorted.map(
            (point) =>
              html`<tr>
                <td>${weight(point.capacity)}</td>
                <td>${this.describe(point, value)}</td>
              </tr>`,
          )}
        </table>
      </details>`;
  }

  private describe({ status, value }: CurvePoint, format: (value: number) => string): string {
    if (status === 'optimal') return format(value);
    if (status === 'feasible') return this.text('curve.unproven', { value: format(value) });
    return this.text(status === 'infeasible' ? 'curve.impossible' : 'curve.unsettled');
  }
}

define('knapsack-curve', CapacityCurve);
