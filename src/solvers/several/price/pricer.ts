import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { type Column, columnBytes, profitOf, sameColumn } from './column.js';
import { capOn, type Node } from './node.js';
import { GainTable, type Walk } from './table.js';

const PRICING_EFFORT = 200_000;
const COLUMNS_PER_BAG = 2;

/**
 * Prices for the rows at which no column without a cap makes a profit. A plan is then worth `bound`, less
 * the losses of its columns and the prices of what it leaves unused.
 */
export interface Pricing {
  readonly prices: Float64Array;
  readonly bound: number;
  /** Columns that made a profit at the prices that were given. */
  readonly found: readonly Column[];
}

/** Finds a node's columns: in its list if it has one, and otherwise through a table. */
export class Pricer {
  private readonly table: GainTable;
  private readonly itemCount: number;
  private tablePrices?: Float64Array;
  private listedBytes = 0;

  /** A profit under `tolerance` is not worth a column. */
  constructor(
    private readonly instance: SeveralInstance,
    private readonly tolerance: number,
    private readonly run: Run<Plan>,
  ) {
    this.itemCount = instance.weights.length;
    this.table = new GainTable(instance, run);
  }

  /** Makes any prices valid, by raising each bag's until none of its columns makes a profit. */
  *price(node: Node, given: Float64Array): Steps<Pricing> {
    const prices = given.map((price, row) =>
      Number.isFinite(price) && (price > 0 || node.min[row] > 0) ? price : 0,
    );
    const found = node.caps
      .filter(({ column, most }) => most > 0 && profitOf(column, prices) > this.tolerance)
      .map(({ column }) => column);
    const leaders = node.columns ? this.scan(node, node.columns, prices) : yield* this.generate(node, prices);
    for (const some of leaders) found.push(...some.slice(-COLUMNS_PER_BAG));
    return { prices, bound: this.boundAt(node, prices), found };
  }

  /**
   * The columns that lose at most `gap`, unless there are more than `most`. Those among `held` come as those
   * very objects, so that the linear program can keep its basis.
   */
  *list(
    node: Node,
    prices: Float64Array,
    gap: number,
    most: number,
    held: readonly Column[],
  ): Steps<Column[] | undefined> {
    const { itemCount, table, run } = this;
    if (node.columns) return node.columns.filter((column) => profitOf(column, prices) >= -gap);
    if (this.tablePrices !== prices) yield* table.build(node, prices);
    const bags = this.bagsOf(node);
    const thresholdOf = (bag: number): number => prices[itemCount + bag] - gap;

    // Counting costs far less than listing, and too many for the first bags show how it would end.
    let count = 0;
    for (const [done, bag] of bags.entries()) {
      const allowed = most * Math.min(1, (1.5 * (done + 1)) / bags.length);
      const visit = (): unknown => ++count > allowed && (walk.threshold = Infinity);
      const walk: Walk = { threshold: thresholdOf(bag), effort: 100 * most, visit };
      if (!(yield* table.walk(bag, walk)) || count > allowed) return undefined;
    }

    // The search is depth first, so it is done with the last list.
    run.release(this.listedBytes);
    this.listedBytes = 0;
    const twins = new Map(held.map((column) => [column.hash, column]));
    const columns: Column[] = [];
    const visit = (make: () => Column): void => {
      const column = make();
      const twin = twins.get(column.hash);
      run.claim(columnBytes(column.rows.length));
      this.listedBytes += columnBytes(column.rows.length);
      columns.push(twin && sameColumn(twin, column) ? twin : column);
    };
    for (const bag of bags) yield* table.walk(bag, { threshold: thresholdOf(bag), effort: Infinity, visit });
    return columns;
  }

  /** Any column that the node allows, however long that takes to find. */
  *anyColumn(node: Node): Steps<Column | undefined> {
    if (node.columns) return node.columns[0];
    yield* this.table.build(node, (this.tablePrices = new Float64Array(node.max.length)));
    let found: Column | undefined;
    const visit = (make: () => Column): void => {
      const column = make();
      if (capOn(node.caps, column) === 0) return;
      found = column;
      walk.threshold = Infinity;
    };
    const walk: Walk = { threshold: 0, effort: Infinity, visit };
    for (const bag of this.bagsOf(node)) yield* this.table.walk(bag, walk);
    return found;
  }

  private bagsOf({ max }: Node): number[] {
    return [...this.instance.counts.keys()].filter((bag) => max[this.itemCount + bag] > 0);
  }

  /** Returns ever better columns for each bag. */
  private scan({ caps }: Node, columns: readonly Column[], prices: Float64Array): Column[][] {
    const excess = new Float64Array(prices.length);
    const leaders = Array.from(this.instance.counts, (): Column[] => []);
    for (const column of columns) {
      const profit = profitOf(column, prices);
      const row = column.rows[0];
      if (profit <= excess[row] || capOn(caps, column) < Infinity) continue;
      excess[row] = profit;
      if (profit > this.tolerance) leaders[row - this.itemCount].push(column);
    }
    excess.forEach((profit, row) => (prices[row] += profit));
    this.run.work += 2 * columns.length;
    return leaders;
  }

  private *generate(node: Node, prices: Float64Array): Steps<Column[][]> {
    const { table, tolerance } = this;
    yield* table.build(node, (this.tablePrices = prices));
    const leaders: Column[][] = [];
    for (const bag of this.bagsOf(node)) {
      const row = this.itemCount + bag;
      const top = table.top(bag);
      if (top <= prices[row]) continue;
      const own: Column[] = [];
      const visit = (make: () => Column, gain: number): void => {
        const column = make();
        if (capOn(node.caps, column) < Infinity) return;
        if (own.push(column) > COLUMNS_PER_BAG) own.shift();
        walk.threshold = gain + tolerance;
      };
      const walk: Walk = { threshold: 0, effort: 10 + PRICING_EFFORT * this.run.tuning.patience, visit };
      // The best column is usually as good as the table says, and a high threshold finds it at once.
      let isComplete = true;
      for (const share of [0.8, 0]) {
        if (own.length > 0) break;
        walk.threshold = prices[row] + tolerance + share * (top - prices[row]);
        isComplete = yield* table.walk(bag, walk);
      }
      leaders.push(own);
      prices[row] = isComplete ? Math.min(top, walk.threshold) : top;
    }
    return leaders;
  }

  /** The Lagrangian bound, widened by more than all the rounding errors in it and in any plan's losses. */
  private boundAt({ min, max, caps }: Node, prices: Float64Array): number {
    const { values } = this.instance;
    let bound = 0;
    let magnitude = 0;
    for (let row = 0; row < prices.length; row++) {
      bound += prices[row] * (prices[row] > 0 ? max[row] : min[row]);
      magnitude += (Math.abs(prices[row]) + (row < values.length ? values[row] : 0)) * max[row];
    }
    for (const { column, most } of caps) {
      const profit = most * Math.max(0, profitOf(column, prices));
      bound += profit;
      magnitude += profit;
    }
    return bound + magnitude * (prices.length + caps.length + 32) * 2 ** -50;
  }
}
