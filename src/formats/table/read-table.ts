import { notice } from '../../problem/errors.js';
import { checkItemCount } from '../limits.js';
import { emptySheet } from '../make-sheet.js';
import type { Role, Sheet, SheetColumn } from '../../sheet/sheet.js';
import { unguardText } from '../formula-guard.js';
import { findBadRows, type BadRows } from './bad-rows.js';
import { fixKey, NONE, ROLES, type Choices, type Findings } from './choices.js';
import { reportDoubts } from './doubts.js';
import type { Cell, Grid } from './grid.js';
import { findItemRows, rowsNotice, type ItemRows } from './item-rows.js';
import { findLayout, HEADER_SEARCH_ROWS, type GridColumn, type Layout } from './layout.js';
import { ColumnMapper, type Mapping } from './mapping.js';
import { NumberColumn } from './number-column.js';
import { findOverlong } from './overlong.js';
import { statedCapacity } from './stated-capacity.js';
import type { DecimalMark } from './written-number.js';

export interface TableShape extends ItemRows {
  readonly grid: Grid;
  readonly layout: Layout;
  readonly mapping: Mapping;
  readonly marks: Partial<Record<Role, DecimalMark>>;
}

/** A list with all that there is to say about it. Its sheet still holds the bad rows. */
export interface Reading extends Findings {
  readonly sheet: Sheet;
  readonly bad: BadRows;
  readonly table?: TableShape;
}

function cellsAt(
  grid: Grid,
  rows: readonly number[],
  { index }: GridColumn,
  role?: Role,
  fixes: Choices['fixes'] = {},
): Cell[] {
  const cells = grid.columns[index];
  const isFixed = role && Object.keys(fixes).length > 0;
  return rows.map((row) => (isFixed ? (fixes[fixKey(row, role)] ?? cells[row]) : cells[row]));
}

function reportLayout(grid: Grid, { headerRow, firstRow, hasUnitsRow }: Layout, { notices }: Findings): void {
  const titles = grid
    .filledRows(HEADER_SEARCH_ROWS)
    .filter((row) => row < (headerRow === NONE ? firstRow : headerRow));
  if (titles.length > 0) notices.push(rowsNotice('titles-left-out', 'Left out as titles', titles));
  if (hasUnitsRow)
    notices.push(notice('units-row', 'Row {row} was read as the units of the columns.', { row: firstRow }));
}

/** Works out what a grid means, as far as the file and the user's choices settle it. */
export function readTable(grid: Grid, name: string, choices: Choices): Reading {
  const findings: Findings = { notices: [], questions: [] };
  const layout = findLayout(grid, choices);
  reportLayout(grid, layout, findings);
  const { mapping } = new ColumnMapper(grid, layout, choices.columns ?? {}, findings);
  const { rows, hasTotals } = findItemRows(grid, layout, mapping, choices, findings);
  checkItemCount(rows.length);

  const numbers = new Map<Role, NumberColumn>();
  for (const role of ['weight', 'value', 'min', 'max'] as const) {
    const column = mapping[role];
    if (column)
      numbers.set(
        role,
        new NumberColumn(role, column, cellsAt(grid, rows, column, role, choices.fixes), rows),
      );
  }
  const evident = new Set(
    [...numbers].flatMap(([role, { evidentMark }]) => choices.marks?.[role] ?? evidentMark ?? []),
  );
  const neighbour = evident.size === 1 ? [...evident][0] : undefined;

  const marks: TableShape['marks'] = {};
  const columns = layout.columns.flatMap((column): SheetColumn[] => {
    const { header } = column;
    const role = ROLES.find((each) => mapping[each] === column);
    const numberColumn = role && numbers.get(role);
    if (role && numberColumn) {
      const mark = (marks[role] = numberColumn.settleMark(choices, neighbour, grid.delimiter, findings));
      return [{ header, role, ...numberColumn.read(mark, choices, findings) }];
    }
    const cells = cellsAt(grid, rows, column).map((cell) => unguardText(String(cell)));
    return role || header || cells.some(Boolean) ? [{ header, role, cells }] : [];
  });

  reportDoubts(columns, findings);
  const { header = '', unit } = columns.find(({ role }) => role === 'weight') ?? {};
  const mark = choices.marks?.weight ?? neighbour;
  const capacity = statedCapacity(grid, layout, { header, unit, mark }, findings);
  const sheet = { ...emptySheet(name), capacity, columns };
  const bad = mapping.weight
    ? findBadRows(sheet, rows, findOverlong(grid, layout, mapping, rows))
    : { rows: new Set<number>(), listed: [] };
  return { ...findings, sheet, bad, table: { grid, layout, mapping, marks, rows, hasTotals } };
}
