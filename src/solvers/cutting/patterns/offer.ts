import type { Steps } from '../../../problem/steps.js';
import type { Layout, Residual } from '../residual.js';
import { type Cut, cutEntry, cutLimit } from './cuts.js';
import type { WorthTable } from './worth-table.js';

/** What the linear program offers for each piece, and asks for each stock and each unit of a cut. */
export interface Prices {
  readonly pieces: ArrayLike<number>;
  readonly stocks: readonly number[];
  readonly cuts: readonly { cut: Cut; price: number }[];
}

/** Prices as whole numbers, so that a layout's worth is exact. Any such numbers give a valid bound. */
export class Offer {
  /** The worth of a price of 1. */
  scale = 1;
  /** What the layouts of any plan are worth between them, at least. */
  needed = 0;
  // By rank among the `count` lengths that are still in demand.
  count = 0;
  readonly items: Int32Array;
  readonly lengths: Float64Array;
  readonly copies: Float64Array;
  readonly worths: Float64Array;
  cuts: { cut: Cut; charge: number }[] = [];
  /** The indexes of the cuts that each length is in. */
  cutsOf: number[][] = [];

  constructor(
    private readonly residual: Residual,
    readonly table: WorthTable,
  ) {
    const size = residual.demands.length;
    this.items = new Int32Array(size);
    this.lengths = new Float64Array(size);
    this.copies = new Float64Array(size);
    this.worths = new Float64Array(size);
  }

  *update(prices: Prices, wasteLimit: number): Steps {
    const { demands, limits, job } = this.residual;
    const scale = (this.scale = this.rank(prices));
    this.cuts = prices.cuts.map(({ cut, price }) => ({
      cut,
      charge: Math.min(Math.ceil(price * scale), this.table.ceiling),
    }));
    this.cutsOf = this.cuts.length > 0 ? demands.map(() => []) : [];
    this.needed = 0;
    for (let at = 0; at < this.count; at++) {
      this.worths[at] = Math.floor(this.worths[at] * scale);
      this.needed += this.worths[at] * demands[this.items[at]];
    }
    const gross = this.needed;
    for (const [at, { cut, charge }] of this.cuts.entries()) {
      for (const item of cut) this.cutsOf[item].push(at);
      this.needed -= charge * cutLimit(cut, demands);
    }
    // Only jobs of very many pieces have sums that round. This outweighs every step from here to the bound.
    const steps = this.count + this.cuts.length + limits.length + 4 * job.stocks.length;
    if (gross > 2 ** 52) this.needed -= Math.ceil(gross * 2 ** -50 * steps);
    yield* this.table.fill(this.count, this.lengths, this.copies, this.worths, wasteLimit);
  }

  /** Lists the lengths in demand, and returns the largest scale at which no sum overflows. */
  private rank(prices: Prices): number {
    const { job, demands } = this.residual;
    const { capacity } = job.stocks[job.stocks.length - 1];
    const { grain, width, ceiling } = this.table;
    let count = 0;
    let inOne = 0;
    let weightless = 0;
    let rate = 0;
    for (let item = 0; item < demands.length; item++) {
      if (demands[item] === 0) continue;
      const price = prices.pieces[item] > 0 ? Math.min(prices.pieces[item], 1e12) : 0;
      const length = job.lengths[item];
      const copies = Math.min(demands[item], Math.floor(capacity / length));
      this.items[count] = item;
      this.lengths[count] = length;
      this.copies[count] = copies;
      this.worths[count++] = price;
      inOne += price * copies;
      if (length < grain) weightless += price * copies;
      else rate = Math.max(rate, price / Math.floor(length / grain));
    }
    this.count = count;
    return Math.min((0.99 * ceiling) / Math.min(inOne, weightless + rate * width), 2 ** 44);
  }

  /** The layout must fit the demands. */
  worthOf(layout: Layout): number {
    let worth = 0;
    for (const { item, count } of layout.pieces) worth += count * this.worths[this.items.indexOf(item)];
    return this.cuts.reduce((rest, { cut, charge }) => rest - charge * cutEntry(cut, layout), worth);
  }

  /** No layout whose longest piece has this rank is worth more. Negative if there is none. */
  boundFrom(first: number, capacity: number): number {
    const { grain, width, rows } = this.table;
    const length = this.lengths[first];
    const most = Math.min(this.copies[first], Math.floor(capacity / length));
    if (most > 16)
      return this.worths[first] + rows.cells[first * width + Math.floor((capacity - length) / grain)];
    let bound = -1;
    for (let count = 1; count <= most; count++) {
      const cell = Math.floor((capacity - count * length) / grain);
      bound = Math.max(bound, count * this.worths[first] + rows.cells[(first + 1) * width + cell]);
    }
    return bound;
  }
}
