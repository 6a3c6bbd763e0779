import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { type Part, wholeOf, withCounter } from './part.js';
import type { Counts, Program } from './program.js';
import { Relaxation, tighten } from './relaxation.js';
import { Tree } from './tree/tree.js';

/** Work between two reports of the bound. */
const STRETCH = 100_000;
/** A tree starts again when a better solution would fix all but this share of its variables. */
const RESTART_SHARE = 0.5;
const FEW_VARIABLES = 30;

/**
 * Searches a part until the run's work passes a limit. Returns what is left of it, or undefined if it holds
 * no further improvement. `report` is told the bound of the part as it falls.
 */
export function* searchPart(
  part: Part,
  run: Run<Counts>,
  workLimit: number,
  report?: (bound: number, progress: number) => void,
): Steps<Relaxation | undefined> {
  let root = yield* tighten(new Relaxation(part, run));
  while (root && run.work < workLimit) {
    report?.(root.bound, 0);
    const losses = root.losses();
    const { bound } = root.simplex.safe;
    const tree = new Tree(root);
    for (let best = run.best; run.work < workLimit; best = run.best) {
      if (yield* tree.search(Math.min(workLimit, run.work + STRETCH))) return void root.release();
      report?.(tree.bound, tree.progress);
      const gap = bound - root.target;
      if (gap < 0) return void root.release();
      if (run.best === best || losses.length < FEW_VARIABLES * run.tuning.patience || tree.progress > 0.3)
        continue;
      if (losses.reduce((open, loss) => open + +(loss <= gap), 0) < RESTART_SHARE * losses.length) break;
    }
    tree.abandon();
    root = yield* tighten(root);
  }
  return root;
}

/** Branch and bound on the linear relaxation, which may also split on the number of copies. */
export function* branchAndBound(program: Program, run: Run<Counts>): Steps {
  const counted = withCounter(wholeOf(program));
  if (run.spend(program.variables.length)) yield;
  yield* searchPart(counted, run, Infinity, (bound, progress) => {
    run.prove(bound);
    run.progress = progress;
  });
  run.prove(-Infinity);
}
