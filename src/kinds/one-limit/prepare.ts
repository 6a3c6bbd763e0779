import { check } from '../../problem/check.js';
import { type Choices, openChoices } from '../../problem/choices.js';
import { totalUnits } from '../../problem/column.js';
import { limitCopies } from '../../problem/copies.js';
import { abs, decimalToNumber, floorDivide } from '../../problem/decimal.js';
import { KnapsackError, notice } from '../../problem/errors.js';
import { type Chosen, type Instance, sumAll } from '../../problem/instance.js';
import type { Model } from '../../problem/model.js';
import { scaleColumn } from '../../problem/scale.js';
import type { Steps } from '../../problem/steps.js';
import { whyInfeasible, whyUnbounded } from '../../problem/verdict.js';
import type { Prepared, Rounding, Verdict } from '../kind.js';
import { decode, type Encoder } from './encoding.js';

function tooManyCopies(index: number): KnapsackError {
  const template = 'Item {item}: more than 9,007,199,254,740,991 copies could be taken. Give it a lower max.';
  return new KnapsackError(notice('too-many-copies', template, { item: index + 1 }));
}

/** Settles what needs no search. For a match, a selection that adds up must be known to exist. */
function* analyse(model: Model): Steps<Choices | Verdict> {
  const choices = openChoices(model);
  if ('code' in choices) return { status: 'infeasible', reason: choices };
  yield;
  const infeasible = whyInfeasible(model, choices);
  if (infeasible) return { status: 'infeasible', reason: infeasible };
  const unbounded = whyUnbounded(model, choices);
  if (unbounded) return { status: 'unbounded', reason: unbounded };
  yield;
  limitCopies(choices);
  for (let index = 0; index < model.min.length; index++) {
    if (model.min[index] + choices.spare[index] > Number.MAX_SAFE_INTEGER) throw tooManyCopies(index);
  }
  return choices;
}

/** The way from a model with one limit to whole numbers, which plain and grouped lists share. */
export function* prepare<Encoded extends Instance>(
  model: Model,
  rounding: Rounding,
  encode: Encoder<Encoded>,
): Steps<Prepared<Encoded, Chosen> | Verdict> {
  const choices = yield* analyse(model);
  if ('status' in choices) return choices;
  const { spare, sign } = choices;
  const weights = yield* scaleColumn(
    choices.weights,
    spare,
    rounding === 'lenient' ? 'down' : 'up',
    'weight',
  );
  const values = yield* scaleColumn(choices.values, spare, 'nearest', 'value');
  yield;
  const room = floorDivide(choices.room, weights.divisor);
  const encoding = encode(choices, { weights: weights.amounts, values: values.amounts, room });
  yield;

  const { places } = choices.values;
  const loss = values.rounded ? (BigInt(sumAll(spare)) * values.divisor) / 2n : 0n;
  const required = totalUnits(choices.values, model.min);
  const toUser = (score: number, margin: bigint): number =>
    decimalToNumber({
      units: BigInt(sign) * (required + BigInt(score + encoding.baseValue) * values.divisor + margin),
      places,
    });
  return {
    instance: encoding.instance,
    check: (chosen) => check(model, decode(encoding, model.min, chosen)),
    rounded: weights.rounded,
    valueLoss: values.rounded ? { units: loss, places } : undefined,
    blurs: ({ units }) => values.coarse === true && loss * 10_000n > abs(units),
    userValue: (score) => toUser(score, 0n),
    userBound: (score) => toUser(score, loss),
    scoreOf: ({ counts }) =>
      counts.reduce(
        (sum, count, index) => sum + Math.min(spare[index], count - model.min[index]) * values.amounts[index],
        0,
      ) - encoding.baseValue,
  };
}
