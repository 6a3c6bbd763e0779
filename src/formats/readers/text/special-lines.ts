// Lists whose lines all have one well-known shape, which says what each part is.
import { notice, type Notice } from '../../../problem/errors.js';
import { checkItemCount, MAX_LINES } from '../../limits.js';
import { cleanText, Grid } from '../../table/grid.js';
import { looksNumeric } from '../../table/written-number.js';

interface Shape {
  readonly header: readonly string[];
  /** The cells of a line, or none if it has another shape. */
  readonly split: (line: string) => string[] | undefined;
  /** Lines that belong to the format, and are no items. */
  readonly skips?: RegExp;
  /** What the text must hold, where its lines could be those of another table. */
  readonly needs?: RegExp;
  readonly said?: Notice;
}

const LONG_LISTING =
  /^[-dl][-rwxsStT]{9}[@+.]? +\d+ +\S+ +\S+ +(\d[\d.,]*[BKMGT]?) +(?:\d{4}-\d\d-\d\d \d\d:\d\d|\S+ +\S+ +(?:\d\d?:\d\d|\d{4})) +(.+)$/;
const DIR_LISTING = /^\d[\d./-]{7,9} +\d\d?:\d\d(?: [AP]M)? +(\d[\d., ]*?) (?!\d{3} )(\S.*)$/;
const COUNT_FIRST = /^(?:[-*•] +)?(\d{1,4}) ?(?:pcs? )?[x×@] ?(\d.*)$/i;
const COUNT_LAST = /^(?:[-*•] +)?(\d.*?) ?[x×] ?(\d{1,4})$/i;

/** Of two bare numbers, the count is the smaller. */
function counted(count = '', amount = ''): string[] | undefined {
  return looksNumeric(amount) && !(Number(amount) < Number(count)) ? [amount, count] : undefined;
}

const SHAPES: readonly Shape[] = [
  {
    header: ['Size', 'Name'],
    split: (line) => LONG_LISTING.exec(line)?.slice(1),
    skips: /^\p{L}+ [\d.,]+[KMGT]?$|^d.* \.\.?\/?$/u,
  },
  {
    header: ['Size (bytes)', 'Name'],
    split(line) {
      const [, size, name] = DIR_LISTING.exec(line) ?? [];
      return size ? [size.replace(/\D/g, ''), name] : undefined;
    },
    skips: /^(Volume|Directory of) |<DIR>|^\d+ (File|Dir)\(s\)/,
    needs: /^\s*Directory of /m,
  },
  {
    header: ['Size', 'Quantity'],
    split: (line) => counted(...(COUNT_FIRST.exec(line)?.slice(1) ?? [])),
    said: notice('counted-lines', 'A line such as “2 x 40” was read as 2 copies of 40.'),
  },
  {
    header: ['Size', 'Quantity'],
    split: (line) => counted(...(COUNT_LAST.exec(line)?.slice(1).reverse() ?? [])),
    said: notice('counted-lines-after', 'A line such as “40 x 2” was read as 2 copies of 40.'),
  },
  {
    header: ['Amount'],
    split: (line) =>
      /^[-–*•] /.test(line) && looksNumeric(line.slice(2).trim()) ? [line.slice(2)] : undefined,
    skips: /^[^-–*•\d]\D*$/,
    said: notice('bullets', 'The mark that begins each line was read as a bullet, not as a minus sign.'),
  },
];

function readShape({ header, split, skips }: Shape, lines: readonly string[]): string[][] | undefined {
  const rows: string[][] = [];
  for (const line of lines.map(cleanText)) {
    const cells = !line || skips?.test(line) ? [] : line.length < 500 ? split(line) : undefined;
    if (!cells) return undefined;
    rows.push(cells.map(cleanText));
  }
  return rows.filter(({ length }) => length > 0).length > 1 ? [[...header], ...rows] : undefined;
}

/** The output of `ls -l` and `dir`, lines such as "2 x 40", and bullets before bare numbers. `sample` is the first lines. */
export function readSpecialLines(
  text: string,
  sample: readonly string[],
): { grid: Grid; notices: Notice[] } | undefined {
  const shape = SHAPES.find(
    (each) => (each.needs?.test(sample.join('\n')) ?? true) && readShape(each, sample),
  );
  if (shape) checkItemCount(text.split('\n', MAX_LINES + 1).length, MAX_LINES);
  const rows = shape && readShape(shape, text.split('\n'));
  if (!rows) return undefined;
  checkItemCount(rows.length - 1);
  const grid = new Grid('|');
  for (const row of rows) grid.addRow(row);
  return { grid, notices: shape.said ? [shape.said] : [] };
}
