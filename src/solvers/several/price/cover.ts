import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { type Column, profitOf } from './column.js';
import { type Filled, type Node, planOf } from './node.js';

/**
 * Searches a node's listed columns depth first, at fixed prices. Every column used and every row left unused
 * has a loss, and the losses must stay within the gap, as the wastes must stay within the slack. It always
 * goes on with the row that has the fewest columns left.
 */
export class Cover {
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly counts: Int32Array;
  private readonly losses: Float64Array;
  private readonly wastes: Float64Array;
  /** The columns that are open at each depth, one list after the other. */
  private readonly open: Int32Array;
  private readonly left: Float64Array;
  /** How much of each row may stay unused, and the loss and the waste for each unit that does. */
  private readonly spare: Float64Array;
  private readonly unusedLoss: Float64Array;
  private readonly unusedWaste: Float64Array;
  private readonly options: Int32Array;
  private readonly leastLoss: Float64Array;
  private readonly leastWaste: Float64Array;
  private readonly path: number[] = [];
  private readonly itemCount: number;
  private workLimit = 0;
  /** The end of the list that `narrow` made. */
  private end = 0;

  constructor(
    instance: SeveralInstance,
    private readonly node: Node,
    private readonly columns: readonly Column[],
    prices: Float64Array,
    private readonly run: Run<Plan>,
  ) {
    const { min, max } = node;
    const entries = columns.reduce((sum, { rows }) => sum + rows.length, 0);
    this.itemCount = instance.weights.length;
    const depth = max.subarray(this.itemCount).reduce((sum, count) => sum + count, 2);
    run.claim(8 * entries + (24 + 8 * depth) * columns.length + 56 * max.length);
    this.starts = new Int32Array(columns.length + 1);
    this.rows = new Int32Array(entries);
    this.counts = new Int32Array(entries);
    this.losses = new Float64Array(columns.length);
    this.wastes = new Float64Array(columns.length);
    this.open = new Int32Array(depth * columns.length);
    for (let index = 0, at = 0; index < columns.length; index++) {
      const column = columns[index];
      for (let entry = 0; entry < column.rows.length; entry++, at++) {
        this.rows[at] = column.rows[entry];
        this.counts[at] = column.counts[entry];
      }
      this.starts[index + 1] = at;
      this.losses[index] = Math.max(0, -profitOf(column, prices));
      this.wastes[index] = column.waste;
      this.open[index] = index;
    }
    this.left = max.slice();
    this.spare = max.map((most, row) => most - min[row]);
    this.unusedLoss = prices.map((price) => Math.max(0, price));
    this.unusedWaste = new Float64Array(max.length);
    this.unusedWaste.set(instance.capacities, this.itemCount);
    this.options = new Int32Array(max.length);
    this.leastLoss = new Float64Array(max.length);
    this.leastWaste = new Float64Array(max.length);
    run.work += entries;
  }

  /** Offers every better plan within the gap. False if it ran out of effort first. */
  search(gap: number, effort: number): Steps<boolean> {
    this.workLimit = this.run.work + effort;
    return this.descend(0, this.columns.length, gap, this.node.slack, this.node.value);
  }

  private *descend(from: number, to: number, gap: number, slack: number, value: number): Steps<boolean> {
    const { run, open, losses, wastes, left, path } = this;
    if (run.spend(to - from + (left.length >> 1))) yield;
    if (run.work > this.workLimit || run.proved) return run.proved;
    if (value > run.best) this.offer(value);
    const row = this.narrow(from, to, gap, slack);
    if (row < 0) return true;

    // The row's columns come first, so that each branch can leave out those before it.
    const end = this.end;
    const first = this.gather(row, to, end, gap, slack);
    for (let at = to; at < first; at++) {
      const column = open[at];
      this.use(column, 1);
      path.push(column);
      const worth = value + this.columns[column].value;
      if (!(yield* this.descend(at, end, gap - losses[column], slack - wastes[column], worth))) return false;
      path.pop();
      this.use(column, -1);
    }
    if (!this.mayStay(row, gap, slack)) return true;
    const unused = left[row];
    left[row] = 0;
    const [loss, waste] = [unused * this.unusedLoss[row], unused * this.unusedWaste[row]];
    open.copyWithin(to, first, end);
    const isComplete = yield* this.descend(to, to + end - first, gap - loss, slack - waste, value);
    left[row] = unused;
    return isComplete;
  }

