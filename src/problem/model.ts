import { type Column, isShortWhole, readColumn } from './column.js';
import { type Decimal, parseDecimal } from './decimal.js';
import { KnapsackError, notice, type Params } from './errors.js';
import { MAX_DIGITS, MAX_ITEMS } from './limits.js';
import { inChunks, type Steps } from './steps.js';
import { ALL_GOALS, type Draft, type Goal, GROUP_RULES, type GroupRule, type Item } from './types.js';

/** A validated problem with its numbers held exactly. Plain data, so it can be sent to a worker. */
export interface Model {
  readonly goal: Goal;
  readonly groupRule: GroupRule;
  readonly capacity: Decimal;
  readonly weights: Column;
  /** The very same object as `weights` when every value is its item's weight. */
  readonly values: Column;
  readonly min: Float64Array;
  /** Infinity for unlimited copies. */
  readonly max: Float64Array;
  /** An index into `groupNames`, or NO_GROUP. */
  readonly groups: Int32Array;
  readonly groupNames: readonly string[];
  /** The names of the items with unlimited copies, which a reason may have to mention. */
  readonly unlimitedNames: ReadonlyMap<number, string>;
  /** For a match, if it is above 0. */
  readonly tolerance?: Decimal;
  /** What else the problem states. Its kind reads that, and adds it to the model. */
  readonly extras?: 'rules' | 'bags';
}

export const NO_GROUP = -1;

export const seeksLeast = ({ goal }: Pick<Model, 'goal'>): boolean => goal === 'cover' || goal === 'fit-all';

const MESSAGES = {
  'invalid-problem':
    'A problem needs a list of items, such as { capacity: 10, items: [{ weight: 4, value: 7 }] }.',
  'invalid-item': '{place} is {found}. Give an object such as { weight: 4, value: 7 }.',
  'invalid-amount':
    '{place}: the {field} is {found}. Give a number such as 12.5, with no unit or separators.',
  'amount-too-long':
    '{place}: the {field} is {found}. Give at most {digits} digits, and a size between 1e-400 and 1e308.',
  'invalid-copies': '{place}: {field} is {found}. Give a whole number of copies, 0 or more.',
  'min-above-max': '{place}: min is {min} but max is {max}. Lower min or raise max.',
  'invalid-group': '{place}: the group is {found}. Give its name as text.',
  'invalid-option': '{field} is {found}. Give {expected}.',
  'needs-bags': '{field} applies only to bags. Add bags, such as [{ capacity: 6000 }], or leave it out.',
  'not-with-bags': 'Bags cannot be used together with {field}. Remove one or the other.',
  'too-many-items': 'The list has {count} items, over the limit of {limit}. Split it, or use max for copies.',
} as const;

function refuse(code: keyof typeof MESSAGES, params?: Params): never {
  throw new KnapsackError(notice(code, MESSAGES[code], params));
}

export const shorten = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

export function spell(found: unknown): string {
  if (found === undefined) return 'missing';
  if (typeof found === 'string') return `"${shorten(found)}"`;
  if (typeof found === 'bigint') return `the bigint ${found}`;
  return typeof found === 'object' && found !== null ? 'an object' : shorten(String(found));
}

export function refuseOption(field: string, found: unknown, expected: string): never {
  refuse('invalid-option', { field, found: spell(found), expected });
}

export function checkChoice<Choice>(field: string, found: Choice, choices: readonly Choice[]): Choice {
  return choices.includes(found) ? found : refuseOption(field, found, `one of ${choices.join(', ')}`);
}

export function refuseAmount(place: string, field: string, found: unknown, fault: string): never {
  const code = fault === 'too-long' ? 'amount-too-long' : 'invalid-amount';
  refuse(code, { place, field, found: spell(found), digits: MAX_DIGITS });
}

export function readCapacity(amount: unknown): Decimal {
  const capacity = parseDecimal(amount);
  return typeof capacity === 'string' ? refuseAmount('The problem', 'capacity', amount, capacity) : capacity;
}

export const placeOf = (item: Item | undefined, index: number): string =>
  typeof item?.name === 'string' && item.name
    ? `Item ${index + 1} ("${shorten(item.name)}")`
    : `Item ${index + 1}`;

function readCopies(item: Item, index: number, field: 'min' | 'max'): number {
  const copies = item[field];
  if (field === 'max' && (copies === 'unlimited' || copies === Infinity)) return Infinity;
  if (typeof copies === 'number' && Number.isSafeInteger(copies) && copies >= 0) return copies + 0;
  refuse('invalid-copies', { place: placeOf(item, index), field, found: spell(copies) });
}

export const isGiven = (field: unknown): boolean => field !== undefined && field !== null;

const isListed = (field: unknown): boolean => isGiven(field) && !(Array.isArray(field) && field.length === 0);

