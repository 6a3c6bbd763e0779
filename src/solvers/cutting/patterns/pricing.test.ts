import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../problem/random.js';
import { finish } from '../../../problem/steps.js';
import { newRun, runs, tunings } from '../../testing/harness.js';
import { allCounts, cheapestStock } from '../cheapest-stock.js';
import { toJob } from '../job.js';
import { Residual } from '../residual.js';
import { endless, instanceOf, instances, leastCost } from '../testing/cases.js';
import { brokenCuts, cutEntry } from './cuts.js';
import { Pricing } from './pricing.js';

const jobs = instances
  .map(toJob)
  .filter((job) => job.lengths.length > 0 && job.lengths[0] <= job.stocks.at(-1)?.capacity);

function layoutsOf({ lengths, demands, stocks }) {
  const extend = (layout, item) => {
    if (layout.load > stocks[layout.stock].capacity) return [];
    if (item === lengths.length) return layout.load > 0 ? [layout] : [];
    return Array.from({ length: demands[item] + 1 }, (_, count) => {
      const pieces = count > 0 ? [...layout.pieces, { item, count }] : layout.pieces;
      return extend({ ...layout, pieces, load: layout.load + count * lengths[item] }, item + 1);
    }).flat();
  };
  return stocks.flatMap((_, stock) => extend({ stock, pieces: [], load: 0 }, 0));
}

describe('pricing', () => {
  it('bounds every layout and the optimum, whatever the prices and cuts', () => {
    fc.assert(
      fc.property(jobs, tunings, fc.integer(), fc.boolean(), (job, tuning, seed, isThorough) => {
        const random = seededRandom(seed);
        const cut = [...job.lengths.keys()].filter(() => random() < 0.5);
        const prices = {
          pieces: job.lengths.map((length) => (length / job.lengths[0]) * (1.1 - 1.2 * random() ** 4)),
          stocks: job.stocks.map(() => 3 * random()),
          cuts: random() < 0.5 ? [{ cut, price: random() / 4 }] : [],
        };
        const wasteLimit = random() < 0.5 ? Infinity : Math.floor((job.lengths[0] * random()) / 2);
        const pricing = new Pricing(new Residual(job), newRun({ tuning }));
        const { need, layouts } = finish(pricing.price(prices, wasteLimit, () => isThorough));
        const priceOf = (layout) =>
          layout.pieces.reduce((sum, { item, count }) => sum + count * Math.max(0, prices.pieces[item]), 0) -
          (prices.cuts[0]?.price ?? 0) * cutEntry(cut, layout);
        const all = layoutsOf(job).filter(
          ({ stock, load }) => job.stocks[stock].capacity - load <= wasteLimit,
        );
        expect(all.filter((layout) => pricing.offer.worthOf(layout) > need.worths[layout.stock])).toEqual([]);
        for (const layout of layouts) expect(priceOf(layout)).toBeGreaterThan(prices.stocks[layout.stock]);
        if (all.some((layout) => priceOf(layout) > prices.stocks[layout.stock] + 1e-5))
          expect(layouts).not.toEqual([]);
        if (wasteLimit < Infinity) return;
        expect(cheapestStock(job.stocks, allCounts(job.stocks), need, 100)).toBeLessThanOrEqual(
          leastCost(job),
        );
      }),
      runs(200),
    );
  });

  it('allows for the copies that are left of a layout with a limit', () => {
    const job = toJob(instanceOf([[5, 10]], [endless(10)]));
    const residual = new Residual(job);
    residual.limit({ stock: 0, pieces: [{ item: 0, count: 2 }], load: 2 }, 3);
    const prices = { pieces: [1], stocks: [1], cuts: [] };
    const { need, layouts } = finish(new Pricing(residual, newRun()).price(prices, Infinity, () => true));
    expect(layouts).toEqual([]);
    expect(need.needed / need.worths[0]).toBeCloseTo(3 + 4);
  });

  it('gets the cut that three pieces in half pairs break', () => {
    const shares = [
      [0, 1],
      [0, 2],
      [1, 2],
    ].map((items) => ({ layout: { pieces: items.map((item) => ({ item, count: 1 })) }, level: 0.5 }));
    expect(brokenCuts(shares, [1, 1, 1], 5)).toEqual([[0, 1, 2]]);
  });
});

describe('a limit', () => {
  it('rules out only layouts whose pieces fit in the places of its own', () => {
    let ruledOut = 0;
    fc.assert(
      fc.property(jobs, fc.noBias(fc.nat()), (job, pick) => {
        const layouts = layoutsOf(job);
        const layout = layouts[pick % layouts.length];
        const residual = new Residual(job);
        const places = layout.pieces.map(({ item, count }) => ({
          capacity: job.lengths[item],
          count,
          cost: 0,
        }));
        for (const other of layouts.filter((one) => residual.rulesOut({ layout, most: 0 }, one)).slice(-10)) {
          const pieces = other.pieces.map(({ item, count }) => [job.lengths[item], count]);
          expect([other.stock, leastCost(instanceOf(pieces, places))]).toEqual([layout.stock, 0]);
          ruledOut++;
        }
      }),
      runs(150),
    );
    expect(ruledOut).toBeGreaterThan(300);
  });
});
