import { expect, test } from 'vitest';
import { generate } from '../../problem/generate.js';
import { seededRandom } from '../../problem/random.js';
import { GOALS, GROUP_RULES } from '../../problem/types.js';
import { startTunedRace } from '../../api/solve.js';
import { FUZZ, SEED } from '../testing/harness.js';

/** The textbook table over groups: the best value at each exact weight. */
function byTable({ items, capacity, goal, groupRule }) {
  const sign = goal === 'cover' ? -1 : 1;
  const width = items.reduce((sum, { weight }) => sum + weight, 1);
  let row = new Float64Array(width).fill(-Infinity);
  row[0] = 0;
  for (const group of new Set(items.map((item, at) => item.group ?? at))) {
    const rule = typeof group === 'number' ? 'at-most-one' : groupRule;
    const next = rule === 'at-most-one' ? row.slice() : row.slice().fill(-Infinity);
    for (const { weight, value } of items.filter((item, at) => (item.group ?? at) === group)) {
      for (let at = width - 1; at >= weight; at--) {
        const before = Math.max(row[at - weight], rule === 'at-least-one' ? next[at - weight] : -Infinity);
        next[at] = Math.max(next[at], before + sign * value);
      }
    }
    row = next;
  }
  const allowed = row.subarray(goal === 'pack' ? 0 : capacity, goal === 'cover' ? width : capacity + 1);
  return sign * Math.max(...allowed) + 0;
}

test('mid-sized problems with groups agree with the textbook table', async () => {
  const random = seededRandom(SEED);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  for (let round = 0; round < 1200 * FUZZ; round++) {
    const family = pick(
      'uncorrelated',
      'weakly-correlated',
      'strongly-correlated',
      'even-odd',
      'profit-ceiling',
      'circle',
      'almost-strongly-correlated',
      'similar-weights',
      'spanner',
    );
    const list = generate({
      family,
      size: pick(20, 45),
      range: family === 'similar-weights' ? pick(3, 10) : pick(20, 150),
      capacityFraction: pick(0.08, 0.2, 0.5),
      seed: SEED + round,
    });
    const [groups, freeShare] = [pick(2, 6, 15), pick(0, 0.3, 1)];
    const items = list.items.map((item) => ({
      ...item,
      group: random() < freeShare ? undefined : `g${Math.floor(random() * groups)}`,
    }));
    const problem = { items, capacity: list.capacity, goal: pick(...GOALS), groupRule: pick(...GROUP_RULES) };
    const tuning = { patience: pick(0, 0, 0.02, 1) };
    const { status, value } = await startTunedRace(problem, { algorithms: ['core'] }, tuning).result;
    const optimum = byTable(problem);
    expect({ round, status, value }).toEqual(
      Number.isFinite(optimum)
        ? { round, status: 'optimal', value: optimum }
        : { round, status: 'infeasible', value: 0 },
    );
  }
});

test('counting the groups taken settles similar weights', async () => {
  const list = generate({ family: 'similar-weights', size: 10_000, range: 1e6, capacityFraction: 0.03846 });
  const items = list.items.map((item, at) => ({ ...item, group: `g${at % 1000}` }));
  const options = { algorithms: ['core'], memoryLimitBytes: 2.5e7 };
  const { status } = await startTunedRace({ items, capacity: list.capacity }, options, {}).result;
  expect(status).toBe('optimal');
});

test.each([
  ['spanner', 'at-most-one', 1 / 16],
  ['circle', 'at-least-one', 1 / 4],
])(
  'a thousand groups of %s items, %s, are proved with short lists',
  async (family, groupRule, capacityFraction) => {
    const list = generate({ family, size: 10_000, range: 10_000, capacityFraction });
    const items = list.items.map((item, at) => ({ ...item, group: `g${at % 1000}` }));
    const options = { algorithms: ['core'], memoryLimitBytes: 1e8 };
    const { status, racers } = await startTunedRace({ items, capacity: list.capacity, groupRule }, options)
      .result;
    expect(status).toBe('optimal');
    expect(racers[0].work).toBeLessThan(1e7);
  },
);
