import Papa from 'papaparse';
import { cleanText } from '../../table/grid.js';
import { looksNumeric } from '../../table/written-number.js';

/** Stands for a quotation mark that opens nothing, while the text is parsed. */
const STRAY = '\x1e';
/** Stands for "no delimiter". */
export const NO_DELIMITER = '\x1f';

/** Whether the lines of a would-be cell are whole rows, so that its closing quote is really an inch mark. */
function swallowsRows(text: string, open: number, close: number, delimiter: string): boolean {
  if (!text.slice(open, close).includes('\n')) return false;
  const start = text.lastIndexOf('\n', open) + 1;
  const end = text.indexOf('\n', close);
  const rows = text
    .slice(start, end < 0 ? undefined : end)
    .split('\n', 50)
    .filter(Boolean)
    .map((line) => line.split(delimiter, 1000));
  return rows.every(
    (row) => row.length > 1 && row.length === rows[0].length && row.some((cell) => looksNumeric(cell.trim())),
  );
}

/** The offsets of quotation marks that start a cell and are not closed at its end. One pass finds them all. */
function strayQuotes(text: string, delimiter: string): number[] {
  const strays: number[] = [];
  const isEdge = (sign = '\n') => sign === '\n' || sign === delimiter;
  for (let open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
    if (!isEdge(text[open - 1])) continue;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    let next = close + 1;
    while (text[next] === ' ' && next < text.length - 1) next++;
    if (close >= 0 && isEdge(text[next]) && !swallowsRows(text, open, close, delimiter)) open = close;
    else strays.push(open);
  }
  return strays;
}

/** A quotation mark that was read as text. `row` counts from 0 and `line` from 1. */
export interface StrayQuote {
  readonly row: number;
  readonly line: number;
}

/** Visits each row, trimmed. A quote that is never closed is ordinary text, and costs no other cell its quotes. */
export function forEachRow(
  content: string,
  delimiter: string,
  visit: (row: string[], cursor: number) => unknown,
): StrayQuote[] {
  const offsets = strayQuotes(content, delimiter);
  const text = [-1, ...offsets].map((offset, index) => content.slice(offset + 1, offsets[index])).join(STRAY);
  const strays: StrayQuote[] = [];
  let [row, line, counted] = [0, 1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode holds every line of the file at once.
    fastMode: false,
    step({ data, meta: { cursor } }) {
      const known = strays.length;
      while (offsets[strays.length] < cursor) {
        for (; counted < offsets[strays.length]; counted++) if (text[counted] === '\n') line++;
        strays.push({ row, line });
      }
      visit(
        (strays.length > known ? data.map((cell) => cell.replace(STRAY, '"')) : data).map(cleanText),
        cursor,
      );
      row++;
    },
  });
  return strays;
}
