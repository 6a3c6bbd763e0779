import { readBothWays } from '../typed-number.js';
import { negate, plus, ratio, ratioOf, spell, times, type Ratio } from './ratio.js';
import { conversion, isLarger, kindOfUnit, knownUnit } from './units.js';
import { CLOCK, eitherMark, type DecimalMark, type WrittenNumber } from './written.js';

const CLOCK_TIME = /^(-?)(\d{0,11}):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d{1,9}))? ?(\p{L}+\.?)?$/u;

/** 3:45, 1:02:10, 3:45.5 and "1:30 h". */
export function readClock(text: string): WrittenNumber | undefined {
  const [, sign, first, second, third, fraction, word] = CLOCK_TIME.exec(text) ?? [];
  if (!second) return undefined;
  const lead = word && knownUnit(word);
  if (word && lead !== 'h' && lead !== 'min') return undefined;
  const two = Number(first) * 60 + Number(second);
  const plain = `${sign}${third ? two * 60 + Number(third) : two}${fraction ? `.${fraction}` : ''}`;
  if (third) return eitherMark(plain, 's', 'h:mm:ss');
  if (lead === 'h') return eitherMark(plain, 'min', 'h:mm');
  return lead || fraction ? eitherMark(plain, 's', 'm:ss') : eitherMark(plain, CLOCK, 'clock');
}

/** A whole number with a fraction, a fraction, or a decimal; then perhaps a unit. */
const PART =
  /(?:(?:(\d+)[ -])?([1-9]\d*)\/([1-9]\d*)|(\d[\d.,]*\d|[.,]?\d+)) ?(\p{L}+\.?)?(?:,? ?(?:- ?|and )?)/uy;
/** What the last number counts in "1h30" and 5'10. */
const NEXT_UNIT: Readonly<Record<string, string>> = { h: 'min', min: 's', ft: 'in', lb: 'oz', st: 'lb' };
const STYLES: Readonly<Record<string, string>> = {
  h: 'hours-minutes',
  min: 'hours-minutes',
  ft: 'feet-inches',
  lb: 'pounds-ounces',
};

interface Part {
  readonly amounts: Readonly<Record<DecimalMark, Ratio | undefined>>;
  readonly word: string;
  readonly isFraction: boolean;
}

function splitParts(text: string): Part[] {
  const parts: Part[] = [];
  for (PART.lastIndex = 0; PART.lastIndex < text.length;) {
    const match = PART.exec(text);
    if (!match || parts.length === 3) return [];
    const [, whole, top, bottom, decimal, word = ''] = match;
    // "12/5" is a date.
    if (top && Number(top) > Number(bottom) && (whole || !word)) return [];
    const fraction = top ? plus(ratio(BigInt(whole ?? 0)), ratio(BigInt(top), BigInt(bottom))) : undefined;
    const { local, foreign } = top ? {} : readBothWays(decimal, 'en');
    const amounts = { '.': fraction ?? ratioOf(local), ',': fraction ?? ratioOf(foreign) };
    parts.push({ amounts, word, isFraction: Boolean(top) });
  }
  return parts;
}

function unitsOf(parts: readonly Part[]): string[] {
  const units = parts.map(({ word }) =>
    /^(m|mn)$/i.test(word) ? 'm' : word === 'st' ? word : (knownUnit(word) ?? word),
  );
  const isTime = units.some((unit) => kindOfUnit(unit) === 'time');
  const named = units.map((unit) => (isTime && unit === 'm' ? 'min' : unit));
  return named.map(
    (unit, index) => unit || (Object.hasOwn(NEXT_UNIT, named[index - 1]) ? NEXT_UNIT[named[index - 1]] : ''),
  );
}

/** In the smallest of the units, each of which must be smaller than the one before. */
function addUp(parts: readonly Part[], units: readonly string[], mark: DecimalMark): Ratio | undefined {
  let total = parts[0].amounts[mark];
  for (let index = 1; index < parts.length; index++) {
    const step = conversion(units[index - 1], units[index]);
    const amount = parts[index].amounts[mark];
    if (!total || !amount || !step || !isLarger(units[index - 1], units[index])) return undefined;
    // 3'45" is a running time.
    if (units[index] === 'in' && amount.top >= 12n * amount.bottom) return undefined;
    total = plus(times(total, step), amount);
  }
  return total;
}

/** Fractions, feet and inch marks, and amounts in two or three units: 28¼, 3' 4 1/2", 3 lb 4 oz, 2h 30m. */
export function readCompound(written: string): WrittenNumber | undefined {
  const text = written
    .replace(/^-|^PT(?=\d)/, '')
    .replace(/[ -]?([¼-¾⅐-⅞])/g, (_, sign: string) => ` ${sign.normalize('NFKD')}`)
    .replaceAll('⁄', '/')
    .replace(/ ?(["″”“]|['′’]{2})/g, 'in ')
    .replace(/ ?['′’]/g, 'ft ')
    .replace(/ +/g, ' ')
    .trim();
  const parts = /[-,]$/.test(text) ? [] : splitParts(text);
  if (parts.length === 0) return undefined;
  const units = unitsOf(parts);
  const [point, comma] = (['.', ','] as const).map((mark) => {
    const total = addUp(parts, units, mark);
    return total && spell(written.startsWith('-') ? negate(total) : total);
  });
  if (point === undefined && comma === undefined) return undefined;
  const unit = units[units.length - 1];
  const hasMarks = /["″”“'′’]/.test(written);
  const single = hasMarks
    ? unit === 'ft'
      ? 'feet-inches'
      : 'inches'
    : parts[0].isFraction
      ? 'fraction'
      : undefined;
  if (parts.length === 1 && !single) return undefined;
  return { '.': point, ',': comma, unit, style: parts.length > 1 ? STYLES[units[0]] : single };
}
