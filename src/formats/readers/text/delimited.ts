import { notice } from '../../../problem/errors.js';
import { MAX_ITEMS } from '../../../problem/limits.js';
import { checkCellCount, checkItemCount, MAX_CELLS, MAX_COLUMNS, MAX_LINES, refuse } from '../../limits.js';
import type { OnProgress, Source } from '../../source.js';
import { cleanText, Grid } from '../../table/grid.js';
import { isCapacity } from '../../table/headings.js';
import { commonest, withoutRules, type LineSplitter } from './aligned.js';
import { readAlongLines } from './along-line.js';
import { findDelimiter, findSplitter } from './layout.js';
import { oneEntryALine } from './list-lines.js';
import { forEachRow, NO_DELIMITER } from './rows.js';
import { upright } from '../sideways.js';
import { readSpecialLines } from './special-lines.js';

const PROGRESS_ROWS = 16_384;
/** No table within the limits needs a longer line to be cut at spaces. */
const MAX_LINE = 100 * MAX_COLUMNS;

function countOf(text: string, pattern: RegExp, limit: number): number {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count;
}

function checkSize(text: string, delimiter: string): void {
  checkItemCount(countOf(text, /\n/g, MAX_LINES), MAX_LINES);
  // Without quotes no cell spans lines, so the items can be counted before any is read.
  if (!text.includes('"')) checkItemCount(countOf(text, /\n[,;]*[^\n,;]/g, MAX_LINES), MAX_ITEMS + 1000);
  checkCellCount(countOf(text, new RegExp(`[${delimiter}]`, 'g'), MAX_CELLS));
}

function readLines(text: string, split: LineSplitter, onProgress?: OnProgress): Grid {
  checkSize(text, NO_DELIMITER);
  const grid = new Grid('|');
  const unquote = (cell: string) => cleanText(cell).replace(/^"([^"]*)"$/, '$1');
  const [first, last] = [text.search(/\S/), text.trimEnd().length];
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const line = text.slice(start, end);
    const cells = !line.trim() ? [''] : line.length > MAX_LINE ? [line] : split(line).map(unquote);
    // A jotted list has no header to tell "Budget: 500" from its items.
    const isLimit =
      (start <= first || end >= last) &&
      /^\p{L}[^\d]*[:=]/u.test(line) &&
      cells.length === 2 &&
      isCapacity(cells[0]);
    if (isLimit && grid.capacity === undefined) grid.capacity = cells.splice(0)[1];
    grid.addRow(cells);
    if (grid.rowCount % PROGRESS_ROWS === 0) onProgress?.(end / text.length);
  }
  return grid;
}

function readCells(text: string, delimiter: string, name: string, onProgress?: OnProgress): Source {
  checkSize(text, delimiter);
  const grid = new Grid(delimiter);
  const strays = forEachRow(text, delimiter, (row, cursor) => {
    grid.addRow(row);
    if (grid.rowCount % PROGRESS_ROWS === 0) onProgress?.(cursor / text.length);
  });
  if (strays.length === 0) return { parts: [{ name, grid: upright(grid) }], notices: [] };
  const suspects = new Set(strays.map(({ row }) => row));
  const width = commonest(grid.filledRows(100).flatMap((row) => (suspects.has(row) ? [] : grid.widths[row])));
  const torn = strays.find(({ row }) => width > 0 && grid.widths[row] > width);
  if (torn) {
    refuse(
      'unclosed-quote',
      'Line {line} has a quotation mark (") that is not closed at the end of its cell. Add the closing quote, and double any quote inside the cell.',
      { line: torn.line },
    );
  }
  const unpaired = notice(
    'unpaired-quote',
    'Line {line} has a quotation mark (") that is not closed at the end of its cell. The quote was read as ordinary text.',
    { row: strays[0].row + 1, line: strays[0].line },
  );
  return { parts: [{ name, grid }], notices: [unpaired] };
}

/** CSV, TSV, pasted cells, Markdown tables, columns that are lined up, and lists that are jotted down. */
export function readDelimited(content: string, name: string, onProgress?: OnProgress): Source {
  const declared = /^"?sep=([\t;|,:~])"?[,;]*(?=\n)/i.exec(content);
  let text = oneEntryALine(withoutRules(content.slice(declared?.[0].length)));
  const lines = text
    .slice(Math.max(0, text.search(/[^\n]/)))
    .slice(0, 100_000)
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, 100);
  const delimiter = declared?.[1] ?? findDelimiter(lines);
  if (!declared) {
    const special = readSpecialLines(text, lines);
    if (special) return { parts: [{ name, grid: special.grid }], notices: special.notices };
    const along = readAlongLines(text);
    const split = along ? undefined : findSplitter(lines, delimiter);
    const grid = along ?? (split && readLines(text, split, onProgress));
    if (grid) return { parts: [{ name, grid: upright(grid) }], notices: [] };
  }
  if (delimiter === '|') text = text.replace(/(\| *)\*\*([^*|\n]+)\*\*(?= *(\||$))/gm, '$1$2');
  // A quote opens a cell only straight after the separator.
  if (delimiter && /[,;:~]/.test(delimiter) && lines[0]?.includes(`${delimiter} `))
    text = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  return readCells(text, delimiter ?? NO_DELIMITER, name, onProgress);
}
