import { abs, bigGcd, ceilDivide, floorDivide } from '../../problem/decimal.js';
import type { Instance } from '../../problem/instance.js';
import type { RatioOrder } from './ratio-order.js';

// Divisibility in two dimensions. The totals (weight, value) of all selections lie on the lattice that the
// items generate. Even weights, values in threes and values a constant above the weights all make it coarse.

type Point = readonly [weight: bigint, value: bigint];

/** The lattice's points lie on parallel lines: a step `along` stays on a line, and one `across` reaches the next. */
export interface Lattice {
  readonly along: Point;
  readonly across: Point;
}

const MAX_LINES = 64;

/** The items whose spread decides the direction of the lines. */
const SAMPLE_SIZE = 16;

type Points = Pick<Instance, 'weights' | 'values'>;

/** Hermite's normal form: the same lattice from (weight, value) and (0, period). No weight may be negative. */
export function normalForm({ weights, values }: Points): [weight: bigint, value: bigint, period: bigint] {
  let [weight, value, period] = [0n, 0n, 0n];
  let [plainWeight, plainValue, plainPeriod] = [0, 0, 0];
  for (let item = 0; item < weights.length; item++) {
    const steps = weights[item] / plainWeight;
    const offset = values[item] - steps * plainValue;
    const isExact =
      weights[item] % plainWeight === 0 &&
      Math.abs(steps * plainValue) + Math.abs(values[item]) <= Number.MAX_SAFE_INTEGER;
    if (isExact && (offset === 0 || offset % plainPeriod === 0)) continue;

    let other: Point = [BigInt(weights[item]), BigInt(values[item])];
    while (other[0] !== 0n) {
      const times = weight / other[0];
      [weight, value, other] = [other[0], other[1], [weight - times * other[0], value - times * other[1]]];
    }
    period = bigGcd(period, other[1]);
    if (period > 0n) value -= floorDivide(value, period) * period;
    if (weight * period === 1n) break;
    // NaN fails the quick test above, where a double would be inexact.
    [plainWeight, plainValue, plainPeriod] = [weight, value, period].map((n) =>
      abs(n) < 2n ** 53n ? Number(n) : NaN,
    );
  }
  return [weight, value, period];
}

/** Undefined if the lattice is only one line. */
export function latticeOf({ weights, values }: Points): Lattice | undefined {
  const [weight, value, period] = normalForm({ weights, values });
  if (weight * period === 0n) return undefined;
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, at): Point => {
    const item = Math.floor((at * weights.length) / SAMPLE_SIZE);
    return [BigInt(weights[item]), BigInt(values[item])];
  });
  return alignedBasis([weight, value], [0n, period], sample);
}

const dot = (a: Point, b: Point): bigint => a[0] * b[0] + a[1] * b[1];
const cross = (a: Point, b: Point): bigint => a[0] * b[1] - a[1] * b[0];

/** Gauss's reduction, where a step is short if it runs along the items. They then lie on few lines. */
function alignedBasis(along: Point, across: Point, sample: readonly Point[]): Lattice {
  const product = (a: Point, b: Point): bigint =>
    sample.reduce((sum, item) => sum + cross(a, item) * cross(b, item), dot(a, b));
  for (let length = product(along, along); ;) {
    const times = floorDivide(2n * product(along, across) + length, 2n * length);
    across = [across[0] - times * along[0], across[1] - times * along[1]];
    const next = product(across, across);
    if (next >= length) break;
    length = next;
    [along, across] = [across, along];
  }
  if (along[0] < 0n) along = [-along[0], -along[1]];
  return { along, across: cross(along, across) > 0n ? across : [-across[0], -across[1]] };
}

/** The line that each item lies on; higher lines have more value for a weight. Undefined if there are many. */
export function linesOf({ weights, values }: Instance, { along, across }: Lattice): Float64Array | undefined {
  const area = cross(along, across);
  const lines = new Float64Array(weights.length);
  const [run, rise, size] = [...along, area].map(Number);
  for (let item = 0; item < lines.length; item++) {
    const [up, down] = [run * values[item], rise * weights[item]];
    lines[item] =
      Math.abs(up) + Math.abs(down) + size <= Number.MAX_SAFE_INTEGER
        ? (up - down) / size
        : Number(cross(along, [BigInt(weights[item]), BigInt(values[item])]) / area);
    if (Math.abs(lines[item]) > MAX_LINES) return undefined;
  }
  return lines;
}

/**
 * The highest value of a lattice point within the capacity and under the linear relaxation's line, and on no
 * line above `topLine`. Returns `floor` if no such point is higher.
 */
export function latticeBound(
  { along, across }: Lattice,
  order: Pick<RatioOrder, 'slope' | 'breakWeight' | 'breakValue' | 'bound'>,
  capacity: number,
  floor: number,
  topLine = Infinity,
): number {
  const area = cross(along, across);
  const [rise, run] = [BigInt(order.slope.value), BigInt(order.slope.weight)];
  const roof = BigInt(order.breakValue) * run - BigInt(order.breakWeight) * rise;
  let best = BigInt(floor);

  /** Raises `best` to a line's highest point. False if the line misses the triangle of better points. */
  const climb = (line: bigint): boolean => {
    const start: Point = [line * across[0], line * across[1]];
    // Each side of the triangle is `normal . point <= limit`, so `rate * steps <= slack` along the line.
    const sides: [Point, bigint][] = [
      [[1n, 0n], BigInt(capacity)],
      [[-rise, run], roof],
      [[0n, -1n], -best - 1n],
    ];
    const limits = sides.map(([normal, limit]) => ({
      rate: dot(normal, along),
      slack: limit - dot(normal, start),
    }));
    const uppers = limits.filter(({ rate }) => rate > 0n);
    const lowers = limits.filter(({ rate }) => rate < 0n);
    if (limits.some(({ rate, slack }) => rate === 0n && slack < 0n)) return false;
    if (uppers.some((up) => lowers.some((low) => up.slack * abs(low.rate) + low.slack * up.rate < 0n)))
      return false;

    const most = uppers.map(({ rate, slack }) => floorDivide(slack, rate)).reduce((a, b) => (a < b ? a : b));
    const least = lowers.map(({ rate, slack }) => ceilDivide(slack, rate)).reduce((a, b) => (a > b ? a : b));
    if (least <= most) best = start[1] + (along[1] > 0n ? most : least) * along[1];
    return true;
  };

  // The triangle shrinks towards its apex, so the lines that cross it are those next to the apex.
  const apex: Point = [BigInt(capacity) * run, roof + BigInt(capacity) * rise];
  const below = floorDivide(cross(along, apex), area * run);
  const top = below > topLine ? BigInt(topLine) : below;
  for (const [first, direction] of [
    [top, -1n],
    [below + 1n, 1n],
  ]) {
    for (let line = first; line <= topLine && climb(line); line += direction) {
      if (abs(line - first) > MAX_LINES) return Math.max(floor, order.bound);
    }
  }
  return Number(best);
}
