import type { ReactiveController, ReactiveElement } from 'lit';
import type { Algorithm, Problem, Race, Result, SolveOptions } from '../../problem/types.js';
import { startRace } from '../../api/solve.js';
import { emit } from '../base/events.js';
import { unlessMoved } from '../base/part.js';
import { choiceFor, familyOf } from '../lanes/choice.js';
import { hasSelection } from '../words/wording.js';

/** Where a race stood at one moment. */
export type Standing = Pick<Result, 'elapsedMs' | 'value' | 'bound'>;

/** A race proven within this much computing is worth repeating after every edit. */
const EASY_MS = 500;

interface Run {
  readonly settings: string;
  race?: Race;
  outcome?: Promise<Result>;
}

/** Runs one race at a time, and holds only what belongs to the current problem. */
export class RaceController implements ReactiveController {
  result?: Result;
  history: readonly Standing[] = [];
  worthRepeating = false;
  /** Whether the Race tab lets every method finish on a small list without waiting for a click. */
  finishesUnasked = false;
  /** What the last race was about, and the second one that the Race tab runs on it. That one yields to all else. */
  asked?: { problem: Problem; options: SolveOptions };
  second?: Pick<Race, 'cancel'>;
  private run?: Run;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  get running(): boolean {
    return this.run !== undefined;
  }

  /** Asking again with the same options joins the race that is under way. */
  start(problem: Problem, options: SolveOptions): Promise<Result> {
    const settings = JSON.stringify(options);
    if (this.run?.outcome && this.run.settings === settings) return this.run.outcome;
    this.drop();
    const run: Run = (this.run = { settings });
    const algorithms = choiceFor(problem, options.algorithms);
    return (run.outcome = this.follow(run, problem, { ...options, algorithms }));
  }

  cancel(algorithm?: Algorithm): void {
    this.second?.cancel(algorithm);
    this.run?.race?.cancel(algorithm);
    // A race that is winding down must not be joined.
    if (this.run && !algorithm) this.run.outcome = undefined;
  }

  /** Stops the race and forgets it, so that nothing it still reports is shown. */
  drop(): void {
    const stale = this.run;
    this.second?.cancel();
    this.run = this.result = this.second = this.asked = undefined;
    this.history = [];
    stale?.race?.cancel();
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    unlessMoved(this.host, () => this.cancel());
  }

  private async follow(run: Run, problem: Problem, options: SolveOptions): Promise<Result> {
    try {
      this.asked = { problem, options };
      run.race = startRace(problem, {
        ...options,
        onProgress: (best) => {
          if (this.run !== run) return;
          this.record(best);
          emit(this.host, 'knapsack-progress', best);
        },
      });
      const result = await run.race.result;
      if (this.run === run) {
        // A page's choice of methods for a plain list must not leave rules or bags without a racer.
        const idle = result.racers.length > 0 && result.racers.every(({ state }) => state === 'sat-out');
        if (idle && options.algorithms && familyOf(problem) !== 'plain')
          return await this.follow(run, problem, { ...options, algorithms: undefined });
        this.run = undefined;
        this.record(result);
        this.worthRepeating =
          result.racers.every(({ timeMs }) => timeMs < EASY_MS) &&
          !['feasible', 'unknown'].includes(result.status);
        emit(this.host, 'knapsack-result', result);
      }
      return result;
    } finally {
      if (this.run === run) this.drop();
    }
  }

  private record(result: Result): void {
    const { counts } = result;
    const last = this.result?.counts;
    // Views redraw the selection only when this array is another one.
    if (last?.length === counts.length && last.every((copies, index) => copies === counts[index]))
      result.counts = last;
    this.result = result;
    // Progress is drawn in a task of its own, apart from the slice of solving that brought it.
    if (this.running) setTimeout(() => this.host.requestUpdate());
    else this.host.requestUpdate();
    if (!hasSelection(result)) return;
    const { elapsedMs, value, bound } = result;
    // A stretch with no change needs only its two ends.
    const before = this.history.at(-2);
    const level = before?.value === value && before.bound === bound;
    this.history = [...this.history.slice(0, level ? -1 : undefined), { elapsedMs, value, bound }];
  }
}
