import type { ReactiveController, ReactiveElement } from 'lit';
import { startRace } from '../../../api/solve.js';
import type { Algorithm, Problem, Race, RacerReport, Result, SolveOptions } from '../../../problem/types.js';
import type { RaceController } from '../../state/race-controller.js';
import type { Wording } from '../../words/wording.js';
import type { Lane } from '../lane.js';
import { laneStrings } from '../strings.js';
import { rankedLanes, withLeastTimes } from './ranking.js';
import { fullRaceStrings } from './strings.js';

/** A race that nobody asked for must cost next to nothing. */
const UNASKED = { timeLimitMs: 2000, memoryLimitBytes: 200e6 };
const UNASKED_ITEMS = 1000;
/** Someone who is typing has made the next edit by then. */
const PAUSE_MS = 400;
/** Times that add up to less than this are mostly the browser warming up, so they are taken twice. */
const QUICK_MS = 500;

interface Run {
  readonly unasked: boolean;
  /** Until it has ended. */
  race?: Race;
  result?: Result;
  /** Those that the user cancelled, with `undefined` for all. */
  readonly cancelled: Set<Algorithm | undefined>;
}

/** By the answer that they followed, so that one outlives a visit to another tab and never outlives its answer. */
const runs = new WeakMap<Result, Run>();

type Host = ReactiveElement & { readonly race: RaceController; readonly wording: Wording };

/** The second race, in which every method finishes by itself. Only the lanes ever hear of it. */
export class FullRace implements ReactiveController {
  private inView = false;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly watcher = new IntersectionObserver((entries) => {
    this.inView = entries.at(-1)?.isIntersecting ?? false;
    this.hostUpdated();
  });
  private readonly onVisibility = () => this.hostUpdated();

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  /** What the lanes show in place of the first race. */
  get view(): { intro: string; action: string; lanes?: Lane[] } | undefined {
    const { answer, run } = this;
    if (!answer || !run) return undefined;
    const { wording } = this.host;
    const text = wording.localizer.translator({ ...laneStrings, ...fullRaceStrings });
    const { race, result, cancelled, unasked } = run;
    const ranOutOfTime = ({ algorithm }: RacerReport) =>
      !cancelled.has(algorithm) && !cancelled.has(undefined);
    const cutShort = result?.racers.some(
      ({ state }) => state === 'cancelled' || (unasked && state === 'gave-up'),
    );
    return {
      intro: text(race ? 'race.alone' : 'race.alone.done'),
      action: text(race ? 'race.stop' : cutShort ? 'race.finish-all' : 'race.again'),
      lanes: result?.racers.length ? rankedLanes(result, answer, wording, ranOutOfTime) : undefined,
    };
  }

  toggle(): void {
    if (this.run?.race) this.host.race.cancel();
    else this.start();
  }

  hostConnected(): void {
    this.watcher.observe(this.host);
    document.addEventListener('visibilitychange', this.onVisibility);
  }

  hostUpdated(): void {
    clearTimeout(this.timer);
    const { race } = this.host;
    const isSmall = race.worthRepeating && (this.answer?.counts.length ?? Infinity) <= UNASKED_ITEMS;
    if (race.finishesUnasked && isSmall && !this.run && this.inView && !document.hidden)
      this.timer = setTimeout(() => this.start(UNASKED), PAUSE_MS);
  }

  /** The cores go to whatever the user has turned to. */
  hostDisconnected(): void {
    this.watcher.disconnect();
    document.removeEventListener('visibilitychange', this.onVisibility);
    clearTimeout(this.timer);
    this.inView = false;
    const { answer, run } = this;
    if (!answer || !run?.race) return;
    runs.delete(answer);
    this.host.race.second?.cancel();
  }

  private get answer(): Result | undefined {
    const { running, result } = this.host.race;
    return running ? undefined : result;
  }

  private get run(): Run | undefined {
    return this.answer && runs.get(this.answer);
  }

  private start(limits?: SolveOptions): void {
    const { host, answer } = this;
    const { asked } = host.race;
    if (!answer?.racers.length || !asked || !host.isConnected) return;
    const run: Run = { unasked: limits !== undefined, cancelled: new Set() };
    runs.set(answer, run);
    host.race.second = {
      cancel(algorithm) {
        if (run.race) run.cancelled.add(algorithm);
        run.race?.cancel(algorithm);
      },
    };
    void this.follow(run, asked.problem, { ...asked.options, ...limits, stopAt: 'all' });
  }

  private async follow(run: Run, problem: Problem, options: SolveOptions): Promise<void> {
    const show = (result?: Result) => {
      run.result = result;
      this.host.requestUpdate();
    };
    try {
      run.race = startRace(problem, { ...options, onProgress: show });
      show();
      const cold = await run.race.result;
      const totalMs = cold.racers.reduce((sum, { timeMs }) => sum + timeMs, 0);
      if (
        totalMs > QUICK_MS ||
        run.cancelled.size > 0 ||
        cold.racers.some(({ state }) => state === 'cancelled')
      )
        return;
      run.race = startRace(problem, options);
      show(withLeastTimes(cold, await run.race.result));
    } catch {
      // The lanes of the first race stay.
      show();
    } finally {
      run.race = undefined;
      this.host.requestUpdate();
    }
  }
}