function readTolerance({ tolerance: amount, goal }: Draft): Decimal | undefined {
  if (!isGiven(amount)) return undefined;
  const tolerance = parseDecimal(amount);
  if (typeof tolerance === 'string') refuseAmount('The problem', 'tolerance', amount, tolerance);
  if (tolerance.units < 0n) refuseOption('tolerance', amount, 'an amount of 0 or more');
  if (tolerance.units === 0n) return undefined;
  if (goal !== 'match') refuseOption('tolerance', amount, 'one only with the goal match');
  return tolerance;
}

function extrasOf(problem: Draft, linked: boolean): Model['extras'] {
  const ruled = isListed(problem.rules);
  if (isGiven(problem.bags)) {
    if (ruled || linked) refuse('not-with-bags', { field: ruled ? 'rules' : 'needs or excludes' });
    return 'bags';
  }
  if (problem.goal === 'fit-all') refuse('needs-bags', { field: 'The goal fit-all' });
  for (const field of ['kerf', 'trim'] as const) if (isGiven(problem[field])) refuse('needs-bags', { field });
  return ruled || linked ? 'rules' : undefined;
}

/** Reads what all kinds of problem have in common. */
export function* readModel(problem: Draft): Steps<Model> {
  if (!Array.isArray(problem?.items)) refuse('invalid-problem');
  const items: readonly Item[] = problem.items;
  const count = items.length;
  if (count > MAX_ITEMS) refuse('too-many-items', { count, limit: MAX_ITEMS });
  const goal = checkChoice('goal', problem.goal ?? 'pack', ALL_GOALS);
  const groupRule = checkChoice('groupRule', problem.groupRule ?? 'at-most-one', GROUP_RULES);
  const capacity = readCapacity(isGiven(problem.bags) || goal === 'fit-all' ? 0 : problem.capacity);
  const tolerance = readTolerance(problem);

  const min = new Float64Array(count);
  const max = new Float64Array(count).fill(1);
  const groups = new Int32Array(count).fill(NO_GROUP);
  const groupIndexes = new Map<string, number>();
  const unlimitedNames = new Map<number, string>();
  let hasValues = false;
  let linked = false;

  function readOptions(item: Item, index: number): void {
    linked ||= isListed(item.needs) || isListed(item.excludes);
    if (isGiven(item.min)) max[index] = Math.max(1, (min[index] = readCopies(item, index, 'min')));
    if (isGiven(item.max)) {
      max[index] = readCopies(item, index, 'max');
      if (max[index] < min[index]) {
        refuse('min-above-max', { place: placeOf(item, index), min: min[index], max: max[index] });
      }
      if (max[index] === Infinity && typeof item.name === 'string')
        unlimitedNames.set(index, shorten(item.name));
    }
    if (isGiven(item.group) && item.group !== '') {
      if (typeof item.group !== 'string') {
        refuse('invalid-group', { place: placeOf(item, index), found: spell(item.group) });
      }
      groups[index] = groupIndexes.get(item.group) ?? groupIndexes.size;
      groupIndexes.set(item.group, groups[index]);
    }
  }

  // Whole amounts are read in this same pass. Any others need a pass for each column.
  const [wholeWeights, wholeValues] = [new Float64Array(count), new Float64Array(count)];
  let areWhole = true;
  yield* inChunks(count, (from, to) => {
    for (let index = from; index < to; index++) {
      const item = items[index];
      if (typeof item !== 'object' || item === null) {
        refuse('invalid-item', { place: placeOf(item, index), found: spell(item) });
      }
      const { weight } = item;
      const value = item.value ?? weight;
      if (value !== weight) hasValues = true;
      if (areWhole && isShortWhole(weight) && isShortWhole(value)) {
        wholeWeights[index] = weight;
        wholeValues[index] = value;
      } else areWhole = false;
      if ((item.min ?? item.max ?? item.group ?? item.needs ?? item.excludes) !== undefined)
        readOptions(item, index);
    }
  });

  const extras = extrasOf(problem, linked);
  const refuseIn = (field: 'weight' | 'value') => (index: number, fault: string) =>
    refuseAmount(placeOf(items[index], index), field, items[index][field], fault);
  const weights = areWhole
    ? { places: 0, units: wholeWeights }
    : yield* readColumn(count, (index) => items[index].weight, refuseIn('weight'));
  let values = weights;
  if (hasValues) {
    values = areWhole
      ? { places: 0, units: wholeValues }
      : yield* readColumn(count, (index) => items[index].value ?? items[index].weight, refuseIn('value'));
  }
  const groupNames = [...groupIndexes.keys()];
  return {
    goal,
    groupRule,
    capacity,
    weights,
    values,
    min,
    max,
    groups,
    groupNames,
    unlimitedNames,
    tolerance,
    extras,
  };
}
