import type { Steps } from '../problem/steps.js';
import type { Algorithm } from '../problem/types.js';
import type { Tuning } from '../solvers/tuning.js';
import type { Host } from './host.js';
import { Pacer } from './pacer.js';

/** Validated options, as plain data. */
export interface Settings {
  readonly algorithms: readonly Algorithm[];
  /** The user named the algorithms, and wants to see them run even where greedy would do. */
  readonly named: boolean;
  readonly epsilon: number;
  readonly stopAt: 'optimal' | 'first' | 'all';
  readonly memoryBytes: number;
  readonly tuning: Tuning;
}

/** One call of `solve` or of an explanation, which may take several races. */
export class Session {
  readonly pacer = new Pacer();
  readonly cancelled = new Set<Algorithm>();
  private readonly startedAt = performance.now();
  private readonly listeners = new Set<() => void>();
  private hasStopped = false;

  constructor(
    readonly host: Host,
    readonly settings: Settings,
  ) {}

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  get stopped(): boolean {
    return this.hasStopped;
  }

  stop(): void {
    this.hasStopped = true;
    this.notify();
  }

  cancel(algorithm: Algorithm): void {
    this.cancelled.add(algorithm);
    this.notify();
  }

  /** Listens for stops and cancels. Returns a function that ends the listening. */
  watch(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** The promise's value, or undefined as soon as the session stops. */
  unlessStopped<Value>(promise: Promise<Value>): Promise<Value | undefined> {
    return new Promise((resolve, reject) => {
      const check = (): void => void (this.stopped && resolve(undefined));
      void promise.then(resolve, reject).then(this.watch(check));
      check();
    });
  }

  /** Runs work on this thread, in slices. Short work always completes; long work ends at a stop. */
  async drive<Value>(steps: Steps<Value>): Promise<Value | undefined> {
    for (let size = 0; ; size++) {
      const step = steps.next();
      if (step.done) return step.value;
      if (!this.pacer.due) continue;
      await this.pacer.breathe();
      if (this.stopped && size >= SHORT_WORK_STEPS) return undefined;
    }
  }

  private notify(): void {
    for (const listener of [...this.listeners]) listener();
  }
}

const SHORT_WORK_STEPS = 8;
