import { seededRandom } from '../../../problem/random.js';
import type { Domain } from '../domain.js';
import { Basis, type SavedBasis } from './basis.js';
import { Breakpoints } from './breakpoints.js';
import { PivotRow } from './pivot-row.js';
import { Point, TOLERANCE } from './point.js';
import { SafeBound } from './safe-bound.js';

/** cut-off: proved unable to reach the target. ended: optimal, or as near as rounding lets it get. */
export type Outcome = 'cut-off' | 'ended' | 'paused';

const SMALLEST_PIVOT = 1e-9;
const WORK_PER_CALL = 200_000;

/**
 * The linear relaxation of a domain, by a dual simplex with long steps. Everything has two finite ends, so
 * any basis is a valid start. It only guides: `safe` is what proves.
 */
export class Simplex {
  readonly basis: Basis;
  readonly point: Point;
  readonly safe: SafeBound;
  /** By row; 0 unless it is tight. */
  readonly prices: Float64Array;
  work = 0;
  /** Values nudged at random, since ties make a simplex stall, and those less the prices. */
  private readonly values: Float64Array;
  private readonly reduced: Float64Array;
  private readonly row: PivotRow;
  private readonly breakpoints: Breakpoints;
  /** Variables from here on in `domain.open` were fixed when the point was last brought up to date. */
  private settledFrom: number;
  private isStale = true;
  private pivotsLeft = 0;
  private restartsLeft = 0;

  constructor(
    readonly domain: Domain,
    claim: (bytes: number) => boolean,
    seed = 1,
  ) {
    const { values, max, low } = domain.program;
    this.basis = new Basis(values.length, low.length, claim);
    this.point = new Point(domain, this.basis);
    this.safe = new SafeBound(domain);
    this.row = new PivotRow(domain, this.basis);
    this.breakpoints = new Breakpoints(values.length + low.length);
    this.prices = new Float64Array(low.length);
    this.reduced = new Float64Array(values.length);
    this.values = new Float64Array(values.length);
    const random = seededRandom(seed);
    for (let variable = 0; variable < values.length; variable++) {
      const nudge = 1e-12 * Math.abs(values[variable]) + 1e-6 / (1 + max[variable]);
      this.values[variable] = values[variable] + (random() - 0.5) * nudge;
    }
    this.settledFrom = values.length;
  }

  /** Call after undoing restrictions, with the basis to go on from if there is a better one than the last. */
  widen(saved?: SavedBasis): void {
    const { basis, domain, point } = this;
    this.settledFrom = Math.max(this.settledFrom, domain.openCount);
    this.isStale = true;
    if (!saved) return;
    for (let at = 0; at < basis.size; at++) {
      const variable = basis.basics[at];
      if (domain.lower[variable] === domain.upper[variable]) point.move(variable, domain.lower[variable]);
    }
    basis.restore(saved, this.prices);
  }

  /** Takes up the domain as it is now. Then call `solve` until it no longer pauses. */
  begin(pivots = 100 + 10 * (this.prices.length + this.domain.openCount)): void {
    this.pivotsLeft = pivots;
    this.restartsLeft = 1;
    this.refresh();
  }

  solve(target: number): Outcome {
    const { point, basis } = this;
    const workLimit = this.work + WORK_PER_CALL;
    let checksLeft = 2;
    while (this.pivotsLeft > 0) {
      const room = basis.makeRoom();
      if (room === 'busy') {
        this.work += WORK_PER_CALL;
        return 'paused';
      }
      if (!point.findViolation(room === 'ready')) break;
      if (point.value < target && checksLeft-- > 0 && this.bound() < target) return 'cut-off';
      if (this.work > workLimit) return 'paused';
      this.pivotsLeft--;
      const outcome = this.pivot();
      if (outcome === 'impossible') return 'cut-off';
      if (outcome === 'done') continue;
      if (this.restartsLeft-- === 0) break;
      this.restart();
    }
    return this.bound() < target ? 'cut-off' : 'ended';
  }

  /** Brings `safe` up to date with the prices. */
  bound(): number {
    const { basis, domain } = this;
    this.work +=
      (domain.openCount * domain.program.variables.length) / (this.values.length || 1) + 2 * domain.openCount;
    return this.safe.compute(this.prices, basis.tights, basis.size, 1);
  }

  /** Starts from no basis, which clears all rounding errors. */
  private restart(): void {
    this.basis.clear();
    this.point.clear();
    this.prices.fill(0);
    this.settledFrom = this.values.length;
    this.isStale = true;
    this.refresh();
  }

