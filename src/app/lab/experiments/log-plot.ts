import { css, html, svg } from 'lit';
import { lightDark } from '../../../components/base/theme.js';
import { SETTINGS } from '../settings.js';
import { exactly, powerOfTen } from '../words.js';
import { failuresOf, type Line, summaryOf, type Metric } from './lines.js';
import type { Scale } from './log-scale.js';
import type { Sweep } from './plan.js';

/** A dashed curve to judge the lines by. */
export interface Reference {
  readonly label: string;
  readonly at: (point: number) => number;
}

export interface Frame {
  readonly sweep: Sweep;
  readonly metric: Metric;
  readonly across: Scale;
  readonly up: Scale;
  /** A log axis has no place for these, so they get a row below it. */
  readonly hasZeros: boolean;
  readonly reference?: Reference;
}

const [LEFT, RIGHT, GAVE_UP, TOP, BOTTOM] = [62, 318, 12, 36, 216];
const ZERO_ROW = 22;
const COLOURS = 7;
/** Lines differ in shape as well as in colour. */
const MARKS = [
  'm-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0',
  'm-3-3h6v6h-6z',
  'm0-4l4 7h-8z',
  'm0-4.2l4.2 4.2l-4.2 4.2l-4.2-4.2z',
  'm0 4l4-7h-8z',
  'm4 0l-7 4v-8z',
];
const CROSS = 'm-4-4l8 8m0-8l-8 8';

const inkOf = (index: number) => `ink${index % COLOURS}`;
const markOf = (index: number) => MARKS[index % MARKS.length];

export function legend(labels: readonly string[], reference?: Reference) {
  const entry = (label: string, sample: unknown) =>
    html`<li><svg viewBox="0 0 24 12" aria-hidden="true">${sample}</svg>${label}</li>`;
  return html`<ul class="key row">
    ${labels.map((label, index) =>
      entry(
        label,
        svg`<g class=${inkOf(index)}><path class="line" d="M0 6h24"/><path d="M12 6${markOf(index)}"/></g>`,
      ),
    )}
    ${entry('Gave up', svg`<path class="line" d="M12 6${CROSS}"/>`)}
    ${reference && entry(reference.label, svg`<path class="line dashed" d="M0 6h24"/>`)}
  </ul>`;
}

/** The summaries of the repeats joined by lines, single runs as faint dots, and a cross on top where a run gave up. */
export function logPlot(lines: readonly Line[], { sweep, metric, across, up, hasZeros, reference }: Frame) {
  const floor = BOTTOM + (hasZeros ? ZERO_ROW : 0);
  const x = (point: number) => LEFT + 8 + across.at(point) * (RIGHT - LEFT - 16);
  const y = (amount: number) => (amount > 0 ? BOTTOM - up.at(amount) * (BOTTOM - TOP) : floor);
  const rule = (top: number, label: string) =>
    svg`<path class="rule" d="M${LEFT} ${top}H${RIGHT}"/><text x=${LEFT - 6} y=${top + 4} text-anchor="end">${label}</text>`;

  const draw = ({ samples }: Line, index: number) => {
    // Crosses at the same point must not hide each other.
    const nudge = (index - (lines.length - 1) / 2) * Math.min(4, 16 / lines.length);
    const paths = { line: '', marks: '', runs: '', crosses: '', lost: '' };
    let previous: string | undefined;
    for (const sample of samples) {
      const [left, amount] = [x(sample.point), summaryOf(sample, metric)];
      const top = `${left + nudge} ${GAVE_UP}`;
      if (failuresOf(sample).length > 0) paths.crosses += `M${top}${CROSS}`;
      if (amount === Infinity && previous) paths.lost += `M${previous}L${top}`;
      const here = amount === undefined || amount === Infinity ? undefined : `${left} ${y(amount)}`;
      if (here) paths.line += `${previous ? 'L' : 'M'}${here}`;
      if (here) paths.marks += `M${here}${markOf(index)}`;
      previous = here;
      for (const trial of sample.trials) {
        const own = metric.of(trial);
        if (trial.outcome === 'finished' && own !== undefined) paths.runs += `M${left} ${y(own)}h0`;
      }
    }
    return svg`<g class=${inkOf(index)}>
      <path class="line runs" d=${paths.runs}/><path class="line dashed" d=${paths.lost}/>
      <path class="line" d=${paths.line}/><path class="marks" d=${paths.marks}/><path class="line crosses" d=${paths.crosses}/>
    </g>`;
  };

  const curve = Array.from(
    { length: 401 },
    (_, step) => across.low * (across.high / across.low) ** (step / 400),
  )
    .map((point) => [point, reference?.at(point) ?? NaN])
    .filter(([, amount]) => amount >= up.low && amount <= up.high)
    .map(([point, amount], step) => `${step ? 'L' : 'M'}${x(point)} ${y(amount)}`);

  return html`<svg class="chart" viewBox="0 0 330 ${floor + 42}" aria-hidden="true">
    ${rule(GAVE_UP, 'gave up')} ${up.ticks.map((tick) => rule(y(tick), metric.format(tick)))}
    ${hasZeros ? rule(floor, '0') : undefined}
    ${across.ticks.map(
      (tick) => svg`<path class="rule" d="M${x(tick)} ${TOP}V${floor + 5}"/>
        <text x=${x(tick)} y=${floor + 19} text-anchor="middle">${across.high > 1e4 ? powerOfTen(Math.round(Math.log10(tick))) : exactly(tick)}</text>`,
    )}
    <text x=${(LEFT + RIGHT) / 2} y=${floor + 37} text-anchor="middle">${SETTINGS[sweep].label}</text>
    <path class="line dashed" d=${curve.join('')} />
    ${lines.map(draw)}
  </svg>`;
}

export const logPlotStyles = css`
  .chart {
    display: block;
    width: 100%;
    max-width: 440px;
  }
  svg {
    color: var(--_muted);
    fill: currentColor;
    font-size: 11.5px;
  }
  .rule {
    stroke: var(--_line);
  }
  .line {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .dashed {
    stroke-width: 1.25;
    stroke-dasharray: 3 4;
  }
  .runs {
    stroke-width: 4;
    opacity: 0.35;
  }
  .key {
    gap: 0.2em 1.1em;
    padding: 0;
    font-size: 0.9em;
    list-style: none;
  }
  .key svg {
    width: 24px;
    height: 12px;
    margin-right: 5px;
  }
  .ink0 {
    color: ${lightDark('#3b45d1', '#a3adff')};
  }
  .ink1 {
    color: ${lightDark('#cf4a0c', '#ff9a62')};
  }
  .ink2 {
    color: ${lightDark('#0b8457', '#58d6a0')};
  }
  .ink3 {
    color: ${lightDark('#b8289c', '#f58fdf')};
  }
  .ink4 {
    color: ${lightDark('#977100', '#ecd05c')};
  }
  .ink5 {
    color: ${lightDark('#0a84b5', '#5ccbf5')};
  }
  .ink6 {
    color: var(--_text);
  }
  @media (forced-colors: active) {
    svg {
      color: CanvasText;
    }
    .rule {
      stroke: GrayText;
    }
  }
`;
