import type { SavedBasis } from '../lp/basis.js';
import type { Relaxation } from '../relaxation.js';
import { PseudoCosts } from './pseudo-costs.js';

const WHOLE = 1e-6;
/** A variable is tried out on both sides until it has been branched on this often. */
const RELIABLE = 1;
const TRIAL_PIVOTS = 8;
const TRIAL_WORK = 100_000;
/** A larger basis is not worth a copy at each node. */
export const LARGEST_SAVED = 32;

/** Chooses the variable to branch on. */
export class Branching {
  readonly costs: PseudoCosts;
  /** The fractional copies of the chosen variable. */
  count = 0;
  private readonly saved: SavedBasis = { size: 0, numbers: [] };
  private readonly candidates: number[] = [];
  private readonly counts: number[] = [];

  constructor(private readonly relaxation: Relaxation) {
    this.costs = new PseudoCosts(relaxation.domain.lower.length);
  }

  /** The fractional variable that should lower the bound most on both sides, or -1 if there is none. */
  choose(bound: number): number {
    const { costs, candidates, counts, relaxation } = this;
    const { simplex, domain } = relaxation;
    const { basis, point } = simplex;
    let size = 0;
    for (let at = 0; at < basis.size; at++) {
      const variable = basis.basics[at];
      const count = point.counts[variable];
      if (!(count > domain.lower[variable] && count < domain.upper[variable])) continue;
      if (Math.abs(count - Math.round(count)) < WHOLE) continue;
      candidates[size] = variable;
      counts[size++] = count;
    }
    const workLimit = size > 1 && basis.size <= LARGEST_SAVED ? simplex.work + TRIAL_WORK : 0;
    const least = 1e-4 * Math.min(1, bound - relaxation.target) + 1e-9;
    let chosen = -1;
    let best = -1;
    for (let at = 0; at < size; at++) {
      const variable = candidates[at];
      const fraction = counts[at] - Math.floor(counts[at]);
      if (costs.experience(variable) < RELIABLE && simplex.work < workLimit)
        this.tryOut(variable, counts[at], bound);
      const score =
        (least + costs.fall(variable, 0, fraction)) * (least + costs.fall(variable, 1, 1 - fraction));
      if (score <= best) continue;
      best = score;
      chosen = variable;
      this.count = counts[at];
    }
    return chosen;
  }

  private tryOut(variable: number, count: number, bound: number): void {
    const { relaxation, saved } = this;
    const { simplex, domain } = relaxation;
    const { mark } = domain;
    const split = Math.floor(count);
    simplex.basis.save(saved, simplex.prices);
    for (let side = 0; side < 2; side++) {
      domain.restrict(
        variable,
        side ? split + 1 : domain.lower[variable],
        side ? domain.upper[variable] : split,
      );
      const isCutOff = relaxation.start(TRIAL_PIVOTS) === 'cut-off';
      const fall = isCutOff ? fallToCutOff(relaxation, bound) : bound - simplex.point.value;
      this.costs.record(variable, side, Math.abs(split + side - count), fall);
      domain.undo(mark);
      simplex.widen(saved);
    }
  }
}

/** What a branch that was cut off counts as having lost. Without a best value, that is only a guess. */
export function fallToCutOff({ run, target, simplex }: Relaxation, bound: number): number {
  const fall = bound - simplex.point.value;
  return run.best > -Infinity ? Math.max(fall, bound - target) : 2 * fall + 1;
}
