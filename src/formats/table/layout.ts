import { knownUnit, unitInHeader } from '../../sheet/amounts/units.js';
import type { Role } from '../../sheet/sheet.js';
import { NONE, ROLES, type Choices } from './choices.js';
import { columnLetter, type Cell, type Grid } from './grid.js';
import { headingScore, namesAmounts, sideOfHeader } from './headings.js';
import { isDash, looksNumeric, readWrittenNumber } from './written-number.js';

export interface GridColumn {
  readonly index: number;
  readonly header: string;
  /** The heading, or else the letter. */
  readonly label: string;
  readonly unit?: string;
  readonly kind: 'numbers' | 'text' | 'empty';
  /** How many of the first rows hold anything. */
  readonly filled: number;
}

export type Mapping = Partial<Record<Role, GridColumn>>;

/** Where the table is in a grid. */
export interface Layout {
  readonly headerRow: number;
  readonly firstRow: number;
  readonly hasUnitsRow: boolean;
  readonly columns: readonly GridColumn[];
  /** The first rows below the header that hold anything. */
  readonly sample: readonly number[];
}

/** How far down a header is looked for, in rows that hold anything. */
export const HEADER_SEARCH_ROWS = 50;
const SAMPLE_ROWS = 200;

export const sameHeading = (a: string, b: string): boolean =>
  a.trim().replace(/\s+/g, ' ').toLowerCase() === b.trim().replace(/\s+/g, ' ').toLowerCase();

function kindOf(grid: Grid, column: number, rows: readonly number[]): GridColumn['kind'] {
  const cells = rows.map((row) => grid.columns[column][row]).filter((cell) => cell !== '');
  if (cells.length === 0) return 'empty';
  const numbers = cells.filter(looksNumeric).length;
  return numbers > 0 && numbers * 2 >= cells.length - cells.filter(isDash).length ? 'numbers' : 'text';
}

/** The row with the most headings that are known, or asked for, and stand above numbers. */
function headerByWords(grid: Grid, rows: readonly number[], wanted: readonly string[]): number {
  let best = { row: NONE, score: 0, texts: 0 };
  for (const [position, row] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const cells = grid.row(row);
    const below = rows.slice(position + 1, position + 11);
    const isWanted = (cell: string) => wanted.some((heading) => sameHeading(heading, cell));
    const isAmounts = (cell: string) =>
      (namesAmounts(cell) || sideOfHeader(cell)) && !readWrittenNumber(cell);
    const aboveNumbers = (column: number) =>
      below.length === 0 || below.some((next) => readWrittenNumber(grid.columns[column][next]));
    const known = cells.filter((cell, column) => isWanted(cell) || (isAmounts(cell) && aboveNumbers(column)));
    const numbers = cells.filter(looksNumeric).length;
    const texts = cells.filter(Boolean).length - numbers;
    const named = cells.some((cell) => headingScore(cell, 'name') > 1);
    // A title such as "Price list" stands alone above the real header.
    const next = grid.row(below[0] ?? NONE).filter(Boolean);
    const isTitle = texts === 1 && next.length > 1 && !next.some(looksNumeric);
    // "Opening balance, 500" is a row of a statement.
    const isBalance =
      numbers > 0 &&
      known.every(
        (cell) => !isWanted(cell) && headingScore(cell, 'weight') < 0.5 && !headingScore(cell, 'value'),
      );
    const isHeader =
      !isBalance && known.length > 0 && (texts > numbers || (texts > 0 && cells.some(isWanted))) && !isTitle;
    const score = isHeader ? known.length + Number(named) + 2 * cells.filter(isWanted).length : 0;
    // Headings that span several columns stand above the fuller row of the real ones.
    const isFuller =
      score > 0 && score === best.score && row === best.row + 1 && numbers === 0 && texts > best.texts;
    if (score > best.score || isFuller) best = { row, score, texts };
    // Below two rows of numbers, the table has begun.
    if (best.score > 0 && row > best.row + 2 && numbers > 0) break;
  }
  return best.row;
}

