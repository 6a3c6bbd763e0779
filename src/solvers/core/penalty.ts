import type { Instance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import type { RatioOrder } from '../shared/ratio-order.js';
import { Crossings } from './crossings.js';

const MAX_PIVOTS = 60;
const TOLERANCE = 1e-9;
/** The two slacks, as columns beside the items. */
const SPARE_ROOM = -1;
const SPARE_COUNT = -2;

/**
 * The linear relaxation with a limit on the count as well as on the weight, by a dual simplex over those two
 * rows. Each pivot is one pass over the items, and flips all that it can on its way. It works in floating
 * point, because it only suggests a penalty: any penalty gives a valid bound.
 */
export class PenaltySearch {
  /** The prices of a unit of weight and of count. */
  private price: number;
  private penalty = 0;
  /** The relaxation's value at those prices. */
  private height: number;
  /** 1 for an item that is taken, -1 for one that is left, and 0 in the basis. */
  private readonly sides: Int8Array;
  private readonly basis: number[];
  /** What the taken items leave of the capacity and of the limit. */
  private room: number;
  private spareCount: number;
  private readonly crossings = new Crossings();

  /** `direction` is 1 for at most `limit`, and -1 for at least. It starts from the plain relaxation. */
  constructor(
    private readonly instance: Instance,
    { items, breakAt, breakWeight, breakValue, slope }: RatioOrder,
    private readonly counts: Float64Array,
    limit: number,
    private readonly direction: 1 | -1,
  ) {
    this.sides = new Int8Array(items.length).fill(-1);
    for (let at = 0; at < breakAt; at++) {
      this.sides[items[at]] = 1;
      limit -= counts[items[at]];
    }
    this.sides[items[breakAt]] = 0;
    this.basis = [items[breakAt], SPARE_COUNT];
    this.room = instance.capacity - breakWeight;
    this.spareCount = limit;
    this.price = slope.value / slope.weight;
    this.height = breakValue + this.room * this.price;
  }

  /** The penalty with the lowest bound, or the first that brings it under `run.best`. */
  *lowest(run: Run): Steps<{ penalty: number; height: number }> {
    for (let pivots = 0; pivots < MAX_PIVOTS && this.pivot(run.best - 1); pivots++)
      if (run.spend(this.sides.length >> 2)) yield;
    return { penalty: this.penalty, height: this.height };
  }

  private weightOf(column: number): number {
    return column >= 0 ? this.instance.weights[column] : Number(column === SPARE_ROOM);
  }

  private countOf(column: number): number {
    return column >= 0 ? this.counts[column] : column === SPARE_COUNT ? this.direction : 0;
  }

  /** False once the basis is feasible, or the height has reached `floor`. */
  private pivot(floor: number): boolean {
    const { basis, sides, crossings } = this;
    const [a, b] = basis;
    const determinant = this.weightOf(a) * this.countOf(b) - this.weightOf(b) * this.countOf(a);
    // The rows of the inverse, and by how much each basic column is out of its range.
    const rows = [b, a].map((other, at) => {
      const scale = (at === 0 ? 1 : -1) / determinant;
      const [byWeight, byCount] = [this.countOf(other) * scale, -this.weightOf(other) * scale];
      const level = byWeight * this.room + byCount * this.spareCount;
      const sign = level < 0 ? 1 : -1;
      const excess = level < 0 ? -level : basis[at] >= 0 ? level - 1 : 0;
      return { at, sign, excess, byWeight: sign * byWeight, byCount: sign * byCount };
    });
    const { at, sign, excess, byWeight, byCount } = rows[Number(rows[1].excess > rows[0].excess)];
    if (!(excess > TOLERANCE) || this.height <= floor) return false;

    // Along this ray the height falls at the rate `excess`, less the size of each crossing that it passes.
    crossings.start(excess);
    if (!basis.includes(SPARE_ROOM) && byWeight < 0)
      crossings.add(SPARE_ROOM, -this.price / byWeight, Infinity);
    if (!basis.includes(SPARE_COUNT) && byCount * this.direction < 0)
      crossings.add(SPARE_COUNT, -this.penalty / byCount, Infinity);
    this.findCrossings(byWeight, byCount);

    let rate = excess;
    let step = 0;
    let entering: number | undefined;
    for (const { column, distance, size } of crossings.drain()) {
      if (this.height - rate * (distance - step) <= floor) break;
      this.height -= rate * (distance - step);
      step = distance;
      if (size >= rate) entering = column;
      if (column >= 0) this.move(column, entering === undefined ? -sides[column] : 0);
      if (entering !== undefined) break;
      rate -= size;
    }
    if (entering === undefined) {
      step += (this.height - floor) / rate;
      this.height = floor;
    }
    this.price += step * byWeight;
    this.penalty += step * byCount;
    if (entering === undefined) return false;
    if (basis[at] >= 0) this.move(basis[at], -sign);
    basis[at] = entering;
    return true;
  }

  /** The items whose value net of the prices changes sign along the ray. */
  private findCrossings(byWeight: number, byCount: number): void {
    const { sides, counts, crossings, price, penalty } = this;
    const { weights, values } = this.instance;
    let { horizon } = crossings;
    for (let item = 0; item < sides.length; item++) {
      const size = sides[item] * (byWeight * weights[item] + byCount * counts[item]);
      const margin = sides[item] * (values[item] - price * weights[item] - penalty * counts[item]);
      if (!(margin < horizon * size && size > TOLERANCE)) continue;
      crossings.add(item, Math.max(0, margin) / size, size);
      horizon = crossings.horizon;
    }
  }

  private move(item: number, side: number): void {
    const change = Number(side > 0) - Number(this.sides[item] > 0);
    this.sides[item] = side;
    this.room -= change * this.instance.weights[item];
    this.spareCount -= change * this.counts[item];
  }
}
