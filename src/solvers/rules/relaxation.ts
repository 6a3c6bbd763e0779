import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { Domain } from './domain.js';
import { type Outcome, Simplex } from './lp/simplex.js';
import { narrowed, type Part } from './part.js';
import { bytesToSearch, type Counts, lowestValue } from './program.js';

/** Entries of a matrix that take as long as one unit of a run's work. */
const ENTRIES_PER_WORK = 8;
/** A part is written anew once no more than this share of its variables is open. */
const WORTH_NARROWING = 0.7;

/** A part with its domain and its simplex, at work for a run. It holds memory until `release`. */
export class Relaxation {
  readonly domain: Domain;
  readonly simplex: Simplex;
  private readonly floor: number;
  private bytes: number;
  private charged = 0;

  constructor(
    readonly part: Part,
    readonly run: Run<Counts>,
    seed?: number,
  ) {
    run.claim((this.bytes = bytesToSearch(part.program)));
    run.work += part.program.variables.length >> 2;
    this.floor = lowestValue(part.program);
    this.domain = new Domain(part.program);
    // Without room for another tight row, the bound is weaker but holds.
    this.simplex = new Simplex(
      this.domain,
      (bytes) => run.bytes + 2 * bytes <= run.memoryBytes && this.claim(bytes),
      seed,
    );
  }

  /** The least value of a solution of the part that would be an improvement. */
  get target(): number {
    return Math.max(this.floor, this.run.best + 1 - this.part.baseValue);
  }

  /** The latest bound, as a whole value of the whole program. */
  get bound(): number {
    return this.part.baseValue + Math.floor(this.simplex.safe.bound);
  }

  claim(bytes: number): true {
    this.run.claim(bytes);
    this.bytes += bytes;
    return true;
  }

  release(): void {
    this.run.release(this.bytes);
    this.bytes = 0;
  }

  /** Counts the work since the last call, and says whether it is time to yield. */
  spend(): boolean {
    const work = Math.ceil((this.domain.work + this.simplex.work) / ENTRIES_PER_WORK);
    const isDue = this.run.spend(1 + work - this.charged);
    this.charged = work;
    return isDue;
  }

  /** Propagates and starts to solve. If it pauses, `resume`. */
  start(pivots?: number): Outcome {
    if (!this.domain.propagate()) return 'cut-off';
    this.simplex.begin(pivots);
    return this.simplex.solve(this.target);
  }

  *resume(workLimit = Infinity): Steps<Outcome> {
    for (;;) {
      if (this.spend()) yield;
      if (this.run.work > workLimit) return this.simplex.bound() < this.target ? 'cut-off' : 'ended';
      const outcome = this.simplex.solve(this.target);
      if (outcome !== 'paused') return outcome;
    }
  }

  /** False if the domain holds no improvement. */
  *solve(workLimit?: number): Steps<boolean> {
    if (this.spend()) yield;
    const outcome = this.start();
    if (this.spend()) yield;
    return (outcome === 'paused' ? yield* this.resume(workLimit) : outcome) === 'ended';
  }

  /** After solving: rules out what cannot be in an improvement. False if there is none. */
  fix(): boolean {
    const { target } = this;
    if (this.simplex.safe.bound < target) return false;
    this.simplex.safe.fix(target);
    return this.domain.propagate();
  }

  /** After solving: for each open variable, what the least change to it loses. */
  losses(): Float64Array {
    const { open, openCount } = this.domain;
    const losses = new Float64Array(openCount);
    for (let at = 0; at < openCount; at++) losses[at] = Math.abs(this.simplex.safe.reduced[open[at]]);
    return losses;
  }

  /** Takes back the restrictions since a mark of the domain. */
  undo(mark: number): void {
    this.domain.undo(mark);
    this.simplex.widen();
  }

  /** The open part, in place of this. */
  narrow(): Part {
    this.release();
    this.run.work += this.part.program.variables.length >> 1;
    return narrowed(this.part, this.domain);
  }
}

/** Solves and fixes, and narrows the part for as long as that pays. Undefined if it holds no improvement. */
export function* tighten(relaxation: Relaxation): Steps<Relaxation | undefined> {
  for (;;) {
    if (!(yield* relaxation.solve()) || !relaxation.fix()) return void relaxation.release();
    const { openCount, lower } = relaxation.domain;
    if (openCount >= WORTH_NARROWING * lower.length) return relaxation;
    const part = relaxation.narrow();
    if (relaxation.spend()) yield;
    relaxation = new Relaxation(part, relaxation.run);
  }
}
