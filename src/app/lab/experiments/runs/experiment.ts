import { type Family, generate } from '../../../../problem/generate.js';
import type { Algorithm } from '../../../../problem/types.js';
import { crossCheck } from './cross-check.js';
import { measure, type Trial } from './measure.js';
import { caseOf, type Contender, contendersOf, type Plan } from './plan.js';

const WARM_UP = { size: 300, range: 1000, capacityFraction: 0.5, epsilon: 0.01 };
const WARM_UP_FAMILIES = ['strongly-correlated', 'uncorrelated', 'weakly-correlated', 'circle'] as const;
const WARM_UP_LIMITS = { timeLimitMs: 150, memoryLimitMb: 50 };
/** An idle worker is let go after a while, and its compiled code with it. */
const STAYS_WARM_MS = 20_000;

/** Carries out a plan, one run at a time, and holds what it has measured so far. */
export class Experiment {
  readonly contenders: readonly Contender[];
  readonly trials: Trial[] = [];
  readonly faults: string[] = [];
  state: 'running' | 'done' | 'cancelled' | 'over-budget' = 'running';
  /** Instances on which two or more exact runs finished. */
  compared = 0;
  /** From 0 to 1. */
  progress = 0;
  current?: { contender: Contender; family: Family; point: number };
  private readonly abort = new AbortController();
  private readonly lastRun = new Map<Algorithm, number>();

  constructor(
    readonly plan: Plan,
    private readonly changed: () => void = () => undefined,
  ) {
    this.contenders = contendersOf(plan);
  }

  cancel(): void {
    if (this.state === 'running') this.state = 'cancelled';
    this.abort.abort();
  }

  async run(): Promise<void> {
    const { points, families, repeats, budgetMs = Infinity } = this.plan;
    const deadline = performance.now() + budgetMs;
    for (const point of points) {
      for (const family of families) {
        for (let repeat = 0; repeat < repeats && this.state === 'running'; repeat++) {
          await this.runInstance(family, point, repeat, deadline);
          this.progress += 1 / (points.length * families.length * repeats);
        }
      }
    }
    if (this.state === 'running') this.state = 'done';
    this.changed();
  }

  private async runInstance(family: Family, point: number, repeat: number, deadline: number): Promise<void> {
    const field = this.contenders.filter((contender) => !this.isOut(contender, family, point));
    if (field.length === 0) return;
    const testCase = caseOf(this.plan, family, point, repeat);
    const problem = generate(testCase);
    const trials: Trial[] = [];
    for (const contender of field) {
      if (performance.now() > deadline) this.state = 'over-budget';
      if (this.state !== 'running') break;
      this.current = { contender, family, point };
      this.changed();
      // Lets the page update, and a click on Cancel through, before the clock starts.
      await nextTask();
      await this.warmUp(contender);
      const trial = await measure(problem, testCase, contender, this.plan, this.abort.signal);
      this.lastRun.set(contender.algorithm, performance.now());
      if (!this.abort.signal.aborted) trials.push(trial);
    }
    const { optimum, compared, faults } = crossCheck(trials);
    this.trials.push(...trials.map((trial) => ({ ...trial, optimum })));
    this.faults.push(...faults);
    if (compared) this.compared++;
  }

  /** Giving up on half of the repeats ends a point, and the harder ones too. Capacities have no such order. */
  private isOut(contender: Contender, family: Family, point: number): boolean {
    const { sweep, points, repeats } = this.plan;
    const lost = this.trials.filter(
      (trial) => trial.outcome !== 'finished' && trial.contender === contender && trial.family === family,
    );
    const isLost = (at: number) => lost.filter((trial) => trial[sweep] === at).length >= repeats / 2;
    return sweep === 'capacityFraction' ? isLost(point) : points.some(isLost);
  }

  /** Unrecorded runs that start the algorithm's worker and get its code compiled. */
  private async warmUp(contender: Contender): Promise<void> {
    if (performance.now() - (this.lastRun.get(contender.algorithm) ?? -Infinity) < STAYS_WARM_MS) return;
    for (const family of WARM_UP_FAMILIES) {
      const testCase = { ...WARM_UP, family, seed: 0 };
      await measure(generate(testCase), testCase, contender, WARM_UP_LIMITS, this.abort.signal);
    }
  }
}

/** Unlike a timer, a message is not held back in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
