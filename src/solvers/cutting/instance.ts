export interface Stock {
  readonly capacity: number;
  /** May be Infinity. */
  readonly count: number;
  /** Of each one used; may be 0. */
  readonly cost: number;
}

/**
 * Pieces to cut from stock, in whole numbers. Pieces fit a stock if their lengths add up to at most its
 * capacity. Each number is below 2^52, and so is the number of pieces times the highest cost.
 */
export interface CuttingInstance {
  /** Distinct and positive, in any order. */
  readonly lengths: readonly number[];
  /** How many of each length, at least 1. */
  readonly demands: readonly number[];
  readonly stocks: readonly Stock[];
}

/** `count` pieces of the length with the index `item`. */
export interface Piece {
  readonly item: number;
  readonly count: number;
}

/** One way to cut the stock with the index `stock`, used `repeat` times. */
export interface Pattern {
  readonly stock: number;
  readonly repeat: number;
  readonly pieces: readonly Piece[];
}

/** It cuts exactly the demands. */
export type Plan = readonly Pattern[];

export const loadOf = (lengths: ArrayLike<number>, pieces: readonly Piece[]): number =>
  pieces.reduce((load, { item, count }) => load + lengths[item] * count, 0);

export const costOf = (stocks: readonly Stock[], plan: Plan): number =>
  plan.reduce((cost, { stock, repeat }) => cost + stocks[stock].cost * repeat, 0);

const isCount = (count: number): boolean => Number.isSafeInteger(count) && count > 0;

/** Minus the plan's cost. Undefined if it overloads a stock, uses too many, or misses or passes a demand. */
export function scorePlan({ lengths, demands, stocks }: CuttingInstance, plan: Plan): number | undefined {
  const uncut = [...demands];
  const unused = stocks.map(({ count }) => count);
  for (const { stock, repeat, pieces } of plan) {
    if (!isCount(repeat) || !((unused[stock] -= repeat) >= 0)) return undefined;
    for (const { item, count } of pieces) {
      if (!isCount(count) || !((uncut[item] -= count * repeat) >= 0)) return undefined;
    }
    if (loadOf(lengths, pieces) > stocks[stock].capacity) return undefined;
  }
  return uncut.every((count) => count === 0) ? 0 - costOf(stocks, plan) : undefined;
}

/** The same plan with each pattern listed once, and none that is empty. */
export function mergeAlike(plan: Plan): Plan {
  const merged = new Map<string, Pattern>();
  for (const { stock, repeat, pieces } of plan) {
    const sorted = [...pieces].sort((a, b) => a.item - b.item);
    const key = sorted.reduce((text, { item, count }) => `${text} ${item}x${count}`, `${stock}`);
    if (sorted.length > 0)
      merged.set(key, { stock, pieces: sorted, repeat: repeat + (merged.get(key)?.repeat ?? 0) });
  }
  return [...merged.values()];
}
