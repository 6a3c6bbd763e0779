import { html } from 'lit';
import type { Selection } from '../../problem/types.js';
import { measureOf, type Measure, type Wording } from '../words/wording.js';
import { plot, type Axis, type Point } from './plot.js';
import { pictureStrings } from './strings.js';

/** Every item by weight and value, with the chosen ones marked. */
export function itemPicture(wording: Wording, { counts }: Selection) {
  const text = wording.localizer.translator(pictureStrings);
  const chosen: Point[] = [];
  const left: Point[] = [];
  wording.problem.items.forEach((item, index) => {
    (counts[index] > 0 ? chosen : left).push([Number(item.weight), Number(measureOf(item, 'value'))]);
  });
  const axis = (measure: Measure): Axis => ({
    label: wording.label(measure),
    withZero: true,
    format: (amount) =>
      wording.amount(
        measure,
        amount,
        Math.abs(amount) < 1e6
          ? undefined
          : { notation: 'compact', minimumFractionDigits: 0, maximumSignificantDigits: 3 },
      ),
  });
  return html`<figure>
    <figcaption>
      <strong
        >${text('picture.items', { value: wording.label('value'), weight: wording.label('weight') })}</strong
      >
      ${text('picture.items.about', { count: chosen.length, items: counts.length })}
    </figcaption>
    ${plot(
      [
        { points: left, shape: 'dots', tone: 'other', label: text('picture.items.left') },
        { points: chosen, shape: 'dots', tone: 'main', label: text('picture.items.chosen') },
      ],
      axis('weight'),
      axis('value'),
    )}
  </figure>`;
}
