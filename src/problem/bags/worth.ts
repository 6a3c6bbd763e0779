import type { Column } from '../column.js';
import { type Decimal, decimalToNumber, gcd } from '../decimal.js';
import { type Scaled, scaleColumn } from '../scale.js';
import type { Steps } from '../steps.js';

/** Amounts that must be rounded anyway keep about four digits fewer than a double could add up. */
const SPARE_PRECISION = 2 ** 14;

/** Values or costs as whole numbers. */
export interface Worth extends Scaled {
  /** Rounding moved no amount by more than half of this, in the column's units. */
  readonly grain: bigint;
}

/**
 * `uses` has how often each amount may be added. Noise in the last digits, as in 13.530000000000001, turns every
 * tie into a difference too fine for a linear program to see, so it is rounded away.
 */
export function* wholeWorth(column: Column, uses: Float64Array, field: string): Steps<Worth> {
  const fine = yield* scaleColumn(column, uses, 'nearest', field);
  if (!fine.rounded) return { ...fine, grain: 0n };
  const inflated = uses.map((count) => count * SPARE_PRECISION);
  const rough = yield* scaleColumn(column, inflated, 'nearest', field);
  const scaled = rough.coarse ? fine : rough;
  const common = scaled.amounts.reduce((divisor, amount) => gcd(amount, divisor), 0) || 1;
  const amounts = scaled.amounts.map((amount) => amount / common);
  return { ...scaled, amounts, divisor: scaled.divisor * BigInt(common), grain: scaled.divisor };
}

/** How scores read in the user's terms. */
export interface Scoring {
  userValue(score: number): number;
  userBound(score: number): number;
  readonly valueLoss?: Decimal;
  blurs(value: Decimal): boolean;
}

/**
 * `base` is the exact part that scores leave out. A score has at most `terms` amounts in it, and `sign` is -1
 * if it is a cost.
 */
export function scoring(worth: Worth, base: Decimal, terms: number, sign: 1n | -1n): Scoring {
  const { places } = base;
  const loss = (BigInt(terms) * worth.grain) / 2n;
  const toUser = (score: number, margin: bigint): number =>
    decimalToNumber({ units: base.units + sign * (BigInt(score) * worth.divisor + margin), places });
  return {
    userValue: (score) => toUser(score, 0n),
    userBound: (score) => Math.max(0, toUser(score, loss)),
    // One plan may be rounded up as far as another is rounded down.
    valueLoss: worth.rounded ? { units: 2n * loss, places } : undefined,
    blurs: ({ units }) => worth.coarse === true && loss * 10_000n > units,
  };
}
