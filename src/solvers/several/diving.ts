import { sumAll } from '../../problem/instance.js';
import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import type { Plan, SeveralInstance } from './instance.js';
import { Tree } from './price/tree.js';

/** Where the targets of successive dives lie, from the best plan to the bound. */
const AIMS = [0, 1, 0.5, 0, 0.8];
const GROWTH = 1.15;

/**
 * Short searches that fill a bag at a time as the linear program suggests, each with another target and other
 * choices. They find plans where many selections are equally good, and grow until one of them is a proof.
 */
export function* diving(instance: SeveralInstance, run: Run<Plan>): Steps {
  const tree = yield* Tree.of(instance, run);
  if (!tree) return;
  const random = seededRandom(instance.weights.length);
  let nodes = 10 + Math.min(sumAll(instance.counts), 2 * (instance.weights.length + instance.counts.length));
  for (let dive = 0; !run.proved; dive++, nodes *= GROWTH) {
    const aim = AIMS[dive % AIMS.length];
    const target = run.best < 0 ? 0 : run.best + Math.max(1, Math.floor(aim * (run.bound - run.best)));
    const noise = (): number => (dive < 2 ? 1 : 1 + random());
    yield* tree.search(target, { itemsFirst: dive % 3 === 2, noise, nodes });
  }
}
