import type { Steps } from '../../problem/steps.js';
import type { Pattern, Piece, SeveralInstance } from './instance.js';

/** Copies in a fixed order, where the next one that fits is found in logarithmic time. */
export class Queue {
  private readonly leaves: number;
  /** A binary tree over the positions, with the lightest weight below each node. */
  private readonly lightest: Float64Array;

  constructor(
    private readonly weights: Float64Array,
    private readonly order: Int32Array,
    readonly left: Float64Array,
  ) {
    const leaves = (this.leaves = 2 ** Math.ceil(Math.log2(order.length + 1)));
    const lightest = (this.lightest = new Float64Array(2 * leaves).fill(Infinity));
    order.forEach((item, at) => left[item] > 0 && (lightest[leaves + at] = weights[item]));
    for (let node = leaves - 1; node > 0; node--) {
      lightest[node] = Math.min(lightest[2 * node], lightest[2 * node + 1]);
    }
  }

  /** Fills up to `most` bags alike, each with whatever comes first and fits. */
  load(room: number, most: number): { pieces: Piece[]; repeat: number } {
    const { weights, order, left, lightest, leaves } = this;
    const pieces: Piece[] = [];
    const positions: number[] = [];
    let repeat = most;
    while (lightest[1] <= room) {
      let node = 1;
      while (node < leaves) node = lightest[2 * node] <= room ? 2 * node : 2 * node + 1;
      const item = order[node - leaves];
      const count = Math.min(left[item], Math.floor(room / weights[item]));
      room -= count * weights[item];
      repeat = Math.min(repeat, Math.floor(left[item] / count));
      pieces.push({ item, count });
      positions.push(node);
      this.set(node, Infinity);
    }
    pieces.forEach(({ item, count }, at) => {
      if ((left[item] -= count * repeat) > 0) this.set(positions[at], weights[item]);
    });
    return { pieces, repeat };
  }

  private set(leaf: number, weight: number): void {
    const { lightest } = this;
    lightest[leaf] = weight;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      lightest[node] = Math.min(lightest[2 * node], lightest[2 * node + 1]);
    }
  }
}

/** A pattern for every bag, with no pieces yet. */
export const emptyBags = ({ counts }: SeveralInstance): Pattern[] =>
  Array.from(counts, (repeat, stock) => ({ stock, repeat, pieces: [] })).filter(({ repeat }) => repeat > 0);

export const withoutEmpty = (bags: readonly Pattern[]): Pattern[] =>
  bags.filter(({ pieces }) => pieces.length > 0);

function joined(some: readonly Piece[], others: readonly Piece[]): readonly Piece[] {
  if (some.length === 0 || others.length === 0) return some.length > 0 ? some : others;
  const counts = new Map(some.map(({ item, count }) => [item, count]));
  for (const { item, count } of others) counts.set(item, count + (counts.get(item) ?? 0));
  return Array.from(counts, ([item, count]) => ({ item, count }));
}

/** Fills the room that is left in each bag from the queue. */
export function* topUp(
  { weights, capacities }: SeveralInstance,
  bags: readonly Pattern[],
  queue: Queue,
): Steps<Pattern[]> {
  const filled: Pattern[] = [];
  let work = 0;
  for (const { stock, repeat: total, pieces: held } of bags) {
    const room = held.reduce((rest, { item, count }) => rest - count * weights[item], capacities[stock]);
    for (let open = total; open > 0;) {
      const { pieces, repeat } = queue.load(room, open);
      filled.push({ stock, repeat, pieces: joined(held, pieces) });
      open -= repeat;
      if ((work += 1 + held.length + pieces.length) < 2000) continue;
      work = 0;
      yield;
    }
  }
  return filled;
}
