import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { generate } from '../problem/generate.js';
import { solvers } from '../kinds/plain/solvers.js';
import { runs } from '../solvers/testing/harness.js';
import { solve, startRace } from './solve.js';
import { enumerate, mixedProblems } from './testing/enumerate.js';

afterEach(() => vi.restoreAllMocks());

const endless = generate({ family: 'subset-sum', size: 70, range: 1e13 });
endless.items.forEach((item, at) => (item.value += (at * 7919) % 1000));
const ordinary = generate({ family: 'strongly-correlated', size: 60 });
const statesOf = ({ racers }) => Object.fromEntries(racers.map(({ algorithm, state }) => [algorithm, state]));

test('an aborted signal or no time at all still gives the first answer and its gap', async () => {
  for (const options of [{ signal: AbortSignal.abort() }, { timeLimitMs: 0 }]) {
    const { status, value, bound, gap } = await solve(endless, options);
    expect(status).toBe('feasible');
    expect(gap).toBe((bound - value) / bound);
    expect(gap).toBeGreaterThan(0);
  }
});

test('progress only improves, no racer starves, and the last update is the result', async () => {
  const updates = [];
  const race = startRace(endless, {
    onProgress(update) {
      updates.push(update);
      if (
        update.racers.every(({ state, timeMs }) => state !== 'running' || timeMs > 0) &&
        statesOf(update).fptas === 'finished'
      )
        race.cancel();
    },
  });
  const result = await race.result;
  expect(updates.at(-1)).toBe(result);
  expect(updates[0].winner).toBe('greedy');
  expect(updates.map(({ value }) => value)).toEqual(updates.map(({ value }) => value).sort((a, b) => a - b));
  expect(updates.map(({ bound }) => bound)).toEqual(updates.map(({ bound }) => bound).sort((a, b) => b - a));
  expect(statesOf(result)).toMatchObject({ 'branch-and-bound': 'cancelled', 'dp-weight': 'gave-up' });
});

test('stopAt first ends with the first racer to finish', async () => {
  const result = await solve(endless, { stopAt: 'first', algorithms: ['branch-and-bound', 'fptas'] });
  expect(result).toMatchObject({ status: 'feasible', winner: 'fptas' });
  expect(result.gap).toBeLessThanOrEqual(0.01);
  expect(statesOf(result)['branch-and-bound']).toBe('stopped');
});

test('cancelling one racer leaves the others to win', async () => {
  const race = startRace(ordinary);
  race.cancel('core');
  const result = await race.result;
  expect([result.status, statesOf(result).core]).toEqual(['optimal', 'cancelled']);
});

test('racers give up within the memory limit, and say why', async () => {
  const algorithms = ['core', 'meet-in-the-middle', 'dp-weight', 'dp-value'];
  const { status, racers } = await solve(endless, { algorithms, memoryLimitBytes: 5e6 });
  expect(status).toBe('feasible');
  expect(racers.reduce((sum, { peakBytes }) => sum + peakBytes, 0)).toBeLessThanOrEqual(5e6);
  for (const racer of racers)
    expect(racer).toMatchObject({ state: 'gave-up', reason: expect.stringContaining('memory budget') });
});

test('a racer that cannot take groups sits out, and says why', async () => {
  const items = ordinary.items.map((item, at) => ({ ...item, group: `g${at % 20}` }));
  const { status, racers } = await solve({ capacity: 5000, items });
  expect(status).toBe('optimal');
  expect(racers.find(({ algorithm }) => algorithm === 'fptas')).toMatchObject({
    state: 'sat-out',
    reason: expect.stringContaining('groups'),
  });
});

test.each(
  Object.entries({
    throws() {
      throw new Error('broken');
    },
    'overfills the knapsack': ({ values }, run) =>
      run.offer(
        values.reduce((a, b) => a + b),
        () => [...values.keys()],
      ),
    'overstates its value': (_, run) => run.offer(run.best + 1, () => [0]),
    'takes an item twice': ({ weights, values, capacity }, run) => {
      const best = [...values.keys()].reduce((a, b) => (weights[b] < weights[a] ? b : a));
      const copies = Math.floor(capacity / weights[best]);
      run.offer(copies * values[best], () => Array(copies).fill(best));
    },
    'names an item that does not exist': (_, run) => run.offer(run.best + 1, () => [1e6]),
    'reports a bound below a known selection': (_, run) => (run.ownBound = run.best - 1),
  }),
)('a racer that %s fails without spoiling the race', async (_, misbehave) => {
  const { value } = await solve(ordinary);
  vi.spyOn(solvers, 'meet-in-the-middle').mockImplementation(function* (instance, run) {
    misbehave(instance, run);
    yield;
  });
  const result = await solve(ordinary, { algorithms: ['meet-in-the-middle', 'core'] });
  expect(result).toMatchObject({ status: 'optimal', value });
  expect(statesOf(result)['meet-in-the-middle']).toBe('failed');
});

test("an error in the caller's onProgress ends the race and comes back", async () => {
  const onProgress = () => {
    throw new Error('mine');
  };
  await expect(solve(endless, { onProgress })).rejects.toThrow('mine');
});

test('stopAt all lets every racer finish by itself, with its own value', async () => {
  const { value } = await solve(ordinary);
  const result = await solve(ordinary, { stopAt: 'all', epsilon: 0.2 });
  expect(result).toMatchObject({ status: 'optimal', value });
  for (const racer of result.racers) {
    expect(racer.state, racer.algorithm).toBe('finished');
    if (['greedy', 'fptas'].includes(racer.algorithm)) expect(racer.bound).toBeGreaterThan(value);
    else expect([racer.value, racer.bound]).toEqual([value, value]);
  }
});

test('stopAt all agrees with enumeration on every shape', async () => {
  await fc.assert(
    fc.asyncProperty(mixedProblems, async (problem) => {
      const [best] = enumerate(problem);
      const { status, value, racers } = await solve(problem, { stopAt: 'all' });
      expect([status, value]).toEqual(best ? ['optimal', best.value + 0] : ['infeasible', 0]);
      expect(racers.filter(({ state }) => state !== 'finished' && state !== 'sat-out')).toEqual([]);
    }),
    runs(800),
  );
});
