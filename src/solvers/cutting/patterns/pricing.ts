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

/** A little above the simplex method's own, so that no layout it already has comes back. */
const TOLERANCE = 2e-9;

/** The layouts of one stock whose longest piece has the rank `first`. None is worth more than `bound`. */
interface Start {
  readonly stock: number;
  readonly first: number;
  bound: number;
}

export interface Priced {
  readonly need: Need;
  /** Layouts that are worth more than their stock's price. */
  readonly layouts: Layout[];
}

/** Finds layouts that would make the linear program cheaper, and the figures for a safe bound. */
export class Pricing {
  private readonly offer: Offer;
  private readonly search: LayoutSearch;
  private nodes = 0;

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

  /** `matters` says whether a need would raise the bound, and so is worth the work of making sure. */
  *price(prices: Prices, wasteLimit: number, matters: (need: Need) => boolean): Steps<Priced> {
    const { offer, search } = this;
    yield* offer.update(prices, wasteLimit);
    search.wasteLimit = wasteLimit;
    this.nodes = 0;
    const asked = prices.stocks.map((price) => Math.max(-1, Math.floor((price + TOLERANCE) * offer.scale)));
    const { starts, worths } = yield* this.listStarts(asked);
    const layouts = yield* this.gather(starts, asked, worths);
    const needOf = (): Need => ({ worths, needed: offer.needed - this.surplus(worths, wasteLimit) });

    if (starts.some(({ stock, bound }) => bound > worths[stock]) && layouts.length > 0 && matters(needOf())) {
      search.usesLeft.fill(1);
      for (const start of starts) {
        const toBeat = Math.max(worths[start.stock], asked[start.stock]);
        if (start.bound <= toBeat) continue;
        const found = this.searchFrom(start, toBeat, FIRST_NODES, true);
        worths[start.stock] = Math.max(worths[start.stock], start.bound);
        if (found) layouts.push(found);
        if (this.run.spend(FIRST_NODES - search.nodesLeft)) yield;
      }
    }
    for (const { stock, bound } of starts) worths[stock] = Math.max(worths[stock], bound);
    const need = needOf();
    if (this.nodes > 2 * ROUND_NODES + (offer.count * offer.table.width) / 8) offer.table.refine();
    return { layouts, need };
  }

  /** The starts that may beat the price asked, best first, and the most that the others are worth. */
  private *listStarts(asked: readonly number[]): Steps<{ starts: Start[]; worths: number[] }> {
    const { residual, offer } = this;
    const { stocks } = residual.job;
    const worths = stocks.map(() => 0);
    const starts: Start[] = [];
    for (let stock = 0; stock < stocks.length; stock++) {
      if (residual.stockLeft(stock) === 0) continue;
      for (let first = 0; first < offer.count; first++) {
        const bound = offer.boundFrom(first, stocks[stock].capacity);
        if (bound > asked[stock]) starts.push({ stock, first, bound });
        else worths[stock] = Math.max(worths[stock], bound);
      }
      if (this.run.spend(4 * offer.count)) yield;
    }
    starts.sort((a, b) => b.bound - asked[b.stock] - (a.bound - asked[a.stock]));
    return { starts, worths };
  }

  /** Once there is one layout, variety matters more than exactness. Raises `worths` to what it finds. */
  private *gather(starts: readonly Start[], asked: readonly number[], worths: number[]): Steps<Layout[]> {
    const { search, offer } = this;
    const layouts: Layout[] = [];
    search.usesLeft.fill(MOST_USES);
    for (const start of starts) {
      const isFirst = layouts.length === 0;
      if (!isFirst && (layouts.length === ROUND_LAYOUTS || this.nodes > ROUND_NODES)) break;
      if (search.usesLeft[offer.items[start.first]] === 0) continue;
      const before = this.nodes;
      const found = this.searchFrom(
        start,
        asked[start.stock],
        isFirst ? FIRST_NODES : FURTHER_NODES,
        isFirst,
      );
      if (found) {
        layouts.push(found);
        worths[start.stock] = Math.max(worths[start.stock], search.best);
        for (const { item } of found.pieces) search.usesLeft[item]--;
      }
      if (this.run.spend(this.nodes - before)) yield;
    }
    return layouts;
  }

  /** A search that passes over no length, and comes to its end, tightens the start's bound. */
  private searchFrom(start: Start, toBeat: number, nodes: number, usesAll: boolean): Layout | undefined {
    const { search } = this;
    search.nodesLeft = nodes;
    search.run(start.stock, start.first, toBeat, start.bound);
    if (usesAll && search.nodesLeft > 0) start.bound = search.best;
    this.nodes += nodes - search.nodesLeft;
    return search.found;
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
