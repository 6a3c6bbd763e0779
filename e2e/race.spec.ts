import { expect, test } from '@playwright/test';
import { hardProblem } from './solver-helpers.js';

test.beforeEach(async ({ page }) => {
  await page.route('**/blank.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
  );
  await page.goto('blank.html');
  await page.evaluate(async () => {
    window.knapsack = await import('./embed/knapsack-solver.js');
    window.ordinary = window.knapsack.generate({ family: 'strongly-correlated', size: 60 });
  });
});

const begin = (page, algorithms) =>
  page.evaluate(
    ([problem, algorithms]) => {
      window.race = window.knapsack.startRace(problem, {
        algorithms,
        onProgress: (best) => (window.latest = best),
      });
    },
    [hardProblem(), algorithms],
  );
const racer = (page, name) =>
  page.evaluate((name) => window.latest?.racers.find(({ algorithm }) => algorithm === name), name);
const expectAtWork = async (page, name) => {
  const before = (await racer(page, name))?.work ?? 0;
  await expect.poll(async () => (await racer(page, name))?.work).toBeGreaterThan(before);
};
const end = (page) => page.evaluate(() => (window.race.cancel(), window.race.result));
const solveOrdinary = (page, algorithms) =>
  page.evaluate((algorithms) => window.knapsack.solve(window.ordinary, { algorithms }), algorithms);

test('every exact algorithm proves the same optimum in one worker, which is kept warm', async ({ page }) => {
  const algorithms = ['core', 'meet-in-the-middle', 'branch-and-bound', 'dp-weight', 'dp-value'];
  const values = new Set();
  for (const algorithm of [...algorithms, ...algorithms]) {
    const result = await solveOrdinary(page, [algorithm]);
    expect(result).toMatchObject({ status: 'optimal', winner: algorithm, warnings: [] });
    values.add(result.value);
  }
  expect(values.size).toBe(1);
  expect(page.workers()).toHaveLength(1);
});

test('a list that needs no time waits for no worker, and loads no other solver', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  // Timers stand still, so a slow machine wakes no worker either.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  expect(await solveOrdinary(page, undefined)).toMatchObject({ status: 'optimal', winner: 'core' });
  expect([page.workers(), requests]).toEqual([[], []]);
});

test('a long race leaves the page, and both leaders work in workers', async ({ page }) => {
  await begin(page, undefined);
  await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(2);
  await expectAtWork(page, 'branch-and-bound');
  expect((await end(page)).warnings).toEqual([]);
});

test('idle workers are let go', async ({ page }) => {
  await page.clock.install();
  await solveOrdinary(page, ['core']);
  expect(page.workers()).toHaveLength(1);
  await page.clock.fastForward(31_000);
  await expect.poll(() => page.workers().length).toBe(0);
  expect((await solveOrdinary(page, ['core'])).status).toBe('optimal');
});

test('an approximate finish shows while the others go on; one racer or all can be cancelled', async ({
  page,
}) => {
  await begin(page, undefined);
  await expect.poll(async () => (await racer(page, 'fptas'))?.state).toBe('finished');
  await expectAtWork(page, 'branch-and-bound');
  await page.evaluate(() => window.race.cancel('meet-in-the-middle'));
  expect((await racer(page, 'meet-in-the-middle')).state).toMatch(/cancelled|gave-up/);
  await expectAtWork(page, 'branch-and-bound');

  const result = await end(page);
  expect(result.status).toBe('feasible');
  expect(result.gap).toBeLessThanOrEqual(0.01);
  expect(result.racers.find(({ algorithm }) => algorithm === 'branch-and-bound').state).toBe('cancelled');
  expect(result.racers.find(({ algorithm }) => algorithm === 'dp-weight').reason).toContain('memory budget');

  // Cancelling goes by message, so the same workers serve the next race.
  await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(2);
  const workers = page.workers();
  expect((await solveOrdinary(page, ['branch-and-bound'])).status).toBe('optimal');
  expect(page.workers()).toEqual(workers);
});

for (const [fate, sabotage] of Object.entries({
  'dies silently': () => void setTimeout(() => self.close()),
  throws: () => void setTimeout(() => null.broken),
})) {
  test(`a worker that ${fate} fails its racer, and is replaced`, async ({ page }) => {
    await begin(page, ['branch-and-bound']);
    await expectAtWork(page, 'branch-and-bound');
    await page.workers()[0].evaluate(sabotage);
    const result = await page.evaluate(() => window.race.result);
    expect(result.status).toBe('feasible');
    expect(result.racers[0]).toMatchObject({ state: 'failed', reason: expect.stringContaining('error') });
    expect(await solveOrdinary(page, ['branch-and-bound'])).toMatchObject({
      status: 'optimal',
      warnings: [],
    });
  });
}

test('a warm worker that has died does not hold up the others', async ({ page }) => {
  const { value } = await solveOrdinary(page, ['core']);
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
  const result = await solveOrdinary(page, ['core', 'meet-in-the-middle']);
  expect(result).toMatchObject({ status: 'optimal', value, winner: 'meet-in-the-middle' });
});

test('when workers fail to load, the racers take turns on the page', async ({ page }) => {
  await page.evaluate(() => {
    const Real = Worker;
    window.Worker = class extends Real {
      constructor() {
        super('data:text/javascript,throw new Error("no")');
      }
    };
  });
  const result = await solveOrdinary(page, ['core', 'meet-in-the-middle']);
  expect(result.status).toBe('optimal');
  expect(result.notices.map(({ code }) => code)).toEqual(['no-workers']);
});

test('a long list is reduced in a worker, and explanations run in one', async ({ page }) => {
  const { status, value, values } = await page.evaluate(async () => {
    const { generate, solve, alternatives } = window.knapsack;
    const problem = generate({ family: 'uncorrelated', size: 30_000, range: 1e6 });
    const { status, value } = await solve(problem);
    return {
      status,
      value,
      values: (await alternatives(problem, 2)).selections.map((selection) => selection.value),
    };
  });
  expect(status).toBe('optimal');
  expect(values).toHaveLength(2);
  expect(values[0]).toBe(value);
  expect(values[1]).toBeLessThanOrEqual(value);
});
