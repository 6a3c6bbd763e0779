import { sumAll } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { LinearBound } from '../shared/linear-bound.js';
import { type Clusters, FIRST_NET, Partners, PEAK, PRICES, STRIDE, VALUE, WEIGHT } from './clusters.js';
import { type Arranged, itemAfter, type Side } from './sides.js';

/** The prices of weight, as multiples of the break item's ratio. */
const PRICE_FACTORS = [1, 0.8, 1.25, 0.5, 2];
const CLUSTERS_PER_YIELD = 1 << 14;
/** Fresh memory costs more than filling it, so of lists longer than this only one in a few is kept. */
const LONG_LIST = 4096;
const KEEP_EVERY = 4;

/** What the two sides' outlines have in common. */
export class Pricing {
  readonly prices: Float64Array;
  /** More than all the rounding in any sum of net values. */
  readonly tolerance: number;

  constructor(
    readonly instance: Arranged,
    ratio: number,
    /** Clusters whose weights are this close become one. */
    readonly grain: number,
  ) {
    const { weights, values } = instance;
    this.prices = Float64Array.from(PRICE_FACTORS, (factor) => factor * ratio);
    const magnitude = sumAll(values) + 2 * ratio * instance.capacity;
    this.tolerance = (weights.length + 8) * magnitude * 2 ** -50;
  }

  /** An item or a state as a cluster of its own. */
  figures(weight: number, value: number, into = new Float64Array(STRIDE)): Float64Array {
    into[WEIGHT] = weight;
    into[VALUE] = value;
    for (let k = 0; k < PRICES; k++) into[FIRST_NET + k] = value - this.prices[k] * weight;
    return into;
  }

  /** What the figures of two partners must add up to, if together they reach `target` within the capacity. */
  demands(target: number): Float64Array {
    const demands = this.figures(this.instance.capacity, target);
    for (let field = FIRST_NET; field < PEAK; field++) demands[field] -= this.tolerance;
    return demands;
  }
}

/** One side's clusters, taking in one item after another. */
export class Outline {
  private readonly rest: LinearBound;
  /** The demands, less the most that the items not yet taken in can give. */
  private readonly minimums: Float64Array;
  private readonly demands: Float64Array;
  private readonly needed = new Float64Array(STRIDE);
  private scratch = new Float64Array(0);
  private spare = new Float64Array(0);
  /** The latest list is only on loan from `spare`. */
  private isLent = false;
  private keptAt = 0;
  private movedAt = 0;
  private end = 0;

  /** `lists[k]` covers the side's first k items, if it was kept. It grows in place. */
  constructor(
    private readonly pricing: Pricing,
    private readonly side: Side,
    readonly lists: (Clusters | undefined)[],
    target: number,
    private readonly run: Run,
  ) {
    const { instance } = pricing;
    const size = instance.weights.length;
    this.rest = new LinearBound(instance, instance.ratioOrder);
    this.demands = pricing.demands(target);
    this.minimums = this.demands.slice();
    for (let count = 0; count < size; count++) {
      const item = itemAfter(side, count, size);
      if (count < this.count) this.rest.remove(item);
      else
        this.adjustMinimums(pricing.figures(instance.weights[item], instance.values[item], this.needed), -1);
    }
  }

  get count(): number {
    return this.lists.length - 1;
  }

  get latest(): Clusters {
    return this.lists[this.count] as Clusters;
  }

  /** `others`, if known, outlines all the items after the next one. */
  *grow(others?: Clusters): Steps {
    const { pricing, latest, run } = this;
    const { weights, values } = pricing.instance;
    const item = itemAfter(this.side, this.count, weights.length);
    const move = pricing.figures(weights[item], values[item]);
    this.rest.remove(item);
    this.adjustMinimums(move, 1);
    if (this.scratch.length < 2 * latest.length) {
      run.claim(8 * (3 * latest.length - this.scratch.length));
      this.scratch = new Float64Array(3 * latest.length);
    }
    const partners = others && new Partners(others);
    this.keptAt = this.movedAt = this.end = 0;
    while (!this.mergeSome(latest, move, partners)) yield;
    if (this.isLent) this.lists[this.count] = undefined;
    this.isLent = this.end > STRIDE * LONG_LIST * run.tuning.patience && this.count % KEEP_EVERY !== 0;
    if (this.isLent) [this.scratch, this.spare] = [this.spare, this.scratch];
    else run.claim(8 * this.end);
    this.lists.push(this.isLent ? this.spare.subarray(0, this.end) : this.scratch.slice(0, this.end));
    if (run.spend((this.keptAt + this.movedAt) / 4 + 40)) yield;
  }

