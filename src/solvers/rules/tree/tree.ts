import type { Steps } from '../../../problem/steps.js';
import type { SavedBasis } from '../lp/basis.js';
import { offer } from '../part.js';
import type { Relaxation } from '../relaxation.js';
import { Branching, fallToCutOff, LARGEST_SAVED } from './branching.js';

/** A node on the path: `variable` is at most `split` on side 0, and above it on side 1. */
interface Fork extends SavedBasis {
  variable: number;
  split: number;
  count: number;
  side: number;
  isLast: boolean;
  isSaved: boolean;
  mark: number;
  bound: number;
}

const BYTES_PER_FORK = 400;

/** Depth-first branch and bound from the domain of a relaxation. */
export class Tree {
  nodes = 0;
  private readonly path: Fork[] = [];
  private depth = 0;
  private isOver = false;
  private isNewNode = false;
  private readonly branching: Branching;
  private readonly rootMark: number;

  constructor(readonly relaxation: Relaxation) {
    this.branching = new Branching(relaxation);
    this.rootMark = relaxation.domain.mark;
  }

  /** No improvement that is still to be found is worth more, in the whole program. */
  get bound(): number {
    if (this.isOver) return -Infinity;
    if (this.depth === 0) return Infinity;
    let at = 0;
    while (at < this.depth - 1 && this.path[at].isLast) at++;
    return this.relaxation.part.baseValue + Math.floor(this.path[at].bound);
  }

  get progress(): number {
    let progress = 0;
    for (let at = 0; at < Math.min(this.depth, 30); at++)
      if (this.path[at].isLast) progress += 2 ** -(at + 1);
    return progress;
  }

  /** Goes on until the run's work passes a limit, or the best value changes. True once the tree is exhausted. */
  *search(workLimit: number): Steps<boolean> {
    const { relaxation } = this;
    const { run } = relaxation;
    const { best } = run;
    do {
      let outcome = relaxation.start();
      if (outcome === 'paused') outcome = yield* relaxation.resume();
      this.learn(outcome === 'cut-off');
      if (outcome === 'cut-off' || !this.descend()) this.backtrack();
      if (relaxation.spend()) yield;
    } while (!this.isOver && run.work < workLimit && run.best === best);
    return this.isOver;
  }

  /** Ends the search, and gives the domain back as it was. */
  abandon(): void {
    this.relaxation.undo(this.rootMark);
  }

  private learn(isCutOff: boolean): void {
    if (!this.isNewNode) return;
    this.isNewNode = false;
    const { relaxation } = this;
    const { variable, side, split, count, bound } = this.path[this.depth - 1];
    const fall = isCutOff ? fallToCutOff(relaxation, bound) : bound - relaxation.simplex.safe.bound;
    this.branching.costs.record(variable, side, Math.abs(split + side - count), fall);
  }

  /** From a solved node to its first child, or to itself narrowed. False if it is finished. */
  private descend(): boolean {
    const { relaxation, branching } = this;
    const { domain, simplex } = relaxation;
    const { mark } = domain;
    const bound = Math.min(simplex.safe.bound, this.depth > 0 ? this.path[this.depth - 1].bound : Infinity);
    if (!relaxation.fix()) return false;
    const variable = branching.choose(bound);
    if (variable >= 0) return this.fork(variable, branching.count, bound);

    const { lower, upper, open } = domain;
    const counts = simplex.point.counts.map((count, at) =>
      Math.max(lower[at], Math.min(upper[at], Math.round(count) || 0)),
    );
    domain.work += 2 * domain.program.variables.length;
    offer(relaxation.part, counts, relaxation.run);
    if (domain.openCount === 0 || bound < relaxation.target) return false;
    if (domain.mark > mark) return true;
    // The point is whole to within a tolerance, yet settles nothing. Any split makes progress.
    const basic =
      simplex.basis.basics.subarray(0, simplex.basis.size).find((each) => lower[each] < upper[each]) ??
      open[0];
    const isWide = upper[basic] - lower[basic] > 4;
    return this.fork(basic, isWide ? (lower[basic] + upper[basic]) / 2 : counts[basic], bound);
  }

  private fork(variable: number, count: number, bound: number): true {
    const { relaxation, path } = this;
    const { domain, simplex } = relaxation;
    if (this.depth === path.length) {
      relaxation.claim(BYTES_PER_FORK + 8 * Math.min(simplex.basis.size + 3, LARGEST_SAVED) ** 2);
      path.push({
        variable,
        split: 0.5,
        count,
        side: 0,
        isLast: false,
        isSaved: false,
        mark: 0,
        bound,
        size: 0,
        numbers: [],
      });
    }
    const fork = path[this.depth++];
    fork.variable = variable;
    fork.count = count;
    fork.split = Math.min(Math.floor(count), domain.upper[variable] - 1);
    fork.side = count - fork.split >= 0.5 ? 1 : 0;
    fork.isLast = false;
    fork.mark = domain.mark;
    fork.bound = bound;
    fork.isSaved = simplex.basis.size <= LARGEST_SAVED;
    if (fork.isSaved) simplex.basis.save(fork, simplex.prices);
    this.enter(fork);
    return true;
  }

  private enter({ variable, split, side }: Fork): void {
    const { domain } = this.relaxation;
    domain.restrict(
      variable,
      side ? split + 1 : domain.lower[variable],
      side ? domain.upper[variable] : split,
    );
    this.nodes++;
    this.isNewNode = true;
  }

  private backtrack(): void {
    const { domain, simplex, target } = this.relaxation;
    for (; this.depth > 0; this.depth--) {
      const fork = this.path[this.depth - 1];
      if (fork.isLast || fork.bound < target) continue;
      domain.undo(fork.mark);
      simplex.widen(fork.isSaved ? fork : undefined);
      fork.isLast = true;
      fork.side ^= 1;
      return this.enter(fork);
    }
    this.isOver = true;
  }
}
