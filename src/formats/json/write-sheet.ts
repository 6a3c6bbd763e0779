import { linkReader } from '../../sheet/link-cell.js';
import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import { namedFields } from '../../sheet/sheet-problem.js';
import { costBasis } from '../../sheet/sheet-terms.js';
import { columnFor, isLinkRole, rowCount, type Sheet } from '../../sheet/sheet.js';
import { FORMAT, formatVersion, isIdle } from './version.js';

/** A JSON number where that loses nothing, so that other programs can use the file. */
const spell = (text = '') =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text || undefined;

function bagsOf({ bags, goal }: Sheet) {
  const byMaterial = bags && costBasis(bags) === 'material';
  return bags?.map(({ name, capacity, count, cost, material }) => {
    // The sheet's default is not the problem's, so the cost is written out, and marked as not the user's.
    const autoCost = (goal === 'fit-all' && !cost && bags.length > 1) || undefined;
    return {
      name: name || undefined,
      capacity: spell(capacity),
      count: spell(count),
      cost: spell(autoCost && byMaterial ? capacity : cost),
      autoCost,
      material: material || undefined,
    };
  });
}

/** A Problem with a version, and the headings, units and other columns of the sheet. One entry a line. */
export function sheetToJson(sheet: Sheet): string {
  const { name, goal, groupRule, statedOptimum, statedRows, rules = [] } = sheet;
  const fields = namedFields(sheet);
  const inItems = sheet.columns.filter((column) => column.role && !isIdle(column, sheet));
  const columns = sheet.columns.map((column, index) => {
    const { header, unit, style, role, cells } = column;
    if (inItems.includes(column)) return { header, unit, style, role };
    const isField = !role && fields.some((field) => field.column === index);
    return { header, unit, style, unusedRole: role, cells: isField ? undefined : cells };
  });
  let readLinks: ReturnType<typeof linkReader> | undefined;
  const items = Array.from({ length: rowCount(sheet) }, (_, row) => {
    const item: Record<string, unknown> = {};
    for (const { role, cells } of inItems) {
      const cell = cells[row];
      if (!role || !cell) continue;
      if (isLinkRole(role))
        item[role] = (readLinks ??= linkReader(columnFor(sheet, 'name')?.cells))(cell).names;
      else item[role] = holdsNumbers(role) ? spell(cell) : cell;
    }
    if (fields.length > 0) {
      const entries = fields.map(({ name, column, totalled }) => {
        const cell = sheet.columns[column].cells[row];
        return [name, totalled ? spell(cell) : cell || undefined];
      });
      item.fields = Object.fromEntries(entries);
    }
    return JSON.stringify(item);
  });

  const settings: Record<string, unknown> = {};
  const unused: Record<string, unknown> = {};
  for (const key of ['tolerance', 'kerf', 'trim'] as const) {
    const applies = key === 'tolerance' ? goal === 'match' : sheet.bags;
    if (sheet[key]?.trim()) (applies ? settings : unused)[key] = spell(sheet[key]);
  }
  const off = rules.flatMap(({ rule, off }, at) => (off ? { at, rule } : []));
  if (off.length > 0) unused.rules = off;
  const head = {
    format: FORMAT,
    version: formatVersion(sheet),
    name: name || undefined,
    capacity: spell(sheet.capacity),
    goal,
    groupRule,
    ...settings,
    unused: Object.keys(unused).length > 0 ? unused : undefined,
    statedOptimum,
    statedRows,
  };
  const list = (key: string, lines?: string[]) =>
    lines ? `,\n  "${key}": [${lines.length > 0 ? `\n    ${lines.join(',\n    ')}\n  ` : ''}]` : '';
  const each = (entries?: object[]) => entries?.map((entry) => JSON.stringify(entry));
  const active = rules.flatMap(({ rule, off }) => (off ? [] : rule));
  return [
    JSON.stringify(head, null, 2).slice(0, -2),
    active.length > 0 ? list('rules', each(active)) : '',
    list('bags', each(bagsOf(sheet))),
    list('columns', each(columns)),
    list('items', items),
    '\n}\n',
  ].join('');
}
