import type { Steps } from '../../problem/steps.js';
import { Heap } from './heap.js';
import type { CuttingInstance, Pattern, Piece, Plan } from './instance.js';

const MOST_STOCKS_TRIED = 8;
const WORK_BETWEEN_YIELDS = 20_000;

export interface Manner {
  /** How many other fillings to try for each stock. With 0, it is first fit decreasing. */
  readonly effort: number;
  /** Take the longest stock, not the one with the least cost for the length cut. */
  readonly longestFirst?: boolean;
  /** Varies the choices. */
  readonly random?: () => number;
}

/**
 * Fills one stock after another, and repeats each pattern as often as it can. Lengths must fall, and
 * capacities rise; demands may be 0. Undefined if the stock runs out.
 */
export function* fillInTurn(
  { lengths, demands, stocks }: CuttingInstance,
  { effort, longestFirst, random }: Manner,
): Steps<Plan | undefined> {
  const heap = new Heap(lengths);
  heap.reset(demands);
  const unused = stocks.map(({ count }) => count);
  const rates = stocks.map(({ cost, capacity }) => cost / capacity);
  // The likeliest comes last, where it is quick to remove.
  const open = [...stocks.keys()].filter((stock) => unused[stock] > 0);
  if (!longestFirst) open.sort((a, b) => rates[b] - rates[a]);
  const plan: Pattern[] = [];
  while (!heap.isEmpty) {
    let best: { stock: number; pieces: Piece[]; rate: number } | undefined;
    for (
      let at = open.length - 1, tried = 0;
      at >= 0 && tried < (longestFirst ? 1 : MOST_STOCKS_TRIED);
      at--
    ) {
      const stock = open[at];
      if (best && rates[stock] >= best.rate) break;
      const { pieces, load } = heap.fill(unused[stock] > 0 ? stocks[stock].capacity : 0, effort, random);
      if (load === 0) open.splice(at, 1);
      else tried++;
      const rate = stocks[stock].cost / load;
      if (load > 0 && (!best || rate < best.rate)) best = { stock, pieces, rate };
    }
    if (!best) return undefined;
    const { stock, pieces } = best;
    const repeat = heap.cut(pieces, unused[stock]);
    unused[stock] -= repeat;
    plan.push({ stock, repeat, pieces });
    if (heap.work < WORK_BETWEEN_YIELDS) continue;
    heap.work = 0;
    yield;
  }
  return plan;
}
