import { type ChoiceInstance, sumAll, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { type Case, largestPenalty, sharpestSplit, tilted, wholePenalties } from '../shared/tilt.js';
import { lowestPenalty } from './choice-penalty.js';
import { type Relaxation, relax } from './relaxation.js';

/** A case with the relaxation of the tilted values, which gives its bound. */
export interface RelaxedCase extends Case {
  readonly relaxation: Relaxation;
}

/** The fractional count of the linear relaxation. */
function countOf(
  capacity: number,
  counts: Float64Array,
  { base, weight, slope, breakStep }: Relaxation,
): number {
  const added = sumOf(counts, breakStep.to) - sumOf(counts, breakStep.from);
  return sumOf(counts, base.flat()) + (added * (capacity - weight)) / slope.weight;
}

/**
 * Splits the selections by a count of their options: of all that weigh anything, of those heavy enough to
 * make room for the break step, or of those on its heavier side, whichever bounds best.
 */
export function* splitChoices(
  instance: ChoiceInstance,
  relaxation: Relaxation,
  run: Run,
): Steps<RelaxedCase[]> {
  const { weights, capacity } = instance;
  const { from, to } = relaxation.breakStep;
  const excess = relaxation.weight + relaxation.slope.weight - capacity;
  const middle = (sumOf(weights, from) + sumOf(weights, to)) / 2;
  const tests = [
    (weight: number) => weight !== 0,
    (weight: number) => Math.abs(weight) >= excess,
    (weight: number) => weight > middle,
  ];
  const sizes = instance.values.map(Math.abs);
  const totalValue = sumAll(sizes);
  const { slope } = relaxation;
  const price = slope.value / slope.weight;
  // No option is worth a penalty of more than this, even at a price far above the break slope.
  const steepest =
    1024 * sizes.reduce((most, size, at) => Math.max(most, size + Math.abs(price * weights[at])), 1);

  function* lowestCase(counts: Float64Array, limit: number, direction: 1 | -1): Steps<RelaxedCase> {
    let best: RelaxedCase = { counts, limit, penalty: 0, relaxation, bound: relaxation.bound };
    const largest = Math.min(steepest, largestPenalty(totalValue, counts));
    if (largest < 1) return best;
    const ideal = yield* lowestPenalty(instance, { counts, limit, penalty: direction * largest }, price, run);
    for (const size of wholePenalties(direction * ideal.penalty, ideal.height < run.best)) {
      if (best.bound <= Math.max(run.best, ideal.height)) break;
      const tilt = { counts, limit, penalty: direction * size };
      const relaxed = yield* relax(tilted(instance, tilt));
      const bound = tilt.penalty * limit + relaxed.bound;
      if (bound < best.bound) best = { ...tilt, bound, relaxation: relaxed };
      if (run.spend(4 * weights.length)) yield;
    }
    return best;
  }

  function* split(counted: (weight: number) => boolean): Steps<RelaxedCase[]> {
    const counts = weights.map((weight) => Number(counted(weight)));
    const limit = Math.floor(countOf(capacity, counts, relaxation));
    return [yield* lowestCase(counts, limit, 1), yield* lowestCase(counts, limit + 1, -1)];
  }
  return yield* sharpestSplit(tests, split, relaxation.bound, run);
}
