import { decimalToNumber } from '../problem/decimal.js';
import { type Model, NO_GROUP } from '../problem/model.js';

/** Lagrangian bounds on a model's value, in its value units and negated for a cover, so that more is better. */
export class PricedModel {
  private readonly weights: Float64Array;
  private readonly values: Float64Array;
  private readonly capacity: number;
  /** Each item's value less its weight at the current price. */
  private readonly nets: Float64Array;
  /** For each group that takes one item: the best choice (-1: none), its net value, and the next best. */
  private readonly leaders: Int32Array;
  private readonly firsts: Float64Array;
  private readonly seconds: Float64Array;
  private height = Infinity;

  constructor(private readonly model: Model) {
    const sign = model.goal === 'cover' ? -1 : 1;
    const signed = (units: Iterable<number | bigint>): Float64Array =>
      Float64Array.from(units, (unit) => sign * Number(unit));
    this.weights = signed(model.weights.units);
    this.values = signed(model.values.units);
    this.capacity = sign * decimalToNumber(model.capacity) * 10 ** model.weights.places;
    this.nets = new Float64Array(this.weights.length);
    this.leaders = new Int32Array(model.groupNames.length);
    this.firsts = new Float64Array(model.groupNames.length);
    this.seconds = new Float64Array(model.groupNames.length);

    // Any price gives valid bounds. Bisection finds the one at which the preferred copies just fit.
    const steepest = this.values.reduce(
      (most, value, item) => Math.max(most, Math.abs(value / (this.weights[item] || Infinity))),
      0,
    );
    let high = 2 * steepest + 1;
    let low = model.goal === 'match' ? -high : 0;
    for (let step = 0; step < 48; step++) {
      const middle = (low + high) / 2;
      if (this.price(middle) > this.capacity) low = middle;
      else high = middle;
    }
    this.price(high);
  }

  /** No selection with an item's copies from `least` to `most` is worth more. NaN or Infinity: not known. */
  boundWith(item: number, least: number, most: number): number {
    const group = this.groupOf(item);
    const net = this.nets[item];
    if (group === NO_GROUP) {
      const now = net > 0 ? this.model.max[item] : this.model.min[item];
      return this.height + net * ((net > 0 ? most : least) - now);
    }
    if (least > 1) return -Infinity;
    const without = this.leaders[group] === item ? this.seconds[group] : this.firsts[group];
    return this.height - this.firsts[group] + (least > 0 ? net : without);
  }

  /** A group of "at least one" is relaxed to free items. */
  private groupOf(item: number): number {
    return this.model.groupRule === 'at-least-one' ? NO_GROUP : this.model.groups[item];
  }

  /** Sets the price of weight. Returns the weight of the copies that are best at that price. */
  private price(price: number): number {
    const { weights, values, nets, leaders, firsts, seconds } = this;
    const { min, max, groupRule } = this.model;
    leaders.fill(-1);
    firsts.fill(groupRule === 'exactly-one' ? -Infinity : 0);
    seconds.fill(-Infinity);
    let weight = 0;
    let height = price * this.capacity;
    let magnitude = Math.abs(height);
    for (let item = 0; item < nets.length; item++) {
      const net = (nets[item] = values[item] - price * weights[item]);
      const group = this.groupOf(item);
      const copies = group !== NO_GROUP ? 0 : net > 0 ? max[item] : min[item];
      // Rounding may have hidden a small gain, which unlimited copies would multiply without end.
      const size = Math.abs(values[item]) + Math.abs(price * weights[item]);
      if (size > 0)
        magnitude += size * (net > -size * 2 ** -50 && group === NO_GROUP ? max[item] : copies + 1);
      weight += copies * weights[item];
      height += copies * net;
      if (group === NO_GROUP || max[item] === 0) continue;
      const leader = leaders[group];
      if (leader >= 0 && min[leader] > 0) continue;
      if (min[item] > 0 || net > firsts[group]) {
        seconds[group] = min[item] > 0 ? -Infinity : firsts[group];
        firsts[group] = net;
        leaders[group] = item;
      } else seconds[group] = Math.max(seconds[group], net);
    }
    leaders.forEach((leader, group) => {
      if (leader >= 0) weight += weights[leader];
      height += groupRule === 'at-least-one' ? 0 : firsts[group];
    });
    this.height = height + magnitude * (nets.length + 16) * 2 ** -50;
    return weight;
  }
}
