import { Heap } from '../heap.js';
import { type CuttingInstance, loadOf, type Pattern, type Plan } from '../instance.js';

const FILL_EFFORT = 15;
/** Repeat counts tried for one pattern, before 1. */
const MOST_REPEATS = 8;

/** Cuts the pieces of a few patterns anew from the same stock, in as few patterns as it can. */
export class Recutter {
  work = 0;
  /** Of each length of the instance; all 0 between calls. */
  private readonly wanted: number[];

  constructor(
    private readonly instance: CuttingInstance,
    private readonly random: () => number,
  ) {
    this.wanted = instance.lengths.map(() => 0);
  }

  /** Undefined if it would take more patterns. Each is repeated as often as its share of the waste allows. */
  recut(group: Plan): Plan | undefined {
    const { instance, wanted, random } = this;
    const items: number[] = [];
    const open: { stock: number; left: number }[] = [];
    let slack = 0;
    for (const { stock, repeat, pieces } of group) {
      for (const { item, count } of pieces) {
        if (wanted[item] === 0) items.push(item);
        wanted[item] += count * repeat;
      }
      const same = open.find((other) => other.stock === stock);
      if (same) same.left += repeat;
      else open.push({ stock, left: repeat });
      slack += repeat * (instance.stocks[stock].capacity - loadOf(instance.lengths, pieces));
    }
    items.sort((a, b) => instance.lengths[b] - instance.lengths[a]);
    const uncut = items.map((item) => wanted[item]);
    for (const item of items) wanted[item] = 0;
    const heap = new Heap(items.map((item) => instance.lengths[item]));
    const fresh: Pattern[] = [];
    this.work += 30 + 4 * items.length;

    while (uncut.some((count) => count > 0)) {
      if (fresh.length === group.length || open.length === 0) return undefined;
      const at = Math.floor(random() * open.length);
      const { stock, left } = open[at];
      const { capacity } = instance.stocks[stock];
      const boldness = random();
      let repeat = left;
      for (let tries = 1; ; repeat = tries++ < MOST_REPEATS ? this.lowerRepeat(uncut, repeat) : 1) {
        heap.reset(uncut, repeat);
        const { pieces, load } = heap.fill(capacity, FILL_EFFORT, boldness < 0.3 ? random : undefined);
        this.work += heap.work + items.length;
        heap.work = 0;
        const waste = repeat * (capacity - load);
        if (load > 0 && waste <= slack * (repeat === 1 ? 1 : Math.max(boldness, repeat / left))) {
          for (const { item, count } of pieces) uncut[item] -= count * repeat;
          fresh.push({
            stock,
            repeat,
            pieces: pieces.map(({ item, count }) => ({ item: items[item], count })),
          });
          slack -= waste;
          break;
        }
        if (repeat === 1) return undefined;
      }
      if ((open[at].left -= repeat) === 0) open.splice(at, 1);
    }
    return fresh;
  }

  /** The next lower repeat count at which a pattern can hold one more piece of some length. */
  private lowerRepeat(uncut: readonly number[], repeat: number): number {
    let lower = 1;
    for (const count of uncut) {
      if (this.random() < 0.8) lower = Math.max(lower, Math.floor(count / (Math.floor(count / repeat) + 1)));
    }
    return lower;
  }
}
