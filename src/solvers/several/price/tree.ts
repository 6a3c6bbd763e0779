import { sumAll } from '../../../problem/instance.js';
import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { slackFor } from '../merged.js';
import { type Column, fits } from './column.js';
import { Cover } from './cover.js';
import { capOn, copyOf, type Node, planOf, remainder, rootOf, withCap, withTaken } from './node.js';
import { type Pricing, Relaxation } from './relaxation.js';

const SLACK_EFFORT = 20_000;
const MOST_LISTED = 6000;
const COVER_EFFORT = 100_000;
const MOST_COVERED_BAGS = 64;
const WHOLE = 1e-4;

/** Branch and price in search of a plan that reaches a target. */
export class Tree {
  private readonly relaxation: Relaxation;
  private readonly itemCount: number;
  /** The bound of the latest root on the plans that reach its target. */
  rootBound = Infinity;

  constructor(
    private readonly instance: SeveralInstance,
    private readonly run: Run<Plan>,
  ) {
    this.itemCount = instance.weights.length;
    this.relaxation = new Relaxation(instance, run);
  }

  /** True if it has shown that no plan reaches `target` and beats the best, and false if `nodes` were too few. */
  *search(target: number, nodes = Infinity): Steps<boolean> {
    const { run } = this;
    const open = [rootOf(this.instance)];
    this.rootBound = Infinity;
    for (let visited = 0, node; !run.proved && (node = open.pop()); visited++) {
      if (visited >= nodes) return false;
      open.push(...(yield* this.expand(node, Math.max(target, run.best + 1), visited === 0)));
    }
    return true;
  }

  /** The children of a node, the most promising one last. */
  private *expand(node: Node, target: number, isRoot: boolean): Steps<Node[]> {
    const { run, instance, relaxation, itemCount } = this;
    const needed = target - node.value;
    if (node.min.every((least, row) => least === 0 || row >= itemCount)) {
      run.offer(node.value, () => planOf(node.filled, itemCount));
    }
    node.slack = Math.min(node.slack, yield* slackFor(remainder(instance, node), needed, run, SLACK_EFFORT));
    if (node.slack < 0 || !this.narrow(node)) return [];

    const pricing = yield* relaxation.solve(node, needed);
    if (isRoot) this.rootBound = Math.floor(pricing.bound);
    const gap = pricing.bound - needed;
    if (gap < 0) return [];
    fixByPrices(node, pricing, gap);
    const { patience } = run.tuning;
    node.columns = yield* relaxation.list(node, pricing, gap, MOST_LISTED * patience);
    if (!this.narrow(node)) return [];
    if (node.columns && sumAll(node.max.subarray(itemCount)) <= MOST_COVERED_BAGS) {
      const done = yield* run.temporarily(this.cover(node, node.columns, pricing, gap));
      if (done) return [];
    }
    return this.branchOnItem(node) ?? (yield* this.branchOnColumn(node));
  }

  private *cover(node: Node, columns: readonly Column[], { prices }: Pricing, gap: number): Steps<boolean> {
    const cover = new Cover(this.instance, node, columns, prices, this.run);
    return yield* cover.search(gap, COVER_EFFORT * this.run.tuning.patience);
  }

  /** Brings the node's bags, caps and list in line with its limits. False if that leaves no plan. */
  private narrow(node: Node): boolean {
    const { min, max, slack } = node;
    this.instance.capacities.forEach((capacity, bag) => {
      const row = this.itemCount + bag;
      if (capacity > 0) min[row] = Math.max(min[row], max[row] - Math.floor(slack / capacity));
    });
    const isOpen = (column: Column): boolean => column.waste <= slack && fits(column, max);
    node.caps = node.caps.filter(({ column }) => isOpen(column));
    if (!node.columns) return true;
    const { caps } = node;
    node.columns = node.columns.filter((column) => isOpen(column) && capOn(caps, column) > 0);
    node.caps = caps.filter(({ most }) => most > 0);
    this.run.work += 2 * node.columns.length;
    const used = new Uint8Array(max.length);
    for (const { rows } of node.columns) for (const row of rows) used[row] = 1;
    for (let item = 0; item < this.itemCount; item++) if (!used[item]) max[item] = 0;
    return min.every((least, row) => least === 0 || used[row] === 1);
  }

  /** On how many copies of an item are taken, where the program takes a fraction. */
  private branchOnItem(node: Node): Node[] | undefined {
    const { rows } = this.relaxation.simplex;
    let best = -1;
    let highest = 0;
    for (let item = 0; item < this.itemCount; item++) {
      const { level } = rows[item];
      const fraction = Math.abs(level - Math.round(level));
      const score = fraction * this.instance.weights[item];
      if (fraction < WHOLE || level < node.min[item] || level > node.max[item] || !(score > highest))
        continue;
      best = item;
      highest = score;
    }
    if (best < 0) return undefined;
    const { level } = rows[best];
    const [fewer, more] = [copyOf(node), copyOf(node)];
    fewer.max[best] = Math.floor(level);
    more.min[best] = Math.ceil(level);
    return level % 1 < 0.5 ? [more, fewer] : [fewer, more];
  }

  /** On how many bags are filled like the column that the program uses most. */
  private *branchOnColumn(node: Node): Steps<Node[]> {
    let best: Column | undefined;
    let highest = WHOLE;
    for (const { column, level, upper } of this.relaxation.simplex.columns) {
      if (!(level > highest && upper > 0 && fits(column, node.max))) continue;
      best = column;
      highest = level;
    }
    const column = best ?? (yield* this.relaxation.anyColumn(node));
    if (!column) return [];
    const repeat = column.rows.reduce(
      (most, row, at) => Math.min(most, Math.floor(node.max[row] / column.counts[at])),
      Math.min(capOn(node.caps, column), Math.max(1, Math.floor(highest + WHOLE))),
    );
    return [withCap(node, column, repeat - 1), withTaken(node, column, repeat)];
  }
}

/** Narrows the limits of each row to the amounts whose loss is within the gap. */
function fixByPrices({ min, max }: Node, { prices }: Pricing, gap: number): void {
  prices.forEach((price, row) => {
    if (price > 0) min[row] = Math.max(min[row], max[row] - Math.floor(gap / price));
    else if (price < 0) max[row] = Math.min(max[row], min[row] + Math.floor(gap / -price));
  });
}
