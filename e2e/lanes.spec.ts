import { expect, test } from '@playwright/test';
import { capacityOf, openApp } from './app-helpers.js';
import {
  answerOf,
  button,
  expectAccessible,
  hardProblem,
  openTab,
  pickExample,
  recordEvents,
  setProblem,
  showPage,
  solverOf,
} from './solver-helpers.js';

const lanesOf = (page) => page.locator('knapsack-lanes');
const lane = (page, text) => lanesOf(page).getByRole('listitem').filter({ hasText: text });
const FINISH = 'Let every method finish';

test('in the app, every method finishes unasked once the lanes are in view', async ({ page }) => {
  const heard = await recordEvents(page);
  await page.clock.install();
  await page.setViewportSize({ width: 1280, height: 400 });
  await openApp(page);
  // A cold first solve may be too slow to count as easy.
  await solverOf(page).evaluate(async (solver) => void (window.answer = await solver.solve()));
  await page.clock.runFor(3000);
  await expect(lanesOf(page)).toContainText('The first proof ends the race');

  await lanesOf(page).scrollIntoViewIfNeeded();
  await expect(lanesOf(page)).toContainText('Each method worked alone');
  // A busy machine may not have made the short cap.
  await button(page, /^(Run again|Let every method finish)$/).click();
  await expect(button(page, 'Run again')).toBeVisible();
  await expect(lane(page, /Rank \d/)).toHaveCount(7);
  await expect(lane(page, 'Greedy')).toContainText(/Rank 7.*275\s+11% off/s);
  await expect(lane(page, 'DP by value')).toContainText(/ms.*310\s+Proved/s);
  await expectAccessible(page);
  expect(await heard('result')).toHaveLength(2);
  expect(await solverOf(page).evaluate((solver) => solver.result === window.answer)).toBe(true);
});

test('elsewhere it takes a click, racers can be cancelled, and an edit ends it', async ({ page }) => {
  await showPage(page, '<knapsack-solver autosolve time-limit="0.3"></knapsack-solver>');
  await setProblem(page, hardProblem());
  await expect(button(page, FINISH)).toBeEnabled();
  await button(page, FINISH).click();
  await expect(lane(page, 'Branch and bound')).toContainText('Out of time');

  await solverOf(page).evaluate((solver) => void (solver.timeLimit = undefined));
  await button(page, 'Cancel all').click();
  await button(page, FINISH).click();
  await expect(lanesOf(page)).toContainText('Each method works alone');
  await expect(lane(page, 'DP by weight')).toContainText(/Gave up.*memory/s);
  await button(page, 'Cancel Branch and bound').click();
  await expect(lane(page, 'Branch and bound')).toContainText('Cancelled');

  await solverOf(page).evaluate((solver) => solver.cancel());
  await button(page, FINISH).click();
  await expect(lane(page, 'Branch and bound')).toContainText('Running');
  await capacityOf(page).fill('1');
  await expect(answerOf(page)).toContainText('Proven best');
  await expect(lanesOf(page)).toContainText('The first proof ends the race');
  await expect(lane(page, 'Running')).toHaveCount(0);
});

test('lanes and settings follow the kind of problem, and no choice leaves it without a racer', async ({
  page,
}) => {
  const method = (name) => page.getByRole('checkbox', { name: new RegExp(`^${name}`) });
  await showPage(page);
  await openTab(page, 'Settings');
  await method('Branch and bound').uncheck();
  await pickExample(page, 'Portfolio');
  await expect(answerOf(page)).toContainText('Proven best');
  await expect(method('Branch and bound')).toBeChecked();
  await expect(method('FPTAS')).toBeHidden();
  await method('Greedy').uncheck();
  await openTab(page, 'Race');
  await expect(lane(page, 'Winner')).toHaveCount(1);
  await expect(lane(page, 'Greedy')).toBeHidden();
  await openTab(page, 'Settings');
  await expect(method('Greedy')).not.toBeChecked();

  await solverOf(page).evaluate((solver) => solver.setAttribute('algorithms', 'dp-weight fptas'));
  await pickExample(page, 'Timber cut list');
  await expect(answerOf(page)).toContainText('Proven best');
  await openTab(page, 'Race');
  await button(page, FINISH).click();
  await expect(lane(page, 'Branch and price')).toContainText(/Best found \d+\.\d\d\s+Proved/);
});
