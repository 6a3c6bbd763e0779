import type { Amount } from '../../problem/types.js';
import { showNumber } from '../typed-number.js';
import { unitOf, type AmountColumn } from './parse.js';
import { negate, over, powerRatio, ratio, ratioOf, spell, times, type Ratio } from './ratio.js';
import { conversion, isCurrency, powerOf } from './units.js';

/** An amount that is not negative, with what is needed to write it. */
interface Writing {
  readonly amount: Ratio;
  readonly unit: string;
  readonly style: string;
  readonly locale?: string;
  readonly mayRound: boolean;
}

function amountIn({ amount, unit }: Writing, wanted: string): Ratio | undefined {
  const factor = conversion(unit, wanted);
  return factor && times(amount, factor);
}

/** How many whole steps an amount holds, and what is left. */
function split({ top, bottom }: Ratio, step: bigint): [bigint, Ratio] {
  return [top / (bottom * step), ratio(top % (bottom * step), bottom)];
}

function decimal(amount: Ratio, locale?: string): string | undefined {
  const plain = spell(amount);
  return plain && showNumber(plain, locale, false);
}

/** Halves to sixty-fourths, as on a rule. Anything else is a decimal. */
function fraction(amount: Ratio, locale?: string): string | undefined {
  if (amount.bottom === 1n || 64n % amount.bottom !== 0n) return decimal(amount, locale);
  const [whole, { top, bottom }] = split(amount, 1n);
  return `${whole ? `${whole}\u00a0` : ''}${top}/${bottom}`;
}

function clock(writing: Writing): string | undefined {
  const total = amountIn(writing, 's');
  if (!total) return undefined;
  const [allMinutes, rest] = split(total, 60n);
  const [hours, minutes, seconds] = [allMinutes / 60n, allMinutes % 60n, decimal(rest, writing.locale)];
  if (!seconds) return undefined;
  const { style } = writing;
  if (style === 'hours-minutes')
    return (
      [hours && `${hours}h`, minutes && `${minutes}m`, rest.top && `${seconds}s`]
        .filter(Boolean)
        .join('\u00a0') || '0m'
    );
  const last = `:${rest.top < 10n * rest.bottom ? '0' : ''}${seconds}`;
  if (style === 'm:ss' && hours === 0n) return minutes + last;
  return `${hours}:${String(minutes).padStart(2, '0')}${style === 'h:mm' && rest.top === 0n ? '' : last}`;
}

function twoUnits(writing: Writing, small: string, step: bigint, [large, smaller]: readonly string[]) {
  const total = amountIn(writing, small);
  if (!total) return undefined;
  const [whole, rest] = step ? split(total, step) : [0n, total];
  const part = (small === 'in' ? fraction : decimal)(rest, writing.locale);
  // What is left of a limit that was given in another unit has many decimals.
  const isRounded = writing.mayRound && 64n % rest.bottom !== 0n && 1000n % rest.bottom !== 0n;
  const last = isRounded
    ? (Number(rest.top) / Number(rest.bottom)).toLocaleString(writing.locale, { maximumFractionDigits: 3 })
    : part;
  return (
    last &&
    (isRounded ? '≈' : '') +
      [whole && whole + large, (rest.top || !whole) && last + smaller].filter(Boolean).join('\u00a0')
  );
}

const isShort = (plain = '') => /^[1-9]\d{0,2}(\.\d{1,3})?$/.test(plain);

/** The style names the user's own words, as in "short k M". */
function short({ amount, unit, style, locale }: Writing): string | undefined {
  const words = [...style.split(' ').slice(1), 'k', 'M', 'bn'];
  const sized = (word: string) => spell(over(amount, powerRatio(powerOf(word) ?? 0)));
  const word = words.find((each) => isShort(sized(each)));
  if (!word) return undefined;
  const number = showNumber(sized(word) ?? '', locale) + (word.length > 2 ? '\u00a0' : '') + word;
  const leads =
    (1).toLocaleString(locale, { style: 'currency', currency: 'EUR', currencyDisplay: 'narrowSymbol' })[0] ===
    '€';
  if (!unit) return number;
  return leads && /\p{Sc}/u.test(unit)
    ? unit + number
    : isCurrency(unit)
      ? `${number}\u00a0${unit}`
      : undefined;
}

function bytes(writing: Writing): string | undefined {
  const { style, locale, unit } = writing;
  const binary = ['PiB', 'TiB', 'GiB', 'MiB', 'KiB', 'B'];
  const decimals = ['PB', 'TB', 'GB', 'MB', 'kB', 'B'];
  const own = style === 'du' || style === 'bytes-1024' || unit.includes('i') ? binary : decimals;
  const label = (name: string) =>
    style === 'du' && name.includes('i')
      ? name[0]
      : `\u00a0${style === 'bytes-1024' ? name.replace('i', '') : name}`;
  const plainIn = (name: string) => spell(amountIn(writing, name) ?? ratio(0n)) ?? '';
  if (!conversion(unit, 'B')) return undefined;
  // A limit typed in the other family of units comes back as it was typed.
  const exact = [...own, ...(style === 'bytes-1024' ? [] : [...decimals, ...binary])].find((name) =>
    isShort(plainIn(name)),
  );
  if (exact && (own.includes(exact) || /^\d+(\.\d\d?)?$/.test(plainIn(exact))))
    return showNumber(plainIn(exact), locale) + label(exact);
  const largest = own.find((name) => Number(plainIn(name)) >= 1);
  if (!writing.mayRound || !largest) return showNumber(plainIn(unit), locale) + label(unit);
  return `≈${Number(plainIn(largest)).toLocaleString(locale, { maximumSignificantDigits: 4 })}${label(largest)}`;
}

function write(writing: Writing): string | undefined {
  const { amount, unit, style, locale } = writing;
  if (/^(m:ss|h:mm|h:mm:ss|hours-minutes)$/.test(style)) return clock(writing);
  if (style === 'feet-inches') return twoUnits(writing, 'in', 12n, ["'", '"']);
  if (style === 'inches') return twoUnits(writing, 'in', 0n, ['', '"']);
  if (style === 'pounds-ounces') return twoUnits(writing, 'oz', 16n, ['\u00a0lb', '\u00a0oz']);
  if (style.startsWith('short')) return short(writing);
  if (style === 'du' || style.startsWith('bytes')) return bytes(writing);
  const number = style === 'fraction' ? fraction(amount, locale) : undefined;
  return number && (unit ? `${number}\u00a0${unit}` : number);
}

/**
 * An amount in the style of its column, with the unit. Undefined where the usual way of writing is as good.
 * A text comes out exactly, so that it can be edited. A number is a total, and may be rounded after "≈".
 */
export function formatAmount(amount: Amount, column: AmountColumn = {}, locale?: string): string | undefined {
  const { style } = column;
  const mayRound = typeof amount === 'number';
  const exact = style
    ? ratioOf(mayRound && Math.abs(amount) < 1e12 ? amount.toPrecision(15) : amount)
    : undefined;
  if (!style || !exact) return undefined;
  const isNegative = exact.top < 0n;
  const text = write({
    amount: isNegative ? negate(exact) : exact,
    unit: unitOf(column),
    style,
    locale,
    mayRound,
  });
  return text && (isNegative ? `-${text}` : text);
}
