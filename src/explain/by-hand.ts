import { kindOf } from '../kinds/registry.js';
import type { Checked } from '../problem/check.js';
import { openChoices } from '../problem/choices.js';
import { ceilDivide } from '../problem/decimal.js';
import { type Model, NO_GROUP } from '../problem/model.js';
import type { Steps } from '../problem/steps.js';
import { sortedIndexes } from '../solvers/shared/sort.js';
import { decide } from '../race/decide.js';
import type { Session } from '../race/session.js';

/** What picking by value per weight gets, if it gets a selection at all. */
export async function pickByHand(model: Model, session: Session): Promise<Checked | undefined> {
  const kind = await kindOf(model);
  const counts = await session.drive(pickInOrder(model));
  const picked = counts && kind.checkCounts?.(model, counts);
  if (picked || model.goal === 'match' || session.stopped) return picked;
  // Where groups must be served, room freed or rules kept, the nearest thing is the kind's own greedy.
  return (await session.within(Infinity, (inner) => decide(model, inner), { algorithms: ['greedy'] }))
    .selection;
}

/** Packing takes the best ratios that fit. Covering takes the cheapest until the target is reached. */
function* pickInOrder(model: Model): Steps<Float64Array | undefined> {
  const choices = openChoices(model);
  if ('code' in choices) return undefined;
  const { spare, groups, sign } = choices;
  const { weights, values, groupRule } = model;
  const covers = sign < 0;
  // Items that gain for no weight come first.
  const merit = spare.map((_, index) => {
    const [weight, gain] = [Number(weights.units[index]), sign * Number(values.units[index])];
    return weight > 0
      ? gain / weight
      : gain > 0 && (weight === 0 || !covers)
        ? Number.MAX_VALUE
        : -Number.MAX_VALUE;
  });

  const counts = model.min.slice();
  const served = new Set<number>();
  let room = choices.room;
  for (const index of yield* sortedIndexes(merit.length, (a, b) => merit[b] - merit[a])) {
    if (merit[index] === -Number.MAX_VALUE || (merit[index] <= 0 && (!covers || room >= 0n))) break;
    if (spare[index] === 0 || (groupRule !== 'at-least-one' && served.has(groups[index]))) continue;
    const weight = BigInt(weights.units[index]);
    let wanted = Infinity;
    if (weight > 0n && !covers) wanted = Math.max(0, Number(room / weight));
    if (weight > 0n && merit[index] <= 0) wanted = Number(ceilDivide(-room, weight));
    const copies = Math.min(spare[index], wanted);
    if (copies === Infinity) return undefined;
    counts[index] += copies;
    room -= BigInt(sign * copies) * weight;
    if (copies > 0 && groups[index] !== NO_GROUP) served.add(groups[index]);
  }
  return counts;
}
