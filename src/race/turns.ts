import type { KindName } from '../kinds/registry.js';
import type { Pool, Seat } from '../pool/pool.js';
import { notice } from '../problem/errors.js';
import type { Lane } from './lane.js';
import { type RacerRequest, startRacer, type Turn } from './racer.js';
import type { Referee } from './referee.js';
import type { Session } from './session.js';

const MIN_TURN_MS = 2;
const MAX_TURN_MS = { worker: 20, here: 8, besideWorkers: 0.5 };
/** The core of the calling thread. Workers count from 0. */
const HERE = -1;
/** Most lists are done before a worker could start, so the leader begins here. After this long it moves to one. */
const SPRINT_MS = 100;
/** Starting a worker slows the sprint, so a cold one waits until the race looks as if it will need it. */
const WAKE_MS = 70;

const NO_WORKERS = notice(
  'no-workers',
  'Workers are not available here, so the racers took turns, which is slower.',
);

const purposeOf = (core: number): string => `core ${core}`;

/** Hands out one race's turns on the cores, and passes on the best score and bound. */
export class Turns {
  private readonly startedAt = performance.now();
  private readonly taken = new Set<number>();
  /** The score that the race began with. */
  private readonly opening: number;
  private wakeTimer?: ReturnType<typeof setTimeout>;
  private over = false;
  private finish = (): void => undefined;

  /** `changed` is urgent when a racer has ended. */
  constructor(
    private readonly kind: KindName,
    private readonly referee: Referee,
    private readonly session: Session,
    private readonly changed: (urgent: boolean) => void,
  ) {
    this.opening = referee.best;
  }

  async run(): Promise<void> {
    const { pool, settings } = this.session;
    const ended = new Promise<void>((resolve) => (this.finish = resolve));
    const unwatch = this.session.watch(() => this.review(true));
    this.review(true);
    const leader = this.next(HERE);
    if (leader) {
      if (!pool?.cores) void this.serveHere();
      else if (settings.algorithms || settings.stopAt === 'all') this.useWorkers(pool, pool.cores);
      else void this.sprint(pool, leader);
    }
    await ended;
    clearTimeout(this.wakeTimer);
    unwatch();
  }

  /** Ends the race if it is decided or stopped. */
  private review(urgent: boolean): void {
    if (this.over) return;
    const { session, referee } = this;
    const { algorithms, stopAt } = session.settings;
    const { lanes } = referee;
    for (const lane of lanes) if (session.cancelled.has(lane.algorithm)) lane.end('cancelled');
    const running = lanes.filter((lane) => lane.state === 'running');
    const finisher =
      stopAt === 'first' &&
      lanes.find((lane) => lane.state === 'finished' && (algorithms || lane.algorithm !== 'greedy'));
    const decided = stopAt !== 'all' && referee.proved && (referee.winner !== undefined || !algorithms);
    if (finisher && !decided) referee.winner = finisher.algorithm;
    if (!decided && !finisher && !session.stopped && running.length > 0) return this.changed(urgent);

    this.over = true;
    for (const lane of running) {
      if (decided && lane.algorithm === referee.winner) lane.end('finished');
      else lane.end(session.stopped && !decided ? 'cancelled' : 'stopped');
    }
    this.finish();
  }

  private async sprint(pool: Pool, leader: Lane): Promise<void> {
    const last = pool.cores - 1;
    leader.core = HERE;
    await this.giveTurn(leader);
    if (this.over) return;
    if (pool.isWarm(purposeOf(0))) this.useWorkers(pool, last);
    else this.wakeTimer = setTimeout(() => this.useWorkers(pool, last), WAKE_MS);

    const isRunning = (): boolean => leader.state === 'running';
    while (isRunning() && leader.timeMs < SPRINT_MS) await this.giveTurn(leader);
    this.useWorkers(pool, isRunning() ? last : last + 1);
    if (!isRunning()) return;
    let waiting = true;
    const seating = pool.seat(purposeOf(last)).finally(() => (waiting = false));
    while (waiting && isRunning()) await this.giveTurn(leader);
    const seat = await seating;
    if (seat) leader.moveTo(last);
    await (seat ? this.serve(last, seat) : this.serveHere());
  }

