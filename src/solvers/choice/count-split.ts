import { type Instance, sumAll } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { type Case, largestPenalty, type Tilt, tilted } from '../shared/tilt.js';

/** The optimum of a linear relaxation: its bound, that bound before rounding down, and its fractional count. */
export interface Linear {
  readonly bound: number;
  readonly height: number;
  readonly count: number;
}

/** A way to count items, with the linear relaxations of the instance as it is and of a tilted one. */
export interface Counting<Input extends Instance> {
  readonly counts: Float64Array;
  readonly plain: Linear;
  relaxed(priced: Input): Steps<Linear>;
}

interface Probe extends Case {
  readonly height: number;
  /** How the height changes with the penalty. */
  readonly gradient: number;
}

const MAX_PROBES = 24;

/**
 * The linear relaxation, `plain`, takes some whole items and a fraction of one. A real selection counts at
 * most that many, or at least one more, and each case has a bound of its own. Where value follows weight,
 * both are far tighter.
 */
export function* splitAtCount<Input extends Instance>(
  instance: Input,
  { counts, plain, relaxed }: Counting<Input>,
  run: Run,
): Steps<Case[]> {
  const total = instance.values.reduce((sum, value) => sum + Math.abs(value), 0);
  const totalCount = sumAll(counts) + 1;
  const largestExact = largestPenalty(total, counts);

  /** The bound is convex in the penalty: bracket its minimum, then try where the two tangents cross. */
  function* lowestBound(limit: number, direction: 1 | -1): Steps<Case> {
    let near = probeOf({ counts, limit, penalty: 0 }, plain);
    let far: Probe | undefined;
    let best = near;
    let stride = Math.ceil(total / totalCount / 8);
    for (let probes = 0; probes < MAX_PROBES; probes++, stride *= 4) {
      let penalty = direction * Math.min(stride, largestExact);
      if (far) {
        const rise = far.height - near.height - far.gradient * (far.penalty - near.penalty);
        penalty = Math.round(near.penalty + rise / (near.gradient - far.gradient));
      }
      const isNew =
        (penalty - near.penalty) * direction > 0 && (!far || (far.penalty - penalty) * direction > 0);
      if (!isNew || best.bound <= run.best) break;
      const tilt = { counts, limit, penalty };
      const next = probeOf(tilt, yield* relaxed(tilted(instance, tilt)));
      if (next.bound < best.bound) best = next;
      if (next.gradient * direction < 0) near = next;
      else far = next;
    }
    return best;
  }

  const limit = Math.floor(plain.count);
  return [yield* lowestBound(limit, 1), yield* lowestBound(limit + 1, -1)];
}

function probeOf(tilt: Tilt, { bound, height, count }: Linear): Probe {
  const refund = tilt.penalty * tilt.limit;
  return { ...tilt, bound: refund + bound, height: refund + height, gradient: tilt.limit - count };
}
