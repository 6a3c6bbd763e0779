import { gainBound } from '../shared/arithmetic.js';
import { allCounts, type Counts } from './cheapest-stock.js';
import type { Pattern, Piece } from './instance.js';
import type { Job } from './job.js';

/** A pattern without its repeat count. Its pieces go from the longest to the shortest. */
export interface Layout {
  readonly stock: number;
  readonly pieces: readonly Piece[];
  readonly load: number;
}

/** No plan that is sought holds more than `most` further copies of the layout. */
export interface Limit {
  readonly layout: Layout;
  readonly most: number;
  /** Rises with each limit made. */
  readonly serial: number;
  holds: boolean;
}

export const isSame = (a: Layout, b: Layout): boolean =>
  a.load === b.load &&
  a.stock === b.stock &&
  a.pieces.length === b.pieces.length &&
  a.pieces.every(({ item, count }, at) => item === b.pieces[at].item && count === b.pieces[at].count);

/** What is left of a job at a node of the search, with all that is known there. Changes are undone in turn. */
export class Residual {
  readonly demands: number[];
  readonly fixed: Pattern[] = [];
  readonly limits: Limit[] = [];
  cost = 0;
  /** Only plans of at most this cost are sought. */
  target = Infinity;
  private whole: Counts;
  private readonly used: number[];
  private serial = 0;
  private readonly gaps: number[] = [];

  constructor(readonly job: Job) {
    this.demands = [...job.demands];
    this.whole = allCounts(job.stocks);
    this.used = job.stocks.map(() => 0);
  }

  /** Returns to the whole job. */
  restart(counts: Counts, target: number): void {
    this.undo(0, 0);
    this.whole = counts;
    this.target = target;
  }

  get counts(): Counts {
    const left = (count: number, stock: number): number => Math.max(0, count - this.used[stock]);
    return { least: this.whole.least.map(left), most: this.whole.most.map(left) };
  }

  stockLeft(stock: number): number {
    return this.whole.most[stock] - this.used[stock];
  }

  /** How many copies of the layout the demands and the stock allow. */
  copiesOf({ stock, pieces }: Layout): number {
    let copies = this.stockLeft(stock);
    for (const { item, count } of pieces) {
      if (this.demands[item] < copies * count) copies = Math.floor(this.demands[item] / count);
    }
    return copies;
  }

  fix(layout: Layout, repeat: number): void {
    const pattern = { stock: layout.stock, pieces: layout.pieces, repeat };
    const limit = this.limits.findLast((other) => isSame(other.layout, layout));
    if (limit) this.limit(layout, limit.most - repeat);
    this.fixed.push(pattern);
    this.take(pattern, repeat);
  }

  /** The layout must fit the demands `most + 1` times, for what `rulesOut` infers. */
  limit(layout: Layout, most: number): void {
    this.limits.push({ layout, most, serial: ++this.serial, holds: true });
  }

  undo(fixedCount: number, limitCount: number): void {
    for (const pattern of this.fixed.splice(fixedCount)) this.take(pattern, -pattern.repeat);
    for (const limit of this.limits.splice(limitCount)) limit.holds = false;
  }

  private take({ stock, pieces }: Pattern, repeat: number): void {
    for (const { item, count } of pieces) this.demands[item] -= count * repeat;
    this.used[stock] += repeat;
    this.cost += this.job.stocks[stock].cost * repeat;
  }

  /** The most that the rest of a plan within the target can waste. */
  wasteLimit(): number {
    const { lengths, stocks } = this.job;
    const { most } = this.counts;
    const budget = this.target - this.cost;
    let free = 0;
    let priced = 0;
    let affordable = 0;
    stocks.forEach(({ capacity, cost }, stock) => {
      if (cost === 0) free += most[stock] * capacity;
      else if (most[stock] > 0) {
        priced += Math.min(most[stock], Math.floor(budget / cost)) * capacity;
        affordable = Math.max(affordable, gainBound(budget, capacity, cost));
      }
    });
    const material = free + Math.min(priced, affordable);
    if (material > Number.MAX_SAFE_INTEGER) return Infinity;
    return this.demands.reduce((rest, demand, item) => rest - demand * lengths[item], material);
  }

  /**
   * Whether the limit bars the layout. If the layout's own pieces fit in the places of the barred one's,
   * swapping them would turn any plan with the first into a plan with the second.
   */
  rulesOut({ layout: barred, most }: Limit, { stock, pieces, load }: Layout): boolean {
    if (most > 0 || stock !== barred.stock || load > barred.load) return false;
    if (pieces[0].item < barred.pieces[0].item) return false;
    const { gaps } = this;
    const { lengths } = this.job;
    let gapCount = 0;
    let at = 0;
    for (const { item, count } of pieces) {
      let extra = count;
      for (; at < barred.pieces.length && barred.pieces[at].item <= item; at++) {
        const other = barred.pieces[at];
        const shared = other.item === item ? Math.min(extra, other.count) : 0;
        extra -= shared;
        // A few places are enough to be useful, however many there are.
        for (let k = Math.min(8, other.count - shared); k > 0; k--) gaps[gapCount++] = lengths[other.item];
      }
      for (let gap = gapCount - 1; gap >= 0 && extra > 0; gap--) {
        const placed = Math.min(extra, Math.floor(gaps[gap] / lengths[item]));
        gaps[gap] -= placed * lengths[item];
        extra -= placed;
      }
      if (extra > 0) return false;
    }
    return true;
  }
}
