import { joinNames } from '../../sheet/link-cell.js';
import { columnsNamed } from '../../sheet/sheet-rules.js';
import { isLinkRole, LINK_ROLES, type Role, type SheetColumn } from '../../sheet/sheet.js';
import { checkTableSize } from '../limits.js';
import { keyword, listOf, looseText, misshapen, recordOf, textOf, type JsonObject } from './shapes.js';

const ROLES = ['name', 'weight', 'value', 'min', 'max', 'group', ...LINK_ROLES, 'material'] as const;

/** The columns that the file declares, then one for each other key of the items, which joins `unknown`. */
export function readColumns(stated: unknown, items: readonly JsonObject[], unknown: string[]): SheetColumn[] {
  const keys = new Set<string>();
  const fieldNames = new Set<string>();
  items.forEach((item, row) => {
    for (const key in item) keys.add(key);
    if (item.fields)
      for (const name in recordOf(item.fields, `the fields of item ${row + 1}`)) fieldNames.add(name);
  });
  const hasFields = keys.delete('fields') || items.length === 0;
  const declared = listOf(stated ?? [], 'columns');
  checkTableSize(items.length, Math.max(keys.size + fieldNames.size, declared.length));
  const roleCells = (role: Role) =>
    items.map((item, row) => {
      // In a bare Problem a missing value is the weight. In a saved sheet it is a cell yet to be filled in.
      const content = role === 'value' && !stated && !('value' in item) ? item.weight : item[role];
      const text = (part: unknown) => textOf(part, () => `the ${role} of item ${row + 1}`);
      return isLinkRole(role) && Array.isArray(content) ? joinNames(content.map(text)) : text(content);
    });
  const fieldCells = (name: string) =>
    items.map(({ fields }, row) =>
      fields && Object.hasOwn(fields, name)
        ? textOf((fields as JsonObject)[name], () => `the field “${name}” of item ${row + 1}`)
        : '',
    );

  const columns = declared.map((column, index): SheetColumn => {
    const field = (key: string) => `the ${key} of column ${index + 1}`;
    const [header, unit, style] = ['header', 'unit', 'style'].map((key) =>
      textOf(column[key], () => field(key)),
    );
    const given = column.role || column.unusedRole;
    const role = given ? keyword(given, field('role'), ROLES) : undefined;
    const head = { header, unit: unit || undefined, ...(style && { style }), ...(role && { role }) };
    if (role && column.role) return { ...head, cells: roleCells(role) };
    const cells = column.cells ?? (hasFields && fieldCells(header));
    if (!Array.isArray(cells) || cells.length !== items.length)
      misshapen(field('cells'), 'a list with one text for each item');
    return { ...head, cells: cells.map((cell) => textOf(cell, () => field('cells'))) };
  });
  // A rule may name a column that has a role. Its cells are then in the items twice.
  const added = [...fieldNames].filter((name) => columnsNamed({ columns }, name).length === 0);
  for (const role of ROLES) {
    const count = columns.filter((column) => column.role === role).length;
    if (count > 1) misshapen(`the role "${role}"`, 'given to one column only');
    // Links are lists. Any other content under such a key is a remark.
    if (count === 0 && isLinkRole(role) && !items.some((item) => Array.isArray(item[role]))) continue;
    const isUsual = declared.length === 0 && (role === 'name' || role === 'weight');
    if (count === 0 && (keys.has(role) || isUsual))
      columns.push({ header: '', role, cells: roleCells(role) });
    keys.delete(role);
  }
  for (const header of added) columns.push({ header, cells: fieldCells(header) });
  for (const key of keys) columns.push({ header: key, cells: items.map((item) => looseText(item, key)) });
  unknown.push(...keys);
  return columns;
}
