import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import type { Plan, SeveralInstance } from './instance.js';
import { selectMerged, tighten } from './merged.js';
import { Tree } from './price/tree.js';

/**
 * Looks for a plan that meets the bound, and lowers that target until one is found. A high target leaves so
 * little room to waste that few columns and few selections remain.
 */
export function* branchAndPrice(given: SeveralInstance, run: Run<Plan>): Steps {
  const instance = yield* tighten(given, run);
  run.prove((yield* selectMerged(instance, run, 100_000))?.bound ?? -Infinity);
  if (run.proved) return;
  const tree = new Tree(instance, run);
  if (yield* tree.search(0, 1)) return run.prove(-Infinity);
  run.prove(tree.rootBound);

  let step = 1;
  for (let lastWork = Infinity; !run.proved;) {
    const target = run.bound - step + 1;
    const before = run.work;
    yield* tree.search(target);
    run.prove(target > 0 ? target - 1 : -Infinity);
    const work = run.work - before;
    if (work < 2 * lastWork) step *= 2;
    lastWork = work;
  }
}
