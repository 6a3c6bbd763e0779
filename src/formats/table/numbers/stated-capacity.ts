import { notice } from '../../../problem/errors.js';
import { meaningOf } from '../../../sheet/amounts/convention.js';
import { conventionOf, inUnitOf, spellLimitOf } from '../../../sheet/amounts/parse.js';
import { ONE, over, times } from '../../../sheet/amounts/ratio.js';
import {
  isCurrency,
  kindOfUnit,
  knownUnit,
  powerOf,
  scaleInHeader,
  unitInHeader,
} from '../../../sheet/amounts/units.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import type { Findings } from '../choices.js';
import type { Cell, Grid } from '../grid.js';
import { isCapacity, isMoney, isWeight } from '../headings.js';
import { HEADER_SEARCH_ROWS, type Layout } from '../layout.js';
import { looksNumeric, readWrittenNumber, type DecimalMark } from '../written-number.js';

interface Statement {
  readonly label: string;
  readonly cell: Cell;
}

/** The column that the capacity is to limit. */
interface Weights extends SheetColumn {
  readonly mark?: DecimalMark;
  /** Its cells have several units, and its heading none. */
  readonly isMixed: boolean;
}

/** Weights that all together make less than this share of "2 million" may themselves be in millions. */
const LEAST_SHARE = 0.05;

/** "Budget: 500" in one cell or two. A unit in the next cell belongs to it. A second number leaves it unreadable. */
function statementIn(grid: Grid, row: number): Statement | undefined {
  const [first = '', ...rest] = grid.columns.map((column) => column[row]).filter((cell) => cell !== '');
  const [label, inline = ''] = String(first).split(/[:=](.*)/);
  const [cell, next = ''] = inline.trim() ? [inline.trim(), ...rest] : rest;
  if (cell === undefined || !isCapacity(label)) return undefined;
  if (looksNumeric(next)) return { label, cell: `${cell}; ${next}` };
  const isUnit = typeof next === 'string' && (knownUnit(next) ?? powerOf(next));
  return { label, cell: isUnit ? `${cell} ${next}` : cell };
}

function findStatements(grid: Grid, layout: Layout): Statement[] {
  if (grid.capacity !== undefined) return [{ label: 'capacity', cell: grid.capacity }];
  const titles = grid
    .filledRows(HEADER_SEARCH_ROWS)
    .filter((row) => row < layout.firstRow && (layout.headerRow < 0 || row < layout.headerRow))
    .flatMap((row) => statementIn(grid, row) ?? []);
  if (titles.length > 0) return titles;
  // "Budget" or "limit" as a heading is as likely to be each item's own.
  const column = layout.columns.find(({ header }) => isCapacity(header) && /^[ck]apa/i.test(header));
  const cells = column ? grid.columns[column.index].slice(layout.firstRow).filter((cell) => cell !== '') : [];
  return column && cells.length > 0 && cells.every((cell) => String(cell) === String(cells[0]))
    ? [{ label: column.header, cell: cells[0] }]
    : [];
}

/** The plain spelling in the unit of the weights, if nothing about it is in doubt. */
function toCapacity({ label, cell }: Statement, layout: Layout, weights: Weights): string | undefined {
  const written = readWrittenNumber(cell);
  if (!written) return undefined;
  const readings = new Set([written['.'], written[',']].filter((plain) => plain !== undefined));
  const plain = readings.size === 1 ? [...readings][0] : weights.mark && written[weights.mark];
  const labelScale = scaleInHeader(label);
  const unit = written.unit || (!labelScale && unitInHeader(label)) || '';
  // Beside weights and prices, a budget limits the prices.
  const limitsMoney = /budget/i.test(label) && kindOfUnit(unit) !== 'mass';
  if (limitsMoney && isWeight(weights.header) && layout.columns.some(({ header }) => isMoney(header)))
    return undefined;

  const headerScale = scaleInHeader(weights.header);
  const hasOwnScale = written.scale ?? meaningOf(unit, conventionOf(weights))?.scale;
  const isScaled = hasOwnScale ?? labelScale;
  // Under "Cost ($k)", "$500" may be in thousands or not. Among 3:45, or among kg and g, 60 may count either.
  if (
    headerScale
      ? isCurrency(unit) && !isScaled
      : !unit &&
        (weights.isMixed || (!kindOfUnit(unitInHeader(weights.header)) && /:|-/.test(weights.style ?? '')))
  )
    return undefined;
  const column = weights.unit || isScaled || !knownUnit(unit) ? weights : { ...weights, unit };
  const inUnit = inUnitOf(column, plain, {
    unit: unit || (!headerScale && weights.unit && unitInHeader(weights.header)) || '',
    scale: written.scale,
  });
  const amount =
    inUnit && labelScale && !hasOwnScale ? over(times(inUnit, labelScale), headerScale ?? ONE) : inUnit;
  const capacity = amount && spellLimitOf(amount, weights);
  const sizes = weights.cells.map((text) => Math.abs(Number(text)) || 0);
  const isShort = weights.style?.startsWith('short');
  const isTooLarge =
    isScaled && !headerScale && !isShort && sizes.reduce((a, b) => a + b, 0) < Number(capacity) * LEAST_SHARE;
  const isTooSmall =
    !isScaled &&
    (isShort || (weights.unit === '%' && !unit)) &&
    sizes.every((size) => size > Number(capacity));
  return isTooLarge || isTooSmall ? undefined : capacity;
}

/** A capacity in a title row ("Budget: 500") or a column of its own, in the unit of the weights. Else empty. */
export function statedCapacity(grid: Grid, layout: Layout, weights: Weights, { notices }: Findings): string {
  const statements = findStatements(grid, layout).filter(({ cell }) => /\d/.test(String(cell)));
  const capacities = statements.map((statement) => toCapacity(statement, layout, weights));
  const isSettled = new Set(capacities.filter(Boolean)).size === 1;
  const at = isSettled ? capacities.findIndex(Boolean) : 0;
  if (statements.length === 0) return '';
  const params = { label: statements[at].label, text: String(statements[at].cell) };
  notices.push(
    isSettled
      ? notice('capacity-found', 'The file gives the capacity as “{label}”: {text}.', params)
      : notice(
          'capacity-unclear',
          '“{label}” is given as “{text}”, whose size, unit or meaning is unclear. Enter the capacity yourself.',
          params,
        ),
  );
  return (isSettled && capacities[at]) || '';
}
