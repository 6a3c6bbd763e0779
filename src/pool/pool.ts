import type { Task } from './tasks.js';
import type { WatchedWorker } from './watched-worker.js';

/** Past this many, seats share workers. */
const MAX_WORKERS = 14;
const IDLE_MS = 30_000;

/** The use of one worker. */
export interface Seat {
  readonly dead: boolean;
  /** A task in that worker. Its turns reject if the worker dies. */
  open<Order, Report>(request: unknown): Task<Order, Report>;
  leave(): void;
}

interface Member {
  readonly worker: WatchedWorker;
  purpose: string;
  seats: number;
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** Workers that are started on demand, kept warm, and let go when idle. */
export class Pool {
  private members: Member[] = [];
  /** After a worker fails to load, others are not tried until then. */
  private retryAt = 0;

  constructor(private readonly spawn: () => Worker) {}

  /** How many workers can compute at once, leaving a core to the page where there are enough. */
  get cores(): number {
    if (typeof Worker !== 'function' || performance.now() < this.retryAt) return 0;
    const cores = navigator.hardwareConcurrency || 2;
    return cores > 2 ? cores - 1 : cores;
  }

  isWarm(purpose: string): boolean {
    return this.idleMember(purpose) !== undefined;
  }

  /**
   * A `purpose` gets the worker that served it last where possible, as its code is compiled there.
   * Undefined if no worker can be had.
   */
  async seat(purpose: string): Promise<Seat | undefined> {
    if (this.cores === 0) return undefined;
    const member = this.idleMember(purpose) ?? (await this.addMember());
    const seat = member && this.seatAt(member, purpose);
    if (await member?.worker.loaded) return seat;
    this.retryAt = performance.now() + IDLE_MS;
    return undefined;
  }

  private idleMember(purpose: string): Member | undefined {
    this.members = this.members.filter(({ worker }) => !worker.dead);
    return this.members.find((member) => member.seats === 0 && member.purpose === purpose);
  }

  private async addMember(): Promise<Member | undefined> {
    try {
      const { WatchedWorker } = await import('./watched-worker.js');
      if (this.members.length >= MAX_WORKERS)
        return this.members.reduce((a, b) => (b.seats < a.seats ? b : a));
      const member = { worker: new WatchedWorker(this.spawn()), purpose: '', seats: 0 };
      this.members.push(member);
      return member;
    } catch {
      return undefined;
    }
  }

  private seatAt(member: Member, purpose: string): Seat {
    const { worker } = member;
    clearTimeout(member.idleTimer);
    member.purpose = purpose;
    member.seats++;
    return {
      get dead() {
        return worker.dead;
      },
      open: (request) => worker.open(request),
      leave() {
        if (--member.seats === 0) member.idleTimer = setTimeout(() => worker.kill('idle'), IDLE_MS);
      },
    };
  }
}
