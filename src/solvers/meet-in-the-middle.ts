import type { Instance } from '../problem/instance.js';
import type { Steps } from '../problem/steps.js';
import { attempt, focus, type Focus } from './meet/attempt.js';
import { descend } from './meet/descent.js';
import { dropDominated } from './reduce/drop-dominated.js';
import { fixByBounds } from './reduce/fix-by-bounds.js';
import { unreduced } from './reduce/reduction.js';
import type { Run } from './run.js';
import { RatioOrder } from './shared/ratio-order.js';

/**
 * Two state lists, from the lightest and from the heaviest item, joined where they meet. Every pass aims at
 * a value near the bound, which keeps the lists short: it finds the optimum, or lowers the bound and aims lower.
 */
export function* meetInTheMiddle(instance: Instance, run: Run): Steps {
  run.claim(100 * instance.weights.length);
  const undominated = yield* dropDominated(unreduced(instance));
  yield;
  const order = new RatioOrder(undominated.instance);
  const size = order.items.length;
  run.prove(order.bound);
  yield;
  const focusOn = (target: number): Steps<Focus> => focus(fixByBounds(undominated, target - 1, order), run);
  let depth = 8;
  const aim = (): number => Math.max(run.best + 1, run.bound - depth);

  // The linear bound alone settles lists whose optimum lies just under it.
  const effort = 1 + (5000 + 40 * size) * run.tuning.patience;
  for (const workLimit = run.work + effort; !run.proved; depth *= 4) {
    const target = aim();
    if (!(yield* attempt(yield* focusOn(target), target, run, workLimit - run.work))) break;
  }

  if (run.proved) return;

  // Otherwise outlines guide the passes. If they are too coarse, a finer grain gets one try.
  const { usual, fine } = grainsOf(undominated.instance);
  const plans = [
    { grain: usual, patience: 4 * effort },
    { grain: fine, patience: 64 * effort },
    { grain: usual, patience: Infinity },
  ];
  for (let plan = plans.shift(); plan && !run.proved;) {
    const target = aim();
    const focused = yield* focusOn(target);
    const outcome = yield* run.temporarily(descend(focused, target, plan.grain, plan.patience, run));
    if (typeof outcome === 'number') {
      // While few items are free a survey is cheap. After that, one more must be enough, so it has a margin.
      const isCheap = focused.arranged.weights.length < 0.5 * size;
      depth = isCheap ? 8 * depth : Math.max(4 * depth, Math.ceil(1.25 * (run.bound - outcome)) + depth);
    } else if (outcome === 'too-coarse') plan = plans.shift();
    else plan = plan.grain < instance.capacity ? { grain: 16 * plan.grain, patience: Infinity } : undefined;
  }

  // There is no memory even for the coarsest outlines.
  for (; !run.proved; depth *= 2) {
    const target = aim();
    yield* attempt(yield* focusOn(target), target, run, Infinity);
  }
}

/**
 * Some way above the distances between neighbouring weights, so that similar items fall together. The fine
 * grain goes by the shortest of them, as in small clusters the usual one leads to the next cluster.
 */
function grainsOf({ weights }: Instance): { usual: number; fine: number } {
  const steps = weights
    .subarray(4)
    .map((weight, at) => weight - weights[at])
    .sort();
  const grainAt = (quantile: number): number =>
    128 * Math.max(1, steps[Math.floor(quantile * steps.length)] ?? 0);
  const usual = grainAt(0.5);
  return { usual, fine: Math.min(usual / 16, grainAt(0.1)) };
}
