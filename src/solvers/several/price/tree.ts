import { sumAll } from '../../../problem/instance.js';
import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { selectMerged, slackFor, tighten } from '../merged.js';
import { ratioOrder, relaxMerged } from '../start.js';
import { branchOnColumn, branchOnItem, branchOnLeader, type Noise } from './branch.js';
import { type Column, fits } from './column.js';
import { Cover } from './cover.js';
import { capOn, type Node, planOf, remainder, rootOf } from './node.js';
import { Relaxation } from './relaxation.js';
import { narrowBySelections } from './selections.js';

/** Different items and bags together. Beyond that, one step of the dense simplex method takes too long. */
const MOST_ROWS = 3000;
const MERGED_EFFORT = 100_000;
const SLACK_EFFORT = 20_000;
const MOST_LISTED = 6000;
const COVER_EFFORT = 60_000;
const MOST_COVERED_BAGS = 64;

export interface Strategy {
  /** Settle which items are taken before how the bags are filled. */
  readonly itemsFirst: boolean;
  readonly noise: Noise;
  /** The search gives up after so many. */
  readonly nodes: number;
}

export const THOROUGH: Strategy = { itemsFirst: true, noise: () => 1, nodes: Infinity };

const bytesOf = ({ max, caps, columns }: Node): number =>
  400 + 16 * max.length + 48 * caps.length + 8 * (columns?.length ?? 0);

/** Branch and price in search of a plan that reaches a target. */
export class Tree {
  private readonly relaxation: Relaxation;
  private readonly itemCount: number;
  /** The prices of the latest root. At first they are those that give Dantzig's bound for the merged bag. */
  private rootPrices: Float64Array;

  private constructor(
    private readonly instance: SeveralInstance,
    private readonly order: Int32Array,
    private readonly run: Run<Plan>,
  ) {
    const { weights, values, counts } = instance;
    this.itemCount = weights.length;
    this.relaxation = new Relaxation(instance, run);
    const { slope } = relaxMerged(instance, order);
    this.rootPrices = new Float64Array(weights.length + counts.length);
    weights.forEach((weight, item) => (this.rootPrices[item] = values[item] - slope * weight));
  }

  /** Proves the bound of the merged bag. Undefined if that settles the instance, or it is too large. */
  static *of(given: SeveralInstance, run: Run<Plan>): Steps<Tree | undefined> {
    if (given.weights.length + given.counts.length > MOST_ROWS) return undefined;
    const instance = yield* tighten(given, run);
    run.prove((yield* selectMerged(instance, run, MERGED_EFFORT))?.bound ?? -Infinity);
    return run.proved ? undefined : new Tree(instance, yield* ratioOrder(instance), run);
  }

  /** Offers the plans that reach `target`, up to the best. If it gets to the end, it proves that there are no others. */
  *search(target: number, strategy: Strategy): Steps {
    const { run } = this;
    const root = rootOf(this.instance);
    const open = [root];
    let held = 0;
    for (let visited = 0, node; visited < strategy.nodes && !run.proved && (node = open.pop()); visited++) {
      open.push(...(yield* this.expand(node, Math.max(target, run.best + 1), strategy, node === root)));
      run.release(held);
      run.claim((held = open.reduce((sum, each) => sum + bytesOf(each), 0)));
      if (run.spend(open.length + node.max.length)) yield;
    }
    run.release(held);
    if (open.length === 0 && !run.proved) run.prove(below(target));
  }

  /** The children of a node, the most promising one last. */
  private *expand(node: Node, target: number, strategy: Strategy, isRoot: boolean): Steps<Node[]> {
    const { run, itemCount, relaxation } = this;
    const { simplex, pricer } = relaxation;
    const rest = remainder(this.instance, node);
    if (node.value > run.best && rest.min.every((least) => least === 0))
      run.offer(node.value, () => planOf(node.filled, itemCount));
    const needed = target - node.value;
    const slack =
      narrowBySelections(rest, this.order, needed, run) ?? (yield* slackFor(rest, needed, run, SLACK_EFFORT));
    node.slack = Math.min(node.slack, slack);
    if (node.slack < 0 || !this.narrow(node)) return [];

    const { prices, bound } = yield* relaxation.solve(node, needed, isRoot ? this.rootPrices : undefined);
    const gap = bound - needed;
    if (gap < 0) return [];
    if (isRoot) {
      this.rootPrices = prices;
      run.prove(Math.floor(bound));
    }
    fixByPrices(node, prices, gap);
    const held = simplex.columns.map(({ column }) => column);
    node.columns = yield* pricer.list(node, prices, gap, MOST_LISTED * run.tuning.patience, held);
    if (!this.narrow(node)) return [];
    const isSmall = node.columns && sumAll(rest.counts) <= MOST_COVERED_BAGS;
    if (isSmall && (yield* run.temporarily(this.cover(node, prices, gap)))) return [];

    const { itemsFirst, noise } = strategy;
    const children =
      (itemsFirst ? branchOnItem(node, simplex, itemCount, noise) : undefined) ??
      branchOnLeader(node, simplex, noise);
    if (children) return children;
    const column = yield* pricer.anyColumn(node);
    return column ? branchOnColumn(node, column) : [];
  }

  private *cover(node: Node, prices: Float64Array, gap: number): Steps<boolean> {
    const cover = new Cover(this.instance, node, node.columns ?? [], prices, this.run);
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
    const caps = (node.caps = node.caps.filter(({ column }) => isOpen(column)));
    if (!node.columns) return true;
    node.columns = node.columns.filter((column) => isOpen(column) && capOn(caps, column) > 0);
    node.caps = caps.filter(({ most }) => most > 0);
    this.run.work += 2 * node.columns.length;
    const used = new Uint8Array(max.length);
    for (const { rows } of node.columns) for (const row of rows) used[row] = 1;
    for (let item = 0; item < this.itemCount; item++) if (!used[item]) max[item] = 0;
    return min.every((least, row) => least === 0 || used[row] === 1);
  }
}

/** The bound if no plan reaches the target. No plan is worth less than 0. */
const below = (target: number): number => (target > 0 ? target - 1 : -Infinity);

/** Narrows the limits of each row to the amounts whose loss is within the gap. */
function fixByPrices({ min, max }: Node, prices: Float64Array, gap: number): void {
  prices.forEach((price, row) => {
    if (price > 0) min[row] = Math.max(min[row], max[row] - Math.floor(gap / price));
    else if (price < 0) max[row] = Math.min(max[row], min[row] + Math.floor(gap / -price));
  });
}
