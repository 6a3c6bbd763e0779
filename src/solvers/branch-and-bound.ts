import type { Instance } from '../problem/instance.js';
import type { Steps } from '../problem/steps.js';
import type { Run } from './run.js';
import { gainBound } from './shared/arithmetic.js';
import { byRatio, sortedIndexes, subset } from './shared/sort.js';

/** In items walked past; a node counts as NODE_EFFORT more. */
const EFFORT_PER_YIELD = 1 << 16;
const NODE_EFFORT = 16;

/** Depth first over the items by falling value per weight, taking before leaving. */
export function* branchAndBound(instance: Instance, run: Run): Steps {
  run.claim(52 * instance.weights.length);
  const order = yield* sortedIndexes(instance.weights.length, byRatio(instance));
  run.trace?.({ type: 'order', items: [...order] });
  const sorted = subset(instance, order, instance.capacity);
  yield;
  const search = new Search(sorted, order, run);
  yield;
  run.prove(search.bound());
  while (!search.advance()) yield;
  run.prove(run.best);
}

class Search {
  /** Totals of the first i items, so that a bound is one search away. */
  private readonly weightBefore: Float64Array;
  private readonly valueBefore: Float64Array;
  /** The next item that differs. Leaving an item leaves its later twins too: their order does not matter. */
  private readonly nextDistinct: Int32Array;
  /** The stack of taken items. */
  private readonly taken: Int32Array;
  private takenCount = 0;
  private depth = 0;
  private room: number;
  private value = 0;
  /** The first item from `depth` on that does not fit with those before it. */
  private breakAt = 0;

  constructor(
    private readonly sorted: Instance,
    private readonly order: Int32Array,
    private readonly run: Run,
  ) {
    const { weights, values } = sorted;
    const size = weights.length;
    this.weightBefore = new Float64Array(size + 1);
    this.valueBefore = new Float64Array(size + 1);
    this.nextDistinct = new Int32Array(size);
    this.taken = new Int32Array(size);
    this.room = sorted.capacity;
    for (let i = 0, j = size - 1; i < size; i++, j--) {
      this.weightBefore[i + 1] = this.weightBefore[i] + weights[i];
      this.valueBefore[i + 1] = this.valueBefore[i] + values[i];
      const isTwin = j + 1 < size && weights[j] === weights[j + 1] && values[j] === values[j + 1];
      this.nextDistinct[j] = isTwin ? this.nextDistinct[j + 1] : j + 1;
    }
  }

  /** Visits a batch of nodes. True when the tree is exhausted. */
  advance(): boolean {
    const { run, taken } = this;
    const { weights, values } = this.sorted;
    for (let effort = 0; effort < EFFORT_PER_YIELD;) {
      run.work++;
      const { depth, breakAt } = this;
      while (this.depth < weights.length && weights[this.depth] > this.room) this.depth++;
      const bound = this.bound();
      effort += NODE_EFFORT + Math.abs(this.breakAt - breakAt) + this.breakAt - depth;
      if (run.trace) this.report(bound);
      if (bound > run.best && this.depth < weights.length) {
        // Go down through all the items that fit, whose nodes share this bound, and leave the break item.
        const end = run.trace ? this.depth + 1 : this.breakAt;
        for (; this.depth < end; this.depth++) {
          this.room -= weights[this.depth];
          this.value += values[this.depth];
          taken[this.takenCount++] = this.depth;
        }
        continue;
      }
      if (this.value > run.best) {
        run.offer(this.value, this.selection);
        effort += this.takenCount;
      }
      if (this.takenCount === 0 || run.proved) return true;
      const last = taken[--this.takenCount];
      this.room += weights[last];
      this.value -= values[last];
      this.depth = this.nextDistinct[last];
    }
    return false;
  }

  /** No selection below the current node is worth more. */
  bound(): number {
    const { weightBefore, valueBefore, depth } = this;
    const { weights, values } = this.sorted;
    const reach = weightBefore[depth] + this.room;
    // The break item moves little from node to node.
    let at = Math.max(this.breakAt, depth);
    while (weightBefore[at] > reach) at--;
    while (at < weights.length && weightBefore[at + 1] <= reach) at++;
    this.breakAt = at;

    const value = this.value + (valueBefore[at] - valueBefore[depth]);
    if (at === weights.length) return value;
    const room = reach - weightBefore[at];
    const dantzig = value + gainBound(room, values[at], weights[at]);
    if (dantzig <= this.run.best || !this.run.tuning.tightBounds) return dantzig;

    // Martello and Toth: the break item is either left out, or forced in at the cost of better items.
    const without = at + 1 < weights.length ? gainBound(room, values[at + 1], weights[at + 1]) : 0;
    const forced =
      at > depth ? values[at] + gainBound(room - weights[at], values[at - 1], weights[at - 1]) : 0;
    return value + Math.max(without, forced);
  }

  private readonly selection = (): Int32Array => {
    const chosen = new Int32Array(this.takenCount);
    for (let at = 0; at < chosen.length; at++) chosen[at] = this.order[this.taken[at]];
    return chosen;
  };

  private report(bound: number): void {
    const { depth, value, run } = this;
    const weight = this.sorted.capacity - this.room;
    const taken = [...this.selection()];
    run.trace?.({
      type: 'node',
      depth,
      taken,
      weight,
      value,
      bound,
      best: run.best,
      pruned: bound <= run.best,
    });
  }
}
