import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { columnLetter } from '../../formats/table/grid.js';
import { settleAmounts } from '../../sheet/amounts/index.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { costBasis } from '../../sheet/sheet-terms.js';
import { columnFor, type Sheet, type SheetBag } from '../../sheet/sheet.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { unitLabel } from '../words/amounts.js';
import { Fields } from './form/fields.js';
import { canBeMaterial, materialsOf, withMaterialColumn } from './form/materials.js';
import { spellingsOf } from './form/spelling.js';
import { formStrings } from './form/strings.js';
import { formStyles } from './form/styles.js';
import { tradeOf, type Trade } from './trade.js';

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
  private trade: Trade = 'load';
  /** The bags as last changed here. Any others may be of a new list, for which the form starts afresh. */
  private sent?: readonly SheetBag[];
  private focusNext?: string;
  private readonly fields = new Fields(this);

  private get bags(): readonly SheetBag[] {
    const { bags } = this.wording.sheet;
    return bags?.length ? bags : [BLANK];
  }

  private get text() {
    return this.wording.localizer.translator(formStrings);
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
    if (this.sent !== sheet.bags) {
      this.isTable = false;
      this.trade = tradeOf(sheet);
    }
    this.isTable ||= Boolean(second ?? (name || material || (cost && this.isFitAll)));
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.focusNext || !(changed.has('wording') || changed.has('isTable') || changed.has('limit')))
      return;
    this.renderRoot.querySelector<HTMLElement>(this.focusNext)?.focus();
    this.focusNext = undefined;
  }

  protected override render() {
    const { text, trade, isFitAll, isTable, readonly } = this;
    const { sheet } = this.wording;
    // Without a unit it may be a cut list all the same.
    const canCut =
      trade === 'cut' || sheet.kerf || sheet.trim || (isTable && !columnFor(sheet, 'weight')?.unit);
    const settings = [
      canCut ? [this.renderSetting('kerf'), this.renderSetting('trim')] : '',
      this.renderMaterialColumn(),
    ];
    const pair = () =>
      isFitAll
        ? [
            this.renderCell(0, 'capacity', text(`bags.each.${trade}`)),
            this.renderCell(0, 'count', text('bags.available')),
          ]
        : [
            this.renderCell(0, 'count', text(`bags.number.${trade}`)),
            this.renderCell(0, 'capacity', text(`bags.each.${trade}`)),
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
    const { text, trade, isFitAll, bags, limit } = this;
    const materials = materialsOf(this.wording.sheet);
    const hasMaterials = materials.length > 0 || bags.some(({ material }) => material);
    const renderRow = ({ material }: SheetBag, row: number) =>
      html`<div class="bag">
        ${this.renderCell(row, 'capacity', text(`bags.capacity.${trade}`))} ${this.renderCell(row, 'count')}
        ${isFitAll ? this.renderCell(row, 'cost') : ''}
        ${
          hasMaterials
            ? this.fields.select({
                ...this.cell(row, 'material'),
                options: [...new Set(['', ...materials, material])].map((each) => [
                  each,
                  each || text('bags.any-material'),
                ]),
              })
            : ''
        }
        ${this.renderCell(row, 'name')}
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
    return html`<div class="rows">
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

  private cell(row: number, field: keyof SheetBag, title?: string) {
    const { text, bags } = this;
    const label = field === 'capacity' ? this.withUnit(title ?? '') : (title ?? text(`bags.${field}`));
    return {
      id: `${field}-${row}`,
      label,
      fullLabel: this.isTable ? text('bags.in-row', { field: label, row: row + 1 }) : undefined,
      stored: bags[row][field],
      isInvalid: this.isFaulty('bag', field, row),
      change: (stored: string) => this.change({ bags: bags.with(row, { ...bags[row], [field]: stored }) }),
    };
  }

  private renderCell(row: number, field: Exclude<keyof SheetBag, 'material'>, title?: string) {
    const spelling = spellingsOf(this.wording)[field === 'capacity' ? 'size' : field];
    return this.fields.input({ ...this.cell(row, field, title), spelling });
  }

  private renderSetting(id: 'kerf' | 'trim') {
    return this.fields.input({
      id,
      label: this.withUnit(this.text(`bags.${id}`)),
      about: this.text(`bags.${id}.about`),
      stored: this.wording.sheet[id] ?? '',
      spelling: { ...spellingsOf(this.wording).size, placeholder: this.wording.localizer.number(0) },
      isInvalid: this.isFaulty('setting', id),
      change: (stored) => this.change({ [id]: stored }),
    });
  }

  private renderMaterialColumn() {
    const { text } = this;
    const { sheet } = this.wording;
    const options = sheet.columns.flatMap((column, index): [string, string][] => {
      const unnamed =
        column.role === 'material'
          ? text('bags.material')
          : text('bags.column', { letter: columnLetter(index) });
      return canBeMaterial(column) ? [[String(index), column.header || unnamed]] : [];
    });
    if (options.length === 0) return '';
    return this.fields.select({
      id: 'column',
      label: text('bags.material-column'),
      stored: String(sheet.columns.findIndex(({ role }) => role === 'material')),
      options: [['-1', text('bags.no-column')], ...options],
      change: (index) =>
        this.change({ columns: withMaterialColumn(sheet, Number(index), text('bags.material')) }),
    });
  }

  private withUnit(label: string): string {
    const unit = unitLabel(columnFor(this.wording.sheet, 'weight'));
    return unit ? `${label} (${unit})` : label;
  }

  private isFaulty(part: string, field: string, index = 0): boolean {
    const { faults } = sheetToDraft(this.wording.sheet);
    return faults.some((fault) => fault.part === part && fault.field === field && fault.index === index);
  }

  private change(change: Partial<Sheet>): void {
    const { sheet, localizer } = this.wording;
    const changed = settleAmounts({ ...sheet, ...change }, localizer.locale);
    this.sent = changed.bags;
    this.tell('question-change', changed);
  }

  private openTable(): void {
    this.sent = this.wording.sheet.bags;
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
