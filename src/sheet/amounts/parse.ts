import type { SheetColumn } from '../sheet.js';
import { parseTypedNumber } from '../typed-number.js';
import { kindOf, meaningOf, type Convention } from './convention.js';
import { ONE, over, ratioOf, spell, spellLimit, times, type Ratio } from './ratio.js';
import { readWritten } from './read-written.js';
import { conversion, isCurrency, kindOfUnit, knownUnit, scaleInHeader, unitInHeader } from './units.js';
import { inWorkHours, WORK_DAYS } from './work-days.js';
import type { WrittenNumber } from './written.js';

/** As much of a column as is known. */
export type AmountColumn = Partial<SheetColumn>;

/** What a number without a unit counts, where that is not the column's unit: "5" among 3:45 is five minutes. */
const LEADING_UNITS: Readonly<Record<string, string>> = {
  'm:ss': 'min',
  'h:mm': 'h',
  'h:mm:ss': 'h',
  [WORK_DAYS]: 'h',
  inches: 'in',
};

export function unitOf({ unit, header = '' }: AmountColumn): string {
  if (unit) return kindOfUnit(unit) ? unit : (knownUnit(unit) ?? unit);
  return scaleInHeader(header) ? '' : (unitInHeader(header) ?? '');
}

export function conventionOf(column: AmountColumn): Convention {
  const { style, header = '' } = column;
  const unit = unitOf(column);
  const isMoney = style?.startsWith('short') || /cost|price|budget|salary|revenue|profit/i.test(header);
  const kind = kindOf(unit) ?? (isMoney ? 'money' : undefined);
  const countsHours = style ? style !== 'm:ss' : unit === 'h';
  return {
    kind,
    clock: kind === 'time' ? (countsHours ? 'h:mm' : 'm:ss') : undefined,
    byteStep:
      style === 'bytes-1024'
        ? 1024
        : style === 'du' || unit.endsWith('iB') || unit === 'B'
          ? undefined
          : 1000,
  };
}

/** Under the decimal mark of the locale, or the other where the first cannot be meant. */
export function plainIn(written: WrittenNumber, text: string, locale?: string): string | undefined {
  const readings = [written['.'], written[',']].filter((plain) => plain !== undefined);
  const marked = /\d[\d.,]*[.,]\d+/.exec(text)?.[0];
  if (readings.length === 1 || !marked || readings[0] === readings[1]) return readings[0];
  const typed = parseTypedNumber(marked, locale);
  if (typed === undefined) return undefined;
  return typed === parseTypedNumber(marked, 'en') ? written['.'] : written[','];
}

/** A written number in the unit of a column. Undefined if its unit is of another kind, or the column has none. */
export function inUnitOf(
  column: AmountColumn,
  plain: string | undefined,
  written: Pick<WrittenNumber, 'unit' | 'scale'>,
): Ratio | undefined {
  const amount = ratioOf(plain);
  const unit = unitOf(column);
  // A unit of the user's own, such as "gp".
  if (written.unit === unit && !written.scale) return amount;
  const meaning = meaningOf(written.unit, conventionOf(column));
  if (!amount || !meaning) return undefined;
  const isSame = !meaning.unit || (!unit && isCurrency(meaning.unit));
  const factor = isSame ? ONE : conversion(meaning.unit, unit);
  // Under "Cost ($k)", $1.2M is 1200.
  const scale = ((written.scale ?? meaning.scale) && scaleInHeader(column.header ?? '')) || ONE;
  return factor && over(times(times(amount, meaning.factor), factor), scale);
}

/** What a typed text amounts to in the unit of a column. */
export function typedRatio(typed: string, column: AmountColumn, locale?: string): Ratio | undefined {
  const { style = '' } = column;
  const text = style === WORK_DAYS ? inWorkHours(typed.trim()) : typed.trim();
  const bare = /\p{Sc}/u.test(text) ? undefined : parseTypedNumber(text, locale);
  const isInches = style === 'feet-inches' && column.unit !== 'ft';
  const leading = { unit: isInches ? 'in' : Object.hasOwn(LEADING_UNITS, style) ? LEADING_UNITS[style] : '' };
  if (bare !== undefined) return inUnitOf(column, bare, leading);
  const written = readWritten(text);
  return written && inUnitOf(column, plainIn(written, text, locale), written.unit ? written : leading);
}

/** The plain spelling of a typed amount in the unit of its column, if it has an exact one. */
export function parseAmount(text: string, column: AmountColumn = {}, locale?: string): string | undefined {
  const amount = typedRatio(text, column, locale);
  return amount && spell(amount);
}

const LIMIT_PLACES = 6;

/** For a limit on a column. It need not convert exactly, only admit the same totals. */
export function spellLimitOf(limit: Ratio, { cells = [] }: AmountColumn): string {
  const placesOf = (cell: string) => (cell.includes('.') ? cell.length - cell.indexOf('.') : 0);
  return (
    spell(limit) ??
    spellLimit(
      limit,
      cells.reduce((most, cell) => Math.max(most, placesOf(cell)), LIMIT_PLACES),
    )
  );
}

export function parseLimit(text: string, column: AmountColumn = {}, locale?: string): string | undefined {
  const limit = typedRatio(text, column, locale);
  return limit && spellLimitOf(limit, column);
}
