import { check, type Checked } from '../check.js';
import { total } from '../column.js';
import { compareDecimals, type Decimal, decimalToNumber } from '../decimal.js';
import type { FilledPlace, LimitUse } from '../types.js';
import { pickNumbers, type Row, type RuledModel } from './model.js';
import { fillPlaces } from './places.js';

const keepsTo = ({ min, max }: Row, sum: Decimal): boolean =>
  !(min && compareDecimals(sum, min) < 0) && !(max && compareDecimals(sum, max) > 0);

/** Whether the total is on an end of the row, or even the smallest step towards that end would pass it. */
function binds(model: RuledModel, row: Row, counts: Float64Array, sum: Decimal): boolean {
  const { items, amounts } = row;
  let rise: number | bigint = Infinity;
  let fall: number | bigint = Infinity;
  for (let at = 0; at < items.length; at++) {
    const amount = amounts.units[at];
    const size = amount < 0 ? -amount : amount;
    if (size <= 0 || (size >= rise && size >= fall)) continue;
    const canAdd = counts[items[at]] < model.max[items[at]];
    const canDrop = counts[items[at]] > model.min[items[at]];
    if (size < rise && (amount > 0 ? canAdd : canDrop)) rise = size;
    if (size < fall && (amount > 0 ? canDrop : canAdd)) fall = size;
  }
  const passes = (end: Decimal | undefined, step: number | bigint, sign: number): boolean => {
    if (!end) return false;
    if (step === Infinity) return compareDecimals(sum, end) === 0;
    return compareDecimals({ ...sum, units: sum.units + BigInt(sign) * BigInt(step) }, end) === sign;
  };
  return passes(row.max, rise, 1) || passes(row.min, fall, -1);
}

/** Adds up a selection exactly, against every rule. Undefined if it breaks one. */
export function checkRules(model: RuledModel, counts: Float64Array): Checked | undefined {
  const checked = check(model, counts);
  if (!checked) return undefined;
  if (model.needs.some((pair) => counts[pair[0]] > 0 && counts[pair[1]] === 0)) return undefined;
  if (model.excludes.some((pair) => counts[pair[0]] > 0 && counts[pair[1]] > 0)) return undefined;

  const limits: LimitUse[] = [];
  for (const row of model.limits) {
    const sum = total(row.amounts, pickNumbers(counts, row.items));
    if (!keepsTo(row, sum)) return undefined;
    const { rule, per, min, max } = row;
    if (rule === undefined) continue;
    limits.push({
      rule,
      ...(per !== undefined && { per }),
      total: decimalToNumber(sum),
      ...(min && { min: decimalToNumber(min) }),
      ...(max && { max: decimalToNumber(max) }),
      binds: binds(model, row, counts, sum),
    });
  }
  const places: FilledPlace[] = [];
  for (const lineup of model.lineups) {
    const filled = fillPlaces(lineup, counts);
    if (!filled) return undefined;
    places.push(...filled);
  }
  return {
    ...checked,
    layout: { ...(limits.length > 0 && { limits }), ...(places.length > 0 && { places }) },
  };
}
