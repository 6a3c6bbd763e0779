import { firstFitting } from './first-fit.js';
import type { Piece } from './instance.js';

/** The pieces that are still to cut. Lengths must fall. */
export class Heap {
  work = 0;
  private readonly uncut: number[] = [];
  /** Links that skip the lengths which are all cut. */
  private readonly next: number[] = [];
  // The filling under way.
  private readonly items: number[] = [];
  private readonly counts: number[] = [];

  constructor(private readonly lengths: readonly number[]) {}

  /** Starts with what each of `repeat` alike stocks may take of the demands. */
  reset(demands: readonly number[], repeat = 1): void {
    const { uncut, next } = this;
    for (let item = 0; item < demands.length; item++) {
      uncut[item] = Math.floor(demands[item] / repeat);
      next[item] = uncut[item] === 0 ? item + 1 : item;
    }
    next[demands.length] = demands.length;
  }

  get isEmpty(): boolean {
    return this.firstUncut(0) === this.lengths.length;
  }

  /** Takes the pieces out as many times as it can, up to `most`, and says how many. */
  cut(pieces: readonly Piece[], most: number): number {
    const { uncut, next } = this;
    const repeat = pieces.reduce(
      (least, { item, count }) => Math.min(least, Math.floor(uncut[item] / count)),
      most,
    );
    for (const { item, count } of pieces) if ((uncut[item] -= count * repeat) === 0) next[item] = item + 1;
    return repeat;
  }

  /**
   * The fullest of up to `1 + effort` fillings with the longest piece that fits, the first of which is the
   * greedy one. With `random`, it passes over some pieces.
   */
  fill(capacity: number, effort: number, random?: () => number): { pieces: Piece[]; load: number } {
    const { lengths, uncut, items, counts } = this;
    let pieces: Piece[] = [];
    let waste = capacity;
    let room = capacity;
    for (let item = -1, depth = 0; ; this.work++) {
      while ((item = this.firstUncut(firstFitting(lengths, room, item + 1))) < lengths.length) {
        let count = Math.min(uncut[item], Math.floor(room / lengths[item]));
        if (random && random() < 0.3) count = Math.max(depth > 0 ? 0 : 1, Math.floor(count * random()));
        this.work++;
        if (count === 0) continue;
        room -= count * lengths[item];
        items[depth] = item;
        counts[depth++] = count;
      }
      if (room < waste) {
        waste = room;
        pieces = [];
        for (let at = 0; at < depth; at++) pieces.push({ item: items[at], count: counts[at] });
        this.work += depth;
      }
      if (waste === 0 || effort-- <= 0 || depth === 0 || (depth === 1 && counts[0] === 1)) break;
      item = items[depth - 1];
      room += lengths[item];
      if (--counts[depth - 1] === 0) depth--;
    }
    return { pieces, load: capacity - waste };
  }

  private firstUncut(item: number): number {
    const { next } = this;
    while (next[item] !== item) item = next[item] = next[next[item]];
    return item;
  }
}
