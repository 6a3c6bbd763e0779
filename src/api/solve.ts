import type { AnyProblem, Race, Result, SolveOptions } from '../problem/types.js';
import type { Tuning } from '../solvers/tuning.js';
import { decide, read } from '../race/decide.js';
import { inSession } from './options.js';
import { toResult } from './result.js';
import type { Session } from '../race/session.js';
import { bareStanding, type Observer } from '../kinds/standing.js';

const PROGRESS_MS = 100;

/** Finds the best selection. Bad input rejects with a `KnapsackError`. */
export function solve(problem: AnyProblem, options?: SolveOptions): Promise<Result> {
  return startTunedRace(problem, options).result;
}

/** Like `solve`, with a handle that cancels single racers. */
export function startRace(problem: AnyProblem, options?: SolveOptions): Race {
  return startTunedRace(problem, options);
}

/** For the lab and the tests, which switch refinements off. */
export function startTunedRace(
  problem: AnyProblem,
  options: SolveOptions = {},
  tuning?: Partial<Tuning>,
): Race {
  let current: Session | undefined;
  return {
    result: inSession(options, (session) => race(problem, (current = session), options.onProgress), tuning),
    cancel: (algorithm) => (algorithm ? current?.cancel(algorithm) : current?.stop()),
  };
}

async function race(
  problem: AnyProblem,
  session: Session,
  onProgress?: (best: Result) => void,
): Promise<Result> {
  const model = await read(problem, session);
  const itemCount = model?.min.length ?? problem.items.length;
  let failure: { error: unknown } | undefined;
  let nextProgress = 0;
  const observer: Observer = (standing, urgent) => {
    if (!onProgress || failure || (!urgent && session.elapsedMs < nextProgress)) return;
    nextProgress = session.elapsedMs + PROGRESS_MS;
    try {
      onProgress(toResult(standing(), itemCount, session.elapsedMs));
    } catch (error) {
      // The caller's own error ends the race and comes back as its rejection.
      failure = { error };
      session.stop();
    }
  };

  let standing = model
    ? await decide(model, session, observer)
    : bareStanding({ goal: problem.goal ?? 'pack' }, 'unknown');
  if (model?.goal === 'match') {
    observer(() => standing, true);
    const { withMatchDetails } = await import('../explain/match-details.js');
    standing = await withMatchDetails(model, standing, session);
  }
  if (failure) throw failure.error;
  const result = toResult(standing, itemCount, session.elapsedMs);
  if (onProgress) onProgress(result);
  return result;
}
