import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import { Heap } from './fill.js';
import { type CuttingInstance, loadOf, mergeAlike, type Pattern, type Plan } from './instance.js';

const MOST_WORK = 60_000;
const WORK_BETWEEN_YIELDS = 5000;

/**
 * A plan of no greater cost with fewer different patterns, or as many and its waste in longer offcuts. It
 * cuts the pieces of a few patterns anew from the same stock, again and again, for a fixed amount of work.
 */
export function* tidy(instance: CuttingInstance, plan: Plan, effort = 1): Steps<Plan> {
  const { lengths, stocks } = instance;
  const random = seededRandom(1);
  const wasteOf = ({ stock, pieces }: Pattern): number => stocks[stock].capacity - loadOf(lengths, pieces);
  // Squares favour one long offcut over two short ones.
  const offcuts = (some: Plan): number => some.reduce((sum, one) => sum + one.repeat * wasteOf(one) ** 2, 0);
  const patterns = [...mergeAlike(plan)].sort((a, b) => wasteOf(b) - wasteOf(a));
  const meter = { work: 0 };
  for (let idle = 0, yields = 1; meter.work < effort * MOST_WORK && idle < 8 * patterns.length ** 2; idle++) {
    const size = Math.min(patterns.length, random() < 0.1 ? 12 : 2 + Math.floor(3 * random() ** 2));
    // The patterns that changed last, at first those with the most waste, are the likeliest to change again.
    const group = Array.from({ length: size }, (_, at) => {
      const place = Math.floor(patterns.length * random() ** (at === 0 ? 4 : 1));
      return patterns.splice(place, 1)[0];
    });
    const fresh = recut(instance, group, random, meter);
    const isBetter = fresh && (fresh.length < size || offcuts(fresh) > offcuts(group) * (1 + 1e-12));
    if (isBetter) idle = 0;
    for (const pattern of isBetter ? fresh : group) {
      if (patterns.length > 0 && wasteOf(pattern) >= wasteOf(patterns[0]) / 2) patterns.unshift(pattern);
      else patterns.push(pattern);
    }
    if (meter.work > yields * WORK_BETWEEN_YIELDS && yields++) yield;
  }
  return mergeAlike(patterns);
}

/** The group's pieces in no more patterns, each repeated as often as its share of the waste allows. */
function recut(
  instance: CuttingInstance,
  group: Plan,
  random: () => number,
  meter: { work: number },
): Plan | undefined {
  const wanted = new Map<number, number>();
  const unused = new Map<number, number>();
  let slack = 0;
  for (const { stock, repeat, pieces } of group) {
    for (const { item, count } of pieces) wanted.set(item, (wanted.get(item) ?? 0) + count * repeat);
    unused.set(stock, (unused.get(stock) ?? 0) + repeat);
    slack += repeat * (instance.stocks[stock].capacity - loadOf(instance.lengths, pieces));
  }
  const items = [...wanted.keys()].sort((a, b) => instance.lengths[b] - instance.lengths[a]);
  const lengths = items.map((item) => instance.lengths[item]);
  const uncut = items.map((item) => wanted.get(item) ?? 0);
  const fresh: Pattern[] = [];
  const giveUpAt = meter.work + 4 * WORK_BETWEEN_YIELDS;
  meter.work += 20 + 2 * items.length;
  while (uncut.some((count) => count > 0)) {
    const open = [...unused].filter(([, count]) => count > 0);
    if (fresh.length === group.length || open.length === 0) return undefined;
    const [stock, left] = open[Math.floor(random() * open.length)];
    const { capacity } = instance.stocks[stock];
    const boldness = open.length === 1 ? random() : 1;
    // A repeat count that uses up a length or the stock leaves less for later patterns.
    const repeats = new Set([
      left,
      1,
      ...uncut.flatMap((count) => [1, 2, 3].map((each) => Math.floor(count / each))),
    ]);
    const before = fresh.length;
    for (const repeat of [...repeats].filter((count) => count > 0 && count <= left).sort((a, b) => b - a)) {
      const heap = new Heap(
        lengths,
        uncut.map((count) => Math.floor(count / repeat)),
      );
      const { pieces, load } = heap.fill(capacity, {
        effort: 30,
        random: boldness < 0.3 ? random : undefined,
      });
      meter.work += heap.work + items.length;
      const waste = repeat * (capacity - load);
      if (load === 0 || waste > slack * (repeat === 1 ? 1 : Math.max(boldness, repeat / left))) continue;
      for (const { item, count } of pieces) uncut[item] -= count * repeat;
      unused.set(stock, left - repeat);
      slack -= waste;
      fresh.push({ stock, repeat, pieces: pieces.map(({ item, count }) => ({ item: items[item], count })) });
      break;
    }
    if (fresh.length === before || meter.work > giveUpAt) return undefined;
  }
  return fresh;
}
