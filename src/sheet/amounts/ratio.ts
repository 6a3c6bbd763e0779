import { bigGcd, formatDecimal, parseDecimal, powerOfTen } from '../../problem/decimal.js';
import type { Amount } from '../../problem/types.js';

/** An exact fraction in lowest terms, with a positive bottom. Units convert without rounding in these. */
export interface Ratio {
  readonly top: bigint;
  readonly bottom: bigint;
}

export function ratio(top: bigint, bottom = 1n): Ratio {
  const divisor = bigGcd(top, bottom) || 1n;
  return { top: top / divisor, bottom: bottom / divisor };
}

export const ONE = ratio(1n);

export function ratioOf(amount: Amount | undefined): Ratio | undefined {
  const decimal = parseDecimal(amount);
  return typeof decimal === 'string' ? undefined : ratio(decimal.units, powerOfTen(decimal.places));
}

export const times = (a: Ratio, b: Ratio): Ratio => ratio(a.top * b.top, a.bottom * b.bottom);
export const over = (a: Ratio, b: Ratio): Ratio => ratio(a.top * b.bottom, a.bottom * b.top);
export const plus = (a: Ratio, b: Ratio): Ratio =>
  ratio(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const negate = ({ top, bottom }: Ratio): Ratio => ({ top: -top, bottom });
export const isOne = ({ top, bottom }: Ratio): boolean => top === bottom;

/** The plain spelling, unless its decimals never end. */
export function spell({ top, bottom }: Ratio): string | undefined {
  let places = 0;
  for (let rest = bottom; rest > 1n; places++) {
    const divisor = bigGcd(rest, 10n);
    if (divisor === 1n) return undefined;
    rest /= divisor;
  }
  return formatDecimal({ units: (top * powerOfTen(places)) / bottom, places });
}

/**
 * A limit whose decimals never end is cut off after `places` of them, at a digit other than 0. Any total with
 * fewer places is then above or below it exactly when it is above or below the true limit.
 */
export function spellLimit(limit: Ratio, places: number): string {
  const cut = (limit.top * powerOfTen(places)) / limit.bottom;
  const units = cut % 10n === 0n ? cut + (limit.top < 0n ? -1n : 1n) : cut;
  return spell(limit) ?? formatDecimal({ units, places });
}

/** A plain spelling times a factor, if that can be spelled exactly. */
export function scaled(plain: string, factor: Ratio): string | undefined {
  if (isOne(factor)) return plain;
  if (factor.bottom === 1n && /^-?\d+$/.test(plain)) return String(BigInt(plain) * factor.top);
  const amount = ratioOf(plain);
  return amount && spell(times(amount, factor));
}

export const opposite = (plain: string): string =>
  plain.startsWith('-') ? plain.slice(1) : /^[0.]*$/.test(plain) ? plain : `-${plain}`;

export const powerRatio = (exponent: number): Ratio => ratio(powerOfTen(exponent));
