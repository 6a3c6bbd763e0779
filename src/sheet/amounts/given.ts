import { notice, type Notice } from '../../problem/errors.js';
import { readAmount } from '../sheet-numbers.js';
import { meaningOf } from './convention.js';
import { formatAmount } from './format.js';
import { inUnitOf, spellLimitOf, unitOf, type AmountColumn } from './parse.js';
import { isOne, ONE, over, powerRatio, ratio, ratioOf, times, type Ratio } from './ratio.js';
import { readWritten } from './read-written.js';
import { conversion, isCurrency, kindOfUnit, powerOf, scaleInHeader, unitInHeader } from './units.js';
import { inWorkHours, WORK_DAYS } from './work-days.js';
import { CLOCK, SHORT_TIME, type DecimalMark } from './written.js';

export interface GivenCapacity {
  /** Spelled plainly, in the unit of the weights. */
  readonly capacity: string;
  /** What had to be assumed. */
  readonly doubt?: Notice;
}

/** Whole numbers this large under a limit such as "4.7 GB" count bytes. */
const MANY_BYTES = 100_000;

const sizeOf = ({ top, bottom }: Ratio) => Math.abs(Number(top) / Number(bottom));

/** What a bare number may count besides the column's unit: minutes among 3:45, thousands among $5k. */
function otherFactors(column: AmountColumn): Ratio[] {
  const { style = '', unit = '' } = column;
  if (unit === '%') return [ratio(100n)];
  if (style.startsWith('short '))
    return style
      .split(' ')
      .slice(1)
      .map((word) => powerRatio(powerOf(word) ?? 0));
  const factor =
    style === 'm:ss'
      ? conversion('min', unit)
      : /^h/.test(style) || style === WORK_DAYS
        ? conversion('h', unit)
        : undefined;
  return factor && !isOne(factor) ? [factor] : [];
}

const positives = ({ cells = [] }: AmountColumn) => cells.map(Number).filter((size) => size > 0);
const sumOf = (sizes: readonly number[]) => sizes.reduce((sum, size) => sum + size, 0);
const mostExceed = (sizes: readonly number[], limit: number) =>
  sizes.filter((size) => size > limit).length * 2 > sizes.length;

/** The factor that makes sense of a limit which is too small for most items. It may also just be that small. */
function likelyFactor(limit: number, factors: readonly Ratio[], column: AmountColumn): Ratio | undefined {
  const sizes = positives(column);
  if (!mostExceed(sizes, limit)) return undefined;
  const total = sumOf(sizes);
  const distance = (factor: Ratio) => Math.abs(Math.log((limit * sizeOf(factor)) / total));
  const best = factors.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  if (column.unit === '%') return limit <= Math.max(1, total / 50) ? best : undefined;
  const fitsNothing = sizes.every((size) => size > limit);
  const mayCount = kindOfUnit(column.unit) === 'time' || limit <= sizeOf(best);
  return distance(best) < distance(ONE) || (fitsNothing && mayCount) ? best : undefined;
}

/** Turns "10:00" from the column's reading into the other, where it would admit no song or far too many. */
function otherClock(amount: Ratio, column: AmountColumn): Ratio | undefined {
  const sizes = positives(column);
  if (sizes.length === 0) return undefined;
  if (column.style === 'm:ss') return sizes.every((size) => size > sizeOf(amount)) ? ratio(60n) : undefined;
  const areShort = column.unit === 's' && column.style !== 'h:mm' && !mostExceed(sizes, SHORT_TIME);
  return areShort && sumOf(sizes) < sizeOf(amount) && column.style ? ratio(1n, 60n) : undefined;
}

function settled(amount: Ratio, text: string, column: AmountColumn, isAssumed: boolean): GivenCapacity {
  const capacity = spellLimitOf(amount, column);
  const shown = formatAmount(capacity, column, 'en') ?? `${capacity} ${unitOf(column)}`.trim();
  const template = 'The capacity “{text}” was read as {amount}. Write its unit if you meant something else.';
  return isAssumed
    ? { capacity, doubt: notice('given-capacity-assumed', template, { text, amount: shown }) }
    : { capacity };
}

