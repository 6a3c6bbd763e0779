import { gcd } from '../../problem/decimal.js';
import { compareProducts, gainBound } from '../shared/arithmetic.js';
import type { Stock } from './instance.js';

const MOST_DEPTH = 1000;

/** How many of each stock a plan may use. */
export interface Counts {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export const allCounts = (stocks: readonly Stock[]): Counts => ({
  least: stocks.map(() => 0),
  most: stocks.map(({ count }) => count),
});

/** In whole numbers: no stock can hold more than its worth, and all must hold `needed` between them. */
export interface Need {
  readonly worths: readonly number[];
  readonly needed: number;
}

/**
 * The least cost of whole stocks within the counts that meet the need; Infinity if all are too few. If the
 * search passes `effort` steps, it is a lower bound.
 */
export function cheapestStock(
  stocks: readonly Stock[],
  { least, most }: Counts,
  need: Need,
  effort: number,
): number {
  const { worths } = need;
  const taken = stocks.map(({ cost }, stock) => (cost === 0 ? most[stock] : least[stock]));
  const base = taken.reduce((sum, count, stock) => sum + count * stocks[stock].cost, 0);
  const needed = taken.reduce((rest, count, stock) => rest - count * worths[stock], need.needed);
  if (needed <= 0) return base;
  const order = [...stocks.keys()]
    .filter((stock) => taken[stock] < most[stock] && worths[stock] > 0)
    .sort((a, b) => compareProducts(stocks[a].cost, worths[b], stocks[b].cost, worths[a]));
  /** What the stocks from each place in the order cost is a multiple of this. */
  const units = order.map(() => 0);
  for (let at = order.length - 1; at >= 0; at--) units[at] = gcd(stocks[order[at]].cost, units[at + 1] ?? 0);

  let work = 0;
  const inFractions = (from: number, rest: number): number => {
    let cost = 0;
    for (let at = from; at < order.length; at++, work++) {
      const stock = order[at];
      const count = most[stock] - least[stock];
      if (count * worths[stock] >= rest) return cost - gainBound(-rest, stocks[stock].cost, worths[stock]);
      cost += count * stocks[stock].cost;
      rest -= count * worths[stock];
    }
    return Infinity;
  };
  let best = Infinity;
  const search = (at: number, rest: number, cost: number): void => {
    const stock = order[at];
    const enough = Math.ceil(rest / worths[stock]);
    for (let count = Math.min(enough, most[stock] - least[stock]); count >= 0; count--, work++) {
      const spent = cost + count * stocks[stock].cost;
      const left = rest - count * worths[stock];
      if (count === enough || left <= 0) {
        best = Math.min(best, spent);
        continue;
      }
      // Fewer of this stock can only raise the bound in fractions.
      const more = inFractions(at + 1, left);
      const bound = Math.ceil((spent + more) / units[0]) * units[0];
      if (bound >= best) break;
      if (work > effort || at > MOST_DEPTH) best = bound;
      else if (spent + Math.ceil(more / units[at + 1]) * units[at + 1] < best) search(at + 1, left, spent);
    }
  };
  if (order.length > 0) search(0, needed, 0);
  return base + best;
}