  private adjustMinimums(figures: Float64Array, sign: 1 | -1): void {
    for (let field = FIRST_NET; field < PEAK; field++)
      this.minimums[field] += sign * Math.max(0, figures[field]);
  }

  /** The hot loop. Its five net values are written out, which keeps them in registers. */
  private mergeSome(source: Clusters, move: Float64Array, partners?: Partners): boolean {
    const { scratch, needed, minimums, demands, rest } = this;
    const { grain } = this.pricing;
    const [capacity, target] = demands;
    const [addWeight, addValue, addA, addB, addC, addD, addE] = move;
    const [, , leastA, leastB, leastC, leastD, leastE] = minimums;
    let { keptAt, movedAt } = this;
    let last = this.end - STRIDE;
    let left = CLUSTERS_PER_YIELD;
    for (; left > 0; left--) {
      const keptWeight = keptAt < source.length ? source[keptAt] : Infinity;
      const movedWeight = movedAt < source.length ? source[movedAt] + addWeight : Infinity;
      const isKept = keptWeight <= movedWeight;
      const weight = isKept ? keptWeight : movedWeight;
      if (weight > capacity) break;
      const at = isKept ? keptAt : movedAt;
      const share = isKept ? 0 : 1;
      if (isKept) keptAt += STRIDE;
      else movedAt += STRIDE;

      const a = source[at + 2] + share * addA;
      if (a < leastA) continue;
      const value = source[at + VALUE] + share * addValue;
      const b = source[at + 3] + share * addB;
      const c = source[at + 4] + share * addC;
      const d = source[at + 5] + share * addD;
      const e = source[at + 6] + share * addE;
      if (b < leastB || c < leastC || d < leastD || e < leastE) continue;

      // Widening a cluster that has passed the tests is cheaper than testing the newcomer.
      const joins = last >= 0 && weight - scratch[last + WEIGHT] <= grain;
      if (partners || !joins) {
        const isCovered =
          last >= 0 &&
          value <= scratch[last + VALUE] &&
          a <= scratch[last + 2] &&
          b <= scratch[last + 3] &&
          c <= scratch[last + 4] &&
          d <= scratch[last + 5] &&
          e <= scratch[last + 6];
        if (isCovered || value + rest.within(capacity - weight) < target) continue;
      }
      if (partners) {
        for (let field = VALUE; field < PEAK; field++)
          needed[field] = demands[field] - source[at + field] - share * move[field];
        if (!partners.exist(capacity - weight, needed)) continue;
      }

      if (joins) {
        if (value > scratch[last + VALUE]) scratch[last + VALUE] = value;
        if (a > scratch[last + 2]) scratch[last + 2] = a;
        if (b > scratch[last + 3]) scratch[last + 3] = b;
        if (c > scratch[last + 4]) scratch[last + 4] = c;
        if (d > scratch[last + 5]) scratch[last + 5] = d;
        if (e > scratch[last + 6]) scratch[last + 6] = e;
        if (value > scratch[last + PEAK]) scratch[last + PEAK] = value;
        continue;
      }
      const peak = last >= 0 && scratch[last + PEAK] > value ? scratch[last + PEAK] : value;
      last += STRIDE;
      scratch[last + WEIGHT] = weight;
      scratch[last + VALUE] = value;
      scratch[last + 2] = a;
      scratch[last + 3] = b;
      scratch[last + 4] = c;
      scratch[last + 5] = d;
      scratch[last + 6] = e;
      scratch[last + PEAK] = peak;
    }
    this.keptAt = keptAt;
    this.movedAt = movedAt;
    this.end = last + STRIDE;
    return left > 0;
  }
}