const isUnit = (cell: string) =>
  unitInHeader(cell) !== undefined || knownUnit(cell) !== undefined || /^([([].*[)\]]|%)$/.test(cell);

/** With no known heading: the last row of text above the first row of numbers. */
function headerByShape(grid: Grid, rows: readonly number[]): { headerRow: number; firstRow: number } {
  const body = rows.slice(Math.min(HEADER_SEARCH_ROWS, rows.length >> 1));
  const numeric = [...grid.columns.keys()].filter((column) => kindOf(grid, column, body) === 'numbers');
  const cellsAt = (row: number) => numeric.map((column) => String(grid.columns[column][row]));
  const start = rows.findIndex((row) => cellsAt(row).filter(looksNumeric).length * 2 > numeric.length);
  const above = start < 0 ? rows.slice(0, 1) : rows.slice(0, start);
  const isHeading = (cell: string) => cell !== '' && !looksNumeric(cell);
  const headers = above.filter((row) => {
    const cells = cellsAt(row);
    return cells.filter(isHeading).length * 2 >= cells.length && !cells.some(looksNumeric);
  });
  const headerRow = headers.findLast((row) => !cellsAt(row).every(isUnit)) ?? headers.at(-1) ?? NONE;
  if (headerRow !== NONE) return { headerRow, firstRow: headerRow + 1 };
  return { headerRow, firstRow: above.find((row) => cellsAt(row).some(Boolean)) ?? rows[start] ?? 0 };
}

function isUnitsRow(cells: readonly string[], headers: readonly string[]): boolean {
  if (cells.some(looksNumeric)) return false;
  const nameless = (cell: string, column: number) =>
    !headingScore(headers[column], 'name') || /^(\W*|units?|text)$/i.test(cell);
  return (
    (cells.some(isUnit) || cells.every((cell) => /^[-–=]*$/.test(cell))) &&
    cells.some(Boolean) &&
    cells.every((cell, column) => nameless(cell, column) || isUnit(cell))
  );
}

export function findLayout(grid: Grid, choices: Choices): Layout {
  const rows = grid.filledRows(SAMPLE_ROWS);
  const wanted = Object.values(choices.columns ?? {}).filter((column) => typeof column === 'string');
  let headerRow = choices.headerRow ?? headerByWords(grid, rows, wanted);
  let firstRow = headerRow + 1;
  if (headerRow === NONE && choices.headerRow === undefined)
    ({ headerRow, firstRow } = headerByShape(grid, rows));

  const headers = grid.row(headerRow).map((header) => header.replace(/\s+/g, ' '));
  const hasUnitsRow = headerRow !== NONE && isUnitsRow(grid.row(firstRow), headers);
  const units = grid
    .row(hasUnitsRow ? firstRow++ : NONE)
    .map((cell) => cell.replace(/^[([](.*)[)\]]$/, '$1'));
  const sample = grid.filledRows(SAMPLE_ROWS, firstRow);
  const columns = headers.map((header, index) => ({
    index,
    header,
    label: header || columnLetter(index),
    unit: /[\p{L}\p{Sc}%]/u.test(units[index])
      ? (knownUnit(units[index]) ?? units[index])
      : unitInHeader(header),
    kind: kindOf(grid, index, sample),
    filled: sample.filter((row) => grid.columns[index][row] !== '').length,
  }));
  return { headerRow, firstRow, hasUnitsRow, columns, sample };
}

/** The cells of a column that hold anything, among the first rows. */
export const sampleOf = (grid: Grid, { sample }: Layout, { index }: GridColumn): Cell[] =>
  sample.map((row) => grid.columns[index][row]).filter((cell) => cell !== '');

export const roleOf = (mapping: Mapping, index: number): Role | undefined =>
  ROLES.find((role) => mapping[role]?.index === index);
