import type { OnProgress } from '../../source.js';
import { cleanText, UNCALCULATED, type Cell } from '../../table/grid.js';
import type { Archive } from './archive.js';
import { Book, refuseArchive, refusePassword } from './book.js';
import { duration, percent, withAffix } from './number-format.js';
import type { SheetBuilder } from './sheet-builder.js';
import { elementsNamed, walkXml, type Attributes } from './walk-xml.js';

const SPAN = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;
const SHOWN_NUMBER = /\d(?:[\d.,'’ ]*\d)?/;
const SHOWN_FRACTION = /(?:\d+ +)?\d+\/\d+/;
/** Their text is not the cell's. */
const ASIDES = /^(annotation|frame|custom-shape|shapes|tracked-changes|dde-links)$/;

function timeCell(span: string, shown: string): Cell {
  const [whole, sign, ...parts] = SPAN.exec(span) ?? [];
  if (!whole || /[ap]\.?m/i.test(shown)) return shown;
  const [days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  const total = ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
  const [first, , third] = shown.match(/\d+(?:[.,]\d+)?/g) ?? [];
  const showsHours = Number(first) === Math.floor(total / 3600) && total % 60 === 0;
  return duration(sign ? -total : total, third || !first ? 'h:mm:ss' : showsHours ? 'h:mm' : 'm:ss');
}

/** The file holds each number as it is shown, too, which gives its unit unless it is shown in thousands. */
function numberCell(amount: number, shown: string): Cell {
  // Some programs store a time as a number of days.
  if (amount >= 0 && /^\d+(:\d\d){1,2}$/.test(shown))
    return timeCell(`PT${Math.round(amount * 864e5) / 1000}S`, shown);
  if (SHOWN_FRACTION.test(shown)) return withAffix(amount, shown.replace(SHOWN_FRACTION, ''));
  const affix = shown.replace(SHOWN_NUMBER, '');
  if (!affix) return amount;
  const digits = Number(shown.replace(/\D/g, ''));
  const isSame = [0, 1, 2, 3, 4, 5, 6].some(
    (places) => Math.abs(Math.abs(amount) * 10 ** places - digits) <= 0.51,
  );
  return isSame ? withAffix(amount, affix) : amount;
}

function toCell(cell: Attributes, shown: string, { clean }: SheetBuilder): Cell {
  const type = cell['office:value-type'];
  const amount = Number(cell['office:value'] || NaN);
  if (cell['calcext:value-type'] === 'error' || /^(#[A-Z]|Err:\d)/.test(shown)) return shown;
  if (type === 'date') return (cell['office:date-value'] ?? shown).replace('T00:00:00', '').replace('T', ' ');
  if (type === 'time') return timeCell(cell['office:time-value'] ?? '', shown);
  if (type === 'boolean') return (cell['office:boolean-value'] ?? shown).toUpperCase();
  if (type === 'string') return shown || cleanText(cell['office:string-value'] ?? '');
  if (!Number.isFinite(amount)) return shown;
  if (type === 'percentage') return percent(clean(amount));
  return shown ? numberCell(clean(amount), shown) : withAffix(clean(amount), cell['office:currency'] ?? '');
}

const repeatOf = (count?: string) => Math.max(1, Math.floor(Number(count)) || 1);

/** Reads the cells of the table whose element has just opened. */
function tableReader(builder: SheetBuilder) {
  let [row, column] = [0, 0];
  let line: Attributes = {};
  let cell: Attributes | undefined;
  let paragraphs: string[] = [];
  let inParagraph = false;
  const text = (more: string) => inParagraph && (paragraphs[paragraphs.length - 1] += more);
  const open = (name: string, attributes: () => Attributes) => {
    if (name === 'table-row') [line, column] = [attributes(), 0];
    else if (name.endsWith('table-cell')) [cell, paragraphs] = [attributes(), []];
    else if (name === 'p') inParagraph = paragraphs.push('') > 0;
    else if (name === 's' || name === 'tab') text(' ');
    else if (name === 'line-break') text('\n');
  };
  const close = (name: string) => {
    if (name === 'p') inParagraph = false;
    else if (name === 'table-row') {
      const repeat = repeatOf(line['table:number-rows-repeated']);
      builder.endRow(row, /collapse|filter/.test(line['table:visibility'] ?? ''), repeat);
      row += repeat;
    } else if (cell && name.endsWith('table-cell')) {
      const isFormula = cell['table:formula'] !== undefined;
      const repeat = repeatOf(cell['table:number-columns-repeated']);
      let content = name === 'table-cell' ? toCell(cell, cleanText(paragraphs.join('\n')), builder) : '';
      if (isFormula && content === '' && paragraphs.length === 0 && cell['office:value-type'] !== 'string')
        content = UNCALCULATED;
      for (let copy = 0; content !== '' && copy < repeat && !builder.refusal; copy++)
        builder.set(row, column + copy, content, isFormula);
      column += repeat;
    }
  };
  return { open, close, text };
}

/** An OpenDocument spreadsheet, which has all its sheets in one part. */
export function openOds(archive: Archive, onProgress?: OnProgress): Book {
  if (elementsNamed(archive.get('meta-inf/manifest.xml'), 'encryption-data').length > 0) refusePassword();
  const book = new Book();
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let isSpreadsheet = false;
  let asideDepth = 0;
  let table: ReturnType<typeof tableReader> | undefined;
  const open = (name: string, attributes: () => Attributes) => {
    if (asideDepth > 0 || ASIDES.test(name)) asideDepth++;
    else if (table) table.open(name, attributes);
    else if (name === 'style') style = attributes()['style:name'];
    else if (name === 'table-properties' && attributes()['table:display'] === 'false')
      hiddenStyles.add(style);
    else if (name === 'spreadsheet') isSpreadsheet = true;
    else if (name === 'table' && isSpreadsheet) {
      const { 'table:name': title = '', 'table:style-name': ownStyle } = attributes();
      table = tableReader(book.addSheet(title, hiddenStyles.has(ownStyle)));
    }
  };
  const close = (name: string) => {
    if (asideDepth > 0) asideDepth--;
    else if (name === 'table') table = undefined;
    else table?.close(name);
  };
  walkXml(
    archive.get('content.xml'),
    { open, close, text: (more) => asideDepth === 0 && table?.text(more) },
    onProgress,
  );
  if (!isSpreadsheet) refuseArchive();
  return book;
}
