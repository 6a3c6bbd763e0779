import { powerRatio, ONE, type Ratio } from './ratio.js';
import { isCurrency, kindOfUnit, knownUnit, powerOf } from './units.js';
import { CLOCK } from './written.js';

/** What settles the units that mean nothing alone: the "m" of 45m, the "G" of 2.5G, and 3:45. */
export interface Convention {
  readonly kind?: ReturnType<typeof kindOfUnit> | 'money';
  readonly clock?: 'm:ss' | 'h:mm';
  /** Default: 1,000 for MB, and 1,024 for a letter alone. Windows writes MB and means 1,024. */
  readonly byteStep?: 1000 | 1024;
}

/** A number as written, times `factor`, is in `unit`. */
export interface Meaning {
  readonly unit: string;
  readonly factor: Ratio;
  /** The word that the factor comes from. */
  readonly scale?: string;
}

export const kindOf = (unit?: string): Convention['kind'] => (isCurrency(unit) ? 'money' : kindOfUnit(unit));

/** Undefined for a word that is not understood here. */
export function meaningOf(written: string, { kind, clock, byteStep }: Convention): Meaning | undefined {
  const is = (unit: string) => ({ unit, factor: ONE });
  if (written === CLOCK) return clock && is(clock === 'h:mm' ? 'min' : 's');
  if (kind === 'data') {
    if (/^b$/i.test(written)) return is('B');
    if (/^[KMGTP]$/i.test(written)) return is(knownUnit(written + (byteStep === 1000 ? 'B' : 'iB')) ?? 'PB');
    if (byteStep === 1024 && /^[kMGTP]B$/.test(written)) return is(`${written[0].toUpperCase()}iB`);
  }
  if (kind === 'time' && /^(m|mn)$/i.test(written)) return is('min');
  if (kind === 'length' && written === 'M') return is('m');
  const unit = kindOfUnit(written) ? written : knownUnit(written);
  const power = powerOf(written);
  const isScale = kind === 'money' ? written !== 't' : !unit && (kind === undefined || power === 3);
  if (power && isScale) return { unit: '', factor: powerRatio(power), scale: written };
  return written === '' || written === '%' ? is(written) : unit ? is(unit) : undefined;
}
