import { notice, type Notice } from '../../problem/errors.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { Role, Sheet } from '../../sheet/sheet.js';
import { rowsNotice } from './item-rows.js';
import type { Reading } from './read-table.js';
import { readWrittenNumber } from './written-number.js';

export interface BadCell {
  /** In the file, from 0. */
  readonly row: number;
  /** Absent when the whole row is at fault. */
  readonly role?: Role;
  readonly notice: Notice;
}

export interface BadRows {
  /** Rows of the sheet. */
  readonly rows: ReadonlySet<number>;
  /** The first few faults, in order of row. */
  readonly listed: readonly BadCell[];
}

const LISTED = 50;

/** Words a sheet's error for the file: by the file's row, and knowing that the column has one format. */
function reword({ code, text, params }: Notice, row: number, isTable: boolean): Notice {
  const written = String(params.text).replace(/\?$/, '');
  if (isTable && /not-a-number|ambiguous/.test(code) && readWrittenNumber(written)) {
    return notice(
      'cell-other-format',
      'Row {row}, {column}: “{text}” is not written like the rest of its column. Use the same decimal mark and unit.',
      { ...params, row, text: written },
    );
  }
  return { code, text: text.replace(`Row ${params.row}`, `Row ${row}`), params: { ...params, row } };
}

/** The faults of a sheet, told by the rows of the file that it came from. `overlong` holds rows of the sheet. */
export function findBadRows(
  sheet: Sheet,
  fileRows?: readonly number[],
  overlong: readonly number[] = [],
): BadRows {
  const { errors } = sheetToDraft(sheet);
  const fileRow = (row: number) => fileRows?.[row] ?? row;
  const shifted = new Set(overlong);
  const listed: BadCell[] = overlong.slice(0, LISTED).map((row) => ({
    row: fileRow(row),
    notice: notice(
      'row-too-long',
      'Row {row} has more fields than the others. Put quotes around any text or number that contains the separator.',
      { row: fileRow(row) + 1 },
    ),
  }));
  for (const error of errors.slice(0, LISTED)) {
    const row = fileRow(error.row);
    if (!shifted.has(error.row))
      listed.push({
        row,
        role: sheet.columns[error.column]?.role,
        notice: reword(error.notice, row + 1, fileRows !== undefined),
      });
  }
  return {
    rows: new Set([...overlong, ...errors.map(({ row }) => row)]),
    listed: listed.sort((a, b) => a.row - b.row).slice(0, LISTED),
  };
}

/** The list without its bad rows, and a notice that says so. */
export function skipBadRows({ sheet, bad, notices, table }: Reading): { sheet: Sheet; notices: Notice[] } {
  if (bad.rows.size === 0) return { sheet, notices };
  const columns = sheet.columns.map((column) => ({
    ...column,
    cells: column.cells.filter((_, row) => !bad.rows.has(row)),
  }));
  const rows = [...bad.rows].map((row) => table?.rows[row] ?? row).sort((a, b) => a - b);
  return {
    sheet: { ...sheet, columns, statedOptimum: undefined, statedRows: undefined },
    notices: [...notices, rowsNotice('bad-rows-skipped', 'Skipped as unreadable', rows)],
  };
}
