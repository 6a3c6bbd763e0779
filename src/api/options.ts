import { checkChoice, refuseOption } from '../problem/model.js';
import { type Algorithm, ALL_ALGORITHMS, type SolveOptions } from '../problem/types.js';
import { Pool } from '../pool/pool.js';
import { Session, type Settings } from '../race/session.js';
import { DEFAULT_TUNING, type Tuning } from '../solvers/tuning.js';

/** Shared by every race and element of a page. */
const pool = new Pool(
  () => new Worker(new URL('../../workers/racer.ts', import.meta.url), { type: 'module' }),
);

/** 1 GB, or an eighth of a smaller device. Safari and Firefox do not tell, so there a phone counts as 3 GB. */
function defaultMemoryBytes(): number {
  const device: { deviceMemory?: number; userAgent?: string } = globalThis.navigator ?? {};
  const gigabytes = device.deviceMemory ?? (/Mobi|Android/.test(device.userAgent ?? '') ? 3 : 8);
  return Math.min(1, gigabytes / 8) * 1e9;
}

/** Each caller has its own kind of progress. */
type Options = Omit<SolveOptions, 'onProgress'> & { readonly onProgress?: unknown };

function readSettings(options: Options, tuning: Partial<Tuning>): Settings {
  if (typeof options !== 'object' || !options) refuseOption('options', options, 'an object');
  const { algorithms, epsilon = 0.01, stopAt = 'optimal', timeLimitMs = Infinity } = options;
  const { memoryLimitBytes = defaultMemoryBytes(), signal, onProgress } = options;
  if (algorithms !== undefined && (!Array.isArray(algorithms) || algorithms.length === 0)) {
    refuseOption(
      'algorithms',
      Array.isArray(algorithms) ? 'empty' : algorithms,
      `a list from ${ALL_ALGORITHMS.join(', ')}`,
    );
  }
  if (typeof epsilon !== 'number' || !(epsilon > 0 && epsilon < 1)) {
    refuseOption('epsilon', epsilon, 'a number above 0 and below 1, such as 0.01');
  }
  if (typeof timeLimitMs !== 'number' || !(timeLimitMs >= 0))
    refuseOption('timeLimitMs', timeLimitMs, '0 or more milliseconds');
  if (typeof memoryLimitBytes !== 'number' || !(memoryLimitBytes > 0)) {
    refuseOption('memoryLimitBytes', memoryLimitBytes, 'a number of bytes above 0');
  }
  // An AbortController in place of its signal is the usual slip.
  if (signal && typeof signal.addEventListener !== 'function')
    refuseOption('signal', signal, 'an AbortSignal');
  if (onProgress && typeof onProgress !== 'function') refuseOption('onProgress', onProgress, 'a function');
  return {
    algorithms:
      algorithms &&
      [...new Set<Algorithm>(algorithms)].map((algorithm) =>
        checkChoice('An algorithm', algorithm, ALL_ALGORITHMS),
      ),
    isMain: true,
    epsilon,
    stopAt: checkChoice('stopAt', stopAt, ['optimal', 'first', 'all']),
    // A state list indexes at most 2^27 states.
    memoryBytes: Math.min(memoryLimitBytes, 4e9),
    tuning: { ...DEFAULT_TUNING, reduce: stopAt !== 'all', ...tuning },
  };
}

/** Runs `work` in a session that the options' signal and time limit stop. */
export async function inSession<Value>(
  options: Options,
  work: (session: Session) => Promise<Value>,
  tuning: Partial<Tuning> = {},
): Promise<Value> {
  const session = new Session(readSettings(options, tuning), pool);
  const { signal, timeLimitMs = Infinity } = options;
  const stop = (): void => session.stop();
  if (signal) signal.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    return await session.within(timeLimitMs, work);
  } finally {
    if (signal) signal.removeEventListener('abort', stop);
  }
}
