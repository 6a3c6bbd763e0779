import { type Chosen, type Instance, sumOf } from '../../problem/instance.js';
import { takeAtRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { Frontier } from '../shared/frontier.js';
import { RatioOrder } from '../shared/ratio-order.js';
import { indexesOf, itemsWhere } from '../shared/sort.js';
import type { Expansion } from './expansion.js';

/** Each step frees this many items for each of two lists. */
const ITEMS_PER_LIST = 9;

/**
 * Improves selections step by step: frees a few random items, half taken and half not, and solves those
 * exactly. That walks to optima which differ from the break solution in more items than any core can hold.
 */
export function* polish(search: Expansion, effort: number, random: () => number): Steps {
  const { instance, order, run } = search;
  const open = itemsWhere(order.items, (item, at) => search.mayChange(item, at < order.breakAt ? -1 : 1));
  yield;
  // Swaps seldom make room for one more item, so the second start breaks ties towards many light ones.
  const values = instance.values.slice();
  for (let item = 0; item < values.length; item++) values[item]++;
  const many = new RatioOrder({ ...instance, values });
  for (const start of [run.selection, many.items.subarray(0, many.breakAt)]) {
    if (run.spend(2 * order.items.length)) yield;
    if (start && !run.proved) yield* new Polisher(instance, start, open, run).polish(effort / 2, random);
  }
}

class Polisher {
  private readonly taken: Uint8Array;
  /** The open items that are taken, and those that are not. */
  private readonly pools: [number[], number[]] = [[], []];
  private weight: number;
  private value: number;

  constructor(
    private readonly instance: Instance,
    start: Chosen,
    open: Chosen,
    private readonly run: Run,
  ) {
    this.taken = new Uint8Array(instance.weights.length);
    for (const item of start) this.taken[item] = 1;
    for (const item of open) this.pools[this.taken[item]].push(item);
    this.weight = sumOf(instance.weights, start);
    this.value = sumOf(instance.values, start);
  }

  /** Goes on while it gains, for at most `effort`. */
  *polish(effort: number, random: () => number): Steps {
    const { run } = this;
    const workLimit = run.work + effort;
    for (let misses = 0; misses < 3 && run.work < workLimit && !run.proved;) {
      misses = (yield* run.temporarily(this.step(random))) ? 0 : misses + 1;
    }
    run.offer(this.value, () => indexesOf(this.taken));
  }

  private *step(random: () => number): Steps<boolean> {
    const { weights, values, capacity } = this.instance;
    const { pools, taken } = this;
    const lists = [new Frontier(this.run), new Frontier(this.run)];
    const freed: number[] = [];
    for (let count = 0; count < 2 * ITEMS_PER_LIST; count++) {
      const pool = pools[count % 2];
      if (pool.length === 0) continue;
      const item = takeAtRandom(pool, random);
      freed.push(item);
      const change = taken[item] ? -1 : 1;
      const totals = { weight: change * weights[item], value: change * values[item], count: 0 };
      yield* lists[count < ITEMS_PER_LIST ? 0 : 1].branch(item, totals);
    }

    const { value: gain, at, otherAt } = lists[0].states.join(lists[1].states, capacity - this.weight);
    for (const item of gain > 0 ? [...lists[0].movesAt(at), ...lists[1].movesAt(otherAt)] : []) {
      const change = taken[item] ? -1 : 1;
      taken[item] += change;
      this.weight += change * weights[item];
      this.value += change * values[item];
    }
    for (const item of freed) pools[taken[item]].push(item);
    return gain > 0;
  }
}
