import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import { AT_UPPER, AT_ZERO, BASIC, Columns } from '../linear/columns.js';
import { Program } from '../linear/program.js';
import { optimise } from '../linear/simplex.js';
import { type Cut, cutEntry, cutLimit, type Share } from './cuts.js';
import type { Prices } from './offer.js';
import { isSame, type Layout, type Limit, type Residual } from '../residual.js';

/** A layout in the program, with what is known of the limits that may bar it. */
interface Known {
  readonly layout: Layout;
  checkedTo: number;
  barredBy?: Limit;
}

/** A plan in fractions, with how many of each stock it uses. */
export interface Fractional {
  readonly cost: number;
  readonly counts: readonly number[];
  readonly shares: readonly Share[];
}

const LAYOUTS_PER_ROW = 3;
const BYTES_PER_COLUMN = 600;

/**
 * The linear program over the layouts found so far. Its rows are the lengths, the stocks and the cuts. Its
 * columns are a slack for each row, a penalty for each missing piece, an uncut stock of each kind, and
 * then the layouts.
 */
export class Master {
  /** Costs in the program are fractions of this. */
  readonly costUnit: number;
  private cuts: Cut[] = [];
  private program!: Program;
  private known: Known[] = [];
  private firstLayout = 0;
  private bytes = 0;
  private isFactored = false;
  private readonly nudges: number[];

  constructor(
    private readonly residual: Residual,
    private readonly run: Run<unknown>,
    random: () => number,
  ) {
    const { lengths, stocks } = residual.job;
    this.costUnit = stocks.reduce((most, { cost }) => Math.max(most, cost), 1);
    // Demands that are a little off keep the method from stalling on ties.
    this.nudges = lengths.map(() => 1e-7 * (1 + 4 * random()));
    this.build();
  }

  private get poolSize(): number {
    return (
      50 +
      LAYOUTS_PER_ROW * (this.residual.demands.length + this.residual.job.stocks.length + this.cuts.length)
    );
  }

  get pivots(): number {
    return this.program.pivots;
  }

  private build(): void {
    const { lengths, stocks } = this.residual.job;
    const size = lengths.length + stocks.length + this.cuts.length;
    this.run.release(this.bytes);
    this.bytes = 8 * size * size + 2 * this.poolSize * BYTES_PER_COLUMN;
    this.run.claim(this.bytes);
    const columns = new Columns();
    for (let row = 0; row < size; row++) columns.add(0, [row, row < lengths.length ? -1 : 1]);
    for (const item of lengths.keys()) columns.add(0, [item, 1]);
    stocks.forEach(({ cost }, stock) => columns.add(cost / this.costUnit, [lengths.length + stock, 1]));
    this.firstLayout = columns.count;
    this.program = new Program(size, columns, (work) => this.run.spend(work >> 5));
    this.isFactored = false;
    for (const { layout } of this.known) this.addColumn(layout);
  }

  private addColumn(layout: Layout): void {
    const { lengths, stocks } = this.residual.job;
    const pairs = [lengths.length + layout.stock, 1];
    for (const { item, count } of layout.pieces) pairs.push(item, count);
    this.cuts.forEach((cut, at) => {
      const entry = cutEntry(cut, layout);
      if (entry > 0) pairs.push(lengths.length + stocks.length + at, entry);
    });
    this.program.columns.add(stocks[layout.stock].cost / this.costUnit, pairs);
  }

  add(layout: Layout): void {
    this.known.push({ layout, checkedTo: 0 });
    this.addColumn(layout);
  }

  /** Drops the cuts that do not bind, adds these, and keeps the basis. */
  changeCuts(added: readonly Cut[]): void {
    const old = this.program;
    const first = old.size - this.cuts.length;
    const binds = (_: unknown, at: number): boolean => old.columns.states[first + at] !== BASIC;
    this.cuts = [...this.cuts.filter(binds), ...added];
    this.build();
    const { size, columns } = this.program;
    columns.states.set(old.columns.states.subarray(0, first));
    columns.states.fill(BASIC, size - added.length, size);
    columns.states.set(old.columns.states.subarray(old.size, old.columns.count), size);
  }

