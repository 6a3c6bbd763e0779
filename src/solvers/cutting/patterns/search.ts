import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import type { Counts } from '../cheapest-stock.js';
import { fillInTurn } from '../fill.js';
import type { Tally } from '../tally.js';
import type { Share } from './cuts.js';
import { Relaxation } from './relaxation.js';
import { type Layout, Residual } from '../residual.js';

const BLAME = 0.3;

interface Choice {
  readonly layout: Layout;
  readonly repeat: number;
  readonly limitCount: number;
}

export interface Style {
  /** Dead ends before it gives up. */
  readonly failures: number;
  /** Fix all whole layouts at once. */
  readonly hasty: boolean;
  readonly cutRounds: number;
  readonly noise: number;
}

/** A depth-first search that fixes a layout so many times, or else limits it to fewer. */
export class Search {
  readonly residual: Residual;
  readonly relaxation: Relaxation;
  private readonly random: () => number;
  /** How often each length has lately been part of a dead end. */
  private readonly blame: Float64Array;

  constructor(
    private readonly tally: Tally,
    seed: number,
  ) {
    this.residual = new Residual(tally.job);
    this.relaxation = new Relaxation(this.residual, tally.run, seed);
    this.random = seededRandom(seed);
    this.blame = new Float64Array(tally.job.lengths.length);
  }

  /** Looks for a plan within the counts and the target. True if it proves that there is none left to find. */
  *seek(counts: Counts, target: number, style: Style): Steps<boolean> {
    const { residual, relaxation, tally } = this;
    const path: Choice[] = [];
    let { failures, cutRounds } = style;
    let isProof = true;
    residual.restart(counts, target);
    const tolerance = 1e-6 * relaxation.master.costUnit;
    const suffices = (cost: number): boolean => style.hasty && cost <= target + tolerance;
    while (!tally.isOver && tally.target >= target) {
      if (residual.demands.every((demand) => demand === 0) && residual.cost <= target) {
        tally.offer(residual.fixed);
        return false;
      }
      const { bound, plan } = yield* relaxation.solve(suffices);
      if (plan && cutRounds > 0 && path.length === 0) {
        cutRounds--;
        if (relaxation.cut(plan)) continue;
      }
      if (plan && plan.shares.length > 0) {
        for (const { layout, repeat } of this.choose(plan.shares, style)) {
          if (residual.copiesOf(layout) < repeat) continue;
          path.push({ layout, repeat, limitCount: residual.limits.length });
          residual.fix(layout, repeat);
        }
        if (style.hasty && failures === style.failures) yield* this.complete();
      } else {
        isProof &&= bound > target;
        const last = path.pop();
        if (!last) return isProof;
        if (failures === style.failures) yield* this.complete();
        if (failures-- <= 0) return false;
        for (const { item } of last.layout.pieces) this.blame[item]++;
        residual.undo(path.length, last.limitCount);
        residual.limit(last.layout, last.repeat - 1);
      }
      if (tally.run.spend(500)) yield;
    }
    return false;
  }

  private choose(shares: readonly Share[], { hasty, noise }: Style): { layout: Layout; repeat: number }[] {
    const { residual, blame } = this;
    const options = shares.map(({ layout, level }) => {
      const whole = Math.floor(level + 1e-4);
      return { layout, whole: Math.min(whole, residual.copiesOf(layout)), part: level - whole };
    });
    const wholes = options
      .filter(({ whole }) => whole > 0)
      .map(({ layout, whole }) => ({ layout, repeat: whole }));
    if (wholes.length > 0 && (hasty || options.every(({ part }) => part < 1e-4))) return wholes;
    const mostBlame = blame.reduce((most, value) => Math.max(most, value), 1);
    let best = options[0];
    let highest = -Infinity;
    for (const option of options) {
      const { pieces } = option.layout;
      if (option.part < 1e-4) continue;
      let score = option.part + noise * this.random();
      if (!hasty)
        score += (BLAME * pieces.reduce((sum, { item }) => sum + blame[item], 0)) / pieces.length / mostBlame;
      if (score <= highest) continue;
      best = option;
      highest = score;
    }
    return [{ layout: best.layout, repeat: Math.min(best.whole + 1, residual.copiesOf(best.layout)) }];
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
