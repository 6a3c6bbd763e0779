import { generate, solve } from '../../src/index.js';
import { FAMILIES } from '../../src/problem/generate.js';

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Up to five runs, fewer once they have taken a second together. */
export async function timeRuns(work, most = 5) {
  const runs = [];
  for (let total = 0; runs.length < most && total < 1000; total += runs.at(-1).ms) {
    // The last race's losers may still be ending their turn.
    await pause(Math.min(25, 2 + (runs.at(-1)?.ms ?? 25)));
    const started = performance.now();
    const output = await work();
    runs.push({ ms: performance.now() - started, output });
  }
  return runs;
}

const peakBytesOf = ({ racers }) => racers.reduce((sum, { peakBytes }) => sum + peakBytes, 0);

/** Also notes when the first answer came, and the gap after a second. */
async function watchedSolve(problem, options) {
  const seen = {};
  const onProgress = ({ status, elapsedMs, gap }) => {
    if (status === 'unknown') return;
    seen.answerMs ??= elapsedMs;
    if (elapsedMs <= 1000) seen.gapAfterSecond = gap;
  };
  return Object.assign(await solve(problem, { ...options, onProgress }), seen);
}

export async function timeSolve(problem, options, { once, watch }) {
  const runs = await timeRuns(() => (watch ? watchedSolve : solve)(problem, options), once ? 1 : 5);
  return runs.map(({ ms, output }) => ({ ...output, ms, peakBytes: peakBytesOf(output) }));
}

/** To be called on a fresh page. */
export async function timeFirstSolve(options) {
  const problem = generate(options);
  await pause(300);
  const [first] = await timeRuns(() => solve(problem), 1);
  await warmUp();
  const warm = await timeRuns(() => solve(problem));
  if (warm.some(({ output }) => output.status !== 'optimal' || output.value !== first.output.value))
    throw new Error('Wrong answer: a first solve differs from a later one.');
  return { firstMs: first.ms, warmMs: Math.min(...warm.map(({ ms }) => ms)) };
}

/** Starts the workers and has their code compiled, on generated instances. */
export async function warmUp() {
  for (let seed = 1; seed <= 3; seed++) {
    for (const family of FAMILIES) {
      await solve(generate({ family, size: 300 * seed, range: family === 'jooken' ? 1e8 : 1e5, seed }), {
        timeLimitMs: 300,
      });
    }
  }
}
