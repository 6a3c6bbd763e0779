import { firstFitting } from '../first-fit.js';
import type { Layout, Residual } from '../residual.js';
import type { Sums } from './sums.js';

/** Subsets of up to this many of a layout's pieces are tested for a swap. */
const MOST_SWAPPED = 8;

/**
 * Lists the layouts that hold a given length, in a fixed order: by stock, then the most of that length, then
 * the most of each other length from the longest down. It leaves out those that waste too much, and those
 * that a swap for an uncut piece would bring forward in that order.
 */
export class Completions {
  isDone = false;
  work = 0;
  private stock: number;
  private room = 0;
  /** The pieces taken. The first entry is the given length. */
  private items: number[] = [];
  private counts: number[] = [];
  /** The next length to try. */
  private next = 0;
  private isFresh = false;

  constructor(
    private readonly residual: Residual,
    private readonly sums: Sums,
    readonly item: number,
  ) {
    this.stock = residual.job.stocks.length;
  }

  /** A list that goes on from where this one is. */
  rest(): Completions {
    const copy = Object.assign(new Completions(this.residual, this.sums, this.item), this);
    copy.items = [...this.items];
    copy.counts = [...this.counts];
    // Fewer pieces are left now, so the place in the order may lie behind a count that is out of reach.
    const short = copy.items.findIndex((item, at) => copy.counts[at] > this.residual.demands[item]);
    if (short < 0) return copy;
    while (copy.items.length > short + 1) copy.putBack(copy.counts[copy.items.length - 1]);
    copy.putBack(copy.counts[short] - this.residual.demands[copy.items[short]]);
    return copy;
  }

  /** The next layout; undefined if there is none, or none was found within the effort. */
  find(wasteLimit: number, effort: number): Layout | undefined {
    const { residual, sums, items, counts } = this;
    const { demands, job } = residual;
    const { lengths } = job;
    for (const until = this.work + effort; this.work++ < until;) {
      if (items.length === 0 || residual.stockLeft(this.stock) === 0) {
        if (!this.openNextStock()) return undefined;
        continue;
      }
      let next = firstFitting(lengths, this.room, this.next);
      while (next < lengths.length && (demands[next] === 0 || next === this.item)) next++;
      if (next < lengths.length && sums.mayFill(next, this.room)) {
        this.take(next, Math.min(demands[next], Math.floor(this.room / lengths[next])));
        continue;
      }
      const { isFresh } = this;
      this.isFresh = false;
      if (isFresh && next === lengths.length && this.room <= wasteLimit && !this.isDominated()) {
        const pieces = items.map((item, at) => ({ item, count: counts[at] })).sort((a, b) => a.item - b.item);
        return { stock: this.stock, pieces, load: job.stocks[this.stock].capacity - this.room };
      }
      // Nothing shorter can do better than a piece that fills the room exactly.
      this.putBack(1, this.room === 0 && items.length > 1);
    }
    return undefined;
  }

  private openNextStock(): boolean {
    const { job, demands } = this.residual;
    const { item } = this;
    this.items.length = this.counts.length = 0;
    this.isDone = --this.stock < 0 || job.stocks[this.stock].capacity < job.lengths[item];
    if (this.isDone) return false;
    this.room = job.stocks[this.stock].capacity;
    this.take(item, Math.min(demands[item], Math.floor(this.room / job.lengths[item])));
    return true;
  }

  private take(item: number, count: number): void {
    this.next = this.items.length === 0 ? 0 : item + 1;
    this.items.push(item);
    this.counts.push(count);
    this.room -= count * this.residual.job.lengths[item];
    this.isFresh = true;
  }

  private putBack(count: number, skipsShorter = false): void {
    const { items, counts } = this;
    const { lengths } = this.residual.job;
    const last = items.length - 1;
    this.room += count * lengths[items[last]];
    this.next = skipsShorter ? lengths.length : last === 0 ? 0 : items[last] + 1;
    this.isFresh = !skipsShorter;
    if ((counts[last] -= count) === 0) items.length = counts.length = last;
  }

  /** Whether an uncut piece could take the place of some of the pieces, or of none, and leave no more room. */
  private isDominated(): boolean {
    const { items, counts, room } = this;
    const { demands, job } = this.residual;
    const { lengths } = job;
    const hasPiece = (least: number, most: number): boolean => {
      for (let item = firstFitting(lengths, most); lengths[item] >= least; item++, this.work++) {
        if (demands[item] > (counts[items.indexOf(item)] ?? 0)) return true;
      }
      return false;
    };
    if (hasPiece(1, room)) return true;
    const sums = [0];
    for (let at = items.length - 1; at > 0; at--) {
      const length = lengths[items[at]];
      for (let copy = 0; copy < counts[at] && sums.length < 1 << MOST_SWAPPED; copy++) {
        for (let subset = 0, known = sums.length; subset < known; subset++, this.work++) {
          const sum = sums[subset] + length;
          if (hasPiece(subset === 0 ? sum + 1 : sum, sum + room)) return true;
          sums.push(sum);
        }
      }
    }
    return false;
  }
}
