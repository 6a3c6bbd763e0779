import type { Rule } from '../../problem/types.js';
import type { Sheet } from '../../sheet/sheet.js';
import { columnCalled } from '../editor/edits/rule-columns.js';
import { listColumns, textsIn } from './list-columns.js';

/** Stands for the amount that the user is to give. */
export const OPEN = '…';

const MOST_TOTALS = 3;
const POSITION = /pos|role|slot|place/i;

export interface Suggestion {
  readonly kind: 'total' | 'count' | 'per' | 'where' | 'places';
  readonly rule: Rule;
}

/** A rule of each kind that the list's columns allow, to start from. */
export function suggestRules(sheet: Sheet): Suggestion[] {
  const { amounts, kinds } = listColumns(sheet);
  const cellsOf = (name: string) => sheet.columns[columnCalled(sheet, name) ?? 0].cells;
  const limited = new Set(sheet.rules?.map(({ rule }) => 'total' in rule && rule.total));
  const extras = amounts.filter((name) => name !== 'weight' && name !== 'value' && !limited.has(name));
  const totals: Rule[] = extras.slice(0, MOST_TOTALS).map((total) => ({ total, max: OPEN }));
  if (totals.length === 0) totals.push({ total: 'weight', [sheet.goal === 'cover' ? 'max' : 'min']: OPEN });
  const suggestions: Suggestion[] = [
    ...totals.map((rule) => ({ kind: 'total' as const, rule })),
    { kind: 'count', rule: { min: OPEN, max: OPEN } },
  ];
  if (kinds.length === 0) return suggestions;
  const position = kinds.find((name) => POSITION.test(name));
  const kind = kinds.find((name) => name !== position) ?? kinds[0];
  const first = textsIn(cellsOf(kind)).slice(0, 1);
  return [
    ...suggestions,
    { kind: 'per', rule: { per: kind, max: OPEN } },
    { kind: 'where', rule: { total: 'weight', where: Object.fromEntries([[kind, first]]), min: OPEN } },
    { kind: 'places', rule: { field: position ?? kind, places: {} } },
  ];
}
