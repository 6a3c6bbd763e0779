import { parseDecimal } from '../problem/decimal.js';
import { notice, type Notice } from '../problem/errors.js';

const TEXTS = {
  'cell-no-weight-column': 'No column holds the weights. Choose one, or add one.',
  'cell-blank': 'Row {row}, {column}: enter a number, or delete the row.',
  'cell-not-a-number': 'Row {row}, {column}: “{text}” is not a number. Use digits and one decimal mark.',
  'cell-ambiguous': 'Row {row}, {column}: “{text}” could be thousands or decimals. Type it again.',
  'cell-too-long': 'Row {row}, {column}: this number is too long or too large. Round it.',
  'cell-bad-min': 'Row {row}, {column}: enter a whole number of copies, or leave it empty.',
  'cell-bad-max': 'Row {row}, {column}: enter a whole number of copies, or “unlimited”.',
  'cell-min-over-max': 'Row {row}, {column}: more copies must be taken than there are. Change either number.',
  'cell-unknown-name': 'Row {row}, {column}: no row is named “{text}”. Correct the name, or remove it.',
  'cell-shared-name': 'Row {row}, {column}: several rows are named “{text}”. Give each its own name.',
} as const;

export type CellFault = keyof typeof TEXTS;

/** Why a text is no amount. */
export function amountFault(text: string): CellFault {
  if (!text.trim()) return 'cell-blank';
  if (/^-?\d+[.,]\d+\??$/.test(text)) return 'cell-ambiguous';
  return parseDecimal(text) === 'too-long' ? 'cell-too-long' : 'cell-not-a-number';
}

/** A cell that keeps its row out of the problem. `row` and `column` are indexes into the sheet. */
export interface CellError {
  readonly row: number;
  readonly column: number;
  readonly notice: Notice;
}

/** Words its notice on demand, as a wrongly mapped column can have a million errors. */
export class LazyCellError implements CellError {
  constructor(
    readonly row: number,
    readonly column: number,
    private readonly fault: CellFault,
    private readonly heading: string,
    private readonly text: string,
  ) {}

  get notice(): Notice {
    const text = this.text.length > 40 ? `${this.text.slice(0, 40)}…` : this.text;
    return notice(this.fault, TEXTS[this.fault], { row: this.row + 1, column: this.heading, text });
  }
}
