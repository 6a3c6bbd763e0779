import { notice, type Notice, type Params } from '../problem/errors.js';
import type { Amount, Bag, Draft, Limit } from '../problem/types.js';
import { readAmount, readCell } from './sheet-numbers.js';
import { activeRules, columnsNamed, fieldsOf } from './sheet-rules.js';
import type { Sheet, SheetBag } from './sheet.js';

const TEXTS = {
  'rule-column-gone': 'Rule {number}: no column is headed “{text}”. Choose another, or switch the rule off.',
  'rule-column-twice': 'Rule {number}: several columns are headed “{text}”. Rename one.',
  'rule-bad-amount': 'Rule {number}: “{text}” is not a number. Use digits and one decimal mark.',
  'bag-blank': 'Bag {number}: enter its capacity, or delete it.',
  'bag-bad-amount': 'Bag {number}, {field}: “{text}” is not a number. Use digits and one decimal mark.',
  'bag-bad-count': 'Bag {number}: enter a whole number of bags, or “unlimited”.',
  'bag-no-cost': 'Bag {number}: enter a price, as the others have one. It is 0 for what you already own.',
  'setting-bad-amount': 'The {field} “{text}” is not a number. Use digits and one decimal mark.',
} as const;

/** A mistake outside the rows. It keeps the list from being solved, just as a cell error does. */
export interface SheetFault {
  readonly part: 'rule' | 'bag' | 'setting';
  /** Into `sheet.rules` or `sheet.bags`. */
  readonly index: number;
  /** Such as "max", "capacity" or "kerf"; "column" for a column that a rule names. */
  readonly field: string;
  readonly notice: Notice;
}

/** What fit-all saves on: the prices given, else material if there are sizes to choose from, else bags. */
export function costBasis(bags: readonly SheetBag[]): 'price' | 'material' | 'count' {
  if (bags.some(({ cost }) => Number(cost) !== 0)) return 'price';
  const sizes = bags
    .filter(({ capacity, cost }) => capacity.trim() && !cost.trim())
    .map(({ capacity }) => Number(capacity));
  return new Set(sizes).size > 1 ? 'material' : 'count';
}

/** The index in `sheet.bags` of each bag of the problem. A row that is still to be filled in is none. */
export const bagRows = ({ bags = [] }: Sheet): number[] =>
  bags.flatMap(({ name, capacity, cost }, index) =>
    (name + capacity).trim() || Number(cost) !== 0 ? index : [],
  );

/** Adds rules, bags and their settings to a draft. What is wrong goes in as typed, for solving to refuse. */
export function readTerms(sheet: Sheet, draft: Draft): SheetFault[] {
  const faults: SheetFault[] = [];
  let part: SheetFault['part'] = 'rule';
  const report = (code: keyof typeof TEXTS, index: number, field: string, text = '') => {
    const params: Params = { number: index + 1, field, text: text.slice(0, 40) };
    faults.push({ part, index, field, notice: notice(code, TEXTS[code], params) });
  };
  const setAmount = <Key extends string>(
    to: { [key in Key]?: Amount },
    key: Key,
    from?: Amount,
    index = 0,
  ) => {
    const text = String(from ?? '');
    const amount = readAmount(text);
    if (amount === null) report(`${part}-bad-amount`, index, key, text);
    if (amount !== undefined) to[key] = amount ?? text;
  };

  const rules = activeRules(sheet).map((index) => {
    const { min, max, ...rule }: Limit = { ...sheet.rules?.[index].rule };
    for (const name of fieldsOf(rule)) {
      const { length } = columnsNamed(sheet, name);
      if (length !== 1) report(length ? 'rule-column-twice' : 'rule-column-gone', index, 'column', name);
    }
    setAmount(rule as Limit, 'min', min, index);
    setAmount(rule as Limit, 'max', max, index);
    return rule;
  });
  if (rules.length > 0) draft.rules = rules;

  part = 'bag';
  const { bags } = sheet;
  if (bags) {
    const basis = sheet.goal === 'fit-all' && costBasis(bags);
    draft.bags = bagRows(sheet).map((index) => {
      const { name, capacity, count, cost, material } = bags[index];
      const bag: Bag = { ...(name && { name }), capacity, ...(material && { material }) };
      if (capacity.trim()) setAmount(bag, 'capacity', capacity, index);
      else report('bag-blank', index, 'capacity');
      const copies = readCell(count, 'max');
      if (copies === null) report('bag-bad-count', index, 'count');
      if (copies !== undefined) bag.count = copies === 'unlimited' ? copies : Number(copies ?? NaN);
      // Prices count only for fit-all.
      if (basis && cost.trim()) setAmount(bag, 'cost', cost, index);
      else if (basis === 'material') bag.cost = bag.capacity;
      else if (basis === 'price') {
        report('bag-no-cost', index, 'cost');
        bag.cost = '?';
      }
      return bag;
    });
  }

  part = 'setting';
  if (sheet.goal === 'match') setAmount(draft, 'tolerance', sheet.tolerance);
  if (sheet.bags) for (const key of ['kerf', 'trim'] as const) setAmount(draft, key, sheet[key]);
  return faults;
}
