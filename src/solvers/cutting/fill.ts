import type { Steps } from '../../problem/steps.js';
import { firstFitting } from './first-fit.js';
import type { CuttingInstance, Pattern, Piece, Plan } from './instance.js';

export interface Manner {
  /** How many other fillings to try for each stock. With 0, it is first fit decreasing. */
  readonly effort: number;
  /** Take the longest stock, not the one with the least cost for the length cut. */
  readonly longestFirst?: boolean;
  /** A filling that wastes no more than this is good enough. */
  readonly slack?: number;
  /** Varies the choices. */
  readonly random?: () => number;
}

/** The pieces that are still to cut, longest first. */
export class Heap {
  readonly uncut: number[];
  work = 0;
  /** Links that skip the lengths which are all cut. */
  private readonly next: Int32Array;

  constructor(
    private readonly lengths: readonly number[],
    demands: readonly number[],
  ) {
    this.uncut = [...demands];
    this.next = new Int32Array(lengths.length + 1).map((_, item) => (demands[item] === 0 ? item + 1 : item));
  }

  firstUncut(item: number): number {
    const { next } = this;
    while (next[item] !== item) item = next[item] = next[next[item]];
    return item;
  }

  remove(item: number, count: number): void {
    if ((this.uncut[item] -= count) === 0) this.next[item] = item + 1;
  }

  /** The fullest filling found among those with the longest piece that fits. */
  fill(capacity: number, { effort, slack = 0, random }: Manner): { pieces: Piece[]; load: number } {
    const { lengths, uncut } = this;
    const items: number[] = [];
    const counts: number[] = [];
    let pieces: Piece[] = [];
    let waste = capacity;
    let room = capacity;
    for (let item = -1; ; this.work++) {
      while ((item = this.firstUncut(firstFitting(lengths, room, item + 1))) < lengths.length) {
        let count = Math.min(uncut[item], Math.floor(room / lengths[item]));
        if (random && random() < 0.3)
          count = Math.max(items.length > 0 ? 0 : 1, Math.floor(count * random()));
        this.work++;
        if (count === 0) continue;
        room -= count * lengths[item];
        items.push(item);
        counts.push(count);
      }
      if (room < waste) {
        waste = room;
        pieces = items.map((taken, at) => ({ item: taken, count: counts[at] }));
        this.work += pieces.length;
      }
      const last = items.length - 1;
      if (waste <= slack || effort-- <= 0 || last < 0 || (last === 0 && counts[0] === 1)) break;
      item = items[last];
      room += lengths[item];
      if (--counts[last] === 0) items.length = counts.length = last;
    }
    return { pieces, load: capacity - waste };
  }
}

/**
 * Fills one stock after another, and repeats each pattern as often as it can. Lengths must fall, and
 * capacities rise; demands may be 0. Undefined if the stock runs out.
 */
export function* fillInTurn(
  { lengths, demands, stocks }: CuttingInstance,
  manner: Manner,
): Steps<Plan | undefined> {
  const heap = new Heap(lengths, demands);
  const unused = stocks.map(({ count }) => count);
  const plan: Pattern[] = [];
  while (heap.firstUncut(0) < lengths.length) {
    let best: { stock: number; pieces: Piece[]; rate: number } | undefined;
    for (let stock = stocks.length - 1; stock >= 0 && !(best && manner.longestFirst); stock--) {
      const { capacity, cost } = stocks[stock];
      if (++heap.work > 10_000) {
        heap.work = 0;
        yield;
      }
      if (unused[stock] === 0 || (best && cost / capacity >= best.rate)) continue;
      const { pieces, load } = heap.fill(capacity, manner);
      if (load > 0 && (!best || cost / load < best.rate)) best = { stock, pieces, rate: cost / load };
    }
    if (!best) return undefined;
    const { stock, pieces } = best;
    let repeat = unused[stock];
    for (const { item, count } of pieces) repeat = Math.min(repeat, Math.floor(heap.uncut[item] / count));
    for (const { item, count } of pieces) heap.remove(item, count * repeat);
    unused[stock] -= repeat;
    plan.push({ stock, repeat, pieces });
  }
  return plan;
}
