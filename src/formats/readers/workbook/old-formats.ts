import { read, type CellObject, type ParsingOptions, type WorkBook } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { KnapsackError } from '../../../problem/errors.js';
import { cleanText, UNCALCULATED, type Cell } from '../../table/grid.js';
import type { Archive } from './archive.js';
import { Book, refusePassword } from './book.js';
import { workbookStream } from './container.js';
import { epochOf, readNumberFormat, type NumberFormat } from './number-format.js';
import { onlyCells } from './records.js';
import type { SheetBuilder } from './sheet-builder.js';

const ERRORS: Readonly<Record<number, string>> = {
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  42: '#N/A',
};

/** `raw` leaves the texts of an HTML table as they are, for their column to settle the decimal mark. */
const OPTIONS: ParsingOptions = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false };

function parse(input: Uint8Array | string | Archive): WorkBook {
  try {
    if (typeof input === 'string') return read(input.trimStart(), { ...OPTIONS, type: 'string' });
    // Of an archive it gets only the parts whose size has been checked. Hidden rows come with the styles.
    if (input instanceof Uint8Array)
      return read(onlyCells(workbookStream(input)), { ...OPTIONS, cellStyles: true });
    return read(zipSync(Object.fromEntries(input), { level: 0 }), { ...OPTIONS, cellFormula: false });
  } catch (error) {
    if (error instanceof KnapsackError) throw error;
    if (/password|encrypt/i.test(String(error))) refusePassword();
    throw error;
  }
}

function cellReader({ clean }: SheetBuilder, epoch: number) {
  const formats = new Map<unknown, NumberFormat>();
  return ({ t: type, v: content, z: code, f: formula }: CellObject): Cell => {
    if (type === 'e') return ERRORS[Number(content)] ?? '#NUM!';
    if (content === undefined || Number.isNaN(content)) return formula !== undefined ? UNCALCULATED : '';
    if (typeof content === 'boolean') return content ? 'TRUE' : 'FALSE';
    if (typeof content !== 'number') return cleanText(String(content));
    const format = formats.get(code) ?? readNumberFormat(String(code ?? ''), epoch, clean);
    formats.set(code, format);
    return format(content);
  };
}

/** .xls, .xlsb, and the XML or HTML that is handed out as .xls. SheetJS reads them, and is loaded only for them. */
export function openOldFormat(input: Uint8Array | string | Archive): Book {
  const { SheetNames, Sheets, Workbook } = parse(input);
  const book = new Book();
  SheetNames.forEach((name, index) => {
    const { '!data': rows = [], '!rows': settings = [] } = Sheets[name] ?? {};
    const sheet = book.addSheet(name, Boolean(Workbook?.Sheets?.[index]?.Hidden));
    const toCell = cellReader(sheet, epochOf(Boolean(Workbook?.WBProps?.date1904)));
    // Keys pass over the gap before a far cell at no cost.
    for (const row of Object.keys(rows).map(Number)) {
      for (const [column, cell] of Object.entries<CellObject>(rows[row]))
        sheet.set(row, Number(column), toCell(cell), cell.f !== undefined);
      sheet.endRow(row, settings[row]?.hidden);
    }
  });
  return book;
}
