import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../../problem/random.js';
import { finish } from '../../../problem/steps.js';
import { newRun, runs, tunings } from '../../testing/harness.js';
import { allCounts } from '../cheapest-stock.js';
import { scorePlan } from '../instance.js';
import { Tally } from '../tally.js';
import { drawn, endless, leastCost, tightInstances } from '../testing/cases.js';
import { Search } from './search.js';

/** Searches at random until it has an answer, and checks by brute force each limit that it sets on the way. */
function seek(instance, target, seed, tuning = {}) {
  const tally = new Tally(instance, newRun({ best: -Infinity, tuning }), false);
  const search = new Search(tally, seededRandom(seed));
  const { residual } = search;
  const { job } = tally;
  const limits = [];
  const limit = residual.limit.bind(residual);
  residual.limit = (layout, most) => {
    const demands = [...residual.demands];
    const stocks = job.stocks.map((stock, at) => ({ ...stock, count: residual.stockLeft(at) }));
    limits.push(most);
    limit(layout, most);
    // `fix` sets the limit before it takes the pieces, so that one is about a later node.
    if (residual.isFixing) return;
    for (const { item, count } of layout.pieces) demands[item] -= count * (most + 1);
    stocks[layout.stock].count -= most + 1;
    const spent = residual.cost + (most + 1) * stocks[layout.stock].cost;
    expect(spent + leastCost({ ...job, demands, stocks })).toBeGreaterThan(target);
  };
  const fix = residual.fix.bind(residual);
  residual.fix = (...choice) => {
    residual.isFixing = true;
    fix(...choice);
    residual.isFixing = false;
  };
  const goal = { counts: allCounts(job.stocks), target, isTight: false, refuted: [] };
  for (let failures = 0; !tally.run.improvement; failures++) {
    if (finish(search.seek(goal, { failures, hasty: false, noise: 10 }))) return { limits };
  }
  return { limits, cost: -scorePlan(instance, tally.run.improvement) };
}

it('finds a plan at the optimum and none below it, wherever it branches', () => {
  fc.assert(
    fc.property(tightInstances, tunings, fc.integer(), (instance, tuning, seed) => {
      const optimum = leastCost(instance);
      expect(seek(instance, optimum, seed, tuning).cost).toBe(optimum);
      expect(seek(instance, optimum - 1, seed, tuning).cost).toBeUndefined();
    }),
    runs(80),
  );
});

it('keeps the lower repeat counts of a layout when a higher one fails', () => {
  const limits = Array.from({ length: 120 }, (_, seed) => {
    const instance = drawn(seed, 3, [15, 45], [5, 12], [endless(100, 10), endless(70, 8)]);
    const optimum = leastCost(instance);
    const found = seek(instance, optimum, seed);
    expect(found.cost).toBe(optimum);
    return found.limits;
  });
  expect(limits.flat().filter((most) => most > 0).length).toBeGreaterThan(10);
});
