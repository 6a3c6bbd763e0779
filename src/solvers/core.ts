import type { Instance } from '../problem/instance.js';
import { seededRandom } from '../problem/random.js';
import type { Steps } from '../problem/steps.js';
import { type OrderedCase, splitByCount } from './core/cardinality.js';
import { proveByDivisibility } from './core/divisibility.js';
import { Expansion } from './core/expansion.js';
import { pairWithOutside } from './core/pairing.js';
import { polish } from './core/polish.js';
import type { Run } from './run.js';
import { highestBound } from './shared/tilt.js';

/**
 * Dynamic programming over a core that expands from the break item. Most lists end within the first round.
 * Each further round is twice as long, and comes with a search for better selections and tighter bounds
 * of about the same effort, so those never cost more than a constant factor.
 */
export function* core(instance: Instance, run: Run): Steps {
  const size = instance.weights.length;
  const plain = new Expansion(instance, run);
  const random = seededRandom(size);
  /** The open cases of a split by the number of items, each with a search in its own tilted order. */
  let cases: (OrderedCase & { search?: Expansion })[] | undefined;
  let boundedAt: { best: number; effort: number } | undefined;
  run.prove(plain.order.bound);
  yield;

  for (let effort = 1 + (2000 + size) * run.tuning.patience; !run.proved; effort *= 2) {
    run.prove(yield* round(plain, effort, random));
    if (run.proved) return;
    if (!boundedAt || run.best > boundedAt.best || effort >= 8 * boundedAt.effort) {
      boundedAt = { best: run.best, effort };
      yield* proveByDivisibility(instance, plain.order, run, effort);
    }
    if (run.proved || effort < 2 * size * run.tuning.patience) continue;

    cases ??= yield* splitByCount(instance, plain.order, run);
    for (const [at, open] of cases.entries()) {
      // A case that barely lowers the bound may still hold far better selections; it gets a smaller share.
      const closesGap = open.bound - run.best < (plain.order.bound - run.best) / 2;
      const isPromising = closesGap || (open.penalty !== 0 && open.bound === highestBound(cases));
      if (open.bound <= run.best || !isPromising || run.proved) continue;
      const search = open.search ?? new Expansion(instance, run, open);
      const bound = yield* round(search, closesGap ? effort : effort / 2, random);
      cases[at] = { ...open, search, bound: Math.min(open.bound, bound) };
    }
    run.prove(highestBound(cases));

    if (!run.proved && effort >= 16_000 * run.tuning.patience) yield* polish(plain, effort, random);
  }
}

/** Takes a search further. Returns a bound on its selections that beat the best value. */
function* round(search: Expansion, effort: number, random: () => number): Steps<number> {
  const { run } = search;
  const workLimit = run.work + effort;
  while (!search.exhausted && !run.proved && run.work < workLimit) yield* search.widen();
  const ended =
    search.exhausted || run.proved || (yield* run.temporarily(pairWithOutside(search, effort, random)));
  return ended ? run.best : search.bound();
}