  /** States the node at which the search now stands, and what a missing piece costs. */
  load(wasteLimit: number, penalty: number): void {
    const { residual, program } = this;
    const { demands, limits, job } = residual;
    const { least, most } = residual.counts;
    const { totals, columns, size } = program;
    demands.forEach((demand, item) => {
      totals[item] = demand - this.nudges[item];
      columns.costs[size + item] = penalty;
    });
    for (const stock of most.keys()) {
      totals[demands.length + stock] = most[stock];
      columns.uppers[demands.length + stock] = most[stock] - least[stock];
    }
    this.cuts.forEach((cut, at) => (totals[demands.length + most.length + at] = cutLimit(cut, demands)));
    // Pricing never returns a layout with a limit, so one that was forgotten must be put back.
    const capped = limits.filter((limit) => limit.most > 0);
    for (const { layout } of capped)
      if (!this.known.some((known) => isSame(known.layout, layout))) this.add(layout);
    this.known.forEach((known, at) => {
      const { layout } = known;
      const isOpen =
        job.stocks[layout.stock].capacity - layout.load <= wasteLimit &&
        residual.copiesOf(layout) > 0 &&
        !this.isBarred(known);
      let upper = isOpen ? Infinity : 0;
      for (const limit of capped) if (isOpen && isSame(limit.layout, layout)) upper = limit.most;
      columns.uppers[this.firstLayout + at] = upper;
    });
    this.run.spend(this.known.length);
  }

  private isBarred(known: Known): boolean {
    if (known.barredBy?.holds) return true;
    const { limits } = this.residual;
    let at = limits.length;
    while (at > 0 && limits[at - 1].serial > known.checkedTo) at--;
    for (; at < limits.length; at++) {
      known.checkedTo = limits[at].serial;
      if (!this.residual.rulesOut(limits[at], known.layout)) continue;
      known.barredBy = limits[at];
      return true;
    }
    return false;
  }

  /** False if the simplex method failed, even from a fresh start. */
  *solve(): Steps<boolean> {
    if (!this.isFactored) yield* this.program.factor();
    this.isFactored = true;
    if (yield* optimise(this.program)) return true;
    this.program.columns.states.fill(AT_ZERO);
    yield* this.program.factor();
    return yield* optimise(this.program);
  }

  /** Forgets the layouts that are furthest from use, once there are too many. */
  prune(): void {
    const { firstLayout, known, poolSize } = this;
    const { columns, basis } = this.program;
    const { states, uppers, reduced } = columns;
    const isOpen = (at: number): boolean => uppers[firstLayout + at] > 0;
    const open = [...known.keys()].filter(isOpen);
    const crowded = open.length > poolSize;
    if (!crowded && known.length < 4 * poolSize) return;
    const costs = Float64Array.from(open, (at) => reduced[firstLayout + at]).sort();
    const dearest = crowded ? costs[poolSize >> 1] : Infinity;
    const firstKept = known.length < 4 * poolSize ? 0 : known.length - 2 * poolSize;
    const keeps = known.map((_, at) => {
      const column = firstLayout + at;
      if (states[column] === BASIC || (uppers[column] < Infinity && isOpen(at))) return true;
      return isOpen(at) ? reduced[column] < dearest : at >= firstKept;
    });
    const moved = columns.retain((column) => column < firstLayout || keeps[column - firstLayout]);
    basis.forEach((column, place) => (basis[place] = moved[column]));
    this.known = known.filter((_, at) => keeps[at]);
  }

  get prices(): Prices {
    const { duals } = this.program;
    const { lengths, stocks } = this.residual.job;
    const cuts = this.cuts.map((cut, at) => ({ cut, price: -duals[lengths.length + stocks.length + at] }));
    return {
      pieces: duals,
      stocks: stocks.map(({ cost }, stock) => cost / this.costUnit - duals[lengths.length + stock]),
      cuts: cuts.filter(({ price }) => price > 1e-10),
    };
  }

  private forEachInUse(visit: (column: number, level: number) => void): void {
    const { basis, levels, columns } = this.program;
    for (let place = 0; place < basis.length; place++) visit(basis[place], levels[place]);
    for (let column = this.firstLayout; column < columns.count; column++) {
      if (columns.states[column] === AT_UPPER) visit(column, columns.uppers[column]);
    }
  }

  /** The cost of the fractional plan, and how many pieces it misses. */
  measure(): { cost: number; missing: number } {
    const { columns, size } = this.program;
    let cost = 0;
    let missing = 0;
    this.forEachInUse((column, level) => {
      cost += level * columns.costs[column];
      if (column >= size && column < size + this.nudges.length) missing += level;
    });
    return { cost: cost * this.costUnit, missing };
  }

  read(): Fractional {
    const counts = this.residual.job.stocks.map(() => 0);
    const shares: Share[] = [];
    this.forEachInUse((column, level) => {
      const layout = column < this.firstLayout ? undefined : this.known[column - this.firstLayout].layout;
      const stock = layout?.stock ?? column - this.program.size - this.nudges.length;
      if (stock >= 0 && stock < counts.length) counts[stock] += level;
      if (layout && level > 1e-4) shares.push({ layout, level });
    });
    return { cost: this.residual.cost + this.measure().cost, counts, shares };
  }
}
