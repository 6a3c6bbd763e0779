import { checkLoads } from '../../problem/bags/check.js';
import { deal, withWeightless } from '../../problem/bags/deal.js';
import { indexesBy } from '../../problem/bags/materials.js';
import type { BagsModel } from '../../problem/bags/model.js';
import { whyImpossible } from '../../problem/bags/verdict.js';
import { wholeSizes } from '../../problem/bags/whole.js';
import { scoring, wholeWorth, type Worth } from '../../problem/bags/worth.js';
import { sumAll, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Load } from '../../problem/types.js';
import type { CuttingInstance, Plan } from '../../solvers/cutting/instance.js';
import type { Prepared, Rounding, Verdict } from '../kind.js';

export interface PreparedCutting extends Prepared<CuttingInstance, Plan> {
  /** The way back from the user's loads to a plan of the instance. */
  planOf(loads: readonly Load[]): Plan;
}

/** Scales the costs so that the dearest bag for every piece would still add up to under 2^52. */
function wholeCosts(model: BagsModel, usable: readonly number[], pieces: number): Steps<Worth> {
  const units = model.bags.map(({ cost }) => cost);
  const uses = new Float64Array(units.length);
  for (const bag of usable) uses[bag] = 1;
  if (usable.length > 0) uses[usable.reduce((a, b) => (units[b] > units[a] ? b : a))] += 2 * pieces;
  return wholeWorth({ places: model.costPlaces, units }, uses, 'cost');
}

function indexOfMembers(merged: readonly (readonly number[])[]): Map<number, number> {
  return new Map(merged.flatMap((members, index) => members.map((member) => [member, index] as const)));
}

function toPlan(loads: readonly Load[], items: number[][], bags: number[][]): Plan {
  const [lengthOf, stockOf] = [indexOfMembers(items), indexOfMembers(bags)];
  return loads.flatMap(({ bag, repeat, items: placed }) => {
    const counts = new Map<number, number>();
    for (const { item, count } of placed) {
      const length = lengthOf.get(item);
      if (length !== undefined) counts.set(length, count + (counts.get(length) ?? 0));
    }
    const pieces = [...counts].map(([item, count]) => ({ item, count }));
    return pieces.length > 0 ? [{ stock: stockOf.get(bag) as number, repeat, pieces }] : [];
  });
}

/** One material in whole numbers, with equal lengths merged, and equal stocks too. */
export function* prepare(model: BagsModel, rounding: Rounding): Steps<PreparedCutting | Verdict> {
  const reason = whyImpossible(model);
  if (reason) return { status: 'infeasible', reason };
  yield;
  const { copies, sizes, usable, rooms, weightless, rounded } = yield* wholeSizes(model, model.max, rounding);
  const pieceCount = sumAll(copies);
  const costs = yield* wholeCosts(model, usable, pieceCount);

  const cut = [...copies.keys()].filter((item) => copies[item] > 0).sort((a, b) => sizes[b] - sizes[a]);
  yield;
  const items = [...indexesBy(cut, (item) => sizes[item]).values()];
  const bags = [...indexesBy(usable, (bag) => `${rooms[bag]} ${costs.amounts[bag]}`).values()];
  const instance: CuttingInstance = {
    lengths: items.map(([item]) => sizes[item]),
    demands: items.map((members) => sumOf(copies, members)),
    stocks: bags.map((members) => ({
      capacity: rooms[members[0]],
      count: Math.min(
        pieceCount,
        members.reduce((sum, bag) => sum + model.bags[bag].count, 0),
      ),
      cost: costs.amounts[members[0]],
    })),
  };

  // Pieces that take no room need a bag of their own only if there are no others.
  const cheapest = usable.reduce((a, b) => (model.bags[b].cost <= model.bags[a].cost ? b : a), usable[0]);
  const base = pieceCount === 0 && sumAll(weightless) > 0 ? model.bags[cheapest].cost : 0n;
  return {
    instance,
    rounded,
    ...scoring(costs, { units: base, places: model.costPlaces }, pieceCount, -1n),
    check(plan) {
      const itemShares = items.map((members) => members.map((index) => ({ index, left: copies[index] })));
      const bagShares = bags.map((members) =>
        members.map((index) => ({ index, left: model.bags[index].count })),
      );
      return checkLoads(model, withWeightless(deal(plan, itemShares, bagShares), weightless, cheapest));
    },
    planOf: (loads) => toPlan(loads, items, bags),
  };
}
