import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { CellText } from '../editor/cell-text.js';
import type { SourceController } from '../state/source-controller.js';
import { answerHints, listHints, offeredActions, type Action, type Hint } from './hints.js';
import { renderQuestion } from './sentence-view.js';
import { readingStrings } from './strings.js';
import { styles } from './styles.js';
import type { View } from './view.js';

/**
 * Says which question is being answered, and lets the user change each part of it. Fires `sheet-change`,
 * `question-change` and `rule-offer`.
 */
class ReadingLine extends Part {
  static override styles = [controls, styles];

  @property({ attribute: false, hasChanged: () => true }) declare source: SourceController;
  @property({ attribute: false }) result?: Result;
  @property({ type: Boolean }) readonly = false;

  /** These take a pass over the list, and the solver draws many times during a race. */
  private drawn?: { question: unknown; actions: Action[]; hints: Hint[]; key: string };
  private hadFocus = false;

  private get view(): View {
    const { wording, source, readonly } = this;
    const { localizer } = wording;
    const tell = (type: string, detail: unknown) => this.tell(type, detail);
    const text = localizer.translator(readingStrings);
    return {
      wording,
      source,
      readonly,
      text,
      cells: new CellText(localizer),
      tell,
      change(sheet) {
        // What was said of the import is no longer how the list is read.
        source.dismiss();
        tell('sheet-change', sheet);
      },
    };
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.hadFocus = Boolean(this.shadowRoot?.activeElement);
    const { view, source, readonly } = this;
    const key = [source.leftOut, source.reviewable, readonly].join();
    if (changed.has('wording') || key !== this.drawn?.key)
      this.drawn = {
        question: renderQuestion(view),
        actions: readonly ? [] : offeredActions(view),
        hints: listHints(view),
        key,
      };
  }

  /** A control that has done its job is gone, and would take the focus out of the solver with it. */
  protected override updated(): void {
    if (this.hadFocus && !this.shadowRoot?.activeElement)
      this.renderRoot.querySelector('section')?.focus({ preventScroll: true });
  }

  protected override render() {
    const { view, source, readonly, drawn } = this;
    if (!drawn) return '';
    const review =
      source.reviewable && !readonly
        ? [{ label: view.text('source.review'), act: () => source.review() }]
        : [];
    const actions = [...drawn.actions, ...review];
    const hints = drawn.hints.length > 0 ? drawn.hints : answerHints(view, this.result);
    return html`<section aria-label=${view.text('reading.label')} tabindex="-1">
      <div class="line">
        ${drawn.question}${actions.length > 0 ? html`<div class="actions">${actions.map(button)}</div>` : ''}
      </div>
      ${this.renderNotices(view)}
      ${hints.map(({ text, action }) => note([text], action && !readonly ? [action] : []))}
    </section>`;
  }

  private renderNotices({ source, wording, text }: View) {
    const { notices, replaced } = source;
    const lines = notices.map((notice) => wording.localizer.notice(notice));
    const actions: Action[] = [{ label: text('source.dismiss'), act: () => source.dismiss() }];
    if (replaced) {
      lines.push(text('source.replaced'));
      const act = () => {
        source.replace(replaced);
        source.focusCapacity();
      };
      actions.unshift({ label: text('source.undo'), act });
    }
    return lines.length > 0 ? note(lines, actions, notices.length === 0) : '';
  }
}

const button = ({ label, act }: Action) => html`<button class="quiet" @click=${act}>${label}</button>`;

const note = (lines: readonly string[], actions: readonly Action[], isPlain = false) =>
  html`<div class="notice note ${isPlain ? 'plain' : ''}">
    <div role="status" tabindex=${lines.length > 2 ? 0 : -1}>
      ${lines.map((line) => html`<p>${line}</p>`)}
    </div>
    ${actions.map(button)}
  </div>`;

define('knapsack-reading', ReadingLine);
