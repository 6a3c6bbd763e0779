import { notice } from '../../problem/errors.js';
import type { Sheet } from '../../sheet/sheet.js';
import { checkItemCount } from '../limits.js';
import { emptySheet } from '../make-sheet.js';
import { noFindings, NONE, type Choices, type Findings } from './choices.js';
import { reportDoubts } from './columns/doubts.js';
import { mapColumns, mapName } from './columns/mapping.js';
import { addNetColumn, preferSigned, reportNet, signAmounts } from './columns/statement.js';
import { TableColumns } from './columns/table-columns.js';
import { addJoinedColumn } from './columns/two-units.js';
import { unitColumns, withUnits } from './columns/unit-column.js';
import type { Grid } from './grid.js';
import {
  findLayout,
  HEADER_SEARCH_ROWS,
  roleOf,
  type GridColumn,
  type Layout,
  type Mapping,
} from './layout.js';
import { statedCapacity } from './numbers/stated-capacity.js';
import { findBadRows, type BadRows } from './rows/bad-rows.js';
import { findItemRows, leaveOut, type ItemRows } from './rows/item-rows.js';
import { findOverlong } from './rows/overlong.js';
import { mendSplitNumbers } from './rows/split-numbers.js';
import { readColumns, type NumberFormats } from './sheet-columns.js';

export interface TableShape extends ItemRows, NumberFormats {
  readonly grid: Grid;
  readonly layout: Layout;
  readonly mapping: Mapping;
}

/** A list with all that there is to say about it. Its sheet still holds the bad rows. */
export interface ListReading extends Findings {
  readonly sheet: Sheet;
  readonly bad: BadRows;
  readonly table?: TableShape;
}

function reportLayout(grid: Grid, { headerRow, firstRow, hasUnitsRow }: Layout, findings: Findings): void {
  const titles = grid
    .filledRows(HEADER_SEARCH_ROWS)
    .filter((row) => row < (headerRow === NONE ? firstRow : headerRow));
  leaveOut('titles', titles, findings);
  if (hasUnitsRow)
    findings.notices.push(
      notice('units-row', 'Row {row} was read as the units of the columns.', { row: firstRow }),
    );
}

function chooseColumns(grid: Grid, layout: Layout, choices: Choices, findings: Findings) {
  const netted = addNetColumn(grid, layout, choices);
  const added = netted ?? addJoinedColumn(grid, layout);
  const table = new TableColumns(added?.grid ?? grid, added?.layout ?? layout, choices, findings);
  const units = unitColumns(table);
  for (const { index } of [...units, ...(added?.sources ?? [])]) table.spent.add(index);
  if (netted) preferSigned(table, netted);
  // A column that the user has picked is meant by itself.
  if (added && table.isChosen('weight')) table.spent.add(added.column.index);
  mapColumns(table);
  if (!added || !roleOf(table.mapping, added.column.index)) return { table, units, unused: added?.column };
  const [first, second] = added.sources.map(({ label }) => label);
  if (netted) reportNet([first, second], findings);
  else
    table.user.tell('columns-joined', 'Columns “{first}” and “{second}” were read as one amount.', {
      first,
      second,
    });
  return { table, units };
}

/** The grid with each amount whole in its cell, where another column gives its sign or its unit. */
function completeAmounts(table: TableColumns, units: readonly GridColumn[]): Grid {
  const { grid, mapping } = table;
  const columns = [...grid.columns];
  const signed = signAmounts(table);
  if (signed && mapping.weight) {
    columns[mapping.weight.index] = signed.cells;
    mapping.weight = { ...mapping.weight, header: signed.header };
    mapName(table);
  }
  for (const column of [mapping.weight ?? [], mapping.value ?? []].flat())
    columns[column.index] = withUnits(table, column, columns[column.index], units) ?? columns[column.index];
  return grid.withColumns(columns);
}

/** Works out what a grid means, as far as the file and the user's choices settle it. */
export function readTable(written: Grid, name: string, choices: Choices): ListReading {
  const findings = noFindings();
  const firstLayout = findLayout(written, choices);
  reportLayout(written, firstLayout, findings);
  const mended = mendSplitNumbers(written, firstLayout, choices, findings);
  const { table, units, unused } = chooseColumns(
    mended,
    mended === written ? firstLayout : findLayout(mended, choices),
    choices,
    findings,
  );
  const { layout, mapping } = table;
  const grid = completeAmounts(table, units);
  const { rows, hasTotals } = findItemRows(grid, layout, mapping, choices, findings);
  checkItemCount(rows.length);

  const read = readColumns(table, grid, rows);
  const columns = unused ? read.columns.slice(0, -1) : read.columns;
  reportDoubts(columns, findings);
  const weights = columns.find(({ role }) => role === 'weight') ?? { header: '', cells: [] };
  const mark = choices.marks?.weight ?? read.neighbour;
  const isMixed =
    !mapping.weight?.unit &&
    findings.notices.some(
      ({ code, params }) => code === 'units-converted' && params.column === mapping.weight?.label,
    );
  const capacity = statedCapacity(grid, layout, { ...weights, mark, isMixed }, findings);
  const sheet = { ...emptySheet(name), capacity, columns };
  const bad = mapping.weight
    ? findBadRows(sheet, rows, findOverlong(mended, layout, mapping, rows))
    : { rows: new Set<number>(), listed: [] };
  return { ...findings, sheet, bad, table: { grid, layout, mapping, rows, hasTotals, ...read.formats } };
}
