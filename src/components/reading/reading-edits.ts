import { holdsAmounts } from '../../formats/reading/columns.js';
import { noFindings } from '../../formats/table/choices.js';
import { holdsLevels, pointsHeader, readWords } from '../../formats/table/columns/levels.js';
import { holdsRanks, reverseRanks } from '../../formats/table/columns/ranks.js';
import { flipNet } from '../../formats/table/columns/statement.js';
import { settleAmounts } from '../../sheet/amounts/index.js';
import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import { columnFor, type Role, type Sheet, type SheetColumn } from '../../sheet/sheet.js';
import type { CellText } from '../editor/cell-text.js';
import { changeColumn, indexOfRole } from '../editor/edits/column-edits.js';

const SAMPLE_CELLS = 200;

const withColumn = (sheet: Sheet, index: number, ...columns: SheetColumn[]): Sheet => ({
  ...sheet,
  columns: sheet.columns.toSpliced(index, 1, ...columns),
  statedOptimum: undefined,
});

const isMeasure = (role?: Role) => role === 'weight' || role === 'value';

/** Whether a column is worth offering for a role. The weights go only where the values can take their place. */
export function suitsRole(column: SheetColumn, role: Role, sheet: Sheet): boolean {
  if (column.role === role) return true;
  if (column.role === 'weight') return role === 'value' && columnFor(sheet, 'value') !== undefined;
  if (column.role === 'name' || sheet.columns.some(({ header }) => header === pointsHeader(column.header)))
    return false;
  if (!holdsNumbers(role)) return !holdsNumbers(column.role);
  return holdsAmounts(column) || (isMeasure(role) && holdsLevels(column.cells.slice(0, SAMPLE_CELLS), role));
}

/** Gives a role to the column at an index, or to none at -1. */
export function giveRole(given: Sheet, role: Role, index: number, cells: CellText): Sheet {
  const current = indexOfRole(given, role);
  const assign = (sheet: Sheet, at: number, to?: Role) => {
    const { header, unit } = sheet.columns[at];
    return changeColumn(
      sheet,
      at,
      { header: header || (to ? '' : cells.heading(sheet, at)), unit, role: to },
      cells,
    );
  };
  if (index === current) return given;
  if (index < 0) return assign(given, current);
  const column = given.columns[index];
  const points = isMeasure(role) && readWords(column.cells, role, column.header, {}, noFindings())?.cells;
  const sheet = points
    ? assign(
        withColumn(given, index, column, { header: pointsHeader(column.header), cells: points.map(String) }),
        index + 1,
        role,
      )
    : role === 'weight' && column.role === 'value' && current >= 0
      ? assign(given, current, 'value')
      : assign(given, index, role);
  // A limit in kilograms says nothing about a column of prices.
  const [before, after] = [given, sheet].map((each) => columnFor(each, 'weight')?.unit);
  return before === after ? sheet : { ...sheet, capacity: '' };
}

/** The column of priorities behind the values, and whether its lowest number counts as the best. */
export function ranksOf(sheet: Sheet): { index: number; isReversed: boolean } | undefined {
  const values = columnFor(sheet, 'value');
  if (!values) return undefined;
  if (holdsRanks(values)) return { index: sheet.columns.indexOf(values), isReversed: false };
  const index = sheet.columns.findIndex(
    (column) => !column.role && pointsHeader(column.header) === values.header && holdsRanks(column),
  );
  return index < 0 ? undefined : { index, isReversed: true };
}

/** Makes the other end of the priorities the best. The points stand in a column of their own. */
export function turnRanks(sheet: Sheet): Sheet {
  const ranks = ranksOf(sheet);
  if (!ranks) return sheet;
  const column = sheet.columns[ranks.index];
  const { header } = column;
  if (!ranks.isReversed)
    return withColumn(
      sheet,
      ranks.index,
      { header, cells: column.cells },
      { header: pointsHeader(header), role: 'value', cells: reverseRanks(column.cells) },
    );
  return withColumn(
    withColumn(sheet, ranks.index, { ...column, role: 'value' }),
    indexOfRole(sheet, 'value'),
  );
}

function changeWeights(sheet: Sheet, change: (column: SheetColumn) => SheetColumn): Sheet {
  const index = indexOfRole(sheet, 'weight');
  return withColumn(sheet, index, change(sheet.columns[index]));
}

export const flipSigns = (sheet: Sheet): Sheet => changeWeights(sheet, flipNet);

export const setWeightUnit = (sheet: Sheet, unit: string, locale?: string): Sheet =>
  settleAmounts(
    changeWeights(sheet, (column) => ({ ...column, unit, ...(unit === 'B' && { style: 'bytes' }) })),
    locale,
  );
