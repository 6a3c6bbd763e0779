import fc from 'fast-check';
import { expect } from 'vitest';
import { seededRandom } from '../../../problem/random.js';
import { finish } from '../../../problem/steps.js';
import { newRun } from '../../testing/harness.js';
import { scorePlan } from '../instance.js';

/** The least cost, by trying every layout for the longest uncut piece. Infinity if there is no plan. */
export function leastCost({ lengths, demands, stocks }) {
  const known = new Map();
  const uncut = [...demands];
  const unused = stocks.map(({ count }) => count);
  const solve = () => {
    const first = uncut.findIndex((count) => count > 0);
    if (first < 0) return 0;
    const key = `${uncut}/${unused}`;
    if (known.has(key)) return known.get(key);
    let least = Infinity;
    const extend = (stock, item, room) => {
      if (room < lengths[item] || uncut[item] === 0) return;
      uncut[item]--;
      least = Math.min(least, stocks[stock].cost + solve());
      for (let next = item; next < lengths.length; next++) extend(stock, next, room - lengths[item]);
      uncut[item]++;
    };
    stocks.forEach(({ capacity }, stock) => {
      if (unused[stock] === 0) return;
      unused[stock]--;
      extend(stock, first, capacity);
      unused[stock]++;
    });
    known.set(key, least);
    return least;
  };
  return solve();
}

export function instanceOf(pieces, stocks) {
  const demands = new Map();
  for (const [length, count] of pieces) demands.set(length, (demands.get(length) ?? 0) + count);
  return { lengths: [...demands.keys()], demands: [...demands.values()], stocks };
}

export const endless = (capacity, cost = 1) => ({ capacity, count: Infinity, cost });

const upTo = (max, min = 1) => fc.noBias(fc.integer({ min, max }));
const listOf = (entry, minLength, maxLength) => fc.array(entry, { minLength, maxLength, size: 'max' });
const stock = fc.record({
  capacity: upTo(60, 15),
  count: fc.oneof(fc.constant(Infinity), upTo(4, 0)),
  cost: fc.oneof(upTo(3, 0), upTo(60, 20)),
});
const stocks = fc.oneof(
  listOf(stock, 1, 3),
  upTo(60, 36).map((capacity) => [endless(capacity)]),
);
const pieces = fc.oneof(
  listOf(fc.tuple(upTo(35), upTo(2)), 0, 6),
  listOf(fc.tuple(upTo(26, 8), upTo(1)), 5, 9),
  listOf(fc.tuple(upTo(30, 5), upTo(9)), 2, 3),
);
const small = fc.tuple(pieces, stocks).map(([some, kinds]) => instanceOf(some, kinds));

/** The same with lengths near 10^13 and costs near 10^12, where the last digit decides. */
const huge = fc.tuple(small, listOf(upTo(1, -1), 12, 12)).map(([{ lengths, demands, stocks }, nudges]) => ({
  lengths: lengths.map((length, item) => length * 1e12 + nudges[item]),
  demands,
  stocks: stocks.map(({ capacity, count, cost }, at) => ({
    capacity: capacity * 1e12 + nudges[9 + at],
    count,
    cost: cost && cost * 1e11 + nudges[at],
  })),
}));

export const instances = fc.oneof({ arbitrary: small, weight: 3 }, huge);

/** So little to spare that plans are few, and the search must branch to find one or to rule them out. */
export const tightInstances = fc
  .tuple(
    fc.oneof(
      listOf(fc.tuple(upTo(60, 12), upTo(1)), 9, 11),
      listOf(fc.tuple(upTo(60, 12), upTo(3)), 5, 6),
      listOf(fc.tuple(upTo(60, 12), upTo(9, 3)), 3, 3),
    ),
    upTo(140, 85),
    upTo(2, 0),
    listOf(fc.tuple(upTo(80, 40), upTo(2), upTo(1, 0)), 0, 1),
  )
  .map(([some, near, spare, offcuts]) => {
    const others = offcuts.map(([capacity, count, cost]) => ({ capacity, count, cost }));
    const held = others.reduce((sum, { capacity, count }) => sum + capacity * count, 0);
    const rest = Math.max(
      near,
      some.reduce((sum, [length, count]) => sum + length * count, -held),
    );
    return instanceOf(some, [endless(Math.ceil(rest / Math.round(rest / near)) + spare, 3), ...others]);
  });

/**
 * A length for each edge of the Petersen graph, with a binary digit for each of its ends, so that the full
 * stocks are its perfect matchings. Halves of those make 3 stocks a copy, but an odd number of copies needs one more.
 */
export function petersen(copies) {
  const edges = [0, 1, 2, 3, 4].flatMap((at) => [
    [at, (at + 1) % 5],
    [at, at + 5],
    [at + 5, ((at + 2) % 5) + 5],
  ]);
  return instanceOf(
    edges.map(([from, to]) => [2 ** from + 2 ** to, copies]),
    [endless(1023)],
  );
}

/** `count` lengths and their demands, each drawn from a range. */
export function drawn(seed, count, [shortest, longest], [fewest, most], stocks) {
  const random = seededRandom(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  return instanceOf(
    Array.from({ length: count }, () => [between(shortest, longest), between(fewest, most)]),
    stocks,
  );
}

/** Pieces made by cutting `count` stocks of 1000 in three, with no waste. */
export function triplets(seed, count) {
  const random = seededRandom(seed);
  const pieces = Array.from({ length: count }, () => {
    const first = 380 + Math.floor(random() * 110);
    const second = 250 + Math.floor((random() * (500 - first)) / 2);
    return [first, second, 1000 - first - second].map((length) => [length, 1]);
  });
  return instanceOf(pieces.flat(), [endless(1000)]);
}

/** Runs a racer alone to its end, and checks that any plan it gives is what it claims. */
export function runRacer(solver, instance, settings = {}) {
  const run = newRun({ best: -Infinity, ...settings });
  finish(solver(instance, run));
  if (run.improvement) expect(scorePlan(instance, run.improvement)).toBe(run.best);
  return run;
}
