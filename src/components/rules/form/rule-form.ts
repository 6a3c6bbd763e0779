import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Rule } from '../../../problem/types.js';
import type { Sheet } from '../../../sheet/sheet.js';
import { textStyles } from '../../base/text-styles.js';
import { controls } from '../../base/theme.js';
import { columnCalled } from '../../editor/edits/rule-columns.js';
import { fieldsetStyles } from '../../settings/fieldset-styles.js';
import { RulePart } from '../rule-part.js';
import { formStyles } from './styles.js';

/** A rule, and the sheet to put it in, which the form may have had to change for it. */
export interface SavedRule {
  readonly sheet: Sheet;
  readonly rule: Rule;
}

/** What keeps a form from being saved, and the id of the field to correct. */
export interface Mistake {
  readonly field: string;
  readonly message: string;
}

/** A form for one rule. Fires `rule-done`, with a SavedRule unless it was cancelled. */
export abstract class RuleForm<Kind extends Rule, Entries> extends RulePart {
  static override styles = [controls, fieldsetStyles, textStyles, formStyles];

  @property({ attribute: false }) declare sheet: Sheet;
  @property({ attribute: false }) declare rule: Kind;
  @property({ type: Boolean }) isNew = false;
  @state() declare protected entries: Entries;
  @state() private mistake?: Mistake;

  protected abstract toEntries(rule: Kind): Entries;
  /** The rule as far as it has been filled in. */
  protected abstract preview(): Kind;
  protected abstract finish(): SavedRule | Mistake;
  protected abstract renderFields(): unknown;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('rule')) this.entries = this.toEntries(this.rule);
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector<HTMLElement>(this.isNew ? 'input' : 'select')?.focus();
  }

  protected override render() {
    const { words, mistake } = this;
    const { text } = words;
    return html`<form aria-labelledby="preview" @submit=${this.submit}>
      <p id="preview" class="preview">${words.sentence(this.preview())}</p>
      ${this.renderFields()} ${mistake ? html`<p class="error" role="alert">${mistake.message}</p>` : ''}
      <div class="row">
        <button class="primary">${text(this.isNew ? 'rules.save-new' : 'rules.save')}</button>
        <button type="button" @click=${() => this.tell('rule-done')}>${text('rules.cancel')}</button>
      </div>
    </form>`;
  }

  protected enter(change: Partial<Entries>): void {
    this.entries = { ...this.entries, ...change };
    this.mistake = undefined;
  }

  protected cellsOf(name: string): readonly string[] {
    return this.sheet.columns[columnCalled(this.sheet, name) ?? -1]?.cells ?? [];
  }

  /** Options for a select. The current one stays among them even if it would not be offered, or is gone. */
  protected columnOptions(names: readonly string[], current: string, totalled = false): [string, string][] {
    const { words } = this;
    return [...new Set([...names, current])].filter(Boolean).map((name) => {
      const column = words.heading(name, totalled);
      return [name, this.isGone(name, totalled) ? words.text('limit.missing', { column }) : column];
    });
  }

  protected isGone(name: string, totalled = false): boolean {
    return columnCalled(this.sheet, name, totalled) === undefined && !(totalled && name === 'value');
  }

  protected async focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  private submit(event: Event): void {
    event.preventDefault();
    const outcome = this.finish();
    if ('rule' in outcome) return this.tell('rule-done', outcome);
    this.mistake = outcome;
    if (outcome.field) void this.focusOn(`input#${outcome.field}, #${outcome.field} input`);
  }
}
