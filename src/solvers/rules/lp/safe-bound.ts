import type { Domain } from '../domain.js';

/**
 * Bounds from any prices of the rows. Whatever the prices, a solution is worth `bound` less a loss for each
 * copy on the wrong side of its reduced value, and for each unit of slack in a priced row. So a simplex that
 * has gone wrong makes a bound weak, but never false.
 */
export class SafeBound {
  /** Each open variable's value, less the price of what it uses. */
  readonly reduced: Float64Array;
  /** Includes `margin`. */
  bound = Infinity;
  /** More than rounding can have taken from the bound and from any sum of losses together. */
  margin = 0;

  constructor(private readonly domain: Domain) {
    this.reduced = new Float64Array(domain.lower.length);
  }

  /** `prices` is 0 but for the first `count` of `priced`. With a `worth` of 0, a negative bound proves that nothing fits. */
  compute(prices: Float64Array, priced: Int32Array, count: number, worth: 0 | 1): number {
    const { domain, reduced } = this;
    const { lower, upper, atLower, open, openCount } = domain;
    const { values, low, high } = domain.program;
    const { starts, rows, amounts, span, valueSpan } = domain.columns;
    let sum = worth * domain.valueAtLower;
    let size = worth * valueSpan;
    for (let at = 0; at < count; at++) {
      const row = priced[at];
      const price = prices[row];
      sum += price * ((price > 0 ? high[row] : low[row]) - atLower[row]);
      size += Math.abs(price) * span[row];
    }
    let lost = 0;
    for (let at = 0; at < openCount; at++) {
      const variable = open[at];
      let value = worth * values[variable];
      for (let entry = starts[variable]; entry < starts[variable + 1]; entry++)
        value -= prices[rows[entry]] * amounts[entry];
      reduced[variable] = value;
      if (!(value > 0)) continue;
      // Knuth's two-sum, so that the error does not grow with the number of variables.
      const term = value * (upper[variable] - lower[variable]);
      const next = sum + term;
      const taken = next - sum;
      lost += sum - (next - taken) + (term - taken);
      sum = next;
    }
    this.margin = size * (count + 4) * 2 ** -50;
    const bound = sum + lost + this.margin;
    return (this.bound = Number.isFinite(bound) ? bound : Infinity);
  }

  /** Narrows each variable to the copies that can still reach the target, which is at most the bound. */
  fix(target: number): void {
    const { domain, reduced } = this;
    const { lower, upper, open } = domain;
    const gap = this.bound - target;
    for (let at = domain.openCount - 1; at >= 0; at--) {
      const variable = open[at];
      const loss = Math.abs(reduced[variable]);
      const range = upper[variable] - lower[variable];
      if (!(loss * range > gap)) continue;
      const steps = Math.floor(gap / loss);
      if (steps >= range) continue;
      if (reduced[variable] > 0) domain.restrict(variable, upper[variable] - steps, upper[variable]);
      else domain.restrict(variable, lower[variable], lower[variable] + steps);
    }
  }
}
