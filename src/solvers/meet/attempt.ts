import type { Steps } from '../../problem/steps.js';
import { fixItems, type Reduction, restore } from '../reduce/reduction.js';
import type { Run } from '../run.js';
import { byRatio, byWeight, sortedIndexes } from '../shared/sort.js';
import type { Arranged } from './sides.js';
import { type Guide, meet } from './two-lists.js';

/** The items that are still free for some target, arranged for a pass. */
export interface Focus {
  readonly reduction: Reduction;
  readonly arranged: Arranged;
}

export function* focus(free: Reduction, run: Run): Steps<Focus> {
  const size = free.instance.weights.length;
  yield;
  const reduction = fixItems(free, [], yield* sortedIndexes(size, byWeight(free.instance)));
  const ratioOrder = yield* sortedIndexes(size, byRatio(reduction.instance));
  if (run.spend(10 * size)) yield;
  return { reduction, arranged: { ...reduction.instance, ratioOrder } };
}

/** Finds the optimum if it reaches `target`, or else proves that it does not. False if the effort ran out. */
export function* attempt(
  { reduction, arranged }: Focus,
  target: number,
  run: Run,
  effort: number,
  guide?: Guide,
): Steps<boolean> {
  const meeting = yield* run.temporarily(meet(arranged, target - reduction.fixedValue, run, effort, guide));
  if (!meeting) return false;
  yield;
  run.offer(reduction.fixedValue + meeting.value, () => restore(reduction, meeting.select()));
  run.prove(target - 1);
  return true;
}
