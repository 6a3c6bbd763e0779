import Papa from 'papaparse';
import { guardText } from '../formula-guard.js';
import type { DecimalMark } from '../../sheet/amounts/written.js';
import { isNumberCell, type OutputColumn } from './answer-table.js';

function write(table: readonly OutputColumn[], delimiter: string, mark: DecimalMark): string {
  const spell = (text: string, column: OutputColumn) =>
    isNumberCell(text, column) ? text.replace('.', mark) : guardText(text);
  const rows = (table[0]?.cells ?? []).map((_, row) =>
    table.map((column) => spell(column.cells[row], column)),
  );
  // A spreadsheet that splits at another separator must not find a formula in the middle of a cell.
  const quotes = (text: string) => /[,;\t]\s*[=+\-@]/.test(text);
  return `${Papa.unparse([table.map(({ header }) => guardText(header)), ...rows], { delimiter, quotes })}\r\n`;
}

/** As Excel expects it where `mark` is the decimal mark. Without a byte-order mark it garbles accents. */
export const tableToCsv = (table: readonly OutputColumn[], mark: DecimalMark): string =>
  `\ufeff${write(table, mark === ',' ? ';' : ',', mark)}`;

/** For pasting into a spreadsheet. */
export const tableToTsv = (table: readonly OutputColumn[], mark: DecimalMark): string =>
  write(table, '\t', mark);
