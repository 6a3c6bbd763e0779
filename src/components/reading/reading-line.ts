import { html } from 'lit';
import { property } from 'lit/decorators.js';
import type { Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import type { SourceController } from '../state/source-controller.js';
import { readingStrings } from './strings.js';

/** Says how the list was read. */
class ReadingLine extends Part {
  static override styles = controls;

  @property({ attribute: false, hasChanged: () => true }) declare source: SourceController;
  @property({ attribute: false }) result?: Result;
  @property({ type: Boolean }) readonly = false;

  protected override render() {
    const { source } = this;
    const { localizer } = this.wording;
    const { notices, replaced, reviewable } = source;
    const text = localizer.translator(readingStrings);
    return html`<div role="status">${notices.map((notice) => html`<p>${localizer.notice(notice)}</p>`)}</div>
      ${replaced ? html`${text('source.replaced')} <button class="quiet" @click=${() => source.replace(replaced)}>${text('source.undo')}</button>` : ''}
      ${reviewable ? html`<button class="quiet" @click=${() => source.review()}>${text('source.review')}</button>` : ''}`;
  }
}

define('knapsack-reading', ReadingLine);
