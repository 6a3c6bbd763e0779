import { type Checked, compareSelections } from '../problem/check.js';
import type { Model } from '../problem/model.js';
import { missOf } from '../race/match.js';
import { decide } from '../race/decide.js';
import type { Session } from '../race/session.js';
import { PricedModel } from './priced-model.js';

export interface Ranking {
  readonly selections: readonly Checked[];
  readonly complete: boolean;
}

export interface Input {
  readonly model: Model;
  readonly count: number;
  /** The optimum, if it is known. */
  readonly best?: Checked;
}

/** A part of the search space, which is solved only once its bound is the highest left. */
interface Part {
  /** For a match with a tolerance: no selection of the part is closer. Closeness counts before value. */
  readonly miss: bigint;
  /** In value units, negated for a cover. Once the part is solved, the score of its best selection. */
  readonly bound: bigint;
  model(): Model;
  readonly best?: Checked;
}

/**
 * Lawler's method: each selection that is taken splits what is left of its part into parts that differ from
 * it first at one item. Most of those are never solved, because their bounds stay too low.
 */
export async function rankSelections(
  { model, count, best }: Input,
  session: Session,
  publish: (soFar: Ranking) => void,
): Promise<Ranking> {
  const scoreOf = ({ value }: Checked): bigint => (model.goal === 'cover' ? -value.units : value.units);
  const miss = (selection: Checked): bigint => (model.tolerance ? missOf(model, selection) : 0n);
  const selections: Checked[] = [];
  // Rounded values can put two near-equal selections the wrong way round.
  const ranking = (complete: boolean): Ranking => ({
    selections: [...selections].sort((a, b) => Number(miss(a) - miss(b)) || compareSelections(model, b, a)),
    complete,
  });
  /** Each queue has its highest bound last. */
  let queues: Part[][] = [[{ miss: 0n, bound: 0n, model: () => model, best }]];

  while (selections.length < count && queues.length > 0) {
    const part = popHighest(queues);
    queues = queues.filter((queue) => queue.length > 0);
    if (part.best) {
      selections.push(part.best);
      publish(ranking(false));
      const rest =
        selections.length < count ? split(part.model(), part.best, scoreOf(part.best), miss(part.best)) : [];
      if (rest.length > 0) queues.push(rest);
      continue;
    }
    const { status, selection } = await decide(part.model(), session);
    if (status === 'optimal' && selection)
      queues.push([{ ...part, miss: miss(selection), bound: scoreOf(selection), best: selection }]);
    else if (status !== 'infeasible') return ranking(false);
    if (session.stopped) return ranking(false);
  }
  return ranking(true);
}

/** Of equal bounds, a solved part comes first, and then the latest. */
function popHighest(queues: Part[][]): Part {
  const top = (queue: Part[]): Part => queue[queue.length - 1];
  const lead = (a: Part, b: Part): bigint => b.miss - a.miss || a.bound - b.bound || (a.best ? 1n : 0n);
  const highest = queues.reduce((a, b) => (lead(top(a), top(b)) > 0n ? a : b));
  return highest.splice(-1)[0];
}

/** The parts of a model without one selection, by rising bound. */
function split(model: Model, { counts }: Checked, score: bigint, miss: bigint): Part[] {
  // Prices know one total only, and rules only make their bounds less sharp.
  const priced = model.tolerance ? undefined : new PricedModel(model);
  const changes: { item: number; least: number; most: number; bound: number }[] = [];
  counts.forEach((count, item) => {
    for (const [least, most] of [
      [model.min[item], count - 1],
      [count + 1, model.max[item]],
    ]) {
      if (least > most) continue;
      const bound = priced?.boundWith(item, least, most) ?? Infinity;
      if (bound !== -Infinity)
        changes.push({
          item,
          least,
          most,
          bound: Number.isNaN(bound) ? Number.MAX_VALUE : Math.min(Number.MAX_VALUE, Math.floor(bound)),
        });
    }
  });
  // The least promising changes come first and are then ruled out, so the promising parts are small.
  changes.sort((a, b) => a.bound - b.bound);

  const parts = changes.map((change, position): Part => {
    const bound = BigInt(change.bound);
    return {
      miss,
      bound: bound < score ? bound : score,
      model() {
        const [min, max] = [model.min.slice(), model.max.slice()];
        for (const { item, most } of changes.slice(0, position))
          (most < counts[item] ? min : max)[item] = counts[item];
        min[change.item] = change.least;
        max[change.item] = change.most;
        return { ...model, min, max };
      },
    };
  });
  // Among the parts that may tie with the selection, the largest is likeliest to.
  const ties = parts.findIndex(({ bound }) => bound === score);
  return ties < 0 ? parts : parts.slice(0, ties).concat(parts.slice(ties).reverse());
}
