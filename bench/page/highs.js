import { generate, writeProblem } from '../../src/index.js';
import { arcFlow } from '../problems/arc-flow.js';
import { pause, timeRuns } from './timing.js';

/** HiGHS does not look at its clock in every phase. */
const GRACE_MS = 1500;
/** A terminated worker keeps its core for two seconds. */
const DYING_MS = 2100;

let worker;

/** False if nothing was proved. A worker that fails or overruns is replaced. */
async function ask(model, limitMs) {
  let timer;
  const answer = await new Promise((resolve) => {
    timer = setTimeout(resolve, limitMs + GRACE_MS);
    worker.onmessage = ({ data }) => resolve(data);
    worker.postMessage({ model, limitMs });
  });
  clearTimeout(timer);
  if (answer !== undefined) return answer;
  worker.terminate();
  worker = undefined;
  await pause(DYING_MS);
  return false;
}

/** The value and best time of warm HiGHS, if it proves an optimum. Writing the model is not timed. */
export async function timeHighs(problem, limitMs) {
  const model = problem.bags ? problem.goal === 'fit-all' && arcFlow(problem) : writeProblem(problem, 'lp');
  if (!model) return undefined;
  if (!worker) {
    worker = new Worker(new URL('highs-worker.js', import.meta.url), { type: 'module' });
    for (const seed of [1, 2, 3])
      await ask(writeProblem(generate({ family: 'weakly-correlated', size: 200, seed }), 'lp'), 2000);
  }
  const answers = (await timeRuns(() => ask(model, limitMs))).map(({ output }) => output);
  return answers.filter(Boolean).sort((a, b) => a.ms - b.ms)[0];
}