  private refresh(): void {
    const { point, prices, reduced, values, isStale } = this;
    const { lower, upper, open, openCount, program, columns } = this.domain;
    const { starts, rows, amounts } = columns;
    const { basicAt, tights, size } = this.basis;
    for (let at = openCount; at < this.settledFrom; at++)
      if (basicAt[open[at]] < 0) point.move(open[at], lower[open[at]]);
    for (let at = 0; at < openCount; at++) {
      const variable = open[at];
      if (basicAt[variable] >= 0) continue;
      if (isStale) {
        let value = values[variable];
        for (let entry = starts[variable]; entry < starts[variable + 1]; entry++)
          value -= prices[rows[entry]] * amounts[entry];
        reduced[variable] = value;
      }
      point.move(variable, reduced[variable] > 0 ? upper[variable] : lower[variable]);
    }
    for (let at = 0; isStale && at < size; at++) {
      point.ends[tights[at]] = (prices[tights[at]] > 0 ? program.high : program.low)[tights[at]];
    }
    this.work += (isStale ? 8 : 2) * this.settledFrom + point.settle();
    this.settledFrom = openCount;
    this.isStale = false;
  }

  private pivot(): 'done' | 'impossible' | 'inexact' {
    const { point, basis, row, breakpoints, prices, reduced } = this;
    const { lower, upper, program, columns } = this.domain;
    const { violator: leaves, shortfall } = point;
    const unit = leaves >= 0 ? 1 : columns.scale[~leaves];
    this.work += 100 + row.compute(leaves);
    this.listBreakpoints(Math.sign(shortfall), SMALLEST_PIVOT * unit);
    const chosen = breakpoints.select(Math.abs(shortfall) - 0.5 * TOLERANCE * unit);
    if (chosen === breakpoints.size) return this.isImpossible(Math.sign(shortfall));

    const enters = breakpoints.owners[chosen];
    const rate = enters >= 0 ? row.rates[enters] : -row.weights[~enters];
    this.followEntering(enters);
    if (leaves >= 0 && !(Math.abs(basis.entering[basis.basicAt[leaves]] - rate) <= 1e-6 * Math.abs(rate)))
      return 'inexact';

    const step = (enters >= 0 ? reduced[enters] : prices[~enters]) / rate;
    for (let at = 0; at < row.size; at++) reduced[row.variables[at]] -= step * row.rates[row.variables[at]];
    for (let at = 0; at < row.rowCount; at++) prices[row.rows[at]] += step * row.weights[row.rows[at]];
    if (enters < 0) prices[~enters] = 0;
    for (let at = 0; at < chosen; at++) {
      const passed = breakpoints.owners[at];
      if (passed >= 0)
        point.move(passed, point.counts[passed] > lower[passed] ? lower[passed] : upper[passed]);
      else
        point.ends[~passed] = (point.ends[~passed] > program.low[~passed] ? program.low : program.high)[
          ~passed
        ];
    }
    if (leaves >= 0) {
      reduced[leaves] = step;
      point.move(leaves, shortfall > 0 ? lower[leaves] : upper[leaves]);
    } else point.ends[~leaves] = (shortfall > 0 ? program.low : program.high)[~leaves];
    this.work += basis.exchange(leaves, enters, rate);
    this.work += point.settle();
    return 'done';
  }

  private listBreakpoints(direction: number, smallest: number): void {
    const { breakpoints, row, reduced, prices } = this;
    const { counts, ends } = this.point;
    const { lower, upper, program, columns } = this.domain;
    breakpoints.size = 0;
    for (let at = 0; at < row.size; at++) {
      const variable = row.variables[at];
      const way = counts[variable] > lower[variable] ? -1 : 1;
      const rate = way * direction * row.rates[variable];
      if (rate > smallest)
        breakpoints.add(
          variable,
          (-way * reduced[variable]) / rate,
          rate * (upper[variable] - lower[variable]),
        );
    }
    for (let at = 0; at < row.rowCount; at++) {
      const tight = row.rows[at];
      const range = program.high[tight] - program.low[tight];
      if (range === 0 || this.basis.tightAt[tight] < 0) continue;
      const way = ends[tight] > program.low[tight] ? -1 : 1;
      const rate = -way * direction * row.weights[tight];
      if (rate * columns.scale[tight] > smallest)
        breakpoints.add(~tight, (-way * prices[tight]) / rate, rate * range);
    }
  }

  /** Fills `basis.entering`. */
  private followEntering(enters: number): void {
    const { size, room, inverse, entering, tightAt } = this.basis;
    const { starts, rows, amounts } = this.domain.columns;
    if (enters < 0) {
      for (let basic = 0; basic < size; basic++) entering[basic] = inverse[tightAt[~enters] * room + basic];
      return;
    }
    for (let basic = 0; basic < size; basic++) entering[basic] = 0;
    for (let at = starts[enters]; at < starts[enters + 1]; at++) {
      const tight = tightAt[rows[at]];
      if (tight < 0) continue;
      for (let basic = 0; basic < size; basic++)
        entering[basic] -= amounts[at] * inverse[tight * room + basic];
    }
    for (let basic = 0; basic < size; basic++) if (Math.abs(entering[basic]) < 1e-14) entering[basic] = 0;
  }

  /** Nothing can repair the violation, so the pivot row should be a certificate. It is checked as a bound. */
  private isImpossible(direction: number): 'impossible' | 'inexact' {
    const { rows, weights, rowCount } = this.row;
    for (let at = 0; at < rowCount; at++) weights[rows[at]] *= -direction;
    return this.safe.compute(weights, rows, rowCount, 0) < 0 ? 'impossible' : 'inexact';
  }
}
