import type { Steps } from '../problem/steps.js';

/** Subsets that one size of search may keep, and that it may look up. */
const MAX_KEPT = 150_000;
const MAX_LOOKUPS = 1_500_000;

function combinations(count: number, size: number): number {
  let ways = 1;
  for (let at = 0; at < size; at++) ways *= (count - at) / (at + 1);
  return ways;
}

/** Visits every `size` positions below `amounts.length`, those that end earliest first, until told to stop. */
function* eachSubset(
  amounts: readonly number[],
  size: number,
  visit: (positions: readonly number[], sum: number) => boolean,
): Steps<boolean> {
  const positions = Array.from({ length: size }, (_, at) => at);
  for (let visited = 1; size === 0 || positions[size - 1] < amounts.length; visited++) {
    let sum = 0;
    for (const position of positions) sum += amounts[position];
    if (visit(positions, sum)) return true;
    if (size === 0) break;
    let at = 0;
    for (; at < size - 1 && positions[at] + 1 === positions[at + 1]; at++) positions[at] = at;
    positions[at]++;
    if (visited % 8192 === 0) yield;
  }
  return false;
}

/**
 * Looks for one, two, three and more amounts that add up to `target`, by keeping the sums of half as many.
 * Returns the size below which nothing is left to find, unless `accept` refused some.
 */
export function* findFewRows(
  amounts: readonly number[],
  target: number,
  fewerThan: number,
  accept: (positions: number[]) => boolean,
): Steps<number> {
  const rising = Float64Array.from(amounts).sort();
  let [least, most] = [0, 0];
  for (let size = 0; size < fewerThan && size <= amounts.length; size++) {
    if (size > 0) {
      least += rising[size - 1];
      most += rising[rising.length - size];
    }
    if (target < least || target > most) continue;
    const half = size >> 1;
    const [kept, lookups] = [half, size - half].map((part) => combinations(amounts.length, part));
    if (kept > MAX_KEPT || lookups > MAX_LOOKUPS) return size;

    // For each sum, the subset that ends earliest leaves the most positions to the other half.
    const firstHalves = new Map<number, readonly number[]>();
    yield* eachSubset(amounts, half, (positions, sum) => {
      if (!firstHalves.has(sum)) firstHalves.set(sum, [...positions]);
      return false;
    });
    const found = yield* eachSubset(amounts, size - half, (positions, sum) => {
      const first = firstHalves.get(target - sum);
      return (
        first !== undefined &&
        (half === 0 || first[half - 1] < positions[0]) &&
        accept([...first, ...positions])
      );
    });
    if (found) return size;
  }
  return fewerThan;
}
