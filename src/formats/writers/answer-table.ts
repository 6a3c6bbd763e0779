import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import { namedFields, sheetToDraft } from '../../sheet/sheet-problem.js';
import { rowCount, type Role, type Sheet } from '../../sheet/sheet.js';
import { knownUnit, unitInHeader } from '../../sheet/amounts/units.js';

export interface OutputColumn {
  readonly header: string;
  readonly role?: Role | 'taken' | 'place';
  /** mixed: a column that was only carried through, where just the cells that spell a number are numbers. */
  readonly kind: 'numbers' | 'text' | 'mixed';
  readonly cells: readonly string[];
}

/** The usual heading of each role, and of the copies taken, in the user's language. */
export type Headings = (role: Role | 'taken') => string;

export const lengthOf = (table: readonly OutputColumn[]): number => table[0]?.cells.length ?? 0;

export function withUnit(header: string, unit?: string): string {
  const stated = unitInHeader(header);
  if (!unit || stated === (knownUnit(unit) ?? unit) || header.endsWith(`(${unit})`)) return header;
  // The cells may have been converted from the unit that the heading names.
  return `${stated ? header.replace(/\s*[([][^()[\]]*[)\]]$/, '') : header} (${unit})`;
}

/** The user's own columns, and the copies taken if `counts` is given. */
export function answerTable(sheet: Sheet, headings: Headings, counts?: readonly number[]): OutputColumn[] {
  const totalled = namedFields(sheet).flatMap(({ column, totalled }) => (totalled ? column : []));
  const columns = sheet.columns.map(({ header, unit, role, cells }, index): OutputColumn => ({
    header: withUnit(header || (role ? headings(role) : ''), unit),
    role,
    kind: holdsNumbers(role) || totalled.includes(index) ? 'numbers' : role ? 'text' : 'mixed',
    cells,
  }));
  if (!counts) return columns;
  const cells = new Array<string>(rowCount(sheet)).fill('');
  const { rows } = sheetToDraft(sheet);
  counts.forEach((count, item) => (cells[rows[item]] = String(count)));
  return extend(columns, [{ header: headings('taken'), role: 'taken', kind: 'numbers', cells }]);
}

/** Sets columns beside a table. They replace those of an earlier answer, in a list that was opened again. */
export function extend(table: readonly OutputColumn[], added: readonly OutputColumn[]): OutputColumn[] {
  const kept = table.filter(({ role, header }) => role || !added.some((column) => column.header === header));
  const length = Math.max(lengthOf(table), lengthOf(added));
  return [...kept, ...added].map((column) =>
    column.cells.length === length
      ? column
      : { ...column, cells: Array.from({ length }, (_, row) => column.cells[row] ?? '') },
  );
}

/** A column with a cell for each entry. */
export const columnOf = <Entry>(
  entries: readonly Entry[],
  header: string,
  kind: OutputColumn['kind'],
  cell: (entry: Entry) => string | number | undefined,
): OutputColumn => ({ header, kind, cells: entries.map((entry) => String(cell(entry) ?? '')) });

/** Only the rows that are taken. Items without a name get their row number as one. */
export function selectionOf(table: readonly OutputColumn[], nameOf: (row: number) => string): OutputColumn[] {
  const taken = table.find(({ role }) => role === 'taken')?.cells ?? [];
  const rows = [...taken.keys()].filter((row) => Number(taken[row]) > 0);
  return table.map((column) => ({
    ...column,
    cells: rows.map((row) => column.cells[row] || (column.role === 'name' ? nameOf(row) : '')),
  }));
}

/** In a mixed column, codes such as "007" or a 20-digit serial number stay text. */
export function isNumberCell(text: string, { kind }: OutputColumn): boolean {
  if (kind === 'numbers') return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
  return (
    kind === 'mixed' && /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(text) && !/^-?[1-9]\d{0,2}\.\d\d0$/.test(text)
  );
}
