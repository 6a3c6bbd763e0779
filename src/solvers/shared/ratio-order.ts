import type { Instance } from '../../problem/instance.js';
import { compareProducts, FLAT, gainBound, type Slope } from './arithmetic.js';

/**
 * The items by falling value per weight, sorted only as far as anyone asks. Finding the break item, the first
 * that no longer fits, takes linear time and leaves unsorted ranges on both sides of it.
 */
export class RatioOrder {
  readonly items: Int32Array;
  /** The items before this position make up the break solution. */
  readonly breakAt: number;
  readonly breakWeight: number;
  readonly breakValue: number;
  /** The break item's value per weight; flat if every item of positive value fits. */
  readonly slope: Slope;
  /** Dantzig's bound: the break solution, topped up with a fraction of the break item. */
  readonly bound: number;
  /** 1 at each position where a range starts. Every item of a range ranks behind the ranges before it. */
  private readonly cuts: Uint8Array;
  /** The ratio at each position. Rounding keeps their order, so only equal ones need an exact look. */
  private readonly ratios: Float64Array;
  private sortedFrom = 0;
  private sortedTo = 0;
  private seed = 1;

  /** Items of equal ratio come in no particular order, unless `heavyFirst`. */
  constructor(
    readonly instance: Instance,
    private readonly heavyFirst = false,
  ) {
    const { weights, values, capacity } = instance;
    const items = (this.items = new Int32Array(weights.length));
    this.ratios = new Float64Array(items.length);
    for (let item = 0; item < items.length; item++) {
      items[item] = item;
      this.ratios[item] = values[item] / weights[item];
    }
    this.cuts = new Uint8Array(items.length + 1);
    this.cuts[0] = this.cuts[items.length] = 1;
    this.breakAt = this.fill(0, items.length, capacity);

    let weight = 0;
    let value = 0;
    for (let at = 0; at < this.breakAt; at++) {
      weight += weights[items[at]];
      value += values[items[at]];
    }
    this.breakWeight = weight;
    this.breakValue = value;
    this.sortedFrom = this.sortedTo = this.breakAt;
    const item = items[this.breakAt];
    this.slope =
      this.breakAt < items.length && values[item] > 0 ? { value: values[item], weight: weights[item] } : FLAT;
    this.bound = value + gainBound(capacity - weight, this.slope.value, this.slope.weight);
  }

  /** Arranges a range so that the best items that fit in `room` come first. Returns where they end. */
  fill(from: number, to: number, room: number): number {
    const { items } = this;
    const { weights, values } = this.instance;
    while (to - from > 1) {
      const cut = this.split(from, to);
      let weight = 0;
      for (let at = from; at < cut; at++) weight += values[items[at]] > 0 ? weights[items[at]] : Infinity;
      if (weight > room) to = cut;
      else {
        room -= weight;
        from = cut;
      }
    }
    return from < to && values[items[from]] > 0 && weights[items[from]] <= room ? to : from;
  }

  /** Moves the items of a range that weigh at most `room` to its front. Returns where they end. */
  gather(from: number, to: number, room: number): number {
    for (let at = from; at < to; at++)
      if (this.instance.weights[this.items[at]] <= room) this.swap(at, from++);
    return from;
  }

  /** The item at a position, after sorting outwards from the break item up to there. */
  at(position: number): number {
    const { cuts } = this;
    while (position >= this.sortedTo) {
      const from = this.sortedTo++;
      for (let to = cuts.indexOf(1, from + 1); to - from > 1;) to = this.split(from, to);
    }
    while (position < this.sortedFrom) {
      const to = this.sortedFrom--;
      for (let from = cuts.lastIndexOf(1, to - 1); to - from > 1;) from = this.split(from, to);
    }
    return this.items[position];
  }

  /** Hoare's partition around the median of three random items. It halves a run of equal ratios too. */
  private split(from: number, to: number): number {
    const { items, ratios } = this;
    const [a, b, c] = [this.pick(from, to), this.pick(from, to), this.pick(from, to)];
    const isAhead = ratios[a] > ratios[b];
    this.swap(from, isAhead !== ratios[a] > ratios[c] ? a : isAhead === ratios[b] > ratios[c] ? b : c);
    const ratio = ratios[from];
    const weight = this.instance.weights[items[from]];
    const value = this.instance.values[items[from]];
    for (let left = from - 1, right = to; ;) {
      do left++;
      while (ratios[left] > ratio || (ratios[left] === ratio && this.lead(items[left], weight, value) > 0));
      do right--;
      while (
        ratios[right] < ratio ||
        (ratios[right] === ratio && this.lead(items[right], weight, value) < 0)
      );
      if (left >= right) {
        this.cuts[right + 1] = 1;
        return right + 1;
      }
      this.swap(left, right);
    }
  }

  private pick(from: number, to: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    return from + ((this.seed >>> 4) % (to - from));
  }

  private swap(a: number, b: number): void {
    const { items, ratios } = this;
    const item = items[a];
    const ratio = ratios[a];
    items[a] = items[b];
    ratios[a] = ratios[b];
    items[b] = item;
    ratios[b] = ratio;
  }

  /** Positive if an item ranks ahead of one with the given weight and value. */
  private lead(item: number, weight: number, value: number): number {
    const itemWeight = this.instance.weights[item];
    const lead = compareProducts(this.instance.values[item], weight, value, itemWeight);
    return lead === 0 && this.heavyFirst ? itemWeight - weight : lead;
  }
}
