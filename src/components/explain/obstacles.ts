import type { Item, Limit, LimitUse, Result } from '../../problem/types.js';
import { conditionsOf, RuleWords } from '../rules/rule-words.js';
import { difference, exactSum } from '../words/amounts.js';
import { measureOf, type Wording } from '../words/wording.js';
import { explainStrings } from './strings.js';

const MOST_LIMITS = 4;

const textOf = ({ fields = {} }: Item, field: string) =>
  Object.hasOwn(fields, field) ? String(fields[field]).trim() : '';

/** Whether one copy more (1) or some copies fewer of an item would take a total past its limit. */
function breaks(item: Item, copies: number, limit: Limit, { per, total, min, max }: LimitUse): boolean {
  if (limit.per && textOf(item, limit.per) !== per) return false;
  if (!conditionsOf(limit).every(([field, texts]) => texts.includes(textOf(item, field)))) return false;
  const added = limit.total;
  const amount = !added
    ? 1
    : added === 'weight' || added === 'value'
      ? measureOf(item, added)
      : textOf(item, added) || 0;
  const changed = exactSum([
    [total, 1],
    [amount, copies],
  ]);
  return (
    (max !== undefined && difference(changed, max) > 0) || (min !== undefined && difference(changed, min) < 0)
  );
}

/** Which links and limits keep an item from simply being added to the answer or, if it is in it, taken out. */
export function obstacles(wording: Wording, { counts, limits = [] }: Result, index: number): string[] {
  const text = wording.localizer.translator(explainStrings);
  const words = new RuleWords(wording);
  const { items, rules = [] } = wording.problem;
  const item = items[index];
  const named = (test: (other: Item, taken: boolean) => boolean | undefined) =>
    items.flatMap((other, at) => (at !== index && test(other, counts[at] > 0) ? wording.name(at) : []));
  const lists = (links: Item['needs'], { name }: Item) => name !== undefined && links?.includes(name);
  const links =
    counts[index] > 0
      ? ([['why.needed', named((other, taken) => taken && lists(other.needs, item))]] as const)
      : ([
          ['why.needs', named((other, taken) => !taken && lists(item.needs, other))],
          [
            'why.excludes',
            named((other, taken) => taken && (lists(item.excludes, other) || lists(other.excludes, item))),
          ],
        ] as const);
  const broken = limits.filter((use) => breaks(item, -counts[index] || 1, rules[use.rule], use));
  return [
    ...links.flatMap(([key, names]) => (names.length > 0 ? text(key, { names: words.list(names) }) : [])),
    ...broken
      .slice(0, MOST_LIMITS)
      .map((use) =>
        text(counts[index] > 0 ? 'why.breaks.leave' : 'why.breaks.take', { rule: words.use(use) }),
      ),
  ];
}
