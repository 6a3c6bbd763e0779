import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Need } from '../cheapest-stock.js';
import { isSame, type Layout, type Residual } from '../residual.js';
import { LayoutSearch } from './layout-search.js';
import { Offer, type Prices } from './offer.js';
import { WorthTable } from './worth-table.js';

/** Nodes for each search until there is one layout, for each further one, and for all further ones. */
const FIRST_NODES = 50_000;
const FURTHER_NODES = 300;
const ROUND_NODES = 8000;
const ROUND_LAYOUTS = 60;
/** How many of a round's layouts may share a length. */
const MOST_USES = 8;

export interface Priced extends Need {
  /** Layouts that are worth more than their stock's price. */
  readonly layouts: Layout[];
}

/** Finds layouts that would make the linear program cheaper, and the figures for a safe bound. */
export class Pricing {
  private readonly offer: Offer;
  private readonly search: LayoutSearch;

  constructor(
    private readonly residual: Residual,
    private readonly run: Run<unknown>,
  ) {
    const { lengths, stocks, pieceCount } = residual.job;
    // Rounding takes up to 2^-30 of a stock's worth from each piece in a narrow table.
    const narrow = pieceCount < 100_000 * run.tuning.patience;
    this.offer = new Offer(
      residual,
      new WorthTable(run, lengths.length, stocks[stocks.length - 1].capacity, narrow),
    );
    this.search = new LayoutSearch(residual, this.offer);
  }

  *price(prices: Prices, wasteLimit: number): Steps<Priced> {
    const { residual, offer, search, run } = this;
    const { stocks } = residual.job;
    yield* offer.update(prices, wasteLimit);

    // One search for each stock and longest piece, the most promising first.
    const worths = stocks.map(() => 0);
    const asked = prices.stocks.map((price) =>
      price > -1e-6 ? Math.floor((price + 2e-9) * offer.scale) : -1,
    );
    const starts: { stock: number; first: number; bound: number; gain: number }[] = [];
    for (let stock = 0; stock < stocks.length; stock++) {
      const toBeat = (asked[stock] = Math.max(-1, asked[stock]));
      for (let first = residual.stockLeft(stock) > 0 ? 0 : offer.count; first < offer.count; first++) {
        const bound = offer.boundFrom(first, stocks[stock].capacity);
        if (bound > toBeat) starts.push({ stock, first, bound, gain: bound - toBeat });
        else worths[stock] = Math.max(worths[stock], bound);
      }
      if (run.spend(offer.count)) yield;
    }
    starts.sort((a, b) => b.gain - a.gain);
    const layouts: Layout[] = [];
    let nodes = 0;
    search.wasteLimit = wasteLimit;
    search.usesLeft.fill(MOST_USES);
    for (const { stock, first, bound } of starts) {
      // Once there is a layout, variety matters more than a tight bound.
      const isExact = layouts.length === 0;
      let worth = bound;
      if (
        isExact ||
        (layouts.length < ROUND_LAYOUTS && nodes < ROUND_NODES && search.usesLeft[offer.items[first]] > 0)
      ) {
        const allowed = (search.nodesLeft = isExact ? FIRST_NODES : FURTHER_NODES);
        search.run(stock, first, asked[stock], bound);
        if (isExact && search.nodesLeft > 0) worth = search.best;
        if (search.found) layouts.push(search.found);
        for (const { item } of search.found?.pieces ?? []) search.usesLeft[item]--;
        nodes += allowed - search.nodesLeft;
        if (run.spend(allowed - search.nodesLeft)) yield;
      }
      worths[stock] = Math.max(worths[stock], worth);
    }
    const needed = offer.needed - this.surplus(worths, wasteLimit);
    if (nodes > 2 * ROUND_NODES + (offer.count * offer.table.width) / 8) offer.table.refine();
    return { layouts, worths, needed };
  }

  /** The search leaves out layouts with a limit. Each may pass its stock's worth only so many times. */
  private surplus(worths: readonly number[], wasteLimit: number): number {
    const { residual, offer } = this;
    const { limits, job } = residual;
    let surplus = 0;
    for (const [at, { layout, most }] of limits.entries()) {
      const copies = Math.min(most, residual.copiesOf(layout));
      if (copies === 0 || job.stocks[layout.stock].capacity - layout.load > wasteLimit) continue;
      if (limits.some((later, other) => other > at && isSame(later.layout, layout))) continue;
      surplus += copies * Math.max(0, offer.worthOf(layout) - worths[layout.stock]);
    }
    return surplus;
  }
}
