import { firstFitting } from '../first-fit.js';
import type { Piece } from '../instance.js';
import { isSame, type Layout, type Residual } from '../residual.js';
import type { Offer } from './offer.js';

/** Keeps the recursion within any stack. */
const MOST_DEPTH = 1000;

/** A depth-first search for the layout that is worth the most, with the offer's table for its bounds. */
export class LayoutSearch {
  wasteLimit = 0;
  /** The search is incomplete once this is used up. */
  nodesLeft = 0;
  /** The worth of `found`, or the worth that was to be beaten. */
  best = 0;
  found?: Layout;
  /** Lengths for which this is 0 are left out. */
  readonly usesLeft: Int32Array;
  private stock = 0;
  private enough = 0;
  private cutCounts: number[] = [];
  private readonly path: Int32Array;
  private readonly taken: Float64Array;

  constructor(
    private readonly residual: Residual,
    private readonly offer: Offer,
  ) {
    const size = residual.demands.length;
    this.usesLeft = new Int32Array(size);
    this.path = new Int32Array(size);
    this.taken = new Float64Array(size);
  }

  /** Among the layouts whose longest piece has the rank `first`, which are worth at most `bound`. */
  run(stock: number, first: number, toBeat: number, bound: number): void {
    const { offer } = this;
    const { capacity } = this.residual.job.stocks[stock];
    this.stock = stock;
    this.enough = bound;
    this.found = undefined;
    if (this.cutCounts.length !== offer.cuts.length) this.cutCounts = offer.cuts.map(() => 0);
    // An exact table leads straight to its best layout, unless that one is barred.
    this.best = bound - 1;
    if (offer.table.grain === 1 && offer.cuts.length === 0) this.take(first, capacity, 0, 0);
    if (this.found) return;
    this.best = toBeat;
    this.take(first, capacity, 0, 0);
  }

  /** Tries each number of the length `rank`, and then shorter pieces. */
  private take(rank: number, room: number, worth: number, depth: number): void {
    const { lengths, worths, items, copies, count, table, cuts } = this.offer;
    const { grain, width } = table;
    const { cells } = table.rows;
    const { usesLeft } = this;
    if (depth === MOST_DEPTH) this.nodesLeft = 0;
    this.path[depth] = rank;
    for (let times = Math.min(copies[rank], Math.floor(room / lengths[rank])); times > 0; times--) {
      if (--this.nodesLeft <= 0) return;
      const left = room - times * lengths[rank];
      const cell = Math.floor(left / grain);
      let gained = worth + times * worths[rank];
      if (gained + cells[(rank + 1) * width + cell] <= this.best) continue;
      this.taken[depth] = times;
      if (cuts.length > 0) gained -= this.charge(items[rank], times);
      for (let next = firstFitting(lengths, left, rank + 1, count); next < count; next++) {
        if (gained + cells[next * width + cell] <= this.best || this.best >= this.enough) break;
        if (usesLeft[items[next]] > 0) this.take(next, left, gained, depth + 1);
        if (this.nodesLeft <= 0) break;
      }
      if (gained > this.best && left <= this.wasteLimit) this.consider(depth, left, gained);
      if (cuts.length > 0) this.charge(items[rank], -times);
    }
  }

  private charge(item: number, times: number): number {
    const { cutCounts } = this;
    const { cuts, cutsOf } = this.offer;
    let charge = 0;
    for (const cut of cutsOf[item]) {
      const before = cutCounts[cut];
      cutCounts[cut] = before + times;
      charge += cuts[cut].charge * (Math.floor((before + times) / 2) - Math.floor(before / 2));
    }
    return charge;
  }

  private consider(depth: number, left: number, worth: number): void {
    const { residual, stock } = this;
    const pieces: Piece[] = [];
    for (let at = 0; at <= depth; at++)
      pieces.push({ item: this.offer.items[this.path[at]], count: this.taken[at] });
    const layout = { stock, pieces, load: residual.job.stocks[stock].capacity - left };
    this.nodesLeft -= depth + (residual.limits.length >> 1);
    for (const limit of residual.limits) {
      if (limit.most > 0 ? isSame(limit.layout, layout) : residual.rulesOut(limit, layout)) return;
    }
    this.best = worth;
    this.found = layout;
  }
}
