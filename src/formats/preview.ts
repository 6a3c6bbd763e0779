import type { Notice } from '../problem/errors.js';
import { rowCount, type Role, type SheetColumn } from '../sheet/sheet.js';
import type { BadCell } from './table/rows/bad-rows.js';
import { fixKey, NONE, type Choices, type Question } from './table/choices.js';
import { HEADER_SEARCH_ROWS, roleOf } from './table/layout.js';
import type { ListReading, TableShape } from './table/read-table.js';

export interface PreviewRow {
  /** In the file, from 0. */
  readonly row: number;
  readonly state: 'item' | 'bad' | 'left-out';
  /** An item's numbers are spelled plainly, as they were understood. */
  readonly cells: readonly string[];
}

export interface PreviewColumn extends Omit<SheetColumn, 'cells'> {
  readonly index: number;
}

/** The little of a reading that the user needs to see, however long the list is. */
export interface ListPreview {
  readonly itemCount: number;
  readonly capacity: string;
  readonly statedOptimum?: string;
  readonly columns: readonly PreviewColumn[];
  readonly rows: readonly PreviewRow[];
  readonly notices: readonly Notice[];
  readonly questions: readonly Question[];
  readonly badRowCount: number;
  readonly badCells: readonly (BadCell & { readonly text: string })[];
  /** Absent for formats that leave nothing to choose. */
  readonly table?: Pick<TableShape, 'marks' | 'units' | 'scales' | 'hasTotals'> & {
    readonly headerRow: number;
    readonly possibleHeaders: readonly { readonly row: number; readonly text: string }[];
  };
}

const SHOWN_ROWS = 30;

const clip = (text: string) => (text.length > 80 ? `${text.slice(0, 80)}…` : text);

function previewSheet({ sheet, bad }: ListReading): Pick<ListPreview, 'columns' | 'rows'> {
  const used = sheet.columns.filter(({ cells }) => cells.some(Boolean));
  return {
    columns: used.map(({ header, unit, style, role }, index) => ({ index, header, unit, style, role })),
    rows: Array.from({ length: Math.min(SHOWN_ROWS, rowCount(sheet)) }, (_, row) => ({
      row,
      state: bad.rows.has(row) ? 'bad' : 'item',
      cells: used.map(({ cells }) => clip(cells[row])),
    })),
  };
}

function previewTable(
  { sheet, bad }: ListReading,
  table: TableShape,
): Pick<ListPreview, 'columns' | 'rows' | 'table'> {
  const { grid, layout, mapping, marks, units, scales, hasTotals } = table;
  const read = (role?: Role) => role && sheet.columns.find((column) => column.role === role);
  const firstItems = table.rows.slice(0, SHOWN_ROWS);
  const columns = layout.columns.flatMap(({ index, header }) => {
    const role = roleOf(mapping, index);
    const isUsed = firstItems.length === 0 || table.rows.some((row) => grid.columns[index][row] !== '');
    return role || header || isUsed
      ? [{ index, header: clip(header), role, unit: read(role)?.unit, style: read(role)?.style }]
      : [];
  });

  const rows = grid.filledRows(SHOWN_ROWS, layout.headerRow + 1).map((row): PreviewRow => {
    const item = firstItems.indexOf(row);
    const cells = columns.map(({ index, role }) =>
      clip(read(role)?.cells[item] ?? String(grid.columns[index][row])),
    );
    return { row, cells, state: item < 0 ? 'left-out' : bad.rows.has(item) ? 'bad' : 'item' };
  });
  const possibleHeaders = grid
    .filledRows(HEADER_SEARCH_ROWS)
    .map((row) => ({ row, text: clip(grid.row(row).filter(Boolean).join(', ')) }));
  return {
    columns,
    rows,
    table: {
      marks,
      units,
      scales,
      hasTotals,

      headerRow: layout.headerRow,
      possibleHeaders,
    },
  };
}

export function previewList(reading: ListReading, { fixes }: Choices): ListPreview {
  const { sheet, bad, table, notices, questions } = reading;
  const written = (row: number, role: Role) => {
    const cells = table
      ? table.grid.columns[table.mapping[role]?.index ?? NONE]
      : sheet.columns.find((column) => column.role === role)?.cells;
    return fixes?.[fixKey(row, role)] ?? String(cells?.[row] ?? '');
  };
  return {
    itemCount: rowCount(sheet) - bad.rows.size,
    capacity: sheet.capacity,
    statedOptimum: sheet.statedOptimum,
    notices,
    questions,
    badRowCount: bad.rows.size,
    badCells: bad.listed.map((cell) => ({ ...cell, text: cell.role ? written(cell.row, cell.role) : '' })),
    ...(table ? previewTable(reading, table) : previewSheet(reading)),
  };
}
