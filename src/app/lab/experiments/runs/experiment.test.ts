import { expect, test } from 'vitest';
import { FAMILIES, generate } from '../../../../problem/generate.js';
import { ALGORITHMS } from '../../../../problem/types.js';
import { solve } from '../../../../api/solve.js';
import { crossCheck } from './cross-check.js';
import { toCsv } from '../results/csv.js';
import { Experiment } from './experiment.js';
import { contendersOf } from './plan.js';
import { BASE_PLAN } from '../questions.js';

const planOf = (changes) => ({ ...BASE_PLAN, families: ['uncorrelated'], timeLimitMs: 60_000, ...changes });
async function carryOut(changes) {
  const experiment = new Experiment(planOf(changes));
  await experiment.run();
  return experiment;
}

test('all algorithms agree on all families, down to one item', async () => {
  const { trials, faults, compared, state } = await carryOut({
    families: FAMILIES,
    algorithms: ALGORITHMS,
    points: [1, 12],
    range: 100,
    repeats: 1,
  });
  expect(trials.filter(({ outcome }) => outcome === 'finished')).toHaveLength(13 * 7 * 2);
  expect({ faults, compared, state }).toEqual({ faults: [], compared: 26, state: 'done' });
});

test('a row of the CSV is enough to repeat its run', async () => {
  const experiment = await carryOut({
    sweep: 'capacityFraction',
    points: [0.2, 0.7],
    size: 25,
    seed: 9,
    repeats: 2,
  });
  const [header, ...rows] = toCsv(experiment)
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  expect(rows).toHaveLength(12);
  for (const row of rows) {
    const number = (name) => Number(row[header.indexOf(name)]);
    const [size, range, capacityFraction, seed] = ['size', 'range', 'capacity_fraction', 'seed'].map(number);
    expect((await solve(generate({ family: row[0], size, range, capacityFraction, seed }))).value).toBe(
      number('value'),
    );
  }
});

test('an algorithm that gives up skips the harder points, and the others go on', async () => {
  const { trials } = await carryOut({
    algorithms: ['dp-weight', 'core'],
    sweep: 'range',
    points: [10, 1e9, 1e10],
  });
  const outcomes = (name) =>
    trials.filter(({ contender }) => contender.algorithm === name).map(({ outcome }) => outcome);
  expect(outcomes('dp-weight')).toEqual([
    'finished',
    'finished',
    'finished',
    'out-of-memory',
    'out-of-memory',
  ]);
  expect(outcomes('core')).toEqual(Array(9).fill('finished'));
});

test('a run that passes the time limit is marked', async () => {
  const { trials } = await carryOut({
    families: ['subset-sum'],
    algorithms: ['branch-and-bound'],
    points: [80],
    range: 1e13,
    repeats: 1,
    timeLimitMs: 20,
  });
  expect(trials).toMatchObject([{ outcome: 'out-of-time', optimum: undefined }]);
});

test('cancelling keeps the finished runs and drops the current one', async () => {
  let started = 0;
  const experiment = new Experiment(planOf({}), () => ++started === 5 && experiment.cancel());
  await experiment.run();
  expect(experiment.state).toBe('cancelled');
  expect(experiment.trials).toHaveLength(4);
});

test('no run starts once the budget is spent', async () => {
  expect(await carryOut({ budgetMs: -1 })).toMatchObject({ state: 'over-budget', trials: [] });
});

test('comparing refinements adds a line where one applies, and really switches it', async () => {
  const { contenders, trials } = await carryOut({
    algorithms: ['greedy', 'dp-value'],
    points: [60],
    repeats: 1,
    reduce: 'both',
    tightBounds: 'both',
    trimRows: 'both',
  });
  expect(contenders.map(({ label }) => label)).toEqual([
    'Greedy',
    'DP by value',
    'DP by value + reduction',
    'DP by value + row pruning',
  ]);
  const [, plain, reduced, pruned] = trials.map(({ work }) => work);
  expect(Math.max(reduced, pruned)).toBeLessThan(plain);
});

test.each([
  ['dp-weight', { value: 99, bound: 99 }, 'DP by weight called 99 optimal, but 100 is possible'],
  ['greedy', { value: 90, bound: 95 }, 'Greedy gave the bound 95'],
  ['fptas', { value: 80, bound: 120 }, 'FPTAS broke its guarantee'],
  ['dp-value', { outcome: 'failed' }, 'DP by value stopped with an error'],
])('the cross-check catches a wrong %s', (algorithm, wrong, message) => {
  const [core, other] = contendersOf(planOf({ algorithms: ['core', algorithm] }));
  const right = {
    family: 'circle',
    epsilon: 0.1,
    contender: core,
    outcome: 'finished',
    value: 100,
    bound: 100,
  };
  expect(crossCheck([right, { ...right, contender: other, ...wrong }]).faults).toEqual([
    expect.stringContaining(message),
  ]);
});
