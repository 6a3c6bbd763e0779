import { gcd } from '../../problem/decimal.js';
import type { Steps } from '../../problem/steps.js';
import { fillInTurn } from './fill.js';
import { costOf, type CuttingInstance, type Plan } from './instance.js';
import { fromJob, type Job, toJob } from './job.js';

/** The least cost of stock, in fractions, whose capacities add up to the pieces' length. */
function materialBound({ lengths, demands, stocks }: Job): number {
  if (lengths[0] > (stocks.at(-1)?.capacity ?? 0)) return Infinity;
  let rest = lengths.reduce((sum, length, item) => sum + BigInt(length) * BigInt(demands[item]), 0n);
  const byRate = stocks
    .map(({ capacity, count, cost }) => [capacity, count, cost].map(BigInt))
    .sort(([capacityA, , costA], [capacityB, , costB]) => Number(costA * capacityB - costB * capacityA));
  const unit = stocks.reduce((common, { cost }) => gcd(cost, common), 0) || 1;
  let total = 0n;
  for (const [capacity, count, cost] of byRate) {
    const taken = rest < capacity * count ? rest : capacity * count;
    total += (taken * cost + capacity - 1n) / capacity;
    rest -= taken;
  }
  return rest > 0n ? Infinity : Math.ceil(Number(total) / unit) * unit;
}

/** A quick plan, unless limited stock defeats it, and a bound on the score: -Infinity if there is no plan. */
export function* startCutting(instance: CuttingInstance): Steps<{ first?: Plan; bound: number }> {
  if (instance.lengths.length === 0) return { first: [], bound: 0 };
  const job = toJob(instance);
  const bound = 0 - materialBound(job);
  if (bound === -Infinity) return { bound };
  let best = yield* fillInTurn(job, { effort: 0 });
  const other = job.stocks.length > 1 ? yield* fillInTurn(job, { effort: 0, longestFirst: true }) : undefined;
  if (!best || (other && costOf(job.stocks, other) < costOf(job.stocks, best))) best = other;
  return { first: best && fromJob(job, best), bound };
}
