import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { type Column, fits, profitOf, sameColumn } from './column.js';
import { capOn, type Node } from './node.js';
import { Simplex } from './simplex.js';
import { GainTable } from './table.js';

const PRICING_EFFORT = 200_000;

/**
 * Prices for the rows at which no column without a cap makes a profit. A plan is then worth `bound`, less
 * the losses of its columns and the prices of what it leaves unused.
 */
export interface Pricing {
  readonly prices: Float64Array;
  readonly bound: number;
}

/** Bounds a node by the linear program over all its columns, which it generates as they are needed. */
export class Relaxation {
  readonly simplex: Simplex;
  private readonly table: GainTable;
  private readonly itemCount: number;
  /** About the value of one bag. */
  private readonly scale: number;
  private stamp = 0;
  private tablePrices?: Float64Array;

  constructor(
    private readonly instance: SeveralInstance,
    private readonly run: Run<Plan>,
  ) {
    this.itemCount = instance.weights.length;
    this.scale = instance.values.reduce((most, value) => Math.max(most, value), 1);
    this.simplex = new Simplex(this.itemCount + instance.counts.length, 1e-9 * this.scale, run);
    this.table = new GainTable(instance, run);
  }

  /** Stops early once the bound is under `needed`. */
  *solve(node: Node, needed: number): Steps<Pricing> {
    const { simplex } = this;
    const { min, max, caps, columns, slack } = node;
    const stamp = ++this.stamp;
    for (const column of columns ?? []) column.stamp = stamp;
    const isOpen = (column: Column): boolean =>
      columns ? column.stamp === stamp : column.waste <= slack && fits(column, max);
    yield* simplex.limit(min, max, (column) => (isOpen(column) ? capOn(caps, column) : 0));
    simplex.penalty = 4 * this.scale;

    let best: Pricing | undefined;
    for (let round = 0; round < 50 * max.length; round++) {
      if (simplex.columns.length > 6 * max.length) simplex.purge((6 / 3) * max.length);
      yield* simplex.optimise();
      const found: Column[] = [];
      const pricing = yield* this.price(node, simplex.prices, found);
      if (!best || pricing.bound < best.bound) best = pricing;
      if (best.bound < needed) break;
      const fresh = found.filter(
        (column) => !simplex.columns.some((held) => held.upper > 0 && sameColumn(held.column, column)),
      );
      for (const column of fresh) simplex.add(column, capOn(caps, column));
      if (fresh.length > 0) continue;
      if (simplex.violation < 1e-6 || simplex.penalty > 1e6 * this.scale) break;
      simplex.penalty *= 30;
    }
    return best as Pricing;
  }

  /** The columns that lose at most `gap` at these prices, unless there are more than `most`. */
  *list(node: Node, { prices }: Pricing, gap: number, most: number): Steps<Column[] | undefined> {
    const { itemCount, table } = this;
    if (node.columns) return node.columns.filter((column) => profitOf(column, prices) >= -gap);
    if (this.tablePrices !== prices) yield* table.build(node, prices);
    // The program keeps its columns, and so its basis, if the list has those very objects.
    const held = new Map(this.simplex.columns.map(({ column }) => [column.hash, column]));
    const columns: Column[] = [];
    for (let bag = 0; bag < this.instance.counts.length; bag++) {
      if (node.max[itemCount + bag] === 0) continue;
      const walk = {
        threshold: prices[itemCount + bag] - gap,
        effort: 200 * most,
        visit(column: Column): void {
          const twin = held.get(column.hash);
          if (columns.push(twin && sameColumn(twin, column) ? twin : column) > most)
            walk.threshold = Infinity;
        },
      };
      if (!(yield* table.walk(bag, walk)) || columns.length > most) return undefined;
    }
    return columns;
  }

  /** Any column that the node allows, however much it wastes. */
  *anyColumn(node: Node): Steps<Column | undefined> {
    if (node.columns) return node.columns[0];
    yield* this.table.build({ ...node, slack: Infinity }, new Float64Array(node.max.length));
    this.tablePrices = undefined;
    let found: Column | undefined;
    const walk = {
      threshold: -Infinity,
      effort: Infinity,
      visit(column: Column): void {
        if (capOn(node.caps, column) === 0) return;
        found = column;
        walk.threshold = Infinity;
      },
    };
    for (let bag = 0; bag < this.instance.counts.length && !found; bag++) {
      if (node.max[this.itemCount + bag] > 0) yield* this.table.walk(bag, walk);
    }
    return found;
  }

  /** Raises each bag's price until none of its columns makes a profit, and collects those that did. */
  private *price(node: Node, given: Float64Array, found: Column[]): Steps<Pricing> {
    const prices = given.map((price, row) =>
      Number.isFinite(price) && (price > 0 || node.min[row] > 0) ? price : 0,
    );
    if (node.columns) this.priceList(node, node.columns, prices, found);
    else yield* this.priceByTable(node, prices, found);
    return { prices, bound: this.boundAt(node, prices) };
  }

  private priceList(node: Node, columns: readonly Column[], prices: Float64Array, found: Column[]): void {
    const { tolerance } = this.simplex;
    const excess = new Float64Array(prices.length);
    const leaders: Column[][] = [];
    for (const column of columns) {
      const profit = profitOf(column, prices);
      const bag = column.rows[0];
      if (profit <= excess[bag] || capOn(node.caps, column) < Infinity) continue;
      excess[bag] = profit;
      if (profit > tolerance) (leaders[bag - this.itemCount] ??= []).push(column);
    }
    leaders.forEach((some) => found.push(...some.slice(-2)));
    for (const { column } of node.caps) if (profitOf(column, prices) > tolerance) found.push(column);
    excess.forEach((profit, row) => (prices[row] += profit));
    this.run.work += 2 * columns.length;
  }

  private *priceByTable(node: Node, prices: Float64Array, found: Column[]): Steps {
    const { itemCount, table } = this;
    const { tolerance } = this.simplex;
    for (const { column, most } of node.caps) {
      if (most > 0 && profitOf(column, prices) > tolerance) found.push(column);
    }
    yield* table.build(node, prices);
    this.tablePrices = prices;
    for (let bag = 0; bag < this.instance.counts.length; bag++) {
      const row = itemCount + bag;
      const top = table.top(bag);
      if (node.max[row] === 0 || top <= prices[row]) continue;
      const leaders: Column[] = [];
      const walk = {
        threshold: 0,
        effort: PRICING_EFFORT,
        visit(column: Column, gain: number): void {
          if (capOn(node.caps, column) < Infinity) return;
          leaders.push(column);
          walk.threshold = gain + tolerance;
        },
      };
      // The best column is usually as good as the table says, and a high threshold finds it at once.
      let isComplete = true;
      for (const share of [0.8, 0]) {
        if (leaders.length > 0) break;
        walk.threshold = prices[row] + tolerance + share * (top - prices[row]);
        isComplete = yield* table.walk(bag, walk);
      }
      found.push(...leaders.slice(-2));
      prices[row] = isComplete ? Math.min(top, walk.threshold) : top;
    }
  }

  /** Valid for any prices at which only capped columns make a profit, and widened by all rounding errors. */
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
