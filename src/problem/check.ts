import { total } from './column.js';
import { compareDecimals, type Decimal, decimalToNumber } from './decimal.js';
import { type Model, NO_GROUP, seeksLeast } from './model.js';
import type { Layout, Selection } from './types.js';

/** A selection that obeys every rule, with its totals added up exactly from the user's own numbers. */
export interface Checked {
  readonly counts: Float64Array;
  readonly value: Decimal;
  readonly weight: Decimal;
  readonly layout?: Layout;
}

/** Undefined if the selection breaks any rule of the problem. */
export function check(model: Model, counts: Float64Array): Checked | undefined {
  const { min, max, groups, groupRule, goal } = model;
  const taken = new Float64Array(model.groupNames.length);
  for (let index = 0; index < counts.length; index++) {
    const count = counts[index];
    if (!(count >= min[index] && count <= max[index] && Number.isSafeInteger(count))) return undefined;
    if (groups[index] !== NO_GROUP) taken[groups[index]] += count;
  }
  if (groupRule !== 'at-least-one' && taken.some((count) => count > 1)) return undefined;
  if (groupRule !== 'at-most-one' && taken.includes(0)) return undefined;

  const weight = total(model.weights, counts);
  const excess = compareDecimals(weight, model.capacity);
  if ((excess > 0 && goal !== 'cover') || (excess < 0 && goal !== 'pack')) return undefined;
  return { counts, weight, value: total(model.values, counts) };
}

/** Positive if `a` is the better of two selections of one model. */
export function compareSelections(model: Model, a: Checked, b: Checked): number {
  return Math.sign(Number(a.value.units - b.value.units)) * (seeksLeast(model) ? -1 : 1);
}

/** The public form. Without a selection, nothing is taken. */
export function toSelection(length: number, checked?: Checked): Selection {
  const counts = new Array<number>(length).fill(0);
  if (!checked) return { counts, value: 0, weight: 0 };
  for (let index = 0; index < length; index++)
    if (checked.counts[index] > 0) counts[index] = checked.counts[index];
  return { counts, value: decimalToNumber(checked.value), weight: decimalToNumber(checked.weight) };
}
