import type { Problem } from '../../../../problem/types.js';
import { startTunedRace } from '../../../../api/solve.js';
import type { Case, Contender, Plan } from './plan.js';

export type Outcome = 'finished' | 'out-of-time' | 'out-of-memory' | 'failed';

/** One run of one algorithm on one instance. */
export interface Trial extends Case {
  readonly contender: Contender;
  readonly outcome: Outcome;
  /** Reading the items, greedy's first answer and any reduction. */
  readonly setupMs: number;
  readonly searchMs: number;
  readonly work: number;
  readonly peakBytes: number;
  readonly value: number;
  readonly bound: number;
  /** As proved on the same instance by an exact algorithm, if one finished. */
  readonly optimum?: number;
}

export async function measure(
  problem: Problem,
  testCase: Case,
  contender: Contender,
  { timeLimitMs, memoryLimitMb }: Pick<Plan, 'timeLimitMs' | 'memoryLimitMb'>,
  signal: AbortSignal,
): Promise<Trial> {
  let firstAnswerMs: number | undefined;
  const { racers, value, bound, elapsedMs } = await startTunedRace(
    problem,
    {
      algorithms: [contender.algorithm],
      epsilon: testCase.epsilon,
      timeLimitMs,
      memoryLimitBytes: memoryLimitMb * 1e6,
      signal,
      onProgress: (best) => (firstAnswerMs ??= best.elapsedMs),
    },
    contender.tuning,
  ).result;
  const { state, timeMs = 0, work = 0, peakBytes = 0 } = racers.at(0) ?? {};
  const stopped = state === 'gave-up' ? 'out-of-memory' : 'out-of-time';
  return {
    ...testCase,
    contender,
    outcome: state === 'finished' || state === 'failed' ? state : stopped,
    setupMs: firstAnswerMs ?? elapsedMs,
    searchMs: timeMs,
    work,
    peakBytes,
    value,
    bound,
  };
}
