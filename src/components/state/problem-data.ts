import type { Draft, Item, Problem } from '../../problem/types.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { Sheet } from '../../sheet/sheet.js';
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

const copyItem = (item: Item): Item =>
  item.fields || item.needs || item.excludes ? copyOf(item) : { ...item };

/** The problem for the page: a copy that shares nothing, with the fields that no rule reads as well. */
export function fullProblem(sheet: Sheet): Problem {
  const { items, ...question } = sheetToProblem(sheet);
  const { rows } = sheetToDraft(sheet);
  const others = sheet.columns.filter(({ header, role }) => header && !role);
  const copies = items.map(copyItem);
  if (others.length === 0) return { ...copyOf(question), items: copies };
  copies.forEach((item, index) => {
    const cells = others.map(({ header, cells }) => [header, cells[rows[index]]]).filter(([, cell]) => cell);
    const fields = cells.map(([header, cell]) => [
      header,
      String(+cell) === cell && isFinite(+cell) ? +cell : cell,
    ]);
    if (fields.length > 0) item.fields = { ...Object.fromEntries(fields), ...item.fields };
  });
  return { ...copyOf(question), items: copies };
}

/** Whether a sheet states just this problem. A page may have dropped the fields that no rule reads. */
export const statesProblem = (sheet: Sheet, problem: Draft): boolean =>
  sameProblem(problem, sheetToProblem(sheet)) ||
  (problem.items.some(({ fields }) => fields) && sameProblem(problem, fullProblem(sheet)));
