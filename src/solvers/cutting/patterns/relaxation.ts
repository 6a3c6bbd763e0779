import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import { cheapestStock, type Need } from '../cheapest-stock.js';
import { loadOf, type Plan } from '../instance.js';
import { brokenCuts } from './cuts.js';
import { type Fractional, Master } from './master.js';
import { type Priced, Pricing } from './pricing.js';
import type { Residual } from '../residual.js';

/** What a missing piece costs, in dearest stocks. It rises until the piece is cut or the bound rules the node out. */
const FIRST_PENALTY = 2;
const LAST_PENALTY = 1e4;
const STOCK_EFFORT = 200;
const ROUND_CUTS = 20;
const MOST_CUTS = 100;

/** Whether a fractional plan will do, given the bound so far. */
export type Suffices = (cost: number, bound: number) => boolean;

export interface Relaxed {
  /** On the cost of the whole job, for plans within the target. */
  readonly bound: number;
  /** Absent if the bound passes the target, or the simplex method failed. */
  readonly plan?: Fractional;
  /** The last prices, as a condition on the stock of any plan for what is left. */
  readonly need?: Need;
}

/** Column generation: the cheapest plan in fractions for what is left of a job, and a safe bound. */
export class Relaxation {
  private readonly master: Master;
  private readonly pricing: Pricing;

  constructor(
    private readonly residual: Residual,
    private readonly run: Run<unknown>,
    random: () => number,
  ) {
    this.master = new Master(residual, run, random);
    this.pricing = new Pricing(residual, run);
  }

  /** Costs of plans in fractions that are this close count as equal. */
  get tolerance(): number {
    return 1e-6 * this.master.costUnit;
  }

  seed(plan: Plan): void {
    for (const { stock, pieces } of plan) {
      this.master.add({ stock, pieces, load: loadOf(this.residual.job.lengths, pieces) });
    }
  }

  /** A bound of up to `floor` is of no use to the caller. */
  *solve(floor: number, suffices: Suffices): Steps<Relaxed> {
    const { residual, master, pricing } = this;
    const { counts, job } = residual;
    const wasteLimit = residual.wasteLimit();
    let bound = residual.cost;
    if (wasteLimit < 0 || bound > residual.target) return { bound: Infinity };
    const boundOf = (need: Need): number =>
      residual.cost + cheapestStock(job.stocks, counts, need, STOCK_EFFORT);
    const matters = (need: Need): boolean => boundOf(need) > Math.max(bound, floor);
    let priced: Priced | undefined;
    let penalty = FIRST_PENALTY;
    master.load(wasteLimit, penalty);
    for (let pivots = -1; ;) {
      if (!(yield* master.solve())) return { bound };
      const { cost, missing } = master.measure();
      const isWhole = missing < 1e-6;
      if (suffices(isWhole ? residual.cost + cost : Infinity, bound)) break;
      priced = yield* pricing.price(master.prices, wasteLimit, matters);
      bound = Math.max(bound, boundOf(priced.need));
      if (bound > residual.target) return { bound };
      // If the last layouts caused no pivot, they gained only by rounding, and would come back for ever.
      if (priced.layouts.length > 0 && pivots !== master.pivots) {
        pivots = master.pivots;
        master.prune();
        for (const layout of priced.layouts) master.add(layout);
      } else if (!isWhole && penalty < LAST_PENALTY) {
        pivots = -1;
        penalty *= 16;
        master.load(wasteLimit, penalty);
      } else break;
      if (this.run.spend(200 + 4 * job.lengths.length)) yield;
    }
    return { bound, need: priced?.need, plan: master.read() };
  }

  /** Adds cuts that the plan breaks. False if there are none, or no room for them. */
  cut({ shares }: Fractional): boolean {
    const { master, residual } = this;
    if (master.prices.cuts.length > MOST_CUTS) return false;
    const cuts = brokenCuts(shares, residual.demands, ROUND_CUTS);
    if (cuts.length > 0) master.changeCuts(cuts);
    return cuts.length > 0;
  }
}
