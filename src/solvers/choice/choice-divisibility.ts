import { floorDivide, gcd } from '../../problem/decimal.js';
import type { ChoiceInstance } from '../../problem/instance.js';
import { gainBound } from '../shared/arithmetic.js';
import { latticeBound, latticeOf, normalForm } from '../shared/lattice.js';
import type { Relaxation } from './relaxation.js';
import { NOTHING, type Stage } from './stages.js';

/** A bound from what all changes to the break solution have in common. It is at least `best`. */
export function divisibilityBound(
  instance: ChoiceInstance,
  relaxation: Relaxation,
  stages: readonly Stage[],
  best: number,
): number {
  const { slope } = relaxation;
  if (slope.value <= 0) return relaxation.bound;
  const weights: number[] = [];
  const values: number[] = [];
  for (const stage of stages) {
    for (const option of stage.options) {
      const weight = (option === NOTHING ? 0 : instance.weights[option]) - (stage.several ? 0 : stage.weight);
      const value = (option === NOTHING ? 0 : instance.values[option]) - (stage.several ? 0 : stage.value);
      if (weight === 0 && value === 0) continue;
      weights.push(Math.abs(weight));
      values.push(weight < 0 ? -value : value);
    }
  }

  const divisor = weights.reduce((common, weight) => gcd(weight, common), 0);
  const spare = instance.capacity - relaxation.weight;
  const room = divisor === 0 ? 0 : Math.floor(spare / divisor) * divisor;
  const bound = gainBound(room, slope.value, slope.weight);
  const lattice = latticeOf({ weights: Float64Array.from(weights), values: Float64Array.from(values) });
  const roof = { slope, breakWeight: 0, breakValue: 0, bound };
  return Math.max(
    best,
    relaxation.value + (lattice ? latticeBound(lattice, roof, room, best - relaxation.value) : bound),
  );
}

/** Where the total weight is exact, the values that go with it come in steps. This rounds a bound down to one. */
export function reachableValues({
  weights,
  values,
  capacity,
  exact,
}: ChoiceInstance): (bound: number) => number {
  if (!exact) return (bound) => bound;
  const [weight, value, period] = normalForm({
    weights: weights.map(Math.abs),
    values: values.map((each, at) => (weights[at] < 0 ? -each : each)),
  });
  if (weight * period === 0n || BigInt(capacity) % weight !== 0n) return (bound) => bound;
  const offset = (BigInt(capacity) / weight) * value;
  return (bound) => Number(offset + floorDivide(BigInt(bound) - offset, period) * period);
}
