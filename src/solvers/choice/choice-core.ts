import type { ChoiceInstance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { highestBound, tilted } from '../shared/tilt.js';
import { type RelaxedCase, splitChoices } from './choice-cardinality.js';
import { divisibilityBound, reachableValues } from './choice-divisibility.js';
import type { Aim } from './choice-frontier.js';
import { cheapestRoute, stagesAlong } from './choice-remainders.js';
import { ChoiceSearch } from './choice-search.js';
import { type Relaxation, relax } from './relaxation.js';
import { openStages, type Stage } from './stages.js';

/** A "one or more" group of up to this many options is cheap to take in whole. */
const SMALL_GROUP = 8;
/** A rough size of the hull corners and stages, which are objects. */
const BYTES_PER_OPTION = 200;

/** A case, and how far under its bound the next search aims. */
interface Descent extends RelaxedCase {
  bound: number;
  depth?: number;
}

/** The core algorithm for groups and exact totals. `run.best` must be the value of a known selection. */
export function* choiceCore(instance: ChoiceInstance, run: Run): Steps {
  const { starts, several } = instance;
  const { patience } = run.tuning;
  run.claim(BYTES_PER_OPTION * instance.weights.length);
  const relaxation = yield* relax(instance);
  run.prove(relaxation.bound);

  if (several.some((flag, group) => flag && starts[group + 1] - starts[group] > SMALL_GROUP * patience)) {
    // With one option of each such group pinned, a good selection comes quickly, and it breaks most of them up.
    const stages = yield* openStages(instance, relaxation, run.best + 1, true);
    yield* run.temporarily(pursue(instance, { relaxation }, stages, 2e5 * patience, run));
  }

  let cases: Descent[] | undefined;
  let reachable: (bound: number) => number;
  const whole: Descent = {
    counts: new Float64Array(instance.weights.length),
    limit: 0,
    penalty: 0,
    relaxation,
    bound: Infinity,
  };

  /** Aims ever further under the bound, down to `floor`, for as long as that is quick. */
  function* descend(open: Descent, floor: number, effort: number): Steps {
    const workLimit = run.work + effort;
    for (open.depth ??= 4; run.work < workLimit; open.depth *= 2) {
      const bound = reachable(Math.min(open.bound, run.bound));
      const least = Math.max(run.best + 1, bound - open.depth);
      if (
        bound <= run.best ||
        least < floor ||
        !(yield* run.temporarily(settle(instance, open, least, effort, run)))
      )
        return;
      open.bound = least - 1;
    }
  }

  function* aside(effort: number): Steps {
    reachable ??= reachableValues(instance);
    cases ??= yield* splitChoices(instance, relaxation, run);
    for (const open of cases) {
      run.prove(reachable(highestBound(cases)));
      if (open.penalty !== 0) yield* descend(open, -Infinity, effort);
    }
    run.prove(reachable(highestBound(cases)));
    // Where a tilt makes all options alike, the plain slope may still tell them apart.
    whole.bound = Math.min(whole.bound, run.bound);
    yield* descend(whole, (3 * relaxation.bound + run.best) / 4, effort / 2);
    run.prove(reachable(whole.bound));
  }
  while (!run.proved) yield* run.temporarily(search(instance, relaxation, run, aside));
}

/** Finds the optimum if it is in this case and worth `least` or more. False if the effort ran out. */
function* settle(
  instance: ChoiceInstance,
  tilt: RelaxedCase,
  least: number,
  effort: number,
  run: Run,
): Steps<boolean> {
  const { relaxation } = tilt;
  const stages = yield* openStages(
    tilted(instance, tilt),
    relaxation,
    least - tilt.penalty * tilt.limit,
    false,
  );
  if (run.spend(2 * instance.weights.length)) yield;
  return yield* pursue(instance, { relaxation, tilt, least }, stages, effort, run);
}

/** Searches until the end, or until the gap has shrunk so far that a fresh start has far fewer options. */
function* search(
  instance: ChoiceInstance,
  relaxation: Relaxation,
  run: Run,
  aside: (effort: number) => Steps,
): Steps {
  const gap = relaxation.bound - run.best;
  const stages = yield* openStages(instance, relaxation, run.best + 1, false);
  const expansion = new ChoiceSearch(instance, { relaxation }, stages, run);
  run.prove(divisibilityBound(instance, relaxation, stages, run.best));
  while (!run.proved) {
    if (yield* expansion.round()) return run.prove(run.best);
    const { effort } = expansion;
    if (effort <= 20 * instance.weights.length * run.tuning.patience) continue;
    const route = yield* cheapestRoute(instance, relaxation, stages, effort / 4, run);
    run.prove(route?.bound ?? Infinity);
    if (route && !run.proved) {
      const singles = yield* openStages(instance, relaxation, run.best + 1, true);
      const along = stagesAlong(instance, relaxation, singles, route);
      yield* run.temporarily(pursue(instance, { relaxation }, along, effort, run));
    }
    if (!run.proved) yield* aside(2 * effort);
    if (relaxation.bound - run.best < gap / 2) return;
  }
}

/** False if the search needs rounds of more than `effort`. */
function* pursue(
  instance: ChoiceInstance,
  aim: Aim,
  stages: Stage[],
  effort: number,
  run: Run,
): Steps<boolean> {
  const expansion = new ChoiceSearch(instance, aim, stages, run);
  while (expansion.effort <= effort) if (yield* expansion.round()) return true;
  return false;
}