  private mayStay(row: number, gap: number, slack: number): boolean {
    const unused = this.left[row];
    return (
      unused <= this.spare[row] &&
      unused * this.unusedLoss[row] <= gap &&
      unused * this.unusedWaste[row] <= slack
    );
  }

  /** Lists the columns that are still open, from `to` on. Returns the row to go on with, or -1 for none. */
  private narrow(from: number, to: number, gap: number, slack: number): number {
    const { open, starts, rows, counts, losses, wastes, left, options, leastLoss, leastWaste } = this;
    const { spare, unusedLoss, unusedWaste, itemCount } = this;
    options.fill(0);
    for (let row = itemCount; row < left.length; row++) {
      leastLoss[row] = spare[row] > 0 ? unusedLoss[row] : Infinity;
      leastWaste[row] = unusedWaste[row];
    }
    let end = to;
    next: for (let at = from; at < to; at++) {
      const column = open[at];
      const loss = losses[column];
      const waste = wastes[column];
      if (loss > gap || waste > slack) continue;
      const start = starts[column];
      const stop = starts[column + 1];
      for (let entry = start; entry < stop; entry++) if (counts[entry] > left[rows[entry]]) continue next;
      for (let entry = start; entry < stop; entry++) options[rows[entry]]++;
      const bag = rows[start];
      if (loss < leastLoss[bag]) leastLoss[bag] = loss;
      if (waste < leastWaste[bag]) leastWaste[bag] = waste;
      open[end++] = column;
    }
    this.end = end;

    let best = -1;
    let fewest = Infinity;
    let loss = 0;
    let waste = 0;
    for (let row = 0; row < left.length; row++) {
      const unused = left[row];
      if (unused === 0) continue;
      if (options[row] === 0 && unused > spare[row]) return -1;
      if (row >= itemCount) {
        loss += unused * leastLoss[row];
        waste += unused * leastWaste[row];
      } else if (options[row] === 0) loss += unused * unusedLoss[row];
      if (options[row] === 0) continue;
      // To leave out an item is to decide next to nothing.
      const mayStay = this.mayStay(row, gap, slack);
      if (mayStay && row < itemCount) continue;
      const branches = options[row] + Number(mayStay);
      if (branches < fewest) {
        fewest = branches;
        best = row;
      }
    }
    return loss > gap || waste > slack ? -1 : best;
  }

  /** Moves the row's columns to the front of a list, the most promising first. Returns where they end. */
  private gather(row: number, from: number, to: number, gap: number, slack: number): number {
    const { open, starts, rows, losses, wastes } = this;
    let first = from;
    for (let at = from; at < to; at++) {
      const column = open[at];
      let entry = starts[column];
      const stop = starts[column + 1];
      while (entry < stop && rows[entry] !== row) entry++;
      if (entry === stop) continue;
      open[at] = open[first];
      open[first++] = column;
    }
    const rank = (column: number): number =>
      losses[column] / (gap + 1) + wastes[column] / (slack + 1) + 0.1 * (starts[column + 1] - starts[column]);
    if (first - from > 1) open.subarray(from, first).sort((a, b) => rank(a) - rank(b));
    this.run.work += to - from;
    return first;
  }

  private use(column: number, times: number): void {
    const { starts, rows, counts, left } = this;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++)
      left[rows[entry]] -= times * counts[entry];
  }

  private offer(value: number): void {
    const { min, max } = this.node;
    for (let item = 0; item < this.itemCount; item++) {
      if (min[item] > 0 && this.left[item] > max[item] - min[item]) return;
    }
    const filled = this.path.reduce<Filled | undefined>(
      (before, column) => ({ column: this.columns[column], repeat: 1, before }),
      this.node.filled,
    );
    this.run.offer(value, () => planOf(filled, this.itemCount));
  }
}
