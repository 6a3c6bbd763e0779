// `writeProblem` is synchronous, so this is in every first load. That is why it works from the items alone,
// without the solver's own model, which also makes the file a check on that model.
import { parseDecimal, type Decimal } from '../../problem/decimal.js';
import type { Amount, Item, Limit, Places } from '../../problem/types.js';
import { soundDraft } from '../../sheet/sheet-problem.js';
import type { Sheet } from '../../sheet/sheet.js';
import { refuse } from '../limits.js';

/** An amount of a variable, which is an item's index or a helper's name. */
type Term = readonly [Amount, number | string];

const sum = (terms: readonly Term[]) =>
  terms
    .map(
      ([amount, name]) =>
        `\n  ${`+${amount}`.replace(/^\+([+-])/, '$1')} ${typeof name === 'string' ? name : `x${name + 1}`}`,
    )
    .join('') || ' 0 x1';

const textOf = ({ fields }: Item, field: string) =>
  fields && Object.hasOwn(fields, field) ? String(fields[field]).trim() : '';

/** The problem as an integer program in CPLEX's LP format, with `x1`, `x2`… for the copies of each item. */
export function sheetToLp(sheet: Sheet): string {
  const { items, capacity, goal, groupRule, rules = [], tolerance = 0, bags } = soundDraft(sheet);
  if (bags || goal === 'fit-all' || capacity === undefined)
    refuse('lp-without-capacity', 'An LP file needs a capacity, and cannot hold bags. Save as JSON instead.');
  const all = [...items.keys()];
  const values = items.map(({ weight, value = weight }) => value);
  const maxes = items.map(({ min = 0, max = min || 1 }) => (max === 'unlimited' ? Infinity : max));
  /** The most copies that the rows allow, and the most that they can call for. */
  const allowed = [...maxes];
  const needed = items.map(({ min }) => min || 1);
  const rows: string[] = [];
  const flags: string[] = [];
  const row = (name: string, terms: readonly Term[], relation: string, end: Amount) =>
    rows.push(` ${name}_${rows.length + 1}:${sum(terms)} ${relation} ${end}`);
  const limit = (name: string, terms: [Amount, number][], min?: Amount, max?: Amount, miss?: string) => {
    const isMixed = terms.some(([amount]) => +amount < 0);
    for (const [amount, item] of terms) {
      if (isMixed) needed[item] = Infinity;
      else if (+amount > 0) {
        allowed[item] = Math.min(
          allowed[item],
          Math.ceil((+(max ?? Infinity) + (miss ? +tolerance : 0)) / +amount),
        );
        needed[item] = Math.max(
          needed[item],
          Math.ceil((+(min ?? 0) + (miss ? +tolerance : 0)) / +amount) + 1,
        );
      }
    }
    if (min !== undefined) row(name, miss ? [...terms, [1, miss]] : terms, '>=', min);
    if (max !== undefined) row(name, miss ? [...terms, [-1, miss]] : terms, '<=', max);
  };
  const limitEach = (
    name: string,
    { total, per, min, max }: Limit,
    keyOf: (item: Item) => string | undefined,
  ) => {
    const parts = new Map<string, [Amount, number][]>(per ? [] : [['all', []]]);
    items.forEach((item, index) => {
      const key = keyOf(item);
      const amount =
        total === 'weight'
          ? item.weight
          : total === 'value'
            ? values[index]
            : total
              ? textOf(item, total) || 0
              : 1;
      if (key && !parts.get(key)?.push([amount, index])) parts.set(key, [[amount, index]]);
    });
    for (const terms of parts.values()) limit(name, terms, min, max);
  };
  /** Enough copies for some best selection. More of an item that only costs are of no use than its rows call for. */
  const most = (item: number) => {
    const copies = Math.min(
      allowed[item],
      +values[item] * (goal === 'cover' ? -1 : 1) > 0 ? Infinity : needed[item],
    );
    return copies < 2 ** 53
      ? Math.max(copies, 0)
      : refuse('lp-endless', 'For an LP file, item {item} needs a limit on its copies. Give it a max.', {
          item: item + 1,
        });
  };

  const miss = +tolerance ? 'miss' : undefined;
  const weights = all.map((item): [Amount, number] => [items[item].weight, item]);
  limit(
    'capacity',
    weights,
    goal === 'pack' ? undefined : capacity,
    goal === 'cover' ? undefined : capacity,
    miss,
  );
  const [min, max] = ['at-most-one', 'at-least-one'].map((open) => (groupRule === open ? undefined : 1));
  limitEach('group', { per: 'group', min, max }, ({ group }) => group);
  (rules as (Limit & Partial<Places>)[]).forEach((rule, index) => {
    const name = `rule${index + 1}`;
    const { where = {}, per, field = '', places } = rule;
    if (!places) {
      const isCounted = (item: Item) =>
        Object.entries(where).every(([key, texts]) =>
          [texts].flat().some((text) => `${text}`.trim() === textOf(item, key)),
        );
      return limitEach(name, rule, (item) => (isCounted(item) ? (per ? textOf(item, per) : 'all') : ''));
    }
    // Shares of places need not be whole: where shares exist, so does a line-up.
    const shares = all.map((item): Term[] => [[-1, item]]);
    Object.entries(places).forEach(([place, size], number) => {
      const able = all.filter((item) =>
        textOf(items[item], field)
          .split('/')
          .some((text) => text.trim() === place.trim()),
      );
      const terms = able.map((item): Term => [1, `${name}_x${item + 1}_${number + 1}`]);
      able.forEach((item, at) => shares[item].push(terms[at]));
      row(name, terms, '=', size);
    });
    for (const terms of shares) row(name, terms, '=', 0);
    limitEach(name, { max: Object.values(places).reduce((a, b) => a + b, 0) }, () => 'all');
  });

  const indexes = new Map(items.map(({ name }, item) => [name, item]));
  items.forEach(({ needs = [], excludes = [] }, item) => {
    const others = (names: readonly string[]) =>
      names.map((name) => indexes.get(name) ?? item).filter((other) => other !== item);
    for (const other of others(needs))
      row(
        'needs',
        [
          [1, item],
          [-most(item), other],
        ],
        '<=',
        0,
      );
    for (const other of others(excludes)) {
      const flag = `either${flags.length + 1}`;
      flags.push(flag);
      row(
        'excludes',
        [
          [1, item],
          [-most(item), flag],
        ],
        '<=',
        0,
      );
      row(
        'excludes',
        [
          [1, other],
          [most(other), flag],
        ],
        '<=',
        most(other),
      );
    }
  });

  const objective = all.map((item): Term => [values[item], item]);
  const bounds = items.map(
    ({ min = 0 }, item) => ` ${min} <= x${item + 1} <= ${maxes[item] < Infinity ? maxes[item] : '+inf'}`,
  );
  if (miss) {
    // The smallest step closer to the target outweighs all the value there is.
    const range = all.reduce(
      (total, item) => total + (+values[item] && Math.abs(+values[item]) * most(item)),
      1,
    );
    const placesOf = (amount: Amount) => (parseDecimal(amount) as Decimal).places;
    const places = items.reduce(
      (longest, { weight }) => Math.max(longest, placesOf(weight)),
      placesOf(capacity),
    );
    objective.push([-Math.ceil(range) * 10 ** places, miss]);
    bounds.push(` miss <= ${tolerance}`);
  }
  return [
    items.flatMap(({ name }, item) =>
      name ? `\\ x${item + 1}: ${name.slice(0, 60).replace(/[\p{C}\s]+/gu, ' ')}` : [],
    ),
    goal === 'cover' ? 'Minimize' : 'Maximize',
    ` value:${sum(objective)}`,
    'Subject To',
    rows,
    'Bounds',
    bounds,
    flags.map((flag) => ` ${flag} <= 1`),
    'General',
    all.map((item) => ` x${item + 1}`),
    flags.map((flag) => ` ${flag}`),
    'End\n',
  ]
    .flat()
    .join('\n');
}
