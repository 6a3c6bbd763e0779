import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { settleAmounts } from '../../sheet/amounts/index.js';
import { costBasis } from '../../sheet/sheet-terms.js';
import { columnFor, type Sheet, type SheetBag } from '../../sheet/sheet.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { BagFields } from './form/bag-fields.js';
import { Fields } from './form/fields.js';
import { materialsOf } from './form/materials.js';
import { formStrings } from './form/strings.js';
import { formStyles } from './form/styles.js';
import { nounOf, type Noun, type Trade } from './trade.js';

const BLANK: SheetBag = { name: '', capacity: '', count: '', cost: '', material: '' };
const ROWS_AT_ONCE = 50;

/**
 * The bags: two fields while they are all alike, and else a table. Fires `question-change` with the sheet's
 * changed fields, and `question-solve`.
 */
class BagsForm extends Part {
  static override styles = [controls, textStyles, formStyles];

  @property({ type: Boolean }) readonly = false;
  @state() private isTable = false;
  @state() private limit = ROWS_AT_ONCE;
  private noun: Noun = 'load';
  /** The sheet as last changed here. Another may be a new list, for which the form starts afresh. */
  private sent?: Sheet;
  private focusNext?: string;
  private readonly inputs = new Fields(this);

  private get bags(): readonly SheetBag[] {
    const { bags } = this.wording.sheet;
    return bags?.length ? bags : [BLANK];
  }

  private get fields(): BagFields {
    return new BagFields(this.inputs, this.wording, this.bags, this.isTable, (change) => this.change(change));
  }

  private get text() {
    return this.wording.localizer.translator(formStrings);
  }

  private get trade(): Trade {
    return this.noun === 'load' ? 'load' : 'cut';
  }

  private get isFitAll(): boolean {
    return this.wording.sheet.goal === 'fit-all';
  }

  /** Goes to the first field that needs attention. */
  override focus(): void {
    const sizes = [...this.renderRoot.querySelectorAll<HTMLInputElement>('.capacity input')];
    const invalid = this.renderRoot.querySelector<HTMLElement>('[aria-invalid=true]');
    (invalid ?? sizes.find(({ value }) => !value) ?? sizes[0])?.focus();
  }

  protected override willUpdate(): void {
    const { sheet } = this.wording;
    const [{ name, cost, material }, second] = this.bags;
    // Fields must not vanish or be renamed under the cursor.
    const isMine = this.sent?.bags === sheet.bags;
    if (!isMine) this.isTable = false;
    if (!isMine || this.sent?.columns !== sheet.columns) this.noun = nounOf(sheet);
    this.isTable ||= Boolean(second ?? (name || material || (cost && this.isFitAll)));
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.focusNext || !(changed.has('wording') || changed.has('isTable') || changed.has('limit')))
      return;
    this.renderRoot.querySelector<HTMLElement>(this.focusNext)?.focus();
    this.focusNext = undefined;
  }

  protected override render() {
    const { text, trade, isFitAll, isTable, readonly, fields } = this;
    const { sheet } = this.wording;
    // Without a unit it may be a cut list all the same.
    const canCut =
      trade === 'cut' || sheet.kerf || sheet.trim || (isTable && !columnFor(sheet, 'weight')?.unit);
    const settings = [
      canCut ? [fields.setting('kerf'), fields.setting('trim')] : '',
      fields.materialColumn(),
    ];
    const pair = () =>
      isFitAll
        ? [
            fields.input(0, 'capacity', text(`bags.each.${this.noun}`)),
            fields.input(0, 'count', text('bags.available')),
          ]
        : [
            fields.input(0, 'count', text(`bags.number.${this.noun}`)),
            fields.input(0, 'capacity', text(`bags.each.${this.noun}`)),
          ];
    return html`<div
      class="all"
      role="group"
      aria-label=${text(`bags.title.${trade}`)}
      @keydown=${this.submit}
    >
      ${isTable ? html`<div class="table">${this.renderTable()}</div>` : ''}
      <div class="line" ?hidden=${isTable && !settings.some(Boolean)}>
        ${isTable ? '' : pair()} ${settings}
        <button class="quiet" ?hidden=${isTable || readonly} @click=${this.openTable}>
          ${text(isFitAll ? `bags.open.${trade}` : 'bags.open-sizes')}
        </button>
      </div>
    </div>`;
  }

  private renderTable() {
    const { text, trade, isFitAll, bags, limit, fields } = this;
    const materials = materialsOf(this.wording.sheet);
    const hasMaterials = materials.length > 0 || bags.some(({ material }) => material);
    const renderRow = (_: SheetBag, row: number) =>
      html`<div class="bag">
        ${fields.input(row, 'capacity', text(`bags.capacity.${this.noun}`))} ${fields.input(row, 'count')}
        ${isFitAll ? fields.input(row, 'cost') : ''} ${hasMaterials ? fields.material(row, materials) : ''}
        ${fields.input(row, 'name')}
        <button
          id="remove-${row}"
          class="quiet remove"
          aria-label=${text('bags.remove', { row: row + 1 })}
          ?hidden=${this.readonly}
          ?disabled=${bags.length === 1}
          @click=${() => this.removeRow(row)}
        >
          <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M1 1l10 10M11 1L1 11" /></svg>
        </button>
      </div>`;
    const owned = { count: '1', cost: '0', name: trade === 'cut' ? text('bags.offcut') : '' };
    return html`<div class="rows ${bags.length > 8 ? 'long' : ''}">
        ${bags.slice(0, limit).map(renderRow)}
        <button class="quiet" ?hidden=${bags.length <= limit} @click=${this.showMore}>
          ${text('bags.more', { count: bags.length - limit })}
        </button>
      </div>
      <div class="actions" ?hidden=${this.readonly}>
        <button class="quiet" @click=${() => this.addRow({ count: isFitAll ? 'unlimited' : '1' })}>
          ${text('bags.add')}
        </button>
        <button class="quiet" ?hidden=${!isFitAll} @click=${() => this.addRow(owned)}>
          ${text(`bags.add-owned.${trade}`)}
        </button>
        <p class="muted" ?hidden=${!isFitAll || costBasis(bags) === 'price'}>${text(`bags.hint.${trade}`)}</p>
      </div>`;
  }

  private change(change: Partial<Sheet>): void {
    const { sheet, localizer } = this.wording;
    const changed = settleAmounts({ ...sheet, ...change }, localizer.locale);
    this.sent = changed;
    this.tell('question-change', changed);
  }

  private openTable(): void {
    this.sent = this.wording.sheet;
    this.isTable = true;
    this.focusNext = '#capacity-0';
  }

  private addRow(start: Partial<SheetBag>): void {
    const { bags } = this;
    this.limit = Math.max(this.limit, bags.length + 1);
    this.focusNext = `#capacity-${bags.length}`;
    this.change({ bags: [...bags, { ...BLANK, ...start }] });
  }

  private removeRow(row: number): void {
    const bags = this.bags.toSpliced(row, 1);
    this.focusNext = bags.length > 1 ? `#remove-${Math.min(row, bags.length - 1)}` : '#capacity-0';
    this.change({ bags });
  }

  private showMore(): void {
    this.focusNext = `#capacity-${this.limit}`;
    this.limit += ROWS_AT_ONCE;
  }

  private submit(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    this.tell('question-solve');
  }
}

define('knapsack-bags', BagsForm);
