import type { Kind, Prepared, Reduced } from '../kinds/kind.js';
import { type Checked, compareSelections } from '../problem/check.js';
import { type Notice, notice } from '../problem/errors.js';
import type { Model } from '../problem/model.js';
import type { Algorithm } from '../problem/types.js';
import { Lane } from './lane.js';
import type { TurnReport } from './racer.js';
import type { Settings } from './session.js';

const FAILED_CHECK = 'A selection did not pass the exact check. This is a fault in the solver.';
const SITS_OUT = notice('other-kind', 'It does not take this kind of problem.');

function lanesOf({ entries, sitsOut }: Kind, { algorithms, stopAt }: Settings): Lane[] {
  const listed = [...(Object.keys(entries) as Algorithm[]), ...(sitsOut?.algorithms ?? [])];
  return (algorithms ?? listed).map((algorithm) => {
    const entry = entries[algorithm];
    const isWanted = stopAt === 'all' || (stopAt === 'first' && algorithm === 'fptas');
    const lane = new Lane(algorithm, { share: 0, memory: 0, ...entry, ...(isWanted && { share: 1 }) });
    if (!entry) lane.end('sat-out', sitsOut?.algorithms.includes(algorithm) ? sitsOut.reason : SITS_OUT);
    return lane;
  });
}

/** Keeps the score of one race. It trusts no racer: it adds up every solution again from the user's numbers. */
export class Referee {
  readonly lanes: Lane[];
  readonly notices = new Map<string, Notice>();
  /** The racer that ended the race, or else the one whose selection is the best. */
  winner?: Algorithm;
  /** The best score of any solution, and that solution if a racer found it. */
  best = -Infinity;
  leading?: unknown;
  /** The best score that passed the check. It lags only where limits were rounded. */
  checkedBest = -Infinity;
  private readonly firstScore: number;
  /** The latest solution, whose full check waits until it is shown. */
  private unchecked?: () => unknown;

  constructor(
    private readonly model: Model,
    private readonly kind: Kind,
    readonly prepared: Prepared,
    readonly reduced: Reduced,
    settings: Settings,
    private checked?: Checked,
  ) {
    const { first } = reduced;
    const firstScore = first === undefined ? -Infinity : kind.score(prepared.instance, first);
    if (firstScore === undefined) throw new Error(FAILED_CHECK);
    if (checked && !prepared.rounded) this.best = this.checkedBest = prepared.scoreOf?.(checked) ?? -Infinity;
    if (firstScore > this.best) this.admit(() => first, firstScore);
    this.firstScore = firstScore;
    this.lanes = lanesOf(kind, settings);
  }

  /** Greedy's run is the reduction, which is over before the others start. */
  creditGreedy(timeMs: number): void {
    const greedy = this.lanes.find(({ algorithm }) => algorithm === 'greedy');
    if (!greedy) return;
    Object.assign(greedy, {
      timeMs,
      score: this.firstScore,
      bound: this.reduced.firstBound,
      work: this.model.min.length,
    });
    greedy.end('finished');
    if (this.firstScore > -Infinity) this.winner = 'greedy';
  }

  /** A bound that a solution contradicts is ignored. */
  get bound(): number {
    let { bound } = this.reduced;
    for (const lane of this.lanes) if (lane.bound >= this.best) bound = Math.min(bound, lane.bound);
    return Math.max(this.best, bound);
  }

  get proved(): boolean {
    return this.best >= this.bound;
  }

  get selection(): Checked | undefined {
    if (this.unchecked && !this.check(this.unchecked())) throw new Error(FAILED_CHECK);
    this.unchecked = undefined;
    return this.checked;
  }

  /** Throws if the report contradicts the facts. */
  hear(lane: Lane, report: TurnReport, raceMs: number): void {
    const { kind, reduced } = this;
    const { improvement } = report;
    const wasDecided = this.proved && this.winner !== undefined;
    if (improvement !== undefined) {
      if (kind.score(reduced.instance, improvement) !== report.score)
        throw new Error('its selection did not pass the check');
      const score = report.score + reduced.fixedScore;
      if (score > this.best) {
        this.admit(() => kind.restore(reduced, improvement), score);
        this.leading = improvement;
        this.winner = lane.algorithm;
      }
    }
    if (report.bound + reduced.fixedScore < this.best)
      throw new Error('its bound is below a known selection');
    for (const each of report.notices) this.notices.set(each.code, each);
    lane.record(report, reduced.fixedScore, raceMs);
    if (lane.state === 'gave-up') return;
    if (this.proved && !wasDecided) this.winner = lane.algorithm;
    if (lane.state === 'finished') this.winner ??= lane.algorithm;
  }

  private admit(solution: () => unknown, score: number): void {
    this.best = score;
    // Without rounding, a solution that adds up in whole numbers passes the check, or the kind is at fault.
    if (!this.prepared.rounded) this.unchecked = solution;
    else if (!this.check(solution())) return;
    this.checkedBest = score;
  }

  private check(solution: unknown): boolean {
    const checked = this.prepared.check(solution);
    if (checked && (!this.checked || compareSelections(this.model, checked, this.checked) >= 0))
      this.checked = checked;
    return checked !== undefined;
  }
}
