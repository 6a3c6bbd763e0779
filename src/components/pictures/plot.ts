import { html, svg } from 'lit';
import { layOut, type Axis, type Series } from './plot/paths.js';
import type { Scale } from './plot/scale.js';
import { INKS } from './plot/styles.js';

export type { Axis, Point, Series } from './plot/paths.js';
export { plotStyles } from './plot/styles.js';

const inkOf = (tone: Series['tone']) => (typeof tone === 'number' ? `ink${tone % INKS.length}` : tone);
const percent = (share: number) => `${share * 100}%`;

/** A sample and a name for each series that has a label. */
export const legend = (series: readonly Omit<Series, 'points'>[]) =>
  series.map(
    ({ label, shape, tone, mark }) =>
      label &&
      html`<span class="key ${inkOf(tone)}"
        ><svg viewBox="-12 -6 24 12" aria-hidden="true">
          ${shape === 'marks' ? '' : svg`<path class=${shape} d=${shape === 'dots' ? 'M4 0h0' : 'M-11 0h22'}/>`}
          ${mark && svg`<path class="marks" d="M0 0${mark}"/>`}</svg
        >${label}</span
      >`,
  );

const tickLabels = ({ ticks, at }: Scale, { format }: Axis) =>
  ticks.map((tick) => html`<span .style=${`--_at:${percent(at(tick))}`}>${format(tick)}</span>`);

/** Placed by percentages and not in the stretched drawing, so that they keep their shape. */
const marks = ({ points, tone, mark }: Series, x: Scale, y: Scale) =>
  points.map(
    (point) =>
      point &&
      svg`<svg x=${percent(x.at(point[0]))} y=${percent(1 - y.at(point[1]))}>
        <path class="marks ${inkOf(tone)}" d="M0 0${mark}"/></svg>`,
  );

/** A plot that stretches to its container. It is hidden from screen readers: put its message in words too. */
export function plot(series: readonly Series[], across: Axis, up: Axis) {
  const { x, y, grid, paths, dense } = layOut(series, across, up);
  const rules = [
    ...(up.scale?.ticks.map(y.at) ?? [0, 0.5, 1]).map((share) => `M0 ${grid * (1 - share)}H${grid}`),
    ...(across.scale?.ticks.map(x.at) ?? []).map((share) => `M${grid * share} 0V${grid}`),
  ];
  return html`<div class="plot ${dense ? 'dense' : ''}" aria-hidden="true">
    <div class="legend"><b>${up.label}</b>${legend(series)}</div>
    <div class="up">${tickLabels(y, up)}</div>
    <svg class="area">
      <svg viewBox="0 0 ${grid} ${grid}" preserveAspectRatio="none">
        <path class="rules" d=${rules.join('')} />
        ${series.map(({ shape, tone }, index) =>
          shape === 'marks' ? '' : svg`<path class="${shape} ${inkOf(tone)}" d=${paths[index]}/>`,
        )}
      </svg>
      ${series.map((each) => (each.mark ? marks(each, x, y) : ''))}
    </svg>
    <div class="across ${across.scale ? '' : 'ends'}">${tickLabels(x, across)}</div>
    <b class="title">${across.label}</b>
  </div>`;
}
