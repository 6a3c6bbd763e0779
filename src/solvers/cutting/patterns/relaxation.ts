import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import { cheapestStock, type Need } from '../cheapest-stock.js';
import { loadOf, type Plan } from '../instance.js';
import { brokenCuts } from './cuts.js';
import { type Fractional, Master } from './master.js';
import { Pricing } from './pricing.js';
import type { Residual } from '../residual.js';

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

  *solve(suffices: Suffices): Steps<Relaxed> {
    const { residual, master, pricing } = this;
    const { counts, job } = residual;
    const wasteLimit = residual.wasteLimit();
    let bound = residual.cost;
    if (wasteLimit < 0 || bound > residual.target) return { bound: Infinity };
    let need: Need | undefined;
    master.penalty = 2;
    master.load(wasteLimit);
    for (let pivots = -1; ;) {
      if (!(yield* master.solve())) return { bound };
      const { cost, missing } = master.measure();
      if (suffices(missing < 1e-6 ? residual.cost + cost : Infinity, bound)) break;
      const { layouts, worths, needed } = yield* pricing.price(master.prices, wasteLimit);
      need = { worths, needed };
      bound = Math.max(bound, residual.cost + cheapestStock(job.stocks, counts, need, 200));
      if (bound > residual.target) return { bound };
      if (layouts.length > 0 && pivots !== master.pivots) {
        pivots = master.pivots;
        master.prune();
        for (const layout of layouts) master.add(layout);
      } else if (missing > 1e-6 && master.penalty < 1e4) {
        pivots = -1;
        master.penalty *= 16;
        master.load(wasteLimit);
      } else break;
      if (this.run.spend(200 + 4 * job.lengths.length)) yield;
    }
    return { bound, need, plan: master.read() };
  }

  /** Adds cuts that the plan breaks. False if there are none, or no room for them. */
  cut({ shares }: Fractional): boolean {
    const { master, residual } = this;
    const cuts = brokenCuts(shares, residual.demands, 20);
    if (cuts.length === 0 || master.prices.cuts.length > 100) return false;
    master.changeCuts(cuts);
    return true;
  }
}
