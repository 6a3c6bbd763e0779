import type { Checked } from '../problem/check.js';
import type { Decimal } from '../problem/decimal.js';
import type { Notice } from '../problem/errors.js';
import type { Model } from '../problem/model.js';
import type { Steps } from '../problem/steps.js';
import type { Algorithm, Draft } from '../problem/types.js';
import type { Solver } from '../solvers/run.js';
import type { Tuning } from '../solvers/tuning.js';
import type { Observer, Standing } from './standing.js';

/**
 * All that the race needs to know of a kind of problem. Racers deal in scores: whole numbers, exact in a
 * double, of which more is better. Models, instances, reductions and solutions are plain data, as they
 * travel to workers.
 */
export interface Kind<
  Instance = unknown,
  Solution = unknown,
  Reduction extends Reduced<Instance, Solution> = Reduced<Instance, Solution>,
> {
  /** The racers that take it, leaders first. Greedy stands for `reduce`'s first solution, and has no solver. */
  readonly entries: Partial<Record<Algorithm, Entry>>;
  /** Validates what `readModel` leaves alone, and adds it to the model. */
  read?(problem: Draft, model: Model): Steps<Model>;
  /**
   * Settles what needs no search, or states the model in whole numbers. Limits with too many digits are
   * rounded: `lenient` admits every selection that really fits, and `strict` only such selections.
   */
  prepare(model: Model, rounding: Rounding): Steps<Prepared<Instance, Solution> | Verdict>;
  /** Whether `reduce` takes long enough to be worth a trip to a worker. */
  isLarge(instance: Instance): boolean;
  /** Finds a first solution and bound within milliseconds, and drops what cannot beat that solution. */
  reduce(instance: Instance, tuning: Tuning): Steps<Reduction>;
  /** A solution of the reduced instance as one of the whole. */
  restore(reduction: Reduction, solution: Solution): Solution;
  /** Adds up a solution in whole numbers. Undefined if it breaks the instance. */
  score(instance: Instance, solution: Solution): number | undefined;
  /** Adds up copies of the user's items exactly, for a kind whose selections are no more than that. */
  checkCounts?(model: Model, counts: Float64Array): Checked | undefined;
  /** The racers that are listed as sitting out, and why. */
  readonly sitsOut?: { readonly algorithms: readonly Algorithm[]; readonly reason: Notice };
  /** For a kind that needs more than one race, or has work to do after it. Default: one race. */
  conduct?(model: Model, track: Track, observer?: Observer): Promise<Standing>;
}

/** A kind's solvers. They load apart from the kind, and only where they run. */
export type Solvers<Instance = never, Solution = unknown> = Partial<
  Record<Algorithm, Solver<Instance, Solution>>
>;

export type Rounding = 'lenient' | 'strict';

/** How the race treats one racer. */
export interface Entry {
  /** Its claim on the cores when racers outnumber them. A leader's is 1. */
  readonly share: number;
  /** Its claim on the race's memory, relative to the others'. */
  readonly memory: number;
  /** It finds the race's best solution in `run.leading`. */
  readonly listens?: boolean;
}

export interface Verdict {
  readonly status: 'infeasible' | 'unbounded';
  readonly reason: Notice;
}

/** A model as a whole-number instance, and the way back. */
export interface Prepared<Instance = unknown, Solution = unknown> {
  readonly instance: Instance;
  /** Adds up a solution exactly from the user's own numbers. Undefined if it breaks any rule. */
  check(solution: Solution): Checked | undefined;
  /** The score of a selection that is known from elsewhere, if the kind can tell. */
  scoreOf?(selection: Checked): number;
  /** A score in the user's terms. */
  userValue(score: number): number;
  /** The same for a bound on the score, widened by what rounding may hide. */
  userBound(score: number): number;
  /** Limits were rounded, so a solution may fail the check through no fault of its racer. */
  readonly rounded?: boolean;
  /** The most that rounding the values can cost; absent if they are exact. */
  readonly valueLoss?: Decimal;
  /** Whether rounding the values may have hidden a selection that is noticeably better than this value. */
  blurs?(value: Decimal): boolean;
  readonly warnings?: readonly Notice[];
}

/** What a race starts from. */
export interface Reduced<Instance = unknown, Solution = unknown> {
  /** What the racers get. It holds an optimum, unless that is no better than `first`. */
  readonly instance: Instance;
  /** The score of what was fixed, which every score of the racers lacks. */
  readonly fixedScore: number;
  /** A solution of the whole instance, if one is at hand. */
  readonly first?: Solution;
  /** The bound that comes with `first`, and the one after reduction. -Infinity: there is no solution. */
  readonly firstBound: number;
  readonly bound: number;
}

/** What a kind can ask of the race while it conducts. */
export interface Track {
  /** This is the user's own question, not one of many that an explanation asks, so extras are worth it. */
  readonly isMain: boolean;
  readonly stopped: boolean;
  readonly elapsedMs: number;
  /**
   * One race on a model of this kind, whose racers get `patienceMs` at most: with 0, it only prepares and reduces. If the racers prove a
   * bound of -Infinity, it is `infeasible` with a general reason.
   */
  race(model: Model, observer?: Observer, patienceMs?: number): Promise<Standing>;
  /** Runs work on this thread, in slices. Undefined if it was stopped. */
  drive<Value>(steps: Steps<Value>): Promise<Value | undefined>;
}
