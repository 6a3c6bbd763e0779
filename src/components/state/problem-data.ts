import type { Amount, Draft, Item, Problem } from '../../problem/types.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { LINK_ROLES, type Sheet } from '../../sheet/sheet.js';
import { sheetToProblem } from '../words/wording.js';

const ITEM_KEYS = [
  'name',
  'weight',
  'value',
  'min',
  'max',
  'group',
  'fields',
  'needs',
  'excludes',
  'material',
] as const;
const QUESTION_KEYS = [
  'capacity',
  'goal',
  'groupRule',
  'rules',
  'tolerance',
  'bags',
  'kerf',
  'trim',
] as const;

const isNested = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null;

export function sameData(a: unknown, b: unknown): boolean {
  if (a === b || !isNested(a) || !isNested(b)) return a === b;
  if (!Array.isArray(a)) return Object.keys({ ...a, ...b }).every((key) => sameData(a[key], b[key]));
  return a.length === b.length && a.every((entry, index) => sameData(entry, b[index]));
}

const sameProblem = (a: Draft, b: Draft): boolean =>
  a.name === b.name &&
  QUESTION_KEYS.every((key) => sameData(a[key], b[key])) &&
  a.items.length === b.items.length &&
  a.items.every((item, index) => ITEM_KEYS.every((key) => sameData(item[key], b.items[index][key])));

export const differsOnlyByName = (a: Sheet, b: Sheet): boolean =>
  a.columns === b.columns && QUESTION_KEYS.every((key) => a[key] === b[key]);

/** Not `structuredClone`, which refuses the proxies that frameworks wrap data in. */
const copyOf = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data));

/** A number where the cell is the usual spelling of one. */
const asField = (cell: string): Amount => (isFinite(+cell) && String(+cell) === cell ? +cell : cell);

/** The problem for the page: a copy that shares nothing, with the fields that no rule reads as well. */
export function fullProblem(sheet: Sheet): Problem {
  const { items, ...question } = sheetToProblem(sheet);
  const { rows } = sheetToDraft(sheet);
  const others = sheet.columns.filter(({ header, role }) => header && !role);
  // This may run for every row after every edit, so it makes no more objects than it returns.
  const copyItem = (item: Item, index: number): Item => {
    const copy = { ...item };
    let fields = item.fields && { ...item.fields };
    for (const { header, cells } of others) {
      const cell = cells[rows[index]];
      if (!cell) continue;
      if (header === '__proto__') fields = { ...fields, [header]: asField(cell) };
      else (fields ??= {})[header] = asField(cell);
    }
    if (fields) copy.fields = fields;
    for (const role of LINK_ROLES) if (item[role]) copy[role] = [...item[role]];
    return copy;
  };
  return { ...copyOf(question), items: items.map(copyItem) };
}

/** Whether a sheet states just this problem. A page may have dropped the fields that no rule reads. */
export const statesProblem = (sheet: Sheet, problem: Draft): boolean =>
  sameProblem(problem, sheetToProblem(sheet)) ||
  (problem.items.some(({ fields }) => fields) && sameProblem(problem, fullProblem(sheet)));
