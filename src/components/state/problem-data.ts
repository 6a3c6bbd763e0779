import type { Draft, Item, Problem } from '../../problem/types.js';
import type { Sheet } from '../../sheet/sheet.js';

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

const sameData = (a: unknown, b: unknown): boolean =>
  a === b ||
  (isNested(a) && isNested(b) && Object.keys({ ...a, ...b }).every((key) => sameData(a[key], b[key])));

export const sameProblem = (a: Draft, b: Draft): boolean =>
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

/** Shares nothing with the original, at any depth. */
export const copyProblem = ({ items, ...question }: Problem): Problem => ({
  ...copyOf(question),
  items: items.map(copyItem),
});
