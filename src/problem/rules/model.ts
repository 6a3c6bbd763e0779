import type { Column } from '../column.js';
import type { Decimal } from '../decimal.js';
import type { Notice } from '../errors.js';
import { type Model, shorten } from '../model.js';

/** The amounts of some items, each times its copies, add up to between `min` and `max`. */
export interface Row {
  readonly source: 'capacity' | 'group' | 'limit' | 'places';
  /** The index of its rule. */
  readonly rule?: number;
  /** The text that it holds for, or the name of its group or places. */
  readonly per?: string;
  readonly items: Int32Array;
  /** One for each of `items`. */
  readonly amounts: Column;
  readonly min?: Decimal;
  readonly max?: Decimal;
}

/** A rule with places. Items that can fill the same places have the same role. */
export interface Lineup {
  readonly rule: number;
  readonly names: readonly string[];
  readonly sizes: readonly number[];
  /** For each item, an index into `roles`. */
  readonly roleOf: Int32Array;
  /** The places that each role can fill, in rising order. */
  readonly roles: readonly (readonly number[])[];
}

/** Two items by index. */
export type Pair = readonly [number, number];

/** How a reason speaks of a rule. */
export interface RuleWords {
  readonly text: string;
  readonly per?: string;
}

/** Nothing here is derived from the fields of `Model`, so a copy with those changed is a valid model. */
export interface RuledModel extends Model {
  readonly limits: readonly Row[];
  readonly lineups: readonly Lineup[];
  /** The first needs the second. */
  readonly needs: readonly Pair[];
  readonly excludes: readonly Pair[];
  readonly ruleWords: readonly RuleWords[];
  readonly itemNames: readonly (string | undefined)[];
  readonly ruleWarnings: readonly Notice[];
}

export function nameOf({ itemNames }: RuledModel, item: number): string {
  const name = itemNames[item];
  return name ? `"${shorten(name)}"` : `item ${item + 1}`;
}

export const whole = (amount: number): Decimal => ({ units: BigInt(amount), places: 0 });

/** The amounts of a row that counts copies. */
export const ones = (length: number): Column => ({ places: 0, units: new Float64Array(length).fill(1) });

export function pickAmounts(column: Column, picked: ArrayLike<number>): Column {
  const { places, units } = column;
  if (!(units instanceof Float64Array)) return { places, units: Array.from(picked, (at) => units[at]) };
  return { places, units: pickNumbers(units, picked) };
}

export function pickNumbers(numbers: Float64Array, picked: ArrayLike<number>): Float64Array {
  const result = new Float64Array(picked.length);
  for (let at = 0; at < picked.length; at++) result[at] = numbers[picked[at]];
  return result;
}
