import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { scoreText } from '../lanes/score.js';
import type { Standing } from '../state/race-controller.js';
import { plot, plotStyles, type Point } from './plot.js';
import { pictureStrings } from './strings.js';

/** The best value and the bound, closing in on each other over the time of a race. */
class Convergence extends Part {
  static override styles = plotStyles;

  @property({ attribute: false }) history: readonly Standing[] = [];

  protected override render() {
    const { wording, history } = this;
    const last = history.at(-1);
    if (!last) return undefined;
    const text = wording.localizer.translator(pictureStrings);
    const format = (amount: number) => scoreText(wording, amount);
    const line = (key: 'value' | 'bound') =>
      history.map((step): Point => [step.elapsedMs, step[key]]).filter(([, y]) => Number.isFinite(y));
    return html`<figure>
      <figcaption>
        <strong>${text('picture.race')}</strong>
        ${text(last.value === last.bound ? 'picture.race.closed' : 'picture.race.open', {
          value: format(last.value),
          bound: format(last.bound),
        })}
      </figcaption>
      ${plot(
        [
          { points: line('bound'), shape: 'steps', tone: 'other', label: text('picture.race.bound') },
          { points: line('value'), shape: 'steps', tone: 'main', label: text('picture.race.value') },
          { points: line('value').slice(-1), shape: 'dots', tone: 'main' },
        ],
        { label: text('picture.race.time'), format: (ms) => wording.duration(ms), withZero: true },
        {
          label: wording.sheet.goal === 'fit-all' ? text('picture.race.cost') : wording.label('value'),
          format,
        },
      )}
    </figure>`;
  }
}

define('knapsack-convergence', Convergence);
