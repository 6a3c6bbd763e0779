import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import type { Plan, SeveralInstance } from './instance.js';
import { THOROUGH, Tree } from './price/tree.js';

/**
 * Looks for a plan that meets the bound, and lowers that target until one is found. A high target leaves so
 * little room to waste that few columns and few selections remain.
 */
export function* branchAndPrice(instance: SeveralInstance, run: Run<Plan>): Steps {
  const tree = yield* Tree.of(instance, run);
  if (!tree) return;
  yield* tree.search(0, { ...THOROUGH, nodes: 1 });
  let step = Math.ceil((run.bound - Math.max(0, run.best)) / 1024) || 1;
  for (let lastWork = Infinity; !run.proved;) {
    const before = run.work;
    yield* tree.search(run.bound - step + 1, THOROUGH);
    // Each search should take a few times as long as the last, so that together they cost little more than it.
    if (run.work - before < 2 * lastWork) step *= 2;
    lastWork = run.work - before;
  }
}
