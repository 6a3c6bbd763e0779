import type { Column } from '../column.js';
import { NO_GROUP, placeOf } from '../model.js';
import type { Steps } from '../steps.js';
import { enoughCopies, limitCopies } from './copies.js';
import { ones, type Row, type RuledModel, whole } from './model.js';
import { placeRows } from './places.js';
import { refuse } from './refusals.js';

/** `firstAmount * first + secondAmount * second <= max`, in whole numbers. */
export interface Link {
  readonly first: number;
  readonly firstAmount: number;
  readonly second: number;
  readonly secondAmount: number;
  readonly max: number;
}

/**
 * A model as an integer program with the same optimum. Its variables are the items' copies, and then
 * helpers that are worth nothing. `max` may be lower than the model's.
 */
export interface LinearForm {
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly rows: readonly Row[];
  readonly links: readonly Link[];
}

function capacityRow({ goal, capacity, weights }: RuledModel): Row {
  const items = new Int32Array(weights.units.length);
  for (let index = 0; index < items.length; index++) items[index] = index;
  const [min, max] = [goal === 'pack' ? undefined : capacity, goal === 'cover' ? undefined : capacity];
  return { source: 'capacity', items, amounts: weights, min, max };
}

function groupRows({ groups, groupNames, groupRule }: RuledModel): Row[] {
  const members = groupNames.map((): number[] => []);
  if (members.length > 0) groups.forEach((group, item) => group !== NO_GROUP && members[group].push(item));
  return members.map((items, group) => ({
    source: 'group',
    per: groupNames[group],
    items: new Int32Array(items),
    amounts: ones(items.length),
    min: groupRule === 'at-most-one' ? undefined : whole(1),
    max: groupRule === 'at-least-one' ? undefined : whole(1),
  }));
}

/** Whether all copies add up exactly in a double. If not, it is worth narrowing them in exact arithmetic. */
function isModest({ units }: Column, copiesAt: (at: number) => number): boolean {
  if (!(units instanceof Float64Array)) return false;
  let size = 0;
  for (let at = 0; at < units.length; at++) size += Math.abs(units[at]) * copiesAt(at);
  return size <= Number.MAX_SAFE_INTEGER;
}

function extended(numbers: Float64Array, further: readonly number[]): Float64Array {
  const all = new Float64Array(numbers.length + further.length);
  all.set(numbers);
  all.set(further, numbers.length);
  return all;
}

/** The form without its links. Copies that nothing limits are still endless. */
export function* rowForm(model: RuledModel, isBounded = false): Steps<Omit<LinearForm, 'links'>> {
  const helpers: number[] = [];
  const addHelper = (max: number): number => model.max.length + helpers.push(max) - 1;
  const places = model.lineups.flatMap((lineup) => placeRows(lineup, addHelper));
  const rows = [capacityRow(model), ...groupRows(model), ...model.limits, ...places];
  const min = extended(
    model.min,
    helpers.map(() => 0),
  );
  const max = extended(model.max, helpers);
  const areModest =
    isModest(model.values, (item) => max[item]) &&
    rows.every(({ items, amounts }) => isModest(amounts, (at) => max[items[at]]));
  if (!areModest) yield* limitCopies(model, rows, min, max, isBounded);
  return { min, max, rows };
}

/** With `isBounded`, the caller vouches that no selection can be improved for ever, and every max is finite. */
export function* linearForm(model: RuledModel, isBounded = false): Steps<LinearForm> {
  const { min, max, rows } = yield* rowForm(model, isBounded);
  const place = (item: number): string => placeOf({ name: model.itemNames[item], weight: 0 }, item);
  const enough = isBounded && max.includes(Infinity) ? enoughCopies(rows, min, max) : Infinity;
  for (let item = 0; isBounded && item < max.length; item++) {
    if (max[item] === Infinity) max[item] = min[item] + enough;
    if (max[item] > Number.MAX_SAFE_INTEGER) refuse('endless-copies', { place: place(item) });
  }
  const most = (item: number): number =>
    max[item] < 2 ** 51 ? max[item] : refuse('endless-link', { place: place(item) });

  const links: Link[] = [];
  const need = (first: number, second: number): number =>
    links.push({ first, firstAmount: 1, second, secondAmount: -most(first), max: 0 });
  /** For an item with copies, a helper that is 1 if any is taken. */
  const flags = new Map<number, number>();
  const flagOf = (item: number): number => {
    if (max[item] === 1) return item;
    const flag = flags.get(item) ?? max.length + flags.size;
    if (!flags.has(item)) need(item, flag);
    flags.set(item, flag);
    return flag;
  };
  for (const pair of model.needs) {
    if (max[pair[0]] === 0 || min[pair[1]] > 0) continue;
    if (max[pair[1]] <= 1) need(pair[0], pair[1]);
    else links.push({ first: flagOf(pair[0]), firstAmount: 1, second: pair[1], secondAmount: -1, max: 0 });
  }
  for (const pair of model.excludes) {
    if (max[pair[0]] === 0 || max[pair[1]] === 0) continue;
    links.push({ first: flagOf(pair[0]), firstAmount: 1, second: flagOf(pair[1]), secondAmount: 1, max: 1 });
  }
  const each = (bound: number): number[] => new Array<number>(flags.size).fill(bound);
  return { min: extended(min, each(0)), max: extended(max, each(1)), rows, links };
}
