import type { Amount, Item } from '../problem/types.js';
import { amountFault, LazyCellError, type CellError, type CellFault } from './cell-error.js';
import { linkReader } from './link-cell.js';
import { readAmount, readNumbers, type NumberRole } from './sheet-numbers.js';
import { columnFor, LINK_ROLES, rowCount, type Sheet } from './sheet.js';

/** A column that rules name. */
export interface Field {
  readonly name: string;
  readonly column: number;
  readonly totalled: boolean;
}

/** Reads a row's fields, links and material. Undefined for a list that has none. */
function extrasReader(sheet: Sheet, fields: readonly Field[], errors: CellError[]) {
  const { columns } = sheet;
  const materials = sheet.bags && columnFor(sheet, 'material')?.cells;
  const links = LINK_ROLES.map((role) => ({
    role,
    column: columns.findIndex((each) => each.role === role),
  })).filter(({ column }) => column >= 0);
  if (!materials && fields.length + links.length === 0) return undefined;
  const readLinks = linkReader(links.length > 0 ? columnFor(sheet, 'name')?.cells : []);

  return (row: number) => {
    const report = (column: number, fault: CellFault, text: string) => {
      const { header, role = '' } = columns[column];
      errors.push(new LazyCellError(row, column, fault, header || role, text));
    };
    const extras: Partial<Item> = {};
    const entries: [string, Amount][] = [];
    for (const { name, column, totalled } of fields) {
      const text = columns[column].cells[row];
      const amount = totalled ? readAmount(text) : text;
      if (amount === null) report(column, amountFault(text), text);
      // Another rule may compare the cell as text, so its spelling stays.
      else if (text.trim()) entries.push([name, String(amount) === text ? (amount ?? text) : text]);
    }
    if (entries.length > 0) extras.fields = Object.fromEntries(entries);
    for (const { role, column } of links) {
      const { names, stray, shared } = readLinks(columns[column].cells[row]);
      if (stray !== undefined) report(column, shared ? 'cell-shared-name' : 'cell-unknown-name', stray);
      else if (names.length > 0) extras[role] = names;
    }
    if (materials?.[row]) extras.material = materials[row];
    return extras;
  };
}

const USUAL_NAMES = { weight: 'weight', value: 'value', min: 'must take', max: 'copies' };

export interface ItemReading {
  readonly items: readonly Item[];
  /** The sheet row of each item. */
  readonly rows: ArrayLike<number>;
  /** In order of row. */
  readonly errors: CellError[];
}

export function readItems(sheet: Sheet, fields: readonly Field[]): ItemReading {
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
  const readExtras = extrasReader(sheet, fields, errors);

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
    const extras = readExtras?.(row);
    if (errors.length > errorsBefore || weight === undefined || weight === null) continue;

    const item: Item = name ? { name, weight } : { weight };
    if (value !== undefined && value !== null) item.value = value;
    if (typeof min === 'number') item.min = min;
    if (typeof max === 'number' || max === 'unlimited') item.max = max;
    if (group) item.group = group;
    rows[items.length] = row;
    items.push(extras ? Object.assign(item, extras) : item);
  }
  return { items, rows: rows.subarray(0, items.length), errors };
}
