import type { Steps } from '../../problem/steps.js';
import { loadOf, type Pattern, type Piece, type Plan } from './instance.js';
import type { Job } from './job.js';

/** The first index whose length is at most `room`, in lengths that fall. */
export function firstFitting(lengths: ArrayLike<number>, room: number, from = 0): number {
  let to = lengths.length;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (lengths[middle] > room) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * First fit decreasing, a pattern at a time, each repeated as often as it can be. It takes the stock with
 * the least cost for the length cut or, if `longestFirst`, the longest. Undefined if the stock runs out.
 */
export function* firstFit(job: Job, longestFirst: boolean): Steps<Plan | undefined> {
  const { lengths, stocks } = job;
  const uncut = [...job.demands];
  const unused = stocks.map(({ count }) => count);
  // Links that skip the lengths which are all cut.
  const next = Int32Array.from({ length: lengths.length + 1 }, (_, item) => item);
  const firstUncut = (item: number): number => {
    while (next[item] !== item) item = next[item] = next[next[item]];
    return item;
  };
  let work = 0;
  const fill = (room: number): Piece[] => {
    const pieces: Piece[] = [];
    for (let item = -1; (item = firstUncut(firstFitting(lengths, room, item + 1))) < lengths.length; work++) {
      const count = Math.min(uncut[item], Math.floor(room / lengths[item]));
      room -= count * lengths[item];
      pieces.push({ item, count });
    }
    return pieces;
  };

  const plan: Pattern[] = [];
  while (firstUncut(0) < lengths.length) {
    let best: { stock: number; pieces: Piece[]; rate: number } | undefined;
    for (let stock = stocks.length - 1; stock >= 0; stock--, work++) {
      const { capacity, cost } = stocks[stock];
      if (unused[stock] === 0 || (best && (longestFirst || cost / capacity >= best.rate))) continue;
      const pieces = fill(capacity);
      const rate = cost / loadOf(lengths, pieces);
      if (pieces.length > 0 && (!best || rate < best.rate)) best = { stock, pieces, rate };
    }
    if (!best) return undefined;
    const { stock, pieces } = best;
    let repeat = unused[stock];
    for (const { item, count } of pieces) repeat = Math.min(repeat, Math.floor(uncut[item] / count));
    for (const { item, count } of pieces) if ((uncut[item] -= count * repeat) === 0) next[item] = item + 1;
    unused[stock] -= repeat;
    plan.push({ stock, repeat, pieces });
    if (work > 4000) {
      work = 0;
      yield;
    }
  }
  return plan;
}
