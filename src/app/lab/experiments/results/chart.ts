import { html } from 'lit';
import { legend, plot, type Point, type Series } from '../../../../components/pictures/plot.js';
import type { Frame } from './frame.js';
import { failuresOf, type Line, type Metric, summaryOf } from './lines.js';

/** Lines differ in shape as well as in colour. */
const MARKS = [
  'm-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0',
  'm-2.4-2.4h4.8v4.8h-4.8z',
  'm0-3.2l3.2 5.6h-6.4z',
  'm0-3.4l3.4 3.4l-3.4 3.4l-3.4-3.4z',
  'm0 3.2l3.2-5.6h-6.4z',
  'm3.2 0l-5.6 3.2v-6.4z',
];
const CROSS = 'm-4-4l8 8m0-8l-8 8';

const lookOf = (index: number) =>
  ({ shape: 'line', tone: index, mark: MARKS[index % MARKS.length] }) as const;

/** One for all the charts of an experiment. */
export const chartLegend = (labels: readonly string[], { reference }: Frame) =>
  html`<p class="legend">
    ${legend([
      ...labels.map((label, index) => ({ label, ...lookOf(index) })),
      { label: 'Gave up', shape: 'marks', tone: 'other', mark: CROSS },
      ...(reference ? [reference] : []),
    ])}
  </p>`;

function seriesOf({ samples }: Line, metric: Metric, tone: number, nudge: number): Series[] {
  const pointAt = (point: number, amount?: number): Point | undefined =>
    amount === undefined ? undefined : [point, amount];
  const summaries = samples.map((sample) => pointAt(sample.point, summaryOf(sample, metric)));
  const isLost = (at: number) => summaries[at]?.[1] === Infinity;
  const runs = samples.flatMap(({ point, trials }) =>
    trials.map((trial) => (trial.outcome === 'finished' ? pointAt(point, metric.of(trial)) : undefined)),
  );
  const failed = samples.filter((sample) => failuresOf(sample).length > 0);
  return [
    { shape: 'specks', tone, points: runs },
    {
      shape: 'dashes',
      tone,
      points: summaries.flatMap((here, at) => (isLost(at + 1) ? [here, summaries[at + 1], undefined] : [])),
    },
    { ...lookOf(tone), points: summaries.map((here, at) => (isLost(at) ? undefined : here)) },
    {
      shape: 'marks',
      tone,
      mark: `m${nudge} 0${CROSS}`,
      points: failed.map(({ point }) => [point, Infinity]),
    },
  ];
}

/** The summaries of the repeats joined by lines, single runs as faint dots, and a cross on top where a run gave up. */
export function chart(lines: readonly Line[], { metric, across, up, reference }: Frame) {
  // Crosses at the same point must not hide each other.
  const nudge = (index: number) => (index - (lines.length - 1) / 2) * Math.min(4, 16 / lines.length);
  const series = lines.flatMap((line, index) => seriesOf(line, metric, index, nudge(index)));
  return plot(reference ? [{ ...reference, label: undefined }, ...series] : series, across, up);
}
