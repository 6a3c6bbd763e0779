import type { Column } from '../column.js';
import { abs, bigGcd, ceilDivide, type Decimal, floorDivide, powerOfTen } from '../decimal.js';
import { seeksLeast } from '../model.js';
import type { Steps } from '../steps.js';
import type { Row, RuledModel } from './model.js';

/** One end of a row, as a total of at most `limit`. */
interface Side {
  readonly items: Int32Array;
  readonly amounts: readonly bigint[];
  readonly limit: bigint;
}

/** An end of a row in the units of its amounts, rounded inwards. */
export const endInUnits = (end: Decimal, { places }: Column, which: 'min' | 'max'): bigint =>
  (which === 'min' ? ceilDivide : floorDivide)(end.units * powerOfTen(places), powerOfTen(end.places));

function sidesOf({ items, amounts: column, min, max }: Row): Side[] {
  const amounts = Array.from<number | bigint, bigint>(column.units, BigInt);
  const sides = max ? [{ items, amounts, limit: endInUnits(max, column, 'max') }] : [];
  if (min)
    sides.push({ items, amounts: amounts.map((amount) => -amount), limit: -endInUnits(min, column, 'min') });
  return sides;
}

/** The total with positive amounts at `raised` copies and the others at `lowered`; undefined if it is endless. */
function extreme({ items, amounts }: Side, raised: Float64Array, lowered: Float64Array): bigint | undefined {
  let sum = 0n;
  for (let at = 0; at < items.length; at++) {
    if (amounts[at] === 0n) continue;
    const copies = (amounts[at] > 0n ? raised : lowered)[items[at]];
    if (copies === Infinity) return undefined;
    sum += amounts[at] * BigInt(copies);
  }
  return sum;
}

export const gainsValue = (model: RuledModel, item: number): boolean =>
  seeksLeast(model) ? model.values.units[item] < 0 : model.values.units[item] > 0;

const endlessCount = (max: Float64Array): number =>
  max.reduce((sum, copies) => sum + +(copies === Infinity), 0);

/**
 * Lowers `max` to what the rows allow, and to what is of any use, so that an optimum remains. With
 * `isBounded`, the caller vouches that no selection can be improved for ever.
 */
export function* limitCopies(
  model: RuledModel,
  rows: readonly Row[],
  min: Float64Array,
  max: Float64Array,
  isBounded: boolean,
): Steps {
  const sides: Side[] = [];
  const hurts = new Uint8Array(max.length);
  for (const row of rows) {
    sides.push(...sidesOf(row));
    yield;
  }
  for (const { items, amounts } of sides) items.forEach((item, at) => (hurts[item] |= +(amounts[at] > 0n)));

  for (let endless = Infinity; endless > (endless = endlessCount(max));) {
    // Past these copies, one fewer breaks nothing.
    const useful = min.slice();
    for (const [, needed] of model.needs) useful[needed] ||= 1;
    for (const side of sides) {
      const { items, amounts, limit } = side;
      const least = extreme(side, min, max);
      items.forEach((item, at) => {
        if (least === undefined || amounts[at] <= 0n) return;
        max[item] = Math.min(max[item], min[item] + Math.max(0, Number((limit - least) / amounts[at])));
      });
      const most = extreme(side, max, min);
      items.forEach((item, at) => {
        if (amounts[at] >= 0n) return;
        const helping = most === undefined ? Infinity : Number(ceilDivide(most - limit, -amounts[at]));
        useful[item] = Math.max(useful[item], min[item] + helping);
      });
      yield;
    }
    for (let item = 0; item < model.max.length; item++) {
      // An endless gain that nothing hinders cannot be taken at all in a bounded problem.
      const isIdle = !gainsValue(model, item) || (isBounded && max[item] === Infinity && !hurts[item]);
      if (isIdle) max[item] = Math.min(max[item], useful[item]);
    }
  }
}

/**
 * Copies that are enough for each item whose `max` is still endless, if the problem is bounded. Some optimum
 * is a vertex plus less than one of each ray, and Cramer's rule bounds both.
 */
export function enoughCopies(rows: readonly Row[], min: Float64Array, max: Float64Array): number {
  const largest: number[] = [];
  let reach = 0;
  for (const row of rows) {
    const sides = sidesOf(row);
    let [divisor, top, rest] = [0n, 0n, 0n];
    row.items.forEach((item, at) => {
      const size = abs(sides[0].amounts[at]);
      rest += size * BigInt(max[item] === Infinity ? min[item] + 1 : max[item]);
      if (max[item] !== Infinity) return;
      divisor = bigGcd(divisor, size);
      if (size > top) top = size;
    });
    if (top === 0n) continue;
    largest.push(Number(top / divisor));
    for (const { limit } of sides) reach = Math.max(reach, Number((abs(limit) + rest) / top) + 2);
  }
  const endless = endlessCount(max);
  const factors = largest.sort((a, b) => b - a).slice(0, endless);
  return 1 + factors.reduce((product, factor, at) => product * factor * (at + 1), reach + endless);
}
