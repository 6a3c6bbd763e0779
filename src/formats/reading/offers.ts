import { notice, type Notice } from '../../problem/errors.js';
import type { Rule } from '../../problem/types.js';
import { fieldsOf } from '../../sheet/sheet-rules.js';
import { columnFor, type Sheet, type SheetColumn } from '../../sheet/sheet.js';
import { has, headingScore, isAmount, isNet, isTotalLabel, says } from '../table/headings.js';
import { LENGTHS, POSITIONS } from '../table/vocabulary.js';
import { firstCells, holdsAmounts, kindOfColumn } from './columns.js';
import { hasValues } from './sentences.js';

/** Another question that the columns suggest: a rule whose amounts the user is to give, or another goal. */
export type Offer = { readonly notice: Notice } & (
  { readonly rule: Rule } | { readonly goal: 'fit-all' | 'match' }
);

const MOST_LIMITS = 3;

function isSecondAmount(column: SheetColumn): boolean {
  const { header } = column;
  const cells = firstCells(column);
  const varies = cells.some((cell) => cell !== cells[0]);
  return (
    headingScore(header, 'weight') >= 1 &&
    !isTotalLabel(header) &&
    !isAmount(header) &&
    varies &&
    holdsAmounts(column)
  );
}

function ruleOffers(sheet: Sheet): Offer[] {
  const named = sheet.rules?.flatMap(({ rule }) => fieldsOf(rule)) ?? [];
  // Points that were made of a column stand beside it.
  const isSpare = ({ role, header }: SheetColumn) =>
    !role &&
    !named.includes(header) &&
    sheet.columns.filter((other) => other.header === header || other.header === `${header} points`).length ===
      1;
  const spare = sheet.columns.filter(isSpare);
  const positions = spare.filter(
    (column) => says(column.header, POSITIONS) && firstCells(column).length > 0 && !holdsAmounts(column),
  );
  return [
    ...positions.slice(0, 1).map(({ header }) => ({
      notice: notice(
        'offer-places',
        'Column “{column}” is not used, so any mix of positions may be taken. Add a rule to fill places.',
        { column: header },
      ),
      rule: { field: header, places: {} },
    })),
    ...spare
      .filter(isSecondAmount)
      .slice(0, MOST_LIMITS)
      .map(({ header }) => ({
        notice: notice(
          'offer-limit',
          'There is no limit on column “{column}”. Add a rule if there should be.',
          { column: header },
        ),
        rule: { total: header, max: '…' },
      })),
  ];
}

/** Lengths that have no values, and come in quantities or materials or under a heading that says so. */
function isCutList(sheet: Sheet, weights: SheetColumn): boolean {
  const isCounted = columnFor(sheet, 'max') ?? columnFor(sheet, 'material');
  return (
    kindOfColumn(weights) === 'length' &&
    !hasValues(sheet) &&
    Boolean(isCounted ?? has(weights.header, LENGTHS))
  );
}

export function offersFor(sheet: Sheet): Offer[] {
  const weights = columnFor(sheet, 'weight');
  if (!weights || sheet.bags || sheet.goal === 'match') return [];
  if (sheet.goal === 'pack' && !sheet.rules?.length) {
    if (isCutList(sheet, weights))
      return [
        {
          notice: notice(
            'offer-fit-all',
            'This looks like a cut list. To cut every piece from the least stock, use the goal fit-all.',
          ),
          goal: 'fit-all',
        },
      ];
    if (isNet(weights.header))
      return [
        {
          notice: notice(
            'offer-match',
            'This looks like a statement. To find rows that add up to a total, use the goal match.',
          ),
          goal: 'match',
        },
      ];
  }
  return isAmount(weights.header) && !hasValues(sheet) ? [] : ruleOffers(sheet);
}
