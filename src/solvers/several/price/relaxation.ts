import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { type Column, fits, profitOf, sameColumn } from './column.js';
import { capOn, type Node } from './node.js';
import { Pricer, type Pricing } from './pricer.js';
import { Simplex } from './simplex.js';

/** How far prices are drawn towards the best so far before columns are sought. */
const SMOOTHING = 0.7;
/** For each row: the columns at which the program is thinned out, and those it keeps beside its basis. */
const MOST_COLUMNS = 6;
const KEPT_COLUMNS = 2;
/** The bound is final once it cannot fall by more than this part of its distance from the target. */
const CLOSE_ENOUGH = 0.05;

/** Bounds a node by the linear program over all its columns, which it generates as they are needed. */
export class Relaxation {
  readonly simplex: Simplex;
  readonly pricer: Pricer;
  /** The highest value, against which tolerances and penalties are measured. */
  private readonly scale: number;
  private stamp = 0;

  constructor(instance: SeveralInstance, run: Run<Plan>) {
    this.scale = instance.values.reduce((most, value) => Math.max(most, value), 1);
    // Well under one unit of value, as far as doubles allow.
    const tolerance = Math.max(1e-13 * this.scale, Math.min(1e-9 * this.scale, 1e-4));
    this.simplex = new Simplex(instance.weights.length + instance.counts.length, tolerance, run);
    this.pricer = new Pricer(instance, tolerance, run);
  }

  /** Stops early once the bound is under `needed`. A root comes with a `guess` at its prices. */
  *solve(node: Node, needed: number, guess?: Float64Array): Steps<Pricing> {
    const { simplex, pricer, scale } = this;
    const size = node.max.length;
    yield* this.enter(node);
    simplex.penalty = 4 * scale;
    let best = guess && (yield* pricer.price(node, guess));
    if (best) this.add(node, best.found);

    for (let round = 0; !best || (best.bound >= needed && round < 50 * size); round++) {
      if (simplex.columns.length > MOST_COLUMNS * size) simplex.purge(KEPT_COLUMNS * size);
      yield* simplex.optimise();
      // The program's own prices swing widely, and the columns that they find are seldom of lasting use.
      let added = 0;
      if (best && !node.columns) {
        const centre: Float64Array = best.prices;
        const smoothed = simplex.prices.map((price, row) => price + SMOOTHING * (centre[row] - price));
        const pricing: Pricing = yield* pricer.price(node, smoothed);
        if (pricing.bound <= best.bound) best = pricing;
        added = this.add(node, this.profitable(pricing));
      }
      if (!best || added === 0) {
        const pricing = yield* pricer.price(node, simplex.prices);
        if (!best || pricing.bound <= best.bound) best = pricing;
        added = this.add(node, pricing.found);
      }
      const isFeasible = simplex.violation < 1e-6;
      const distance = Math.min(best.bound - needed, guess ? 10 : Infinity);
      if (isFeasible && best.bound - simplex.value < CLOSE_ENOUGH * distance) break;
      if (added > 0) continue;
      if (isFeasible || simplex.penalty > 1e6 * scale) break;
      simplex.penalty *= 30;
    }
    return best;
  }

  private enter({ min, max, caps, columns, slack }: Node): Steps {
    const stamp = ++this.stamp;
    for (const column of columns ?? []) column.stamp = stamp;
    const isOpen = (column: Column): boolean =>
      columns ? column.stamp === stamp : column.waste <= slack && fits(column, max);
    return this.simplex.limit(min, max, (column) => (isOpen(column) ? capOn(caps, column) : 0));
  }

  private profitable({ found }: Pricing): Column[] {
    const { prices, tolerance } = this.simplex;
    return found.filter((column) => profitOf(column, prices) > tolerance);
  }

  /** Returns how many of the columns were new to the program. */
  private add({ caps }: Node, columns: readonly Column[]): number {
    const { simplex } = this;
    const held = new Map(
      simplex.columns.filter(({ upper }) => upper > 0).map(({ column }) => [column.hash, column]),
    );
    const fresh = columns.filter((column) => {
      const twin = held.get(column.hash);
      return !twin || !sameColumn(twin, column);
    });
    for (const column of fresh) simplex.add(column, capOn(caps, column));
    return fresh.length;
  }
}
