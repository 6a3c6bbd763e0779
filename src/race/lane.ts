import type { Entry } from '../kinds/kind.js';
import { type Notice, notice } from '../problem/errors.js';
import type { Algorithm, RacerState } from '../problem/types.js';
import type { Racer, TurnReport } from './racer.js';

/** A racer's first turn comes as if it had already run this long, so quick races wake only the leaders. */
const HANDICAP_MS = 0.5;

/** What the race knows of one racer. Scores are those of the unreduced instance. */
export class Lane {
  state: RacerState = 'running';
  timeMs = 0;
  score = -Infinity;
  bound = Infinity;
  work = 0;
  peakBytes = 0;
  progress?: number;
  reason?: Notice;
  /** The core that it runs on, once one has taken it. A racer's state cannot move. */
  core?: number;
  racer?: Racer;
  /** The best score at its last turn. */
  heard = -Infinity;
  /** Its time divided by its share. On each core, the lane that has had least goes next. */
  service: number;
  /** The work of a run that was dropped. */
  private earlierWork = 0;

  constructor(
    readonly algorithm: Algorithm,
    readonly entry: Entry,
  ) {
    this.service = HANDICAP_MS / entry.share;
  }

  record(report: TurnReport, fixedScore: number, raceMs: number): void {
    this.timeMs += report.ms;
    this.work = this.earlierWork + report.work;
    this.peakBytes = Math.max(this.peakBytes, report.peakBytes);
    this.progress = report.progress;
    this.score = Math.max(this.score, report.score + fixedScore);
    this.bound = Math.min(this.bound, report.bound + fixedScore);
    // A clock can be too coarse to see a short turn.
    this.service += Math.max(report.ms, 0.1) / this.share(raceMs);
    if (report.state !== 'running') this.end(report.state, report.reason);
  }

  /** Starts again on another core, keeping what it has found and proved. */
  moveTo(core: number): void {
    this.core = core;
    this.racer = undefined;
    this.heard = -Infinity;
    this.earlierWork = this.work;
  }

  fail(cause: unknown): void {
    const params = { cause: cause instanceof Error ? cause.message : String(cause) };
    this.end('failed', notice('racer-failed', 'It stopped with an error: {cause}.', params));
  }

  end(state: RacerState, reason?: Notice): void {
    if (this.state !== 'running') return;
    this.state = state;
    this.reason = reason;
    if (state === 'finished') this.progress = 1;
    this.racer?.drop?.();
    this.racer = undefined;
  }

  /** A throttled racer's turns are short as well as rare, so that none delays a leader much. */
  turnMs(fullMs: number, raceMs: number): number {
    return Math.min(fullMs, Math.max(1, 5 * fullMs * this.share(raceMs)));
  }

  /** A racer that expects to finish in less time than the race has taken joins the leaders. */
  private share(raceMs: number): number {
    const remainingMs = this.progress ? (this.timeMs * (1 - this.progress)) / this.progress : Infinity;
    return remainingMs < raceMs ? 1 : this.entry.share;
  }
}
