import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { Relaxation, tighten } from '../relaxation.js';
import { searchRound } from './round.js';
import { costOf, type Split, splitsOf } from './split.js';

const FIRST_EFFORT = 256;
const GROWTH = 4;
/** The first round may change this many variables, beside the basic ones. */
const FIRST_CORE = 30;
/** How far a round stretches to be the last: while solutions still improve, and once they do not. */
const STRETCH = 6;
const SETTLED_STRETCH = 16;
/** A case is split if that leaves less than this share of its work, and not before it has had this effort. */
const WORTH_SPLITTING = 0.7;
const EFFORT_TO_SPLIT = 1024;

function lossesByOrigin({ part, simplex }: Relaxation): Float64Array {
  const losses = new Float64Array(part.base.length);
  part.origins.forEach((origin, variable) => (losses[origin] = Math.abs(simplex.safe.reduced[variable])));
  return losses;
}

/** A part that is searched in rounds, each for the solutions that lose more against its bound than the last. */
export class Case {
  /** No improvement in it is worth more. */
  bound: number;
  /** The rows that the latest round had to search along. */
  axes = 0;
  effort: number;
  private depth: number;
  private best: number;
  private splits?: Split[];
  private readonly random = seededRandom(1);

  /** `firstLosses`: by variable of the whole, what it lost before any split. Splitting by count can level those. */
  constructor(
    private relaxation: Relaxation,
    private readonly firstLosses = lossesByOrigin(relaxation),
  ) {
    const { run, simplex } = relaxation;
    this.bound = relaxation.bound;
    this.best = run.best;
    this.effort = Math.max(2, FIRST_EFFORT * run.tuning.patience);
    const losses = relaxation.losses().sort();
    const core = simplex.basis.size + Math.floor(FIRST_CORE * run.tuning.patience);
    this.depth = 1 + (losses[Math.min(core, losses.length - 1)] ?? 0);
  }

  /** Searches further, and returns the cases that are left of it. */
  *advance(maySplit: boolean): Steps<Case[]> {
    const { run } = this.relaxation;
    const hasImproved = run.best > this.best;
    this.best = run.best;
    if (this.bound <= run.best) return this.end([]);
    if (hasImproved) {
      const tighter = yield* tighten(this.relaxation);
      if (!tighter) return [];
      this.relaxation = tighter;
    }
    const { relaxation, effort } = this;
    const { bound } = relaxation.simplex.safe;
    const gap = (): number => bound - relaxation.target;
    if (maySplit && effort > Math.max(2, (EFFORT_TO_SPLIT - 1) * run.tuning.patience)) {
      const cost = (split: Split): number =>
        costOf(split, relaxation.bound, relaxation.part.baseValue + relaxation.target - 1);
      const [split] = (this.splits ??= yield* splitsOf(relaxation)).sort((a, b) => cost(a) - cost(b));
      if (split && cost(split) < WORTH_SPLITTING) return this.end(yield* this.sides(split));
    }

    const depth = Math.min(this.depth, gap());
    const stretch = depth < gap() ? 1 : hasImproved ? STRETCH : SETTLED_STRETCH;
    const tieBreak = (variable: number): number =>
      this.firstLosses[relaxation.part.origins[variable]] + 1e-3 * this.random();
    const found = yield* run.temporarily(searchRound(relaxation, { effort, depth, stretch }, tieBreak));
    if (found.searched >= gap()) return this.end([]);
    this.bound = Math.min(
      this.bound,
      relaxation.part.baseValue + Math.floor(bound - Math.max(0, found.searched)),
    );
    this.axes = found.axes;
    this.depth = found.nextDepth;
    if (found.isSpent) this.effort *= GROWTH;
    return [this];
  }

  private *sides({ sides }: Split): Steps<Case[]> {
    const { run } = this.relaxation;
    const cases = [];
    for (const side of sides) {
      const relaxation = side.bound > run.best && (yield* tighten(new Relaxation(side.part(), run)));
      if (relaxation) cases.push(new Case(relaxation, this.firstLosses));
    }
    return cases;
  }

  private end(successors: Case[]): Case[] {
    this.relaxation.release();
    return successors;
  }
}
