import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../problem/random.js';
import { finish } from '../../problem/steps.js';
import { meetInTheMiddle } from '../meet-in-the-middle.js';
import { unreduced } from '../reduce/reduction.js';
import {
  anyInstances,
  bruteForce,
  FUZZ,
  generated,
  newRun,
  runs,
  runSolver,
  SEED,
} from '../testing/harness.js';
import { focus } from './attempt.js';
import { Pricing } from './outline.js';
import { LIGHT, opposite, SIDES } from './sides.js';
import { completeOutlines, survey } from './survey.js';
import { guided, meet } from './two-lists.js';

test('at any grain and price, a survey bounds the optimum and its outlines lead to it', () => {
  const grains = fc.constantFrom(0, 2, 20, 1e12, Infinity);
  fc.assert(
    fc.property(
      anyInstances,
      grains,
      fc.constantFrom(0, 0.3, 1, 1.7),
      fc.constantFrom(0, 4),
      (instance, grain, ratio, below) => {
        const optimum = bruteForce(instance);
        const run = newRun();
        const { arranged } = finish(focus(unreduced(instance), run));
        const pricing = new Pricing(arranged, ratio, grain);
        const rough = finish(survey(pricing, optimum - below, run));
        expect(rough.estimate).toBeGreaterThanOrEqual(optimum);
        const outlines = finish(completeOutlines(rough, optimum, run));
        expect(finish(meet(arranged, optimum, run, Infinity, { pricing, outlines })).value).toBe(optimum);
      },
    ),
    runs(4000),
  );
});

test('on clustered weights, outlines find what the bare lists find, with a fraction of the work', () => {
  const bare = newRun();
  let guidedWork = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const instance = generated({ family: 'jooken', size: 150, range: 10 ** (7 + (seed % 4)), seed });
    const { best, work } = runSolver(meetInTheMiddle, instance);
    const { arranged } = finish(focus(unreduced(instance), bare));
    expect(finish(bare.temporarily(meet(arranged, best, bare, Infinity))).value).toBe(best);
    guidedWork += work;
  }
  expect(guidedWork * 3).toBeLessThan(bare.work);
});

/** The textbook table: for each count of first items, the best value within each weight. */
function tableOf(weights, values, capacity) {
  const rows = [new Float64Array(capacity + 1)];
  weights.forEach((weight, item) => {
    const [last, row] = [rows[item], rows[item].slice()];
    for (let room = weight; room <= capacity; room++)
      row[room] = Math.max(last[room], last[room - weight] + values[item]);
    rows.push(row);
  });
  return rows;
}

test('on mid-sized clustered lists, no outline cuts off any state that the table can bring to the target', () => {
  const random = seededRandom(SEED);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const counts = { needed: 0, cut: 0 };
  for (let round = 0; round < 60 * FUZZ; round++) {
    const options = {
      family: 'jooken',
      size: pick(40, 70, 110),
      range: pick(3000, 12_000),
      capacityFraction: pick(0.3, 0.5, 0.8),
      seed: SEED + round,
    };
    const run = newRun({ tuning: { patience: pick(1, 1, 0.002) } });
    const { arranged } = finish(focus(unreduced(generated(options)), run));
    const { weights, values, capacity } = arranged;
    const size = weights.length;
    const tables = [
      tableOf(weights, values, capacity),
      tableOf(weights.toReversed(), values.toReversed(), capacity),
    ];
    const optimum = tables[LIGHT][size][capacity];
    const floor = optimum - pick(0, 5, 60);
    const target = pick(floor, optimum);
    const pricing = new Pricing(arranged, pick(1, 1, 0.7, 1.3), pick(0, 8, 64, 500));
    const rough = finish(survey(pricing, floor, run));
    expect(rough.estimate).toBeGreaterThanOrEqual(optimum);
    const outlines = finish(completeOutlines(rough, target, run));

    for (const side of SIDES) {
      for (let count = 0; count <= size; count++) {
        const [own, others] = [tables[side][count], tables[opposite(side)][size - count]];
        const outline = outlines[opposite(side)][size - count];
        if (!outline) continue;
        const fits = guided(pricing, outline, target);
        for (let weight = 0; weight <= capacity; weight++) {
          if (weight > 0 && own[weight] === own[weight - 1]) continue;
          const passes = fits(weight, own[weight]);
          if (own[weight] + others[capacity - weight] < target) counts.cut += Number(!passes);
          else if (passes) counts.needed++;
          else expect.fail(`Cut off: ${JSON.stringify({ options, side, count, weight, target })}`);
        }
      }
    }
  }
  expect(Math.min(counts.needed, counts.cut)).toBeGreaterThan(10_000);
});
