import type { OnProgress } from '../../source.js';
import { cleanText, UNCALCULATED, type Cell } from '../../table/grid.js';
import { readNumberFormat, type NumberFormat } from './number-format.js';
import type { SheetBuilder } from './sheet-builder.js';
import { isTrue, walkXml, type Attributes } from './walk-xml.js';

/** What the cells of all sheets refer to. */
export interface WorkbookTables {
  readonly strings: readonly string[];
  /** The number format of each style. */
  readonly formats: readonly string[];
  /** The time that day 0 stands for. */
  readonly epoch: number;
}

/** Joins the runs of a formatted text, without the pronunciation hints of Japanese. */
export class TextRuns {
  private runs = '';
  private beforeHint = '';

  open(name: string): void {
    if (name === 'rPh') this.beforeHint = this.runs;
  }

  close(name: string, text: string): void {
    if (name === 't' || name === 'v') this.runs += text;
    else if (name === 'rPh') this.runs = this.beforeHint;
  }

  take(): string {
    const { runs } = this;
    this.runs = '';
    if (!runs.includes('_x')) return cleanText(runs);
    return cleanText(
      runs.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
    );
  }
}

function columnOf(address: string): number {
  let column = 0;
  // The mask makes small letters count as capitals.
  for (let index = 0; address.charCodeAt(index) >= 65; index++)
    column = column * 26 + (address.charCodeAt(index) & 31);
  return column - 1;
}

/** The values that the spreadsheet last calculated. Rows and cells may leave out their address. */
export function readWorksheet(
  xml: Uint8Array,
  tables: WorkbookTables,
  sheet: SheetBuilder,
  onProgress?: OnProgress,
): void {
  const runs = new TextRuns();
  const formats: NumberFormat[] = [];
  let [row, column] = [-1, -1];
  let [isHidden, isFormula] = [false, false];
  let cell: Attributes = {};

  const toCell = (text: string): Cell => {
    const { t: type = 'n', s = '0' } = cell;
    // A formula may well give an empty text, and then says so by its type.
    if (text === '') return isFormula && type !== 'str' ? UNCALCULATED : '';
    if (type === 's') return tables.strings[Number(text)] ?? '#REF!';
    if (type === 'b') return isTrue(text) ? 'TRUE' : 'FALSE';
    const number = Number(text);
    if (type !== 'n' || !Number.isFinite(number)) return text;
    const style = Number(s) in tables.formats ? Number(s) : 0;
    return (formats[style] ??= readNumberFormat(tables.formats[style] ?? '', tables.epoch, sheet.clean))(
      number,
    );
  };
  const open = (name: string, attributes: () => Attributes) => {
    if (name === 'c') {
      cell = attributes();
      column = cell.r && columnOf(cell.r) >= 0 ? columnOf(cell.r) : column + 1;
      isFormula = false;
    } else if (name === 'row') {
      const { r, hidden, ht } = attributes();
      row = Number(r) >= 1 ? Number(r) - 1 : row + 1;
      column = -1;
      isHidden = isTrue(hidden) || ht === '0';
    } else if (name === 'f') isFormula = true;
    else runs.open(name);
  };
  const close = (name: string, text: string) => {
    if (name === 'c') sheet.set(row, column, toCell(runs.take()), isFormula);
    else if (name === 'row') sheet.endRow(row, isHidden);
    else runs.close(name, text);
  };
  walkXml(xml, { open, close }, onProgress);
}
