import { checkLoads } from '../../problem/bags/check.js';
import { deal, type Share, withWeightless } from '../../problem/bags/deal.js';
import { indexesBy } from '../../problem/bags/materials.js';
import { type BagsModel, roomOf, sizeOf, usableBags } from '../../problem/bags/model.js';
import { whyImpossible } from '../../problem/bags/verdict.js';
import { wholeSizes } from '../../problem/bags/whole.js';
import { scoring, wholeWorth } from '../../problem/bags/worth.js';
import { total } from '../../problem/column.js';
import { sumAll, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import { copiesIn, type Plan, type SeveralInstance } from '../../solvers/several/instance.js';
import type { Prepared, Rounding, Verdict } from '../kind.js';

/** The most copies of each item that are worth placing and for which the bags have room. */
function wantedCopies(model: BagsModel): Float64Array {
  const bags = usableBags(model).map((bag) => model.bags[bag]);
  const largest = bags.length > 0 ? roomOf(model, bags[0]) : -1n;
  const endless = bags.find(({ count }) => count === Infinity);
  const limited = bags.filter(({ count }) => count < Infinity);
  const room = limited.reduce((sum, bag) => sum + roomOf(model, bag) * BigInt(bag.count), 0n);
  return model.max.map((max, item) => {
    const size = sizeOf(model, item);
    if (size > largest || model.values.units[item] <= 0) return model.min[item];
    return size === 0n || (endless && size <= roomOf(model, endless))
      ? max
      : Math.min(max, Number(room / size));
  });
}

/** Shares out the copies taken of a merged item: every member's min, and the rest in their order. */
function shareOut(members: readonly number[], taken: number, min: Float64Array, max: Float64Array): Share[] {
  let spare = taken - sumOf(min, members);
  return members
    .map((index) => {
      const extra = Math.min(spare, max[index] - min[index]);
      spare -= extra;
      return { index, left: min[index] + extra };
    })
    .filter(({ left }) => left > 0);
}

/** One material that is not unbounded, in whole numbers, with equal items merged and equal bags too. */
export function* prepare(
  model: BagsModel,
  rounding: Rounding,
): Steps<Prepared<SeveralInstance, Plan> | Verdict> {
  const impossible = whyImpossible(model);
  if (impossible) return { status: 'infeasible', reason: impossible };
  yield;
  const whole = yield* wholeSizes(model, wantedCopies(model), rounding);
  const { copies, sizes, usable, rooms, weightless, rounded } = whole;
  const values = yield* wholeWorth(model.values, copies, 'value');
  const pieceCount = sumAll(copies);

  yield;
  const open = [...copies.keys()].filter((item) => copies[item] > 0);
  open.sort((a, b) => sizes[b] - sizes[a] || values.amounts[b] - values.amounts[a]);
  yield;
  const items = [...indexesBy(open, (item) => `${sizes[item]} ${values.amounts[item]}`).values()];
  yield;
  const holding = usable.filter((bag) => rooms[bag] >= sizes[open[open.length - 1]]).reverse();
  const bags = [...indexesBy(holding, (bag) => rooms[bag]).values()];
  const countOf = (members: readonly number[]): number =>
    members.reduce((sum, bag) => sum + model.bags[bag].count, 0);
  const instance: SeveralInstance = {
    weights: Float64Array.from(items, ([item]) => sizes[item]),
    values: Float64Array.from(items, ([item]) => values.amounts[item]),
    min: Float64Array.from(items, (members) => sumOf(model.min, members)),
    max: Float64Array.from(items, (members) => sumOf(copies, members)),
    capacities: Float64Array.from(bags, ([bag]) => rooms[bag]),
    counts: Float64Array.from(bags, (members) => Math.min(pieceCount, countOf(members))),
  };

  return {
    instance,
    rounded,
    ...scoring(values, total(model.values, weightless), pieceCount, 1n),
    check(plan) {
      const taken = copiesIn(plan, items.length);
      const itemShares = items.map((members, item) => shareOut(members, taken[item], model.min, copies));
      const bagShares = bags.map((members) =>
        members.map((index) => ({ index, left: model.bags[index].count })),
      );
      return checkLoads(model, withWeightless(deal(plan, itemShares, bagShares), weightless, usable[0]));
    },
  };
}
