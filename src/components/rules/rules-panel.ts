import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { KnapsackError, Notice } from '../../problem/errors.js';
import type { Result, Rule } from '../../problem/types.js';
import type { LinkRole, Sheet, SheetRule } from '../../sheet/sheet.js';
import { define } from '../base/define.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import './form/limit-form.js';
import './form/places-form.js';
import type { SavedRule } from './form/rule-form.js';
import { withHeadings } from './list-columns.js';
import { putRule, withLinkColumn } from './rule-edits.js';
import { RulePart } from './rule-part.js';
import { clashingRules, ruleFaults } from './rule-trouble.js';
import { isPlaces } from './rule-words.js';
import { ruleView } from './view/rule-view.js';
import { startsView } from './view/starts-view.js';
import { panelStyles, tagStyles } from './view/styles.js';

/** Beyond these, rules wait behind a button, unless something is wrong with them. */
const FIRST_RULES = 8;

/**
 * The rules as sentences, to switch off, change, remove and add to. Fires `question-change` with the changed
 * parts of the sheet, `history-travel` with 'undo' or 'redo', and `column-show` with the role of a link column.
 */
export class RulesPanel extends RulePart {
  static override styles = [controls, textStyles, tagStyles, panelStyles];

  @property({ type: Boolean }) readonly = false;
  @property({ attribute: false }) result?: Result;
  @property({ attribute: false }) error?: KnapsackError;
  /** The rule in the form, which is a new one if its index is past the last. Without a rule, its kind is to be chosen. */
  @state() private open?: { index: number; rule?: Rule };
  @state() private showsAll = false;
  /** Whether the last thing done to the list was removing a rule. */
  @state() private removed = false;

  /** Whether an undo is on its way, which may take the focused button with it. */
  private travelling = false;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.takeKey(event));
  }

  add(rule?: Rule): void {
    this.open = { index: this.rules.length, rule };
    this.removed = false;
    if (!rule) void this.focusOn('.starts button');
  }

  private get rules(): readonly SheetRule[] {
    return this.wording.sheet.rules ?? [];
  }

  /** What forms work on. The headings that it makes up stay only if a rule is saved. */
  private get sheet(): Sheet {
    const { sheet } = this.wording;
    return withHeadings(sheet, (index) => this.words.cells.heading(sheet, index));
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('wording')?.sheet;
    const { sheet } = this.wording;
    if (!before || before === sheet) return;
    if (this.travelling) void this.focusOn('#add', true);
    this.travelling = false;
    // The form's index would point at another rule.
    if (before.rules !== sheet.rules || before.name !== sheet.name || sheet.bags) this.open = undefined;
    this.removed &&= (before.rules?.length ?? 0) === this.rules.length + 1 && before.name === sheet.name;
  }

  protected override render() {
    const { rules, wording, words, readonly } = this;
    const { text } = words;
    const open = readonly ? undefined : this.open;
    const faults = ruleFaults(wording.sheet, this.error);
    const clashing = clashingRules(wording.sheet, this.result);
    const shown = [...rules.keys()].filter(
      (index) => this.showsAll || index < FIRST_RULES || faults.has(index) || clashing.includes(index),
    );
    const adding = open?.index === rules.length;
    return html`<ul aria-label=${text('rules.title')} ?hidden=${rules.length === 0}>
        ${shown.map(
          (index) =>
            html`<li>
              ${open?.rule && open.index === index ? this.renderForm(open.rule) : this.renderRule(index, clashing.includes(index), faults.get(index))}
            </li>`,
        )}
      </ul>
      ${adding ? (open.rule ? html`<div class="sheet">${this.renderForm(open.rule)}</div>` : this.renderStarts()) : ''}
      <footer>
        ${readonly || adding || wording.sheet.bags ? '' : html`<button id="add" class="quiet add" @click=${() => this.add()}>${wording.text('rules.add')}</button>`}
        ${shown.length < rules.length ? html`<button class="quiet" @click=${() => this.showAll()}>${text('rules.more', { count: rules.length })}</button>` : ''}
        ${
          this.removed
            ? html`<span class="muted"
                ><span id="removed">${text('rules.removed')}</span>
                <button
                  id="undo"
                  class="quiet"
                  aria-describedby="removed"
                  @click=${() => this.travel('undo')}
                >
                  ${text('rules.undo')}
                </button></span
              >`
            : ''
        }
      </footer>`;
  }

  private renderRule(index: number, clashes: boolean, fault?: Notice) {
    const { rule, off } = this.rules[index];
    return ruleView(
      this.words,
      { index, rule, off, clashes, fault },
      this.readonly
        ? undefined
        : {
            toggle: () => this.put(this.wording.sheet, index, off ? { rule } : { rule, off: true }),
            edit: () => (this.open = { index, rule }),
            remove: () => this.removeRule(index),
          },
    );
  }

  private renderStarts() {
    return startsView(this.sheet, this.words, {
      start: (rule) => (this.open = { index: this.rules.length, rule }),
      link: (role) => this.link(role),
      cancel: () => this.close(),
    });
  }

  private renderForm(rule: Rule) {
    const { wording, sheet } = this;
    const isNew = this.open?.index === this.rules.length;
    const save = ({ detail }: CustomEvent<SavedRule | undefined>) =>
      detail ? this.save(detail) : this.close();
    return isPlaces(rule)
      ? html`<knapsack-places-form
          .wording=${wording}
          .sheet=${sheet}
          .rule=${rule}
          .isNew=${isNew}
          @rule-done=${save}
        ></knapsack-places-form>`
      : html`<knapsack-limit-form
          .wording=${wording}
          .sheet=${sheet}
          .rule=${rule}
          .isNew=${isNew}
          @rule-done=${save}
        ></knapsack-limit-form>`;
  }

  private save({ sheet, rule }: SavedRule): void {
    const index = this.open?.index ?? this.rules.length;
    this.showsAll ||= index >= FIRST_RULES;
    this.put(sheet, index, { ...this.rules[index], rule });
    this.close();
  }

  private removeRule(index: number): void {
    this.put(this.wording.sheet, index, undefined);
    this.removed = true;
    void this.focusOn('#undo');
  }

  private put(sheet: Sheet, index: number, entry?: SheetRule): void {
    const { columns, rules } = putRule(sheet, index, entry, this.words.cells);
    this.tell('question-change', { columns, rules });
  }

  private link(role: LinkRole): void {
    this.open = undefined;
    this.tell('question-change', { columns: withLinkColumn(this.wording.sheet, role).columns });
    this.tell('column-show', role);
  }

  private showAll(): void {
    this.showsAll = true;
    void this.focusOn(`#on${FIRST_RULES}`);
  }

  private close(): void {
    const index = this.open?.index ?? Infinity;
    this.open = undefined;
    void this.focusOn(index < this.rules.length ? `#edit${index}` : '#add');
  }

  private travel(way: 'undo' | 'redo'): void {
    this.tell('history-travel', way);
    this.travelling = true;
  }

  private takeKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (this.open && key === 'escape') this.close();
    else if (!this.open && (event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y')) {
      this.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    } else return;
    event.preventDefault();
  }

  /** Waits for the solver to hand back the changed list, and for that to be drawn. */
  private async focusOn(selector: string, onlyIfLost = false): Promise<void> {
    await new Promise(requestAnimationFrame);
    if (onlyIfLost && this.shadowRoot?.activeElement) return;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}

define('knapsack-rules', RulesPanel);

declare global {
  interface HTMLElementTagNameMap {
    'knapsack-rules': RulesPanel;
  }
}
