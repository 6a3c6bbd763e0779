import { readInstance, valueOf } from './instances.js';
import { verify } from './problems/verify.js';

const RACERS = ['core', 'meet-in-the-middle', 'branch-and-bound', 'dp-weight', 'dp-value'];

export async function sendProblem(page, path) {
  const problem = readInstance(path);
  await page.evaluate((json) => void (window.problem = JSON.parse(json)), JSON.stringify(problem));
  return problem;
}

/** Our times on one instance. A wrong answer ends the benchmark. */
export async function timeOurs(page, { name, path, optimum }, limitMs, { alone, once }) {
  const problem = await sendProblem(page, path);
  const isPlain = path.endsWith('.kp');
  const sign = ['cover', 'fit-all'].includes(problem.goal) ? -1 : 1;

  async function time(options) {
    const json = await page.evaluate(
      (args) => window.bench.timeSolve(window.problem, ...args).then(JSON.stringify),
      [options, { once, watch: !isPlain }],
    );
    const runs = JSON.parse(json);
    for (const run of runs.filter(({ status }) => status !== 'unknown')) {
      const { status, value, bound, counts } = run;
      const holds =
        (isPlain ? valueOf(problem, counts) : verify(problem, run)) === value &&
        sign * bound >= sign * (optimum ?? value);
      if (!holds || (status === 'optimal' && value !== (optimum ??= value))) {
        throw new Error(
          `Wrong answer on ${name}: ${status}, ${value} with bound ${bound}; the optimum is ${optimum}.`,
        );
      }
    }
    const { status, value, bound, ms, winner, answerMs, gapAfterSecond } = runs.reduce((a, b) =>
      b.ms < a.ms ? b : a,
    );
    const peakBytes = Math.max(...runs.map((run) => run.peakBytes));
    const proved = status === 'optimal' && ms <= limitMs;
    return {
      proved,
      sign,
      value,
      bound,
      ms,
      firstMs: runs[0].ms,
      answerMs,
      gapAfterSecond,
      winner,
      peakBytes,
    };
  }

  const race = await time({ timeLimitMs: limitMs });
  if (!alone || !isPlain) return race;
  // A racer that needs longer than the race cannot be the one that the race should have matched.
  const solos = [];
  for (const algorithm of RACERS)
    solos.push(await time({ algorithms: [algorithm], timeLimitMs: race.ms + 1 }));
  return { ...race, aloneMs: Math.min(race.ms, ...solos.filter(({ proved }) => proved).map(({ ms }) => ms)) };
}
