import { sumAll } from '../../problem/instance.js';
import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { withoutEmpty } from './first-fit.js';
import { copiesIn, type Pattern, type Plan, type SeveralInstance, valueOf } from './instance.js';
import { runInner } from './knapsack.js';
import { THOROUGH, Tree } from './price/tree.js';
import { ratioOrder, startSeveral } from './start.js';

const BAG_COUNTS = [2, 3, 5, 8, 12];
/** Items from outside the plan that a move may bring in. */
const NEWCOMERS = 24;
const NODES = 12;
const MOVE_EFFORT = 1_000_000;
/** It ends after so many moves in a row without a gain: for each different load, and at most. */
const PATIENCE = { each: 10, most: 2000 };

/** Each bag of the plan, the empty ones too. */
function allBags({ counts }: SeveralInstance, plan: Plan): Pattern[] {
  const unused = counts.slice();
  for (const { stock, repeat } of plan) unused[stock] -= repeat;
  const empty = Array.from(unused, (repeat, stock) => ({ stock, repeat, pieces: [] }));
  return [...plan, ...empty.filter(({ repeat }) => repeat > 0)];
}

/** Takes some bags out of `bags`, at random. */
function takeOut(bags: Pattern[], count: number, random: () => number): Pattern[] {
  const taken: Pattern[] = [];
  while (taken.length < count && bags.length > 0) {
    const at = Math.floor(random() * bags.length);
    taken.push({ ...bags[at], repeat: 1 });
    if (bags[at].repeat > 1) bags[at] = { ...bags[at], repeat: bags[at].repeat - 1 };
    else bags.splice(at, 1);
  }
  return taken;
}

/** Some bags as an instance of their own, with their items and some of the best that are not in the plan. */
function neighbourhood(
  instance: SeveralInstance,
  kept: Plan,
  freed: Plan,
  order: Int32Array,
  random: () => number,
) {
  const { weights, values, min, max, capacities } = instance;
  const placed = copiesIn(kept, weights.length);
  const stocks = [...new Set(freed.map(({ stock }) => stock))].sort((a, b) => a - b);
  const largest = capacities[stocks[stocks.length - 1]];
  const chosen = new Set(freed.flatMap(({ pieces }) => pieces.map(({ item }) => item)));
  const outside = order.filter(
    (item) => placed[item] < max[item] && weights[item] <= largest && !chosen.has(item),
  );
  for (let draw = 0; draw < Math.min(NEWCOMERS, outside.length); draw++) {
    chosen.add(outside[outside.length <= NEWCOMERS ? draw : Math.floor(random() ** 3 * outside.length)]);
  }
  const items = [...chosen].sort((a, b) => a - b);
  const part: SeveralInstance = {
    weights: Float64Array.from(items, (item) => weights[item]),
    values: Float64Array.from(items, (item) => values[item]),
    min: Float64Array.from(items, (item) => Math.max(0, min[item] - placed[item])),
    max: Float64Array.from(items, (item) => max[item] - placed[item]),
    capacities: Float64Array.from(stocks, (stock) => capacities[stock]),
    counts: Float64Array.from(stocks, (stock) => freed.filter((bag) => bag.stock === stock).length),
  };
  const restore = (plan: Plan): Plan =>
    plan.map(({ stock, repeat, pieces }) => ({
      stock: stocks[stock],
      repeat,
      pieces: pieces.map(({ item, count }) => ({ item: items[item], count })),
    }));
  return { part, restore };
}

function* improve(part: SeveralInstance, run: Run<Plan>): Steps {
  const tree = yield* Tree.of(part, run);
  if (tree) yield* tree.search(0, { ...THOROUGH, itemsFirst: false, nodes: NODES });
}

/** Improves the race's best plan by solving a few of its bags again, over and over. It proves nothing. */
export function* swapSearch(instance: SeveralInstance, run: Run<Plan>): Steps {
  const { weights, counts } = instance;
  run.claim(100 * (weights.length + counts.length));
  const first = run.leading ?? (yield* startSeveral(instance)).first;
  if (first) run.offer(valueOf(instance, first), () => first);
  const order = yield* ratioOrder(instance);
  const random = seededRandom(weights.length);
  const sizes = BAG_COUNTS.filter((size, at) => at === 0 || size < sumAll(counts));

  for (let move = 0, failures = 0; !run.proved; move++) {
    const plan = run.leading ?? first;
    if (!plan) return;
    const patience = Math.min(PATIENCE.most, PATIENCE.each * plan.length) * run.tuning.patience;
    if (++failures > sizes.length + patience) return;
    const kept = allBags(instance, plan);
    const freed = takeOut(kept, sizes[move % sizes.length], random);
    const { part, restore } = neighbourhood(instance, kept, freed, order, random);
    const inner = run.inner<Plan>(valueOf(instance, freed));
    yield* runInner(improve(part, inner), inner, run, () => inner.work >= MOVE_EFFORT);
    if (run.spend(weights.length + 4 * plan.length)) yield;
    if (!inner.selection) continue;
    const better = [...withoutEmpty(kept), ...restore(inner.selection)];
    run.offer(valueOf(instance, better), () => better);
    failures = 0;
  }
}
