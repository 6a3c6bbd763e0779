import { decimalToNumber, parseDecimal, powerOfTen, type Decimal } from '../../problem/decimal.js';
import type { Amount } from '../../problem/types.js';

/** Adds up amounts, each a whole number of times, without the stray digits of floating point. */
export function exactSum(terms: Iterable<readonly [amount: Amount, times: number]>): number {
  let sum: Decimal = { units: 0n, places: 0 };
  for (const [amount, times] of terms) {
    const term = parseDecimal(amount);
    if (typeof term === 'string') return NaN;
    const places = Math.max(sum.places, term.places);
    const scaled = (decimal: Decimal) => decimal.units * powerOfTen(places - decimal.places);
    sum = { units: scaled(sum) + scaled(term) * BigInt(times), places };
  }
  return decimalToNumber(sum);
}

export const difference = (a: Amount, b: Amount): number =>
  exactSum([
    [a, 1],
    [b, -1],
  ]);
