import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import type { Standing } from '../state/race-controller.js';
import './convergence.js';
import { itemPicture } from './item-picture.js';
import { knapsackPicture, knapsackStyles } from './knapsack-picture.js';
import { plotStyles } from './plot.js';

/** The three pictures of a selection. */
class PicturesPanel extends Part {
  static override styles = [
    plotStyles,
    knapsackStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(17em, 100%), 1fr));
        gap: 1.5em 2.5em;
      }
    `,
  ];

  @property({ attribute: false }) declare result: Result;
  @property({ attribute: false }) history: readonly Standing[] = [];

  protected override render() {
    const { wording, result } = this;
    // A race reports far more often than its selection changes.
    const pictures = guard([wording, result.value, result.weight, result.status], () => [
      knapsackPicture(wording, result),
      wording.hasValues ? itemPicture(wording, result) : '',
    ]);
    return html`${pictures}
      <knapsack-convergence .wording=${wording} .history=${this.history}></knapsack-convergence>`;
  }
}

define('knapsack-pictures', PicturesPanel);
