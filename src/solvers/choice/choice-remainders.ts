import { gcd } from '../../problem/decimal.js';
import type { ChoiceInstance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { gainBound } from '../shared/arithmetic.js';
import type { Relaxation } from './relaxation.js';
import { gainsAt, NOTHING, type Stage } from './stages.js';

type Change = readonly [weight: number, value: number];

/** Steps that add up to every way of changing a stage, none of which gains at the break slope. */
function changesOf({ weights, values }: ChoiceInstance, { slope }: Relaxation, stage: Stage): Change[] {
  const own = (option: number): Change => (option === NOTHING ? [0, 0] : [weights[option], values[option]]);
  const swaps = stage.options
    .map(own)
    .map(([weight, value]): Change => [weight - stage.weight, value - stage.value]);
  if (!stage.several) return swaps;
  const base = new Set(stage.base);
  const additions = stage.options.filter((option) => !base.has(option)).map(own);
  // A base that is taken at a loss is a single option, which can only be replaced.
  if (gainsAt(slope, -stage.weight, -stage.value)) return [...additions, ...swaps];
  return [...additions, ...stage.base.map((option): Change => [-weights[option], -values[option]])];
}

/**
 * Gomory's group bound. The changes that cost nothing at the break slope move the weight only in multiples of
 * some step. The others, used as often as one likes, pay for each remainder that they reach, and so does the
 * room that is left over. It is exact where many groups offer the same few changes.
 */
export function* remainderBound(
  instance: ChoiceInstance,
  relaxation: Relaxation,
  stages: readonly Stage[],
  effort: number,
  run: Run,
): Steps<number> {
  const { slope } = relaxation;
  const room = instance.capacity - relaxation.weight;
  const changes = stages.flatMap((stage) => changesOf(instance, relaxation, stage));
  // Costs are values times the slope's weight, which keeps them whole. They must stay exact as well.
  const sizeOf = ([weight, value]: Change): number =>
    Math.abs(weight * slope.value) + Math.abs(value * slope.weight);
  const costOf = ([weight, value]: Change): number => weight * slope.value - value * slope.weight;
  const spare: Change = [room, run.best + 1 - relaxation.value];
  if (![spare, ...changes].every((change) => sizeOf(change) < 2 ** 51)) return Infinity;
  const step = changes.reduce(
    (common, change) => (costOf(change) === 0 ? gcd(change[0], common) : common),
    0,
  );
  if (step <= 1 || (slope.value <= 0 && !instance.exact)) return Infinity;

  const remainderOf = (weight: number): number => ((weight % step) + step) % step;
  const cheapest = new Map<number, number>();
  for (const change of changes) {
    const remainder = remainderOf(change[0]);
    if (remainder > 0 && costOf(change) < (cheapest.get(remainder) ?? Infinity))
      cheapest.set(remainder, costOf(change));
  }
  const moves = [...cheapest].sort((a, b) => a[1] - b[1]);

  let least = costOf(spare) + 1;
  const costs = new Map([[0, 0]]);
  const waiting = new Set([0]);
  const workLimit = run.work + effort;
  for (const from of waiting) {
    waiting.delete(from);
    const paid = costs.get(from) ?? 0;
    const leftOver = remainderOf(room - from);
    if (leftOver === 0 || !instance.exact) least = Math.min(least, paid + leftOver * slope.value);
    let tried = 0;
    for (; tried < moves.length && paid + moves[tried][1] < least; tried++) {
      const [to, cost] = [(from + moves[tried][0]) % step, paid + moves[tried][1]];
      if (cost >= (costs.get(to) ?? Infinity)) continue;
      costs.set(to, cost);
      waiting.add(to);
    }
    if (run.spend(8 + 8 * tried)) yield;
    if (run.work > workLimit) return Infinity;
  }
  return relaxation.value + gainBound(room * slope.value - least, 1, slope.weight);
}
