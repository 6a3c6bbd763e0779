import { decimalToNumber, parseDecimal, powerOfTen, type Decimal } from '../../problem/decimal.js';
import type { Amount } from '../../problem/types.js';
import type { SheetColumn } from '../../sheet/sheet.js';
import { keepAsTyped, parseTypedNumber } from '../../sheet/typed-number.js';

type Column = Partial<SheetColumn>;

/** Reads and writes amounts such as 3:45 and 3 lb 4 oz, once it has been loaded. */
export let richAmounts: typeof import('../../sheet/amounts/index.js') | undefined;

/** Never rejects: without that code, plain numbers still work. */
export const loadAmounts = (): Promise<void> =>
  import('../../sheet/amounts/index.js').then(
    (loaded) => void (richAmounts = loaded),
    () => undefined,
  );

/** What to store for a limit typed on a column. One that is not understood is kept, to be an error. */
export const typedAmount = (text: string, column?: Column, locale?: string): string =>
  richAmounts?.parseLimit(text, column, locale) ??
  (richAmounts && /\p{Sc}/u.test(text) && column?.unit ? undefined : parseTypedNumber(text, locale)) ??
  keepAsTyped(text.trim());

/** An amount with its unit, in the style of its column. Undefined if it has none. */
export const styledAmount = (amount: Amount, column?: Column, locale?: string): string | undefined =>
  richAmounts?.formatAmount(amount, column, locale);

/** What a number typed without a unit counts. */
export const unitLabel = ({ unit, style }: Column = {}): string | undefined =>
  style?.includes(':') ? style : style?.endsWith('inches') && unit !== 'ft' ? 'in' : unit;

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
