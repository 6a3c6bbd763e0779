import { notice, type Notice } from '../../../problem/errors.js';
import { sheetToDraft } from '../../../sheet/sheet-problem.js';
import { rowCount, type Role, type Sheet } from '../../../sheet/sheet.js';
import { refuse } from '../../limits.js';
import { noFindings, type Findings } from '../choices.js';
import { UNCALCULATED } from '../grid.js';
import { leaveOut } from './item-rows.js';
import { readWrittenNumber } from '../written-number.js';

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
  if (written.includes(UNCALCULATED)) {
    const template =
      'Row {row}, {column}: this formula was never calculated. Open the workbook in a spreadsheet, let it recalculate, and save it.';
    return notice('cell-uncalculated', template, { ...params, row });
  }
  if (code === 'cell-not-a-number' && /(^|\s)\d\/[3679]\b|[⅓⅔⅙⅚]/.test(written)) {
    const template =
      'Row {row}, {column}: “{text}” has no exact decimal. Round it, or write it in a smaller unit.';
    return notice('cell-endless-fraction', template, { ...params, row });
  }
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

const withoutRows = (sheet: Sheet, rows: ReadonlySet<number>): Sheet => ({
  ...sheet,
  columns: sheet.columns.map((column) => ({
    ...column,
    cells: column.cells.filter((_, row) => !rows.has(row)),
  })),
  statedOptimum: undefined,
  statedRows: undefined,
});

/** The list without its bad rows, and what there is to say about that. */
export function skipBadRows(
  sheet: Sheet,
  bad: BadRows,
  fileRows?: readonly number[],
): { sheet: Sheet } & Findings {
  const findings = noFindings();
  if (bad.rows.size === 0) return { sheet, ...findings };
  const skipped = bad.rows;
  const kept = [...sheet.columns[0].cells.keys()].filter((row) => !skipped.has(row));
  const rest = withoutRows(sheet, skipped);
  // A row must not lose its link to one that is skipped.
  const [orphan] = sheetToDraft(rest).errors;
  if (orphan) {
    const row = kept[orphan.row];
    refuse(
      'link-to-skipped-row',
      'Row {row} names “{text}”, which is on a row that cannot be read. Correct that row.',
      {
        row: (fileRows?.[row] ?? row) + 1,
        text: orphan.notice.params.text,
      },
    );
  }
  if (rowCount(rest) === 0)
    refuse('no-readable-rows', 'None of the rows can be read. {cause}', { cause: bad.listed[0].notice.text });
  leaveOut(
    'unreadable',
    [...skipped].map((row) => fileRows?.[row] ?? row).sort((a, b) => a - b),
    findings,
  );
  return { sheet: rest, ...findings };
}
