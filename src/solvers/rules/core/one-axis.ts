import type { ChoiceInstance } from '../../../problem/instance.js';
import type { Steps } from '../../../problem/steps.js';
import { choiceCore } from '../../choice/choice-core.js';
import { OutOfMemory } from '../../run.js';
import { offer } from '../part.js';
import type { Relaxation } from '../relaxation.js';
import type { Moves } from './moves.js';

const STAY = -1;

/** Each block as a group, with an option to stay. Undefined unless one upper limit is all that joins them. */
function asGroups(moves: Moves): { instance: ChoiceInstance; moveOf: Int32Array } | undefined {
  const { starts, steps, room, widths, falls, rises } = moves;
  if (!moves.isComplete || moves.axes !== 1 || room[0] < falls[0] || room[0] - widths[0] > falls[0])
    return undefined;
  const groups = starts.length - 1;
  const moveOf = new Int32Array(steps.length + groups).fill(STAY);
  const weights = new Float64Array(moveOf.length);
  const values = new Float64Array(moveOf.length);
  let size = 0;
  for (let move = 0; move < steps.length; move++) {
    const option = move + moves.blockOf[move] + 1;
    moveOf[option] = move;
    size += Math.abs((weights[option] = steps[move])) + Math.abs((values[option] = moves.values[move]));
  }
  if (size > 2 ** 52) return undefined;
  const instance = {
    weights,
    values,
    capacity: Math.min(room[0], rises[0]),
    starts: Int32Array.from(starts, (start, group) => start + group),
    several: new Uint8Array(groups),
    exact: false,
  };
  return { instance, moveOf };
}

/**
 * Blocks along one axis are a knapsack with groups, where state lists drop all that is heavier and worth less.
 * True if they found the best solution that is worth at least `least`, or that there is none.
 */
export function* searchOneAxis(
  relaxation: Relaxation,
  moves: Moves,
  least: number,
  mostWork: number,
): Steps<boolean> {
  const { run, part } = relaxation;
  const groups = asGroups(moves);
  if (!groups) return false;
  const inner = run.inner(Math.max(least, relaxation.target) - 1 - moves.anchorValue);
  const steps = choiceCore(groups.instance, inner);
  try {
    for (let isDone = false; !isDone && inner.work < mostWork;) {
      const { work } = inner;
      isDone = steps.next().done === true;
      const made = inner.improvement && Array.from(inner.improvement, (option) => groups.moveOf[option]);
      if (made) offer(part, moves.countsAfter(made.filter((move) => move !== STAY)), run);
      inner.improvement = undefined;
      run.peakBytes = Math.max(run.peakBytes, run.bytes + inner.peakBytes);
      if (run.spend(inner.work - work)) yield;
    }
  } catch (error) {
    if (!(error instanceof OutOfMemory)) throw error;
  }
  return inner.proved;
}
