import { gcd } from '../../problem/decimal.js';
import { firstFitting } from './first-fit.js';
import type { CuttingInstance, Plan, Stock } from './instance.js';

/** An instance as the solvers like it: the longest length first, no common divisor, and no useless stock. */
export interface Job extends CuttingInstance {
  /** By rising capacity. Every count is finite, and at most the number of pieces. */
  readonly stocks: readonly Stock[];
  readonly pieceCount: number;
  /** The index in the instance of each length and each stock. */
  readonly itemSources: readonly number[];
  readonly stockSources: readonly number[];
}

export function toJob(instance: CuttingInstance): Job {
  // Sorting bare numbers and looking each one up is several times faster than sorting indexes.
  const sorted = Float64Array.from(instance.lengths).sort().reverse();
  const itemSources = instance.lengths.map(() => 0);
  instance.lengths.forEach((length, item) => (itemSources[firstFitting(sorted, length)] = item));
  const divisor = instance.lengths.reduce((common, length) => gcd(length, common), 0) || 1;
  const lengths = itemSources.map((item) => instance.lengths[item] / divisor);
  const demands = itemSources.map((item) => instance.demands[item]);
  const pieceCount = demands.reduce((sum, demand) => sum + demand, 0);
  const total = lengths.reduce((sum, length, item) => sum + length * demands[item], 0);
  const all = instance.stocks.map(({ capacity, count, cost }) => ({
    capacity: Math.min(Math.floor(capacity / divisor), total),
    count: Math.min(count, pieceCount),
    cost,
  }));

  // A stock that never runs out replaces every one that is neither longer nor cheaper.
  let endlessCost = Infinity;
  const stockSources = [...all.keys()]
    .sort((a, b) => all[b].capacity - all[a].capacity || all[a].cost - all[b].cost)
    .filter((stock) => {
      const { capacity, count, cost } = all[stock];
      if (count === 0 || capacity < lengths[lengths.length - 1] || cost >= endlessCost) return false;
      if (count === pieceCount) endlessCost = cost;
      return true;
    })
    .reverse();
  const stocks = stockSources.map((stock) => all[stock]);
  return { lengths, demands, stocks, pieceCount, itemSources, stockSources };
}

function renumber(plan: Plan, items: readonly number[], stocks: readonly number[]): Plan {
  return plan.map(({ stock, repeat, pieces }) => ({
    stock: stocks[stock],
    repeat,
    pieces: pieces.map(({ item, count }) => ({ item: items[item], count })),
  }));
}

/** A plan of the job as one of its instance. */
export const fromJob = (job: Job, plan: Plan): Plan => renumber(plan, job.itemSources, job.stockSources);

/** A plan of the instance as one of its job. Undefined if it uses a stock that the job has dropped. */
export function intoJob({ itemSources, stockSources }: Job, plan: Plan): Plan | undefined {
  const invert = (sources: readonly number[]): number[] => {
    const places: number[] = [];
    sources.forEach((source, place) => (places[source] = place));
    return places;
  };
  const stocks = invert(stockSources);
  return plan.every(({ stock }) => stock in stocks) ? renumber(plan, invert(itemSources), stocks) : undefined;
}
