import type { Column } from './column.js';
import { abs, bigGcd, ceilDivide, floorDivide, gcd, powerOfTen } from './decimal.js';
import { KnapsackError, notice } from './errors.js';
import { inChunks, type Steps } from './steps.js';

export type Rounding = 'down' | 'up' | 'nearest';

/** A column as whole numbers whose total over all spare copies is exact in a double. */
export interface Scaled {
  readonly amounts: Float64Array;
  /** The column's units in one of these. */
  readonly divisor: bigint;
  readonly rounded: boolean;
  /** Some amount kept fewer than four digits, being tiny beside the others. */
  readonly coarse?: boolean;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

const DIVIDE: Record<Rounding, (a: bigint, b: bigint) => bigint> = {
  down: floorDivide,
  up: ceilDivide,
  nearest: (a, b) => floorDivide(2n * a + b, 2n * b),
};

export function* scaleColumn(
  column: Column,
  spare: Float64Array,
  rounding: Rounding,
  field: string,
): Steps<Scaled> {
  const { units } = column;
  const quick = units instanceof Float64Array && scaleDoubles(units, spare);
  if (quick) return quick;

  let divisor = 0n;
  let size = 0n;
  let copies = 0n;
  yield* inChunks(spare.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (spare[index] === 0) continue;
      if (divisor !== 1n) divisor = bigGcd(divisor, BigInt(units[index]));
      size += abs(BigInt(units[index])) * BigInt(spare[index]);
      copies += BigInt(spare[index]);
    }
  });
  divisor ||= 1n;

  const rounded = size / divisor > SAFE;
  if (rounded) {
    if (divisor % powerOfTen(column.places) === 0n || copies > SAFE / 2n) throw tooLarge(field);
    // Rounding can add one to each copy.
    for (divisor = 10n; size / divisor + copies >= SAFE;) divisor *= 10n;
  }
  const amounts = new Float64Array(spare.length);
  let coarse = false;
  yield* inChunks(spare.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (spare[index] === 0) continue;
      const amount = BigInt(units[index]);
      amounts[index] = Number(DIVIDE[rounding](amount, divisor));
      coarse ||= rounded && Math.abs(amounts[index]) < 1000 && amount % divisor !== 0n;
    }
  });
  return { amounts, divisor, rounded, coarse };
}

function scaleDoubles(units: Float64Array, spare: Float64Array): Scaled | undefined {
  let divisor = 0;
  let size = 0;
  for (let index = 0; index < units.length; index++) {
    if (spare[index] === 0) continue;
    if (divisor !== 1) divisor = gcd(units[index], divisor);
    size += Math.abs(units[index]) * spare[index];
  }
  if (!(size <= Number.MAX_SAFE_INTEGER)) return undefined;
  const amounts = divisor > 1 ? units.map((amount) => amount / divisor) : units;
  return { amounts, divisor: BigInt(divisor || 1), rounded: false };
}

function tooLarge(field: string): KnapsackError {
  const template =
    'The {field}s of all copies add up to more than 9,007,199,254,740,991, even after dividing by their common ' +
    'divisor, so they cannot be added exactly. Round them to a larger unit, or allow fewer copies.';
  return new KnapsackError(notice('total-too-large', template, { field }));
}
