import { type KindName, loadSolver } from '../kinds/registry.js';
import type { Task } from '../pool/tasks.js';
import type { Notice } from '../problem/errors.js';
import type { Algorithm } from '../problem/types.js';
import { OutOfMemory, Run } from '../solvers/run.js';
import type { Tuning } from '../solvers/tuning.js';

export interface RacerRequest {
  readonly kind: KindName;
  readonly algorithm: Algorithm;
  readonly instance: unknown;
  readonly epsilon: number;
  readonly tuning: Tuning;
}

/** One turn on a core, with the race's best score and bound. */
export interface Turn {
  readonly ms: number;
  readonly best: number;
  readonly bound: number;
  /** The solution with the best score, for a racer that listens and has not heard of it. */
  readonly leading?: unknown;
  /** The racer's budget, which grows by what others leave unused. */
  readonly memoryBytes: number;
}

export interface TurnReport {
  readonly state: 'running' | 'finished' | 'gave-up';
  /** A solution that beat the best score, if there is a new one. It has `score`. */
  readonly improvement?: unknown;
  readonly score: number;
  readonly bound: number;
  readonly ms: number;
  readonly work: number;
  readonly peakBytes: number;
  readonly progress?: number;
  readonly reason?: Notice;
  readonly notices: readonly Notice[];
}

/** A solver that runs in turns. */
export type Racer = Task<Turn, TurnReport>;

export async function startRacer({ kind, algorithm, instance, ...settings }: RacerRequest): Promise<Racer> {
  const run = new Run<unknown>({ ...settings, best: -Infinity, bound: Infinity, memoryBytes: 0 });
  const solver = await loadSolver(kind, algorithm);
  let steps: ReturnType<typeof solver> | undefined;
  return {
    turn(turn) {
      const started = performance.now();
      if (turn.leading !== undefined && turn.best > run.best) run.leading = turn.leading;
      run.best = Math.max(run.best, turn.best);
      run.bound = Math.min(run.bound, turn.bound);
      run.memoryBytes = turn.memoryBytes;
      let state: TurnReport['state'] = 'running';
      let reason: Notice | undefined;
      try {
        steps ??= solver(instance, run);
        do if (steps.next().done) state = 'finished';
        while (state === 'running' && !run.proved && performance.now() - started < turn.ms);
      } catch (error) {
        if (!(error instanceof OutOfMemory)) throw error;
        state = 'gave-up';
        reason = error.notice;
      }
      const { improvement, ownBest: score, ownBound: bound, work, peakBytes, progress } = run;
      run.improvement = undefined;
      const notices = run.notices.splice(0);
      const ms = performance.now() - started;
      return { state, improvement, score, bound, ms, work, peakBytes, progress, reason, notices };
    },
  };
}
