import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import type { Slope } from './arithmetic.js';

export interface Totals {
  readonly weight: number;
  readonly value: number;
  /** Of two states with one weight and value, the lower count stays. */
  readonly count: number;
}

/** What taking or dropping an item adds to a state. */
export interface Move extends Totals {
  /** The move's bit in the trail, from the `Ledger`. */
  readonly mark: number;
}

/** A state survives if it may reach `target`: spare room gains at most `up`, and excess costs at least `down`. */
export interface Cutoff {
  readonly capacity: number;
  readonly target: number;
  readonly up: Slope;
  readonly down: Slope;
  /** Taken off a state's value for each of its count. */
  readonly penalty?: number;
}

// A state is four neighbouring doubles: weight, value, trail and count. One array merges twice as fast as four.
const VALUE = 1;
const TRAIL = 2;
const COUNT = 3;
const FIELDS = 4;
const STATES_PER_YIELD = 1 << 16;

/**
 * Partial selections by rising weight, none dominated: each is worth more than all lighter ones.
 * Where the total must be `exact`, a state dominates only those of the same weight.
 */
export class StateList {
  size = 0;
  private data = new Float64Array(0);
  private keptAt = 0;
  private movedAt = 0;

  constructor(
    private readonly run: Run,
    private readonly exact = false,
  ) {
    this.reserve(1);
  }

  /** Makes this the list of one state. */
  start(weight: number, value: number, count = 0): this {
    this.data.set([weight, value, 0, count]);
    this.size = 1;
    return this;
  }

  weight(at: number): number {
    return this.data[FIELDS * at];
  }

  value(at: number): number {
    return this.data[FIELDS * at + VALUE];
  }

  count(at: number): number {
    return this.data[FIELDS * at + COUNT];
  }

  /** The way back to the selection; see `Ledger`. */
  trail(at: number): number {
    return this.data[FIELDS * at + TRAIL];
  }

  setTrail(at: number, trail: number): void {
    this.data[FIELDS * at + TRAIL] = trail;
  }

  /** Adds to every state. */
  shift(weight: number, value: number, count = 0): void {
    for (let at = 0; at < FIELDS * this.size; at += FIELDS) {
      this.data[at] += weight;
      this.data[at + VALUE] += value;
      this.data[at + COUNT] += count;
    }
  }

  /** Makes this the union of `kept` and of `moved` after a move, up to `maxWeight`. */
  *merge(kept: StateList, moved: StateList, move: Move, maxWeight = Number.MAX_VALUE): Steps {
    this.reserve(kept.size + moved.size);
    this.size = this.keptAt = this.movedAt = 0;
    kept.data[FIELDS * kept.size] = moved.data[FIELDS * moved.size] = Infinity;
    while (!this.mergeSome(kept.data, moved.data, move, maxWeight)) yield;
    if (this.run.spend((this.keptAt + this.movedAt) / FIELDS + 20)) yield;
  }

  private mergeSome(kept: Float64Array, moved: Float64Array, move: Move, maxWeight: number): boolean {
    const { data, exact } = this;
    const { weight: addWeight, value: addValue, count: addCount, mark } = move;
    let { keptAt: i, movedAt: j } = this;
    let end = FIELDS * this.size;
    let lastWeight = end > 0 ? data[end - FIELDS] : -Infinity;
    let lastValue = end > 0 ? data[end - FIELDS + VALUE] : -Infinity;
    let left = STATES_PER_YIELD;
    for (; left > 0; left--) {
      let weight = moved[j] + addWeight;
      let value, trail, count;
      if (kept[i] <= weight) {
        if ((weight = kept[i]) > maxWeight) break;
        value = kept[i + VALUE];
        trail = kept[i + TRAIL];
        count = kept[i + COUNT];
        i += FIELDS;
      } else {
        if (weight > maxWeight) break;
        value = moved[j + VALUE] + addValue;
        trail = moved[j + TRAIL] + mark;
        count = moved[j + COUNT] + addCount;
        j += FIELDS;
      }
      if (weight === lastWeight) {
        if (value < lastValue || (value === lastValue && count >= data[end - FIELDS + COUNT])) continue;
        end -= FIELDS;
      } else if (value <= lastValue && !exact) continue;
      data[end] = lastWeight = weight;
      data[end + VALUE] = lastValue = value;
      data[end + TRAIL] = trail;
      data[end + COUNT] = count;
      end += FIELDS;
    }
    this.size = end / FIELDS;
    this.keptAt = i;
    this.movedAt = j;
    return left > 0;
  }

  prune({ capacity, target, up, down, penalty = 0 }: Cutoff): void {
    const { size } = this;
    const { value: upValue, weight: upWeight } = up;
    const { value: downValue, weight: downWeight } = down;
    let kept = 0;
    for (let at = 0; at < size; at++) {
      const room = capacity - this.weight(at);
      const needed = target - (this.value(at) - penalty * this.count(at));
      // Rounding can only turn "short" into "equal", which keeps the state.
      if (room >= 0 ? room * upValue >= needed * upWeight : room * downValue >= needed * downWeight) {
        this.copy(at, kept++);
      }
    }
    this.size = kept;
  }

  /** Keeps only the states that weigh from `least` to `most`. */
  clip(least: number, most: number): void {
    const [from, to] = [this.lastWithin(least - 1) + 1, this.lastWithin(most) + 1];
    if (from > 0) this.data.copyWithin(0, FIELDS * from, FIELDS * to);
    this.size = to - from;
  }

  copy(from: number, to: number): void {
    if (from === to) return;
    const { data } = this;
    data[FIELDS * to] = data[FIELDS * from];
    data[FIELDS * to + VALUE] = data[FIELDS * from + VALUE];
    data[FIELDS * to + TRAIL] = data[FIELDS * from + TRAIL];
    data[FIELDS * to + COUNT] = data[FIELDS * from + COUNT];
  }

  /** Whether any state made the latest move. */
  uses(latest: Move): boolean {
    for (let at = 0; at < this.size; at++) if (this.trail(at) >= latest.mark) return true;
    return false;
  }

  /** The position of the heaviest state within `limit`, or -1. */
  lastWithin(limit: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.weight(middle) <= limit) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /**
   * The most valuable pair of a state from each list within `capacity`, by two pointers. Where both lists
   * grew from one selection, its totals are `shared` and count once.
   */
  join(
    other: StateList,
    capacity: number,
    shared = { weight: 0, value: 0 },
  ): { value: number; at: number; otherAt: number } {
    const best = { value: -Infinity, at: -1, otherAt: -1 };
    for (let at = 0, otherAt = other.size - 1; at < this.size; at++) {
      const weight = this.weight(at) - shared.weight;
      while (otherAt >= 0 && weight + other.weight(otherAt) > capacity) otherAt--;
      if (otherAt < 0) break;
      const value = this.value(at) - shared.value + other.value(otherAt);
      if (value <= best.value || (this.exact && weight + other.weight(otherAt) < capacity)) continue;
      best.value = value;
      best.at = at;
      best.otherAt = otherAt;
    }
    return best;
  }

  /** Room for `size` states and an end marker. The contents are lost. */
  private reserve(size: number): void {
    if (FIELDS * size < this.data.length) return;
    const { run } = this;
    run.release(this.data.byteLength);
    const roomy = FIELDS * (2 * size + 32);
    const length = run.bytes + 32 * roomy < run.memoryBytes ? roomy : FIELDS * (size + 1);
    run.claim(8 * length);
    this.data = new Float64Array(length);
  }
}
