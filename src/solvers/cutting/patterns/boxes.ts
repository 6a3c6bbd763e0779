import { allCounts, type Counts, type Need } from '../cheapest-stock.js';
import type { Stock } from '../instance.js';
import type { Goal } from './search.js';

/** The plans whose count of each stock lies in a range. */
export interface Box extends Counts {
  readonly bound: number;
  /** What a larger box has shown, as long as it is not yet applied to this one. */
  readonly need?: Need;
  /** Once there is one count of each priced stock, the cost is settled, and only a plan is sought. */
  readonly goal?: Goal;
  /** Searches for that plan so far. */
  readonly attempts: number;
}

/** Boxes that between them hold every plan still of interest. */
export class Boxes {
  /** The indexes of the stocks that cost anything. */
  readonly priced: number[];
  /** The most promising comes last. */
  private readonly open: Box[];

  constructor(
    private readonly stocks: readonly Stock[],
    bound: number,
  ) {
    this.priced = [...stocks.keys()].filter((stock) => stocks[stock].cost > 0);
    this.open = [{ ...allCounts(stocks), bound, attempts: 0 }];
  }

  get size(): number {
    return this.open.length;
  }

  get bound(): number {
    return this.open.at(-1)?.bound ?? Infinity;
  }

  /** The box with the lowest bound, and among those the one that was tried least. */
  take(): Box | undefined {
    return this.open.pop();
  }

  add(box: Box): void {
    const { open } = this;
    if (box.least.some((least, stock) => least > box.most[stock]) || this.costOf(box.most) < box.bound)
      return;
    let from = 0;
    for (let to = open.length; from < to;) {
      const middle = (from + to) >> 1;
      if ((open[middle].bound - box.bound || open[middle].attempts - box.attempts) >= 0) from = middle + 1;
      else to = middle;
    }
    open.splice(from, 0, box);
  }

  dropAbove(target: number): void {
    let count = 0;
    while (count < this.open.length && this.open[count].bound > target) count++;
    if (count > 0) this.open.splice(0, count);
  }

  /** Splits the box at a count that is a fraction or, if all are whole, sets those counts apart. */
  split(box: Box, counts: readonly number[]): void {
    const { priced, stocks } = this;
    const inside = counts.map((count, stock) =>
      Math.max(box.least[stock], Math.min(box.most[stock], count || 0)),
    );
    const distance = (stock: number): number => Math.abs(inside[stock] - Math.round(inside[stock]));
    const fractions = priced.filter((stock) => distance(stock) > 1e-3);
    if (fractions.length > 0) {
      const stake = (stock: number): number => distance(stock) * stocks[stock].cost;
      const stock = fractions.reduce((a, b) => (stake(a) >= stake(b) ? a : b));
      this.add(this.narrow(box, stock, box.least[stock], Math.floor(inside[stock])));
      this.add(this.narrow(box, stock, Math.ceil(inside[stock]), box.most[stock]));
      return;
    }
    for (const stock of priced) {
      const count = Math.round(inside[stock]);
      if (count > box.least[stock]) this.add(this.narrow(box, stock, box.least[stock], count - 1));
      if (count < box.most[stock]) this.add(this.narrow(box, stock, count + 1, box.most[stock]));
      box = this.narrow(box, stock, count, count);
    }
    // Without lower limits, the program shows how much stock is to spare. One priced stock needs only the target.
    const { least, most } = allCounts(stocks);
    const limits = { least, most: priced.length > 1 ? box.most : most };
    this.add({ ...box, goal: { counts: limits, target: box.bound, isTight: true, refuted: [] } });
  }

  private narrow(box: Box, stock: number, least: number, most: number): Box {
    const counts = { least: box.least.with(stock, least), most: box.most.with(stock, most) };
    return { ...counts, need: box.need, bound: Math.max(box.bound, this.costOf(counts.least)), attempts: 0 };
  }

  private costOf(counts: readonly number[]): number {
    return this.priced.reduce((sum, stock) => sum + counts[stock] * this.stocks[stock].cost, 0);
  }
}
