import type { Steps } from '../../problem/steps.js';
import { allCounts, cheapestStock } from './cheapest-stock.js';
import { fillInTurn } from './fill.js';
import { firstFitting } from './first-fit.js';
import { costOf, type CuttingInstance, type Plan } from './instance.js';
import { fromJob, type Job, toJob } from './job.js';

/** Pieces of which a stock holds up to this many are also counted by the piece. */
const MOST_COUNTED = 8;

/** The least cost of stock for the pieces' total length, for their number, or for the room they spoil. */
function quickBound({ lengths, demands, stocks }: Job): number {
  const longest = stocks.at(-1)?.capacity ?? 0;
  if (lengths[0] > longest) return Infinity;
  // The number and the length of the pieces before each index.
  const counts = [0];
  const totals = [0];
  lengths.forEach((length, item) => {
    counts.push(counts[item] + demands[item]);
    totals.push(totals[item] + demands[item] * length);
  });
  const costFor = (needed: number, worthOf: (capacity: number) => number): number => {
    const worths = stocks.map(({ capacity }) => worthOf(capacity));
    return cheapestStock(stocks, allCounts(stocks), { worths, needed }, 1000);
  };

  let bound = 0;
  for (let most = 1, before = 0; most <= MOST_COUNTED && stocks.length < 100; most++) {
    const end = firstFitting(lengths, longest / (most + 1));
    if (end > before)
      bound = Math.max(
        bound,
        costFor(counts[end], (capacity) => Math.floor(capacity / lengths[end - 1])),
      );
    before = end;
  }
  let needed = totals[lengths.length];
  if (needed > 2 ** 52)
    return Math.max(
      bound,
      costFor(needed * (1 - 2 ** -30), (capacity) => capacity),
    );
  // Martello and Toth: if short pieces are ignored, a piece that has room for no other takes its whole stock.
  for (
    let last = lengths.length - 1;
    stocks.length === 1 && last >= 0 && 2 * lengths[last] <= longest;
    last--
  ) {
    const alone = firstFitting(lengths, longest - lengths[last]);
    needed = Math.max(needed, counts[alone] * longest + (totals[last + 1] - totals[alone]));
  }
  return Math.max(
    bound,
    costFor(needed, (capacity) => capacity),
  );
}

/** A quick plan, unless limited stock defeats it, and a bound on the score: -Infinity if there is no plan. */
export function* startCutting(instance: CuttingInstance): Steps<{ first?: Plan; bound: number }> {
  if (instance.lengths.length === 0) return { first: [], bound: 0 };
  const job = toJob(instance);
  const bound = 0 - quickBound(job);
  if (bound === -Infinity) return { bound };
  let best = yield* fillInTurn(job, { effort: 0 });
  const other = job.stocks.length > 1 ? yield* fillInTurn(job, { effort: 0, longestFirst: true }) : undefined;
  if (!best || (other && costOf(job.stocks, other) < costOf(job.stocks, best))) best = other;
  return { first: best && fromJob(job, best), bound };
}
