import type { Steps } from '../../../problem/steps.js';
import type { Counts } from '../cheapest-stock.js';
import { fillInTurn } from '../fill.js';
import { Residual } from '../residual.js';
import type { Tally } from '../tally.js';
import { type Branch, Branching } from './branching.js';
import { Relaxation } from './relaxation.js';

export interface Style {
  /** Dead ends before it gives up. */
  readonly failures: number;
  /** It is after a plan, not a proof. */
  readonly hasty: boolean;
  /** How much chance goes into each choice. */
  readonly noise: number;
}

/** The plans that are sought. */
export interface Goal {
  readonly counts: Counts;
  readonly target: number;
  /** No plan is cheaper than the target, so neither need a plan in fractions be. */
  readonly isTight: boolean;
  /** Branches that earlier searches have found to hold no such plan. */
  readonly refuted: Branch[];
}

const CUT_ROUNDS = 10;

/** A depth-first search that fixes a layout so many times, or else limits it to fewer. */
export class Search {
  readonly residual: Residual;
  readonly relaxation: Relaxation;
  private readonly branching: Branching;

  constructor(
    private readonly tally: Tally,
    random: () => number,
  ) {
    this.residual = new Residual(tally.job);
    this.relaxation = new Relaxation(this.residual, tally.run, random);
    this.branching = new Branching(this.residual, random);
  }

  /** Stops at the first plan, which it offers. True if it proves that there is none. */
  *seek({ counts, target, isTight, refuted }: Goal, { failures, hasty, noise }: Style): Steps<boolean> {
    const { residual, relaxation, branching, tally } = this;
    residual.restart(counts, target);
    for (const { layout, repeat } of refuted) residual.limit(layout, repeat - 1);
    const enough = hasty && isTight ? target + relaxation.tolerance : -Infinity;
    const isObsolete = (): boolean => tally.isOver || (isTight && tally.target < target);
    const path: (Branch & { limitCount: number })[] = [];
    let cutRounds = hasty ? 0 : CUT_ROUNDS;
    let isProof = true;
    let costAbove: number | undefined;
    for (let failed = 0; !isObsolete();) {
      if (residual.cost <= target && residual.demands.every((demand) => demand === 0)) {
        tally.offer(residual.fixed);
        return false;
      }
      const { bound, plan } = yield* relaxation.solve(target, (cost) => cost <= enough || isObsolete());
      if (costAbove !== undefined) {
        const gap = Math.max(target - costAbove, 10 * relaxation.tolerance);
        branching.noteGain(path[path.length - 1].layout, plan ? (plan.cost - costAbove) / gap : 1);
      }
      if (plan && path.length === 0 && cutRounds-- > 0 && relaxation.cut(plan)) continue;
      const branches = plan ? branching.choose(plan.shares, hasty, noise) : [];
      costAbove = hasty || branches.length !== 1 ? undefined : plan?.cost;
      for (const { layout, repeat } of branches) {
        if (residual.copiesOf(layout) < repeat) continue;
        path.push({ layout, repeat, limitCount: residual.limits.length });
        residual.fix(layout, repeat);
      }
      if (hasty && failed === 0) yield* this.complete();
      if (branches.length === 0) {
        // A node that rounding has left with neither a bound nor a branch spoils the proof, not the search.
        isProof &&= bound > target;
        const last = path.pop();
        if (!last) return isProof;
        if (path.length === 0 && isProof) refuted.push(last);
        if (failed++ >= failures) return false;
        branching.noteFailure(last.layout);
        residual.undo(path.length, last.limitCount);
        residual.limit(last.layout, last.repeat - 1);
      }
      if (tally.run.spend(500 + 10 * residual.demands.length)) yield;
    }
    return false;
  }

  /** Cuts the rest by a heuristic, from any stock that the job has left. */
  private *complete(): Steps {
    const { job, demands, fixed } = this.residual;
    const stocks = job.stocks.map((stock) => ({ ...stock }));
    for (const { stock, repeat } of fixed) stocks[stock].count -= repeat;
    const rest = yield* fillInTurn({ lengths: job.lengths, demands, stocks }, { effort: 20 });
    if (rest) this.tally.offer([...fixed, ...rest]);
  }
}
