import { notice, type Notice } from '../problem/errors.js';
import { GOALS, GROUP_RULES } from '../problem/types.js';
import { checkBytes, checkItemCount, checkTableSize, refuse } from './limits.js';
import { isRecord, parseJson, type JsonObject } from './parse-json.js';
import { rowCount, type Role, type Sheet, type SheetColumn } from '../sheet/sheet.js';
import { ROLES } from './table/choices.js';

const FORMAT = 'knapsack-solver';
const VERSION = 1;
const KEYS = [
  'format',
  'version',
  'name',
  'capacity',
  'goal',
  'groupRule',
  'statedOptimum',
  'statedRows',
  'columns',
  'items',
];

/** A JSON number where that loses nothing, so that other programs can use the file. */
const spell = (text: string) =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;

/** A Problem with a version, and the headings, units and other columns of the sheet. One item a line. */
export function sheetToJson(sheet: Sheet): string {
  const { name, goal, groupRule, statedOptimum, statedRows } = sheet;
  const columns = sheet.columns.map(({ header, unit, role, cells }) => ({
    header,
    unit,
    role,
    cells: role ? undefined : cells,
  }));
  const items = Array.from({ length: rowCount(sheet) }, (_, row) => {
    const item: Record<string, string | number> = {};
    for (const { role, cells } of sheet.columns) {
      if (role && cells[row])
        item[role] = role === 'name' || role === 'group' ? cells[row] : spell(cells[row]);
    }
    return JSON.stringify(item);
  });
  const capacity = sheet.capacity ? spell(sheet.capacity) : undefined;
  const head = {
    format: FORMAT,
    version: VERSION,
    name: name || undefined,
    capacity,
    goal,
    groupRule,
    statedOptimum,
    statedRows,
  };
  const list = (lines: string[]) => (lines.length > 0 ? `[\n    ${lines.join(',\n    ')}\n  ]` : '[]');
  const lists = `"columns": ${list(columns.map((column) => JSON.stringify(column)))},\n  "items": ${list(items)}`;
  return `${JSON.stringify(head, null, 2).slice(0, -2)},\n  ${lists}\n}\n`;
}

function misshapen(field: string, expected: string): never {
  refuse('bad-json-field', 'In the JSON, {field} must be {expected}. Correct it.', { field, expected });
}

function textOf(content: unknown, field: () => string): string {
  if (typeof content === 'string' || typeof content === 'number') return String(content);
  return content === undefined || content === null ? '' : misshapen(field(), 'a text or a number');
}

function keyword<Word extends string>(content: unknown, field: string, words: readonly Word[]): Word {
  const text = textOf(content, () => field)
    .trim()
    .toLowerCase();
  return text
    ? (words.find((word) => word === text) ?? misshapen(field, `one of ${words.join(', ')}`))
    : words[0];
}

function listOf(content: unknown, field: string): JsonObject[] {
  if (!Array.isArray(content)) misshapen(field, 'a list');
  const stray = content.findIndex((entry) => !isRecord(entry));
  return stray < 0 ? content : misshapen(`entry ${stray + 1} of ${field}`, 'an object');
}

function readColumns(stated: unknown, items: readonly JsonObject[], notices: Notice[]): SheetColumn[] {
  const keys = new Set<string>();
  for (const item of items) for (const key in item) keys.add(key);
  const declared = listOf(stated ?? [], 'columns');
  checkTableSize(items.length, Math.max(keys.size, declared.length));
  const roleCells = (role: Role) =>
    items.map((item, row) => {
      // In a bare Problem a missing value is the weight. In a saved sheet it is a cell yet to be filled in.
      const content = role === 'value' && !stated && !('value' in item) ? item.weight : item[role];
      return textOf(content, () => `the ${role} of item ${row + 1}`);
    });

  const columns = declared.map((column, index): SheetColumn => {
    const field = (key: string) => `the ${key} of column ${index + 1}`;
    const header = textOf(column.header, () => field('header'));
    const unit = textOf(column.unit, () => field('unit')) || undefined;
    const role = column.role ? keyword(column.role, field('role'), ROLES) : undefined;
    if (role) return { header, unit, role, cells: roleCells(role) };
    const { cells } = column;
    if (!Array.isArray(cells) || cells.length !== items.length)
      misshapen(field('cells'), 'a list with one text for each item');
    return { header, unit, cells: cells.map((cell) => textOf(cell, () => field('cells'))) };
  });
  for (const role of ROLES) {
    const count = columns.filter((column) => column.role === role).length;
    if (count > 1) misshapen(`the role "${role}"`, 'given to one column only');
    const isUsual = declared.length === 0 && (role === 'name' || role === 'weight');
    if (count === 0 && (keys.has(role) || isUsual))
      columns.push({ header: '', role, cells: roleCells(role) });
    keys.delete(role);
  }
  for (const key of keys) columns.push({ header: key, cells: items.map((item) => looseText(item, key)) });
  reportUnknown([...keys], notices);
  return columns;
}

export function looseText(record: JsonObject, key: string): string {
  const content = Object.hasOwn(record, key) ? (record[key] ?? '') : '';
  return typeof content === 'object' ? '…' : String(content);
}

export function reportUnknown(keys: readonly string[], notices: Notice[]): void {
  if (keys.length === 0) return;
  notices.push(
    notice(
      'unknown-json-keys',
      'These JSON fields have no effect on the answer: {keys}. Check their spelling.',
      { keys: keys.slice(0, 20).join(', ') },
    ),
  );
}

/** Reads our JSON or a bare Problem. It checks the shape; what is in the cells is for `sheetToDraft` to judge. */
export function sheetFromObject(saved: unknown, notices: Notice[] = []): Sheet {
  if (!isRecord(saved)) misshapen('the problem', 'an object');
  if (saved.format === FORMAT && Number(saved.version) !== VERSION) {
    refuse(
      'unknown-version',
      'The file has format version {version}, and this program reads version {known}. Update the program.',
      {
        version: looseText(saved, 'version') || '?',
        known: VERSION,
      },
    );
  }
  if (Array.isArray(saved.items)) checkItemCount(saved.items.length);
  const items = listOf(saved.items, 'items');
  // Only a saved sheet may have blank rows: in a problem, dropping one would shift the items after it.
  const weightless = saved.columns ? -1 : items.findIndex(({ weight }) => (weight ?? '') === '');
  if (weightless >= 0) misshapen(`the weight of item ${weightless + 1}`, 'a number');
  const { statedRows } = saved;
  const isRow = (row: unknown) => Number.isInteger(row) && Number(row) >= 0 && Number(row) < items.length;
  if (statedRows !== undefined && !(Array.isArray(statedRows) && statedRows.every(isRow)))
    misshapen('statedRows', 'a list of item indices');
  reportUnknown(
    Object.keys(saved).filter((key) => !KEYS.includes(key)),
    notices,
  );
  const text = (key: string) => textOf(saved[key], () => key);
  return {
    name: text('name'),
    goal: keyword(saved.goal, 'goal', GOALS),
    groupRule: keyword(saved.groupRule, 'groupRule', GROUP_RULES),
    capacity: text('capacity'),
    columns: readColumns(saved.columns, items, notices),
    statedOptimum: text('statedOptimum') || undefined,
    statedRows,
  };
}

/** The inverse of `sheetToJson`, for text that cannot be trusted. Throws a `KnapsackError`. */
export function sheetFromJson(text: string): Sheet {
  checkBytes(text.length);
  return sheetFromObject(parseJson(text));
}