  /** Gives each of the first `count` workers a racer of its own, for as long as there are any left. */
  private useWorkers(pool: Pool, count: number): void {
    for (let core = 0; core < count; core++) {
      const lane = this.next(core);
      if (!lane || this.taken.has(core)) continue;
      this.taken.add(core);
      lane.core = core;
      void pool.seat(purposeOf(core)).then((seat) => {
        if (seat) return this.serve(core, seat);
        lane.core = undefined;
        return this.serveHere();
      });
    }
  }

  private async serveHere(): Promise<void> {
    if (this.taken.has(HERE)) return;
    if (typeof document === 'object' && this.session.pool)
      this.referee.notices.set(NO_WORKERS.code, NO_WORKERS);
    this.taken.add(HERE);
    for (let lane; (lane = this.next(HERE));) {
      lane.core = HERE;
      await this.giveTurn(lane);
    }
    this.taken.delete(HERE);
  }

  private async serve(core: number, seat: Seat): Promise<void> {
    for (let lane; (lane = this.next(core, !seat.dead));) {
      lane.core = core;
      await this.giveTurn(lane, seat);
    }
    seat.leave();
    this.taken.delete(core);
    if (seat.dead && this.session.pool) this.useWorkers(this.session.pool, core + 1);
  }

  /** Of a core's own lanes and those that no core has yet, the one that has had least. */
  private next(core: number, takesMore = true): Lane | undefined {
    let next: Lane | undefined;
    for (const lane of this.referee.lanes) {
      const isOpen =
        lane.state === 'running' && (lane.core === core || (takesMore && lane.core === undefined));
      if (isOpen && (!next || lane.service < next.service)) next = lane;
    }
    return next;
  }

  private async giveTurn(lane: Lane, seat?: Seat): Promise<void> {
    const { pacer } = this.session;
    try {
      // A worker waits for this thread between its turns, so beside workers, turns here are short.
      const place = seat
        ? 'worker'
        : this.taken.size > Number(this.taken.has(HERE))
          ? 'besideWorkers'
          : 'here';
      if (place === 'besideWorkers' || (place === 'here' && pacer.due)) await pacer.breathe();
      if (lane.state !== 'running') return;
      lane.racer ??= seat ? seat.open(this.requestOf(lane)) : await startRacer(this.requestOf(lane));
      const report = await lane.racer.turn(this.turnOf(lane, MAX_TURN_MS[place]));
      if (lane.state === 'running') this.referee.hear(lane, report, performance.now() - this.startedAt);
    } catch (error) {
      lane.fail(error);
    }
    this.review(lane.state !== 'running');
  }

  private requestOf({ algorithm }: Lane): RacerRequest {
    const { epsilon, tuning } = this.session.settings;
    return { kind: this.kind, algorithm, instance: this.referee.reduced.instance, epsilon, tuning };
  }

  private turnOf(lane: Lane, maxMs: number): Turn {
    const { referee } = this;
    const { fixedScore } = referee.reduced;
    const alone = this.session.settings.stopAt === 'all';
    let { memoryBytes } = this.session.settings;
    let claims = 0;
    for (const { state, entry, peakBytes } of referee.lanes) {
      // What a racer has used stays counted, as it may not be collected for a while.
      if (state === 'running') claims += entry.memory;
      else memoryBytes -= peakBytes;
    }
    const isNews = lane.entry.listens && !alone && referee.best > lane.heard;
    lane.heard = referee.best;
    const raceMs = performance.now() - this.startedAt;
    return {
      // Short turns at first keep quick races quick; longer ones later cost less in messages.
      ms: lane.turnMs(Math.min(maxMs, MIN_TURN_MS + raceMs / 4), raceMs),
      // Alone, a racer knows only a score that is sure to be beaten.
      best: alone ? Math.min(0, this.opening - fixedScore) - 1 : referee.best - fixedScore,
      bound: alone ? Infinity : referee.bound - fixedScore,
      leading: isNews ? referee.leading : undefined,
      memoryBytes: (memoryBytes * lane.entry.memory) / claims,
    };
  }
}
