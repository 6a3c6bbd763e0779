import type { Steps } from '../../problem/steps.js';
import { firstFitting } from '../cutting/first-fit.js';
import type { Run } from '../run.js';
import type { Piece, Plan } from './instance.js';
import { packOne } from './knapsack.js';

/** Of the search that cannot pause. The core algorithm goes on from there. */
const MOST_STEPS = 20_000;

/** The copies of a selection that have no bag yet, heaviest first. */
export class Pile {
  private readonly items: number[] = [];
  private readonly sizes: number[] = [];
  /** The weight of all of them. */
  weight = 0;

  constructor(
    private readonly weights: Float64Array,
    private readonly left: Float64Array,
    private readonly run: Run<Plan>,
  ) {
    for (let item = 0; item < weights.length; item++) {
      if (left[item] === 0) continue;
      this.items.push(item);
      this.sizes.push(weights[item]);
      this.weight += weights[item] * left[item];
    }
  }

  /** Copies that fill `room` but for `allowed`, or as nearly as `effort` finds. Passes over `skipped` heavy items. */
  *fill(room: number, allowed: number, skipped: number, effort: number): Steps<Piece[]> {
    const { weights, left, items, sizes } = this;
    if (this.weight <= room) return items.map((item) => ({ item, count: left[item] }));
    const first = Math.min(firstFitting(sizes, room) + skipped, items.length - 1);
    const { pieces, waste, exhausted } = this.search(room, allowed, first, Math.min(effort, MOST_STEPS));
    if (waste <= allowed || (exhausted && pieces.length > 0)) return pieces;

    const subsetSum = { weights, values: weights, copies: left, capacity: room };
    const { taken, value } = yield* packOne(subsetSum, this.run, 20 * effort, room - allowed);
    if (value <= room - waste) return pieces;
    return items.filter((item) => taken[item] > 0).map((item) => ({ item, count: taken[item] }));
  }

  /** Removes the pieces as often as possible, up to `most` times. Returns how often. */
  remove(pieces: readonly Piece[], most: number): number {
    const { weights, left, items, sizes } = this;
    const repeat = pieces.reduce((n, { item, count }) => Math.min(n, Math.floor(left[item] / count)), most);
    for (const { item, count } of pieces) {
      this.weight -= weights[item] * count * repeat;
      if ((left[item] -= count * repeat) > 0) continue;
      const at = items.indexOf(item, firstFitting(sizes, weights[item]));
      items.splice(at, 1);
      sizes.splice(at, 1);
      this.run.work += items.length >> 5;
    }
    return repeat;
  }

  /** Depth first, heavy items first, so that the light ones remain for the later bags. */
  private search(capacity: number, allowed: number, first: number, effort: number) {
    const { left, items, sizes } = this;
    const positions: number[] = [];
    const counts: number[] = [];
    const best = { pieces: [] as Piece[], waste: capacity, exhausted: false };
    let steps = 0;
    for (let room = capacity, from = first; steps < effort && best.waste > allowed; steps++) {
      for (; (from = firstFitting(sizes, room, from)) < sizes.length; from++) {
        const count = Math.min(left[items[from]], Math.floor(room / sizes[from]));
        room -= count * sizes[from];
        positions.push(from);
        counts.push(count);
      }
      if (room < best.waste) {
        best.waste = room;
        best.pieces = positions.map((at, depth) => ({ item: items[at], count: counts[depth] }));
      }
      const last = positions.length - 1;
      if ((best.exhausted = last < 0)) break;
      room += sizes[positions[last]];
      from = positions[last] + 1;
      if (--counts[last] > 0) continue;
      positions.pop();
      counts.pop();
    }
    this.run.work += 8 * steps;
    return best;
  }
}
