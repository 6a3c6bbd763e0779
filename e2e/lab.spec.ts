import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { answerOf, button, expectAccessible, hardProblem, setProblem, solverOf } from './solver-helpers.js';

const labOf = (page: Page) => page.locator('knapsack-lab');
const pick = (page: Page, name: string) => labOf(page).getByRole('radio', { name, exact: true }).check();
const field = (page: Page, name: string) => labOf(page).getByRole('textbox', { name, exact: true });
const statusOf = (page: Page) => labOf(page).getByRole('status');
const POINTS = 'Values, with spaces between';

async function runOwn(page: Page, fields: Record<string, string>, toggled: string[] = []) {
  await labOf(page).getByText('Your own experiment').click();
  for (const name of toggled) await labOf(page).getByRole('checkbox', { name, exact: true }).click();
  for (const [name, text] of Object.entries(fields)) await field(page, name).fill(text);
  await button(page, 'Run the experiment').click();
}

test.beforeEach(({ page }) => page.goto('./#lab'));

test('a ready-made experiment answers its question from its runs', async ({ page }) => {
  await button(page, /How far below its guarantee/).click();
  await expect(button(page, 'Change the settings')).toBeVisible({ timeout: 75_000 });
  await expect(page.getByRole('figure').getByText(/The FPTAS used at most [\d.]+% of the error/)).toHaveCount(
    3,
  );
  await expect(labOf(page)).toContainText('would take 13 days for 50 items');
  await expect(labOf(page).getByRole('alert')).toHaveCount(0);

  await button(page, 'Change the settings').click();
  await expect(field(page, POINTS)).toHaveValue(/^0.5 0.2 /);
  await expect(labOf(page).getByRole('checkbox', { name: 'FPTAS' })).toBeChecked();
});

test('a sweep is cross-checked, marks what gave up, and can be repeated from its CSV', async ({ page }) => {
  await runOwn(page, {
    [POINTS]: '20 10',
    Repeats: '1',
    Seed: '7',
    Range: '1e9',
    'Time limit (ms)': '60000',
  });
  await expect(statusOf(page)).toHaveText('Finished after 10 runs.');
  await expect(labOf(page)).toContainText('two or more of them finished (4)');
  await expect(page.locator('.plot .marks[d$="l-8 8"]')).toHaveCount(2);

  const downloading = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  const [header, first] = readFileSync(await (await downloading).path(), 'utf8').split('\r\n');
  expect(first).toMatch(
    /^uncorrelated,10,1000000000,0.5,7,branch-and-bound,0.01,false,true,true,60000,250,finished,/,
  );
  const optimum = Number(first.split(',')[header.split(',').indexOf('optimum')]);

  await page.getByText('Numbers and instances').click();
  await expect(page.getByRole('cell', { name: 'out of memory' })).toHaveCount(2);
  await button(page, 'Open Uncorrelated, size 10, in the solver').click();
  await expect(answerOf(page)).toContainText(optimum.toLocaleString('en'));
});

test('an experiment shows its progress, and can be cancelled', async ({ page }) => {
  await runOwn(page, { [POINTS]: '10 100', Range: '1e13', 'Time limit (ms)': '600000' }, [
    'Strongly correlated',
    'Subset sum',
    'DP by weight',
    'Core',
  ]);
  await expect(page.getByText('Branch and bound · Subset sum · size 100')).toBeVisible();
  expect(
    await labOf(page)
      .getByRole('progressbar')
      .evaluate((bar) => bar.value),
  ).toBeCloseTo(0.75);
  await button(page, 'Cancel').click();
  await expect(statusOf(page)).toHaveText('Cancelled after 9 runs.');
});

test('bad settings are refused with their cure, and stay in the form', async ({ page }) => {
  await runOwn(page, { [POINTS]: '10 1,000' });
  await expect(labOf(page).getByRole('alert')).toContainText('is "1,000". Give a whole number from 1 to');
  await expect(field(page, POINTS)).toHaveValue('10 1,000');
  await field(page, POINTS).fill('10 5000');
  await field(page, 'Range').fill('1e13');
  await button(page, 'Run the experiment').click();
  await expect(labOf(page).getByRole('alert')).toContainText('add up to over 2^53');
});

test('a generated instance opens in the solver', async ({ page }) => {
  await pick(page, 'Generator');
  await labOf(page).getByRole('combobox', { name: 'Family' }).selectOption('Subset sum');
  await field(page, 'Size').fill('33');
  await button(page, 'Open in the solver').click();
  await expect(answerOf(page)).toContainText('Proven best');
  const { items } = await solverOf(page).evaluate((solver) => solver.problem);
  expect(items.filter(({ weight, value }) => weight === value)).toHaveLength(33);
});

test('steps go forwards and back through an edited instance', async ({ page }) => {
  await pick(page, 'Step through');
  const items = field(page, 'Items: name, weight and value');
  await items.fill('<b>Pen</b> 1 2\nSofa 5 8\nBed 5 7');
  await field(page, 'Capacity').fill('10');
  const slider = page.getByRole('slider', { name: 'Step' });
  await button(page, 'Next').click();
  await expect(statusOf(page)).toContainText('puts <b>Pen</b> first');
  await slider.press('End');
  await expect(statusOf(page)).toContainText('value of 10, 33% short of the optimum, 15');

  await pick(page, 'DP by weight');
  await slider.press('End');
  await expect(page.locator('td.path')).toHaveText(['0', '8', '15']);
  await button(page, 'Back').click();
  await slider.press('ArrowLeft');
  await expect(statusOf(page)).toContainText('so pack it and go up to column 0');
  await expect(page.locator('td.path')).toHaveText(['8', '15']);

  await pick(page, 'Branch and bound');
  await slider.press('End');
  await expect(page.locator('.node.best')).toHaveText([/★ 10/, /★ 15/]);
  await expect(page.locator('.node.pruned')).toHaveText([/2 ≤ 9/]);

  await items.fill('Sofa 5 8\nBed five 7');
  await expect(labOf(page).getByRole('alert')).toContainText('Line 2: the weight is "five"');
  await button(page, '40 random items').click();
  await expect(statusOf(page)).toContainText('Start with 40 items');
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`the lab passes axe and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    const check = async () => {
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await runOwn(page, { [POINTS]: '10 20', Repeats: '1' });
    await expect(statusOf(page)).toContainText('Finished');
    await page.getByText('Numbers and instances').click();
    await check();
    await pick(page, 'Generator');
    await check();
    await pick(page, 'Step through');
    for (const algorithm of ['FPTAS', 'Branch and bound']) {
      await pick(page, algorithm);
      await page.getByRole('slider', { name: 'Step' }).press('End');
      await check();
    }
  });
}

test('an experiment stops the race in the solver, which keeps its answer', async ({ page }) => {
  await page.getByRole('link', { name: 'Solver', exact: true }).click();
  await setProblem(page, hardProblem());
  await expect(answerOf(page)).toContainText(/At most[^]*Still searching/);
  await page.getByRole('link', { name: 'Lab' }).click();
  await runOwn(page, { [POINTS]: '10', Repeats: '1' });
  await expect(page.getByText('race was stopped')).toBeVisible();
  await page.getByRole('link', { name: 'Solver', exact: true }).click();
  await expect(answerOf(page)).toContainText('At most');
  await expect(answerOf(page)).not.toContainText('Still searching');
});
