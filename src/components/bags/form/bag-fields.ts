import { columnLetter } from '../../../sheet/column-letter.js';
import { sheetToDraft } from '../../../sheet/sheet-problem.js';
import { columnFor, type Sheet, type SheetBag } from '../../../sheet/sheet.js';
import { unitLabel } from '../../words/amounts.js';
import type { Wording } from '../../words/wording.js';
import type { Fields } from './fields.js';
import { canBeMaterial, withMaterialColumn } from './materials.js';
import { spellingsOf } from './spelling.js';
import { formStrings } from './strings.js';

/** Ties each field of the form to its place in the sheet. */
export class BagFields {
  constructor(
    private readonly fields: Fields,
    private readonly wording: Wording,
    private readonly bags: readonly SheetBag[],
    private readonly isTable: boolean,
    private readonly change: (change: Partial<Sheet>) => void,
  ) {}

  private get text() {
    return this.wording.localizer.translator(formStrings);
  }

  input(row: number, field: Exclude<keyof SheetBag, 'material'>, title?: string) {
    const spelling = spellingsOf(this.wording)[field === 'capacity' ? 'size' : field];
    return this.fields.input({ ...this.cell(row, field, title), spelling });
  }

  setting(id: 'kerf' | 'trim') {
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

  material(row: number, materials: readonly string[]) {
    const offered = new Set(['', ...materials, this.bags[row].material]);
    return this.fields.select({
      ...this.cell(row, 'material'),
      options: [...offered].map((each) => [each, each || this.text('bags.any-material')]),
    });
  }

  materialColumn() {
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

  private withUnit(label: string): string {
    const unit = unitLabel(columnFor(this.wording.sheet, 'weight'));
    return unit ? `${label} (${unit})` : label;
  }

  private isFaulty(part: string, field: string, index = 0): boolean {
    const { faults } = sheetToDraft(this.wording.sheet);
    return faults.some((fault) => fault.part === part && fault.field === field && fault.index === index);
  }
}
