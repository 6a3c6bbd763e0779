import { type ChoiceInstance, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { type Case, sharpestSplit, tilted } from '../shared/tilt.js';
import { type Counting, type Linear, splitAtCount } from './count-split.js';
import { type Relaxation, relax } from './relaxation.js';
import { NOTHING, openStages } from './stages.js';

function linearOf(capacity: number, counts: Float64Array, relaxation: Relaxation): Linear {
  const { base, weight, value, slope, bound, breakStep } = relaxation;
  const fraction = (capacity - weight) / slope.weight;
  const added = sumOf(counts, breakStep.to) - sumOf(counts, breakStep.from);
  return {
    bound,
    height: value + fraction * slope.value,
    count: sumOf(counts, base.flat()) + fraction * added,
  };
}

/**
 * Splits the selections by a count of their options: of all that weigh anything, of those heavy enough to
 * make room for the break step, or of those on its heavier side, whichever bounds best.
 */
export function* splitChoices(instance: ChoiceInstance, relaxation: Relaxation, run: Run): Steps<Case[]> {
  const { weights, capacity } = instance;
  const { from, to } = relaxation.breakStep;
  const excess = relaxation.weight + relaxation.slope.weight - capacity;
  const middle = (sumOf(weights, from) + sumOf(weights, to)) / 2;
  const tests = [
    (weight: number) => weight !== 0,
    (weight: number) => Math.abs(weight) >= excess,
    (weight: number) => weight > middle,
  ];
  function countIf(counted: (weight: number) => boolean): Counting<ChoiceInstance> {
    const counts = weights.map((weight) => Number(counted(weight)));
    return {
      counts,
      plain: linearOf(capacity, counts, relaxation),
      *relaxed(priced) {
        if (run.spend(weights.length)) yield;
        return linearOf(capacity, counts, yield* relax(priced));
      },
    };
  }
  return yield* sharpestSplit(
    tests,
    (test) => splitAtCount(instance, countIf(test), run),
    relaxation.bound,
    run,
  );
}

/** A part of an instance, with the options that all its selections add. */
export interface Narrowed {
  readonly instance: ChoiceInstance;
  readonly fixed: readonly number[];
  /** Each option's index in the whole instance. */
  readonly options: readonly number[];
}

/** What is left open for a case's selections that reach `target`. Near the case's bound, that is little. */
export function* narrow(whole: ChoiceInstance, open: Case, target: number): Steps<Narrowed> {
  const priced = tilted(whole, open);
  const relaxation = yield* relax(priced);
  const stages = yield* openStages(priced, relaxation, target - open.penalty * open.limit, false);
  const reopened = new Set(stages.flatMap(({ base }) => base));
  const fixed = relaxation.base.flat().filter((option) => !reopened.has(option));
  const options = stages.flatMap((stage) => stage.options);
  const starts = new Int32Array(stages.length + 1);
  stages.forEach((stage, at) => (starts[at + 1] = starts[at] + stage.options.length));
  const pick = (amounts: Float64Array): Float64Array =>
    Float64Array.from(options, (option) => (option === NOTHING ? 0 : amounts[option]));
  const instance = {
    weights: pick(whole.weights),
    values: pick(whole.values),
    capacity: whole.capacity - sumOf(whole.weights, fixed),
    starts,
    several: Uint8Array.from(stages, ({ several }) => Number(several)),
    exact: whole.exact,
  };
  return { instance, fixed, options };
}