function readBare(text: string, amount: Ratio, column: AmountColumn): GivenCapacity {
  // The heading's unit holds for a limit, even if the cells had to move to a finer one.
  const headed = conversion(unitInHeader(column.header ?? '') ?? '', column.unit ?? '');
  if (headed && !isOne(headed)) return settled(times(amount, headed), text, column, true);
  const factors = otherFactors(column);
  if (factors.length === 0 || amount.top <= 0n) return { capacity: text };
  const factor = likelyFactor(sizeOf(amount), factors, column);
  if (factor) return settled(times(amount, factor), text, column, true);
  return kindOfUnit(column.unit) === 'time' ? settled(amount, text, column, true) : { capacity: text };
}

/** The unit of a limit, as a guess at that of a column which states none. */
export function unitFromLimit(text: string, column: AmountColumn): string | undefined {
  const written = readWritten(text);
  const isSize = /^[\d.,]+ ?G$/.test(text);
  const unit = written && meaningOf(written.unit, { kind: isSize ? 'data' : undefined })?.unit;
  if (!unit || unitOf(column)) return undefined;
  const { cells = [] } = column;
  const countsBytes =
    cells.some((cell) => Number(cell) >= MANY_BYTES) && !cells.some((cell) => cell.includes('.'));
  // Issue trackers export their estimates in seconds.
  const countsSeconds =
    /estimate|spent/i.test(column.header ?? '') &&
    cells.length > 0 &&
    cells.every((cell) => Number(cell) % 900 === 0);
  if (kindOfUnit(unit) === 'time' && countsSeconds) return 's';
  return kindOfUnit(unit) === 'data' && countsBytes ? 'B' : unit;
}

/**
 * A capacity that a program or a page gives, such as 1500, "1.5 kg" or "$1M". Undefined if it is not an amount of
 * the column's kind, or if its decimal mark is in doubt.
 */
export function readGivenCapacity(
  given: string,
  column: AmountColumn = {},
  mark?: DecimalMark,
): GivenCapacity | undefined {
  const text = given.trim();
  const bare = ratioOf(text);
  if (bare) return readBare(text, bare, column);
  if (readAmount(text) === undefined) return { capacity: '' };
  const written = readWritten(column.style === WORK_DAYS ? inWorkHours(text) : text);
  if (!written) return undefined;
  // As in all that programs write, a point is a decimal point. "1,500" needs a currency or a mark to be sure.
  const isInDoubt = written['.'] && written[','] && written['.'] !== written[','] && text.includes(',');
  if (isInDoubt && !mark && !/^-?[$£]/.test(text)) return undefined;
  const plain = (isInDoubt && mark ? written[mark] : written['.']) ?? written[','];
  const scale = scaleInHeader(column.header ?? '');
  if (scale && isCurrency(written.unit) && !written.scale) {
    // Under "Cost ($k)", "$500" may be in thousands or not, unless it dwarfs the whole list.
    const total = column.cells?.reduce((sum, cell) => sum + Math.abs(Number(cell)), 0) ?? Infinity;
    const full =
      Number(plain) > total * 20 && Number(plain) >= sizeOf(scale) / 10 ? ratioOf(plain) : undefined;
    return full && settled(over(full, scale), text, column, true);
  }

  const amount = inUnitOf(column, plain, written);
  if (amount) {
    const factor = written.unit === CLOCK ? otherClock(amount, column) : undefined;
    return settled(times(amount, factor ?? ONE), text, column, Boolean(factor));
  }
  const unit = unitFromLimit(text, column);
  const guessed = unit ? inUnitOf({ ...column, unit }, plain, written) : undefined;
  if (!unit || !guessed) return undefined;
  const template = 'The weights have no unit, so they were taken to be in {unit}, for the capacity “{text}”.';
  return {
    capacity: spellLimitOf(guessed, column),
    doubt: notice('given-unit-assumed', template, { unit, text }),
  };
}
