import { type Remote, wrap } from 'comlink';
import type { Task, Tasks } from './tasks.js';

/** Silence is counted in ticks, not by the clock, so a laptop's sleep does not look like a death. */
const TICK_MS = 500;
const TICKS_TO_LOAD = 20;
const TICKS_TO_ANSWER = 8;

/** A worker whose calls always settle. Comlink's own never do once the worker is dead. */
export class WatchedWorker {
  /** False if the worker could not be loaded. */
  readonly loaded: Promise<boolean>;
  dead = false;
  private readonly tasks: Remote<Tasks>;
  private lastId = 0;
  private readonly waiting = new Set<(error: Error) => void>();
  private watchdog?: ReturnType<typeof setInterval>;
  private ticksLeft = TICKS_TO_LOAD;

  constructor(private readonly worker: Worker) {
    this.tasks = wrap<Tasks>(worker);
    worker.addEventListener('error', (event) => {
      // It is reported as a failed racer, not as an error of the page.
      event.preventDefault();
      this.kill(event.message || 'the worker could not be loaded');
    });
    worker.addEventListener('messageerror', () => this.kill('the worker sent an unreadable message'));
    this.loaded = this.call((tasks) => tasks.drop(0)).then(
      () => true,
      () => false,
    );
  }

  open<Order, Report>(request: unknown): Task<Order, Report> {
    const id = ++this.lastId;
    return {
      turn: (order) => {
        const first = request;
        request = undefined;
        // A first turn may have to fetch its code.
        if (first) this.ticksLeft = TICKS_TO_LOAD;
        return this.call((tasks) => tasks.turn(id, order, first)) as Promise<Report>;
      },
      // By message: a terminated worker would keep its core for seconds. A dead one has nothing to drop.
      drop: () => void this.call((tasks) => tasks.drop(id)).catch(() => undefined),
    };
  }

  private call<Value>(request: (tasks: Remote<Tasks>) => Promise<Value>): Promise<Value> {
    if (this.dead) return Promise.reject(new Error('the worker has stopped'));
    this.watchdog ??= setInterval(() => this.tick(), TICK_MS);
    return new Promise<Value>((resolve, reject) => {
      const answer = request(this.tasks);
      this.waiting.add(reject);
      void answer.then(resolve, reject).then(() => {
        this.waiting.delete(reject);
        this.ticksLeft = TICKS_TO_ANSWER;
      });
    });
  }

  kill(cause: string): void {
    this.dead = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new Error(cause));
    this.waiting.clear();
    this.tick();
  }

  private tick(): void {
    if (this.waiting.size === 0) {
      clearInterval(this.watchdog);
      this.watchdog = undefined;
    } else if (--this.ticksLeft <= 0) this.kill('the worker stopped answering');
  }
}
