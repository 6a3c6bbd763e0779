import { inChunks, type Steps } from '../../problem/steps.js';
import { Frontier } from '../shared/frontier.js';
import { takeAtRandom } from '../../problem/random.js';
import type { Expansion } from './expansion.js';

/** The positions outside the core whose items may still change in a better selection. */
function openPositions(expansion: Expansion, from: number, to: number, open: number[]): void {
  const { order, left, right } = expansion;
  for (let at = from; at < to; at++)
    if ((at < left || at >= right) && expansion.mayChange(order.items[at], at < left ? -1 : 1)) open.push(at);
}

interface Pair {
  value: number;
  at: number;
  item: number;
}

/** Raises `best` to the best pair of a state and one of the open items. */
function pairSingles(
  expansion: Expansion,
  open: readonly number[],
  from: number,
  to: number,
  best: Pair,
): void {
  const { weights, values, capacity } = expansion.instance;
  const { order, left, run } = expansion;
  const { states } = expansion.frontier;
  for (let index = from; index < to && best.value < run.bound; index++) {
    const item = order.items[open[index]];
    const change = open[index] < left ? -1 : 1;
    const at = states.lastWithin(capacity - change * weights[item]);
    const value = at < 0 ? -Infinity : states.value(at) + change * values[item];
    if (value > best.value) Object.assign(best, { value, at, item });
  }
}

/**
 * Looks for better selections among the states combined with items outside the core: with each single item,
 * and with a second list of states over a random few. Two lists of n states make n^2 selections, which soon
 * holds an exact fill. Returns true if the second list took in every open item, which ends the search.
 */
export function* pairWithOutside(expansion: Expansion, effort: number, random: () => number): Steps<boolean> {
  const { run, base, order, left } = expansion;
  const { states } = expansion.frontier;
  const open: number[] = [];
  const single = { value: -Infinity, at: 0, item: 0 };
  yield* inChunks(order.items.length, (from, to) => openPositions(expansion, from, to, open));
  yield* inChunks(open.length, (from, to) => pairSingles(expansion, open, from, to, single));
  if (run.spend(2 * order.items.length + 4 * open.length)) yield;
  run.offer(single.value, () => expansion.selection(single.at, [single.item]));
  if (run.proved) return true;

  const partner = new Frontier(run, base);
  const workLimit = run.work + effort;
  while (open.length > 0 && run.work < workLimit && partner.states.size <= states.size) {
    const position = takeAtRandom(open, random);
    const [item, change] = [order.items[position], position < left ? -1 : 1] as const;
    if (!expansion.mayChange(item, change)) continue;
    yield* partner.branch(item, expansion.totalsOf(item, change));
    partner.states.prune(expansion.openCutoff);
  }
  const { value, at, otherAt } = states.join(partner.states, expansion.instance.capacity, base);
  run.offer(value, () => expansion.selection(at, partner.movesAt(otherAt)));
  return open.length === 0;
}
