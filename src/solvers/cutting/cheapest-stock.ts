import { gcd } from '../../problem/decimal.js';
import { compareProducts, gainBound } from '../shared/arithmetic.js';
import type { Stock } from './instance.js';

/** How many of each stock a plan may use. */
export interface Counts {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export const allCounts = (stocks: readonly Stock[]): Counts => ({
  least: stocks.map(() => 0),
  most: stocks.map(({ count }) => count),
});

/**
 * A lower bound on the cost of whole stocks whose worths add up to `needed`; Infinity if all are too few.
 * Worths are whole, and `needed` is below 2^53. It is exact unless the search passes `effort` nodes.
 */
export function cheapestStock(
  stocks: readonly Stock[],
  { least, most }: Counts,
  worths: readonly number[],
  needed: number,
  effort = 200,
): number {
  let base = 0;
  let unit = 0;
  const order: number[] = [];
  stocks.forEach(({ cost }, stock) => {
    const worth = Math.max(0, worths[stock]);
    const taken = cost === 0 ? most[stock] : least[stock];
    base += taken * cost;
    needed -= taken * worth;
    if (taken === most[stock] || worth === 0) return;
    order.push(stock);
    unit = gcd(cost, unit);
  });
  order.sort((a, b) => compareProducts(stocks[a].cost, worths[b], stocks[b].cost, worths[a]));

  const inFractions = (from: number, rest: number): number => {
    let cost = 0;
    for (let at = from; at < order.length && rest > 0; at++) {
      const stock = order[at];
      const count = most[stock] - least[stock];
      if (count * worths[stock] >= rest) return cost - gainBound(-rest, stocks[stock].cost, worths[stock]);
      cost += count * stocks[stock].cost;
      rest -= count * worths[stock];
    }
    return rest > 0 ? Infinity : cost;
  };
  let best = Infinity;
  const search = (at: number, rest: number, cost: number): void => {
    const stock = order[at];
    const enough = Math.ceil(rest / worths[stock]);
    for (let count = Math.min(enough, most[stock] - least[stock]); count >= 0; count--) {
      const spent = cost + count * stocks[stock].cost;
      const left = rest - count * worths[stock];
      if (left <= 0) {
        best = Math.min(best, spent);
        continue;
      }
      // Fewer of this stock can only raise the bound in fractions.
      const bound = Math.ceil((spent + inFractions(at + 1, left)) / unit) * unit;
      if (bound >= best) return;
      if (effort-- > 0) search(at + 1, left, spent);
      else best = bound;
    }
  };
  if (needed <= 0) return base;
  if (order.length > 0) search(0, needed, 0);
  return base + best;
}
