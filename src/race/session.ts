import type { Steps } from '../problem/steps.js';
import type { Algorithm } from '../problem/types.js';
import type { Tuning } from '../solvers/tuning.js';
import type { Pool } from '../pool/pool.js';
import { Pacer } from '../pool/pacer.js';

/** Validated options, as plain data. */
export interface Settings {
  /** If the user named the algorithms, they want to see them run even where greedy would do. */
  readonly algorithms?: readonly Algorithm[];
  readonly epsilon: number;
  readonly stopAt: 'optimal' | 'first' | 'all';
  readonly memoryBytes: number;
  readonly tuning: Tuning;
  /** The user's own question, not one of many that an explanation asks. */
  readonly isMain: boolean;
}

const SHORT_WORK_STEPS = 8;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** One call of `solve` or of an explanation, which may take several races. */
export class Session {
  private readonly startedAt = performance.now();
  private readonly listeners = new Set<() => void>();
  private hasStopped = false;

  /** Without a pool, all work is done on this thread. */
  constructor(
    readonly settings: Settings,
    readonly pool?: Pool,
    readonly pacer = new Pacer(),
    readonly cancelled = new Set<Algorithm>(),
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

  /** Runs `work` in a session of its own, which stops with this one or after `patienceMs`. */
  async within<Value>(
    patienceMs: number,
    work: (inner: Session) => Promise<Value>,
    changes?: Partial<Settings>,
  ): Promise<Value> {
    const inner = new Session({ ...this.settings, ...changes }, this.pool, this.pacer, this.cancelled);
    const follow = (): void => (this.stopped ? inner.stop() : inner.notify());
    const unwatch = this.watch(follow);
    const timer = patienceMs <= MAX_TIMER_MS ? setTimeout(() => inner.stop(), patienceMs) : undefined;
    if (this.stopped || patienceMs <= 0) inner.stop();
    try {
      return await work(inner);
    } finally {
      clearTimeout(timer);
      unwatch();
    }
  }

  private notify(): void {
    for (const listener of [...this.listeners]) listener();
  }
}
