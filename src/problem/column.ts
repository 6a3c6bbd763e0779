import { type Decimal, parseDecimal, powerOfTen } from './decimal.js';
import { CHUNK, inChunks, type Steps } from './steps.js';

/** Amounts as exact multiples of 10^-places: in doubles while they fit, which is far quicker. */
export interface Column {
  readonly places: number;
  readonly units: Float64Array | readonly bigint[];
}

/** A decimal of up to 15 digits survives the trip through a double. */
const SHORT_DIGITS = 15;
const SHORT_LIMIT = 10 ** SHORT_DIGITS;
const PLAIN = /^-?\d+(\.\d+)?$/;

export const isShortWhole = (amount: unknown): amount is number =>
  Number.isInteger(amount) && Math.abs(amount as number) < SHORT_LIMIT;

/** `refuse` is called with the first amount that cannot be read. */
export function* readColumn(
  length: number,
  amountAt: (index: number) => unknown,
  refuse: (index: number, fault: 'not-a-number' | 'too-long') => never,
): Steps<Column> {
  const short = new ShortColumn(length);
  let from = 0;
  for (; from < length && short.read(from, Math.min(length, from + CHUNK), amountAt); from += CHUNK) yield;
  if (from >= length) return { places: short.places, units: short.units };

  const decimals: Decimal[] = [];
  let places = 0;
  yield* inChunks(length, (start, end) => {
    for (let index = start; index < end; index++) {
      const decimal = parseDecimal(amountAt(index));
      if (typeof decimal === 'string') refuse(index, decimal);
      places = Math.max(places, decimal.places);
      decimals.push(decimal);
    }
  });
  const factors: bigint[] = [];
  const units: bigint[] = [];
  yield* inChunks(length, (start, end) => {
    for (const decimal of decimals.slice(start, end)) {
      units.push(decimal.units * (factors[decimal.places] ??= powerOfTen(places - decimal.places)));
    }
  });
  return { places, units };
}

class ShortColumn {
  readonly units: Float64Array;
  places = 0;
  private factor = 1;

  constructor(length: number) {
    this.units = new Float64Array(length);
  }

  /** False if some amount needs the general path. */
  read(from: number, to: number, amountAt: (index: number) => unknown): boolean {
    for (let index = from; index < to; index++) {
      let amount = amountAt(index);
      if (typeof amount === 'string' && amount.length <= SHORT_DIGITS && PLAIN.test(amount)) {
        amount = Number(amount);
      }
      if (typeof amount !== 'number') return false;
      for (;;) {
        const scaled = Math.round(amount * this.factor);
        if (!(Math.abs(scaled) < SHORT_LIMIT)) return false;
        this.units[index] = scaled;
        if (scaled / this.factor === amount) break;
        if (!this.addPlace(index)) return false;
      }
    }
    return true;
  }

  private addPlace(filled: number): boolean {
    this.factor *= 10;
    for (let index = 0; index < filled; index++) {
      if (Math.abs((this.units[index] *= 10)) >= SHORT_LIMIT) return false;
    }
    return ++this.places <= SHORT_DIGITS;
  }
}

/** The exact sum of `counts[i]` copies of each amount, in the column's units. */
export function totalUnits({ units }: Column, counts: Float64Array): bigint {
  if (units instanceof Float64Array) {
    let sum = 0;
    let size = 0;
    for (let index = 0; index < counts.length; index++) {
      const term = units[index] * counts[index];
      sum += term;
      size += Math.abs(term);
    }
    if (size <= Number.MAX_SAFE_INTEGER) return BigInt(sum);
  }
  let sum = 0n;
  for (let index = 0; index < counts.length; index++) {
    if (counts[index] !== 0) sum += BigInt(units[index]) * BigInt(counts[index]);
  }
  return sum;
}

export const total = (column: Column, counts: Float64Array): Decimal => ({
  units: totalUnits(column, counts),
  places: column.places,
});

export function negated({ places, units }: Column): Column {
  return { places, units: units instanceof Float64Array ? units.map((u) => -u) : units.map((u) => -u) };
}
