import type { Draft, Item } from '../problem/types.js';
import { amountFault, LazyCellError, type CellError, type CellFault } from './cell-error.js';
import { readAmount, readNumbers, type NumberRole } from './sheet-numbers.js';
import { columnFor, rowCount, type Role, type Sheet, type SheetColumn } from './sheet.js';

export type { CellError };

export interface SheetReading {
  /** Without blank rows and rows that have an error, and without a capacity unless that is a number. */
  readonly draft: Draft;
  /** The sheet row of each item. */
  readonly rows: ArrayLike<number>;
  /** In order of row. */
  readonly errors: CellError[];
}

/** Has a column only for what the items use, besides their names and weights. */
export function draftToSheet(draft: Draft): Sheet {
  const { items } = draft;
  const used = (role: Role) => items.some((item) => item[role] !== undefined);
  const roles: Role[] = ['name', 'weight'];
  if (used('value') || (items.length === 0 && draft.goal !== 'match')) roles.push('value');
  roles.push(...(['min', 'max', 'group'] as const).filter(used));
  const spell = (item: Item, role: Role) => String(item[role] ?? (role === 'value' ? item.weight : ''));
  return {
    name: draft.name ?? '',
    goal: draft.goal ?? 'pack',
    groupRule: draft.groupRule ?? 'at-most-one',
    capacity: String(draft.capacity ?? ''),
    columns: roles.map((role) => ({ header: '', role, cells: items.map((item) => spell(item, role)) })),
  };
}

const USUAL_NAMES = { weight: 'weight', value: 'value', min: 'must take', max: 'copies' };

interface ItemReading extends Omit<SheetReading, 'draft'> {
  readonly items: readonly Item[];
}

function readItems(sheet: Sheet): ItemReading {
  const numbers = (role: NumberRole) => {
    const column = columnFor(sheet, role);
    return column && readNumbers(column.cells, role);
  };
  const names = columnFor(sheet, 'name')?.cells;
  const groups = columnFor(sheet, 'group')?.cells;
  const [weights, values, mins, maxes] = (['weight', 'value', 'min', 'max'] as const).map(numbers);
  // A value column with nothing in it counts as missing. A gap in one is an error, not a guess.
  const needsValue = values?.some((value) => value !== undefined);

  const count = rowCount(sheet);
  const items: Item[] = [];
  const rows = new Uint32Array(count);
  const errors: CellError[] = [];
  if (!weights) {
    if (count > 0) errors.push(new LazyCellError(0, 0, 'cell-no-weight-column', '', ''));
    return { items, rows: [], errors };
  }
  const report = (row: number, role: NumberRole, fault?: CellFault) => {
    const column = sheet.columns.findIndex((each) => each.role === role);
    const { header, cells } = sheet.columns[column];
    errors.push(
      new LazyCellError(
        row,
        column,
        fault ?? amountFault(cells[row]),
        header || USUAL_NAMES[role],
        cells[row],
      ),
    );
  };

  for (let row = 0; row < count; row++) {
    const name = names?.[row];
    const group = groups?.[row];
    const weight = weights[row];
    const value = values?.[row];
    const min = mins?.[row];
    const max = maxes?.[row];
    const noNumbers = weight === undefined && value === undefined && min === undefined && max === undefined;
    if (noNumbers && !name?.trim() && !group?.trim()) continue;

    const errorsBefore = errors.length;
    if (weight === undefined || weight === null) report(row, 'weight');
    if (value === null || (value === undefined && needsValue)) report(row, 'value');
    if (min === null) report(row, 'min', 'cell-bad-min');
    if (max === null) report(row, 'max', 'cell-bad-max');
    if (typeof min === 'number' && typeof max === 'number' && min > max)
      report(row, 'min', 'cell-min-over-max');
    if (errors.length > errorsBefore || weight === undefined || weight === null) continue;

    const item: Item = name ? { name, weight } : { weight };
    if (value !== undefined && value !== null) item.value = value;
    if (typeof min === 'number') item.min = min;
    if (typeof max === 'number' || max === 'unlimited') item.max = max;
    if (group) item.group = group;
    rows[items.length] = row;
    items.push(item);
  }
  return { items, rows: rows.subarray(0, items.length), errors };
}

const bySheet = new WeakMap<Sheet, SheetReading>();
const byColumns = new WeakMap<readonly SheetColumn[], ItemReading>();

/** The problem that a sheet states. Changing only its capacity or goal keeps the same items. */
export function sheetToDraft(sheet: Sheet): SheetReading {
  let reading = bySheet.get(sheet);
  if (!reading) {
    const itemReading = byColumns.get(sheet.columns) ?? readItems(sheet);
    byColumns.set(sheet.columns, itemReading);
    const { items, rows, errors } = itemReading;
    const draft: Draft = { items, goal: sheet.goal, groupRule: sheet.groupRule };
    const capacity = readAmount(sheet.capacity) ?? undefined;
    if (capacity !== undefined) draft.capacity = capacity;
    if (sheet.name) draft.name = sheet.name;
    reading = { draft, rows, errors };
    bySheet.set(sheet, reading);
  }
  return reading;
}
