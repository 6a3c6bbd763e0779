import { type Notice, notice } from '../problem/errors.js';
import type { Chosen, Instance } from '../problem/instance.js';
import type { Steps } from '../problem/steps.js';
import type { Tracer } from './trace.js';
import type { Tuning } from './tuning.js';

/**
 * An algorithm. It reports through `run`, and reads the race's best value there after each yield.
 * An exact one ends by proving that nothing beats `run.best`.
 */
export type Solver<Input = Instance, Solution = Chosen> = (instance: Input, run: Run<Solution>) => Steps;

export interface RunSettings {
  readonly best: number;
  readonly bound: number;
  readonly epsilon: number;
  readonly memoryBytes: number;
  readonly tuning: Tuning;
}

/** Thrown by a solver that would pass its memory budget. */
export class OutOfMemory extends Error {
  readonly notice: Notice;

  constructor(needed: number, budget: number) {
    const megabytes = (bytes: number): number => Number((bytes / 1e6).toPrecision(2));
    const template = 'It needs more than its memory budget of {budget} MB.';
    const reason = notice('out-of-memory', template, {
      needed: megabytes(needed),
      budget: megabytes(budget),
    });
    super(reason.text);
    this.notice = reason;
  }
}

const WORK_BETWEEN_YIELDS = 20_000;

/** One solver's link to the race. */
export class Run<Solution = Chosen> {
  /** The best value that anyone has found. Only better selections matter. */
  best: number;
  /** The best bound that anyone has proved. */
  bound: number;
  ownBest = -Infinity;
  ownBound = Infinity;
  /** The best selection that has not been passed on yet. */
  improvement?: Solution;
  /** The latest selection that this solver improved the race with. */
  selection?: Solution;
  /** The race's best selection, whoever found it. Only a racer whose entry `listens` is told. */
  leading?: Solution;
  /** Nodes, states or cells visited. */
  work = 0;
  progress?: number;
  bytes = 0;
  peakBytes = 0;
  readonly notices: Notice[] = [];
  readonly epsilon: number;
  memoryBytes: number;
  readonly tuning: Tuning;
  private nextYield = WORK_BETWEEN_YIELDS;

  constructor(
    settings: RunSettings,
    readonly trace?: Tracer,
  ) {
    this.best = settings.best;
    this.bound = settings.bound;
    this.epsilon = settings.epsilon;
    this.memoryBytes = settings.memoryBytes;
    this.tuning = settings.tuning;
  }

  get proved(): boolean {
    return this.best >= this.bound;
  }

  /** `select` is called at once, and only if the value is an improvement. */
  offer(value: number, select: () => Solution): void {
    this.ownBest = Math.max(this.ownBest, value);
    if (value <= this.best) return;
    this.improvement = this.selection = this.leading = select();
    this.best = value;
  }

  /** States that no selection beats both `bound` and the best value. */
  prove(bound: number): void {
    this.ownBound = Math.min(this.ownBound, Math.max(bound, this.best));
    this.bound = Math.min(this.bound, this.ownBound);
  }

  /** Counts work, and says whether it is time to yield. */
  spend(work: number): boolean {
    this.work += work;
    if (this.work < this.nextYield) return false;
    this.nextYield = this.work + WORK_BETWEEN_YIELDS;
    return true;
  }

  /** Call before allocating. */
  claim(bytes: number): void {
    if (this.bytes + bytes > this.memoryBytes) throw new OutOfMemory(this.bytes + bytes, this.memoryBytes);
    this.bytes += bytes;
    this.peakBytes = Math.max(this.peakBytes, this.bytes);
  }

  release(bytes: number): void {
    this.bytes -= bytes;
  }

  /** A run for a sub-problem, within the memory that this one has left. */
  inner<Part = Chosen>(best: number): Run<Part> {
    return new Run<Part>({ ...this, best, bound: Infinity, memoryBytes: this.memoryBytes - this.bytes });
  }

  /** Runs a phase whose allocations are all garbage once it ends. */
  *temporarily<Value>(phase: Steps<Value>): Steps<Value> {
    const before = this.bytes;
    try {
      return yield* phase;
    } finally {
      this.bytes = before;
    }
  }
}
