import { html } from 'lit';
import { property, state } from 'lit/decorators.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { Result, Selection } from '../../problem/types.js';
import { exactSum } from '../words/amounts.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { measureOf, type Measure } from '../words/wording.js';
import { changeStyles, gainOver, hasRules } from './changes.js';
import { explainStrings } from './strings.js';

/** The answer beside what the opened file says: its optimum, or the projects that were funded. */
class Comparison extends Part {
  static override styles = [controls, changeStyles];

  @property({ attribute: false }) declare result: Result;
  @state() private open = false;

  protected override render() {
    const { wording, result } = this;
    const { statedOptimum, statedRows } = wording.sheet;
    const text = wording.localizer.translator(explainStrings);
    const stated = Number(statedOptimum);
    return html`${
      statedOptimum === undefined
        ? ''
        : html`<p>
            ${text(stated === result.value ? 'compare.optimum.same' : 'compare.optimum.differs', {
              stated: wording.amount('value', stated),
              value: wording.amount('value', result.value),
            })}
          </p>`
    }
    ${
      statedRows?.length
        ? html`<details @toggle=${(event: Event) => (this.open = (event.target as HTMLDetailsElement).open)}>
            <summary>${text('compare.marked', { count: statedRows.length })}</summary>
            ${this.open ? this.renderMarked(this.marked(new Set(statedRows))) : ''}
          </details>`
        : ''
    }`;
  }

  private renderMarked(marked: Selection) {
    const { wording } = this;
    const text = wording.localizer.translator(explainStrings);
    const over = wording.sheet.goal === 'pack' && marked.weight > Number(wording.problem.capacity);
    return html`<p>
        ${text('compare.marked.totals', {
          value: wording.amount('value', marked.value),
          valueLabel: wording.label('value'),
          weight: wording.amount('weight', marked.weight),
          weightLabel: wording.label('weight'),
        })}
        ${over ? text('compare.marked.over') : hasRules(wording) ? text('compare.marked.rules') : ''}
      </p>
      ${gainOver(wording, this.result, marked)}`;
  }

  private marked(rows: ReadonlySet<number>): Selection {
    const { sheet, problem } = this.wording;
    const counts = Array.from(sheetToDraft(sheet).rows, (row) => Number(rows.has(row)));
    const items = problem.items.filter((_, index) => counts[index] > 0);
    const total = (measure: Measure) => exactSum(items.map((item) => [measureOf(item, measure), 1]));
    return { counts, value: total('value'), weight: total('weight') };
  }
}

define('knapsack-comparison', Comparison);
