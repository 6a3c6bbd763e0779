import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { fillInTurn } from '../fill.js';
import type { Tally } from '../tally.js';

const PASSES = 12;

/** Fills each stock as full as it can, in a few passes that try harder and harder. It proves nothing. */
export function* exactFill(tally: Tally): Steps {
  const random = seededRandom(3);
  for (let pass = 0; pass < PASSES && !tally.isOver; pass++) {
    const plan = yield* fillInTurn(tally.job, {
      effort: 30 * (pass + 1) ** 2,
      longestFirst: pass % 4 === 3,
      random: pass % 2 === 1 ? random : undefined,
    });
    if (plan) tally.offer(plan);
    if (tally.run.spend(20 * tally.job.lengths.length)) yield;
  }
}
