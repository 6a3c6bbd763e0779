import { expect, test } from '@playwright/test';
import {
  answerOf,
  button,
  hardProblem,
  openFile,
  openTab,
  pickExample,
  recordEvents,
  setProblem,
  showPage,
  solverOf,
} from './solver-helpers.js';

const lane = (page, name) => page.locator('knapsack-lanes').getByRole('listitem').filter({ hasText: name });
const CSV = 'Project,Cost (€),Votes\nPool,600,70\nPark,500,50\n<b>Path</b>,500,45\n';

test('solves the worked example, and again as the capacity is typed', async ({ page }) => {
  await showPage(page, '<knapsack-solver></knapsack-solver>');
  await expect(answerOf(page)).toContainText('Press Solve');
  await button(page, 'Solve').click();
  await expect(answerOf(page)).toContainText('Proven best');
  await expect(answerOf(page)).toContainText('Weight: 9.7 kg of 10 kg');
  await expect(answerOf(page).getByRole('rowheader')).toHaveText([
    'Tent',
    'Sleeping bag',
    'Water',
    'Camera',
    'Rain jacket',
  ]);
  await expect(lane(page, 'Winner')).toHaveCount(1);

  await page.getByLabel('Capacity (kg)').fill('0.5');
  await expect(answerOf(page).getByRole('rowheader')).toHaveText(['Rain jacket']);
  await page.getByLabel('Capacity (kg)').fill('ten');
  await expect(answerOf(page)).toContainText('“Capacity” needs a number');
});

test('cancels one racer, then all, and keeps the best so far', async ({ page }) => {
  await showPage(page);
  await setProblem(page, hardProblem());
  await expect(answerOf(page)).toContainText(/At most [\d.]+% below the best possible/);
  await expect(page.getByText('The best possible lies between')).toBeVisible();
  await button(page, 'Cancel Branch and bound').click();
  await expect(lane(page, 'Branch and bound')).toContainText('Cancelled');

  await solverOf(page).evaluate((solver) => void solver.cancel());
  await expect(button(page, 'Cancel all')).toBeHidden();
  await button(page, 'Solve').click();
  await expect(lane(page, 'Branch and bound')).toContainText('Running');
  await button(page, 'Cancel all').click();
  await expect(lane(page, 'Running')).toHaveCount(0);
  await expect(answerOf(page)).toContainText('below the best possible');
  await expect(answerOf(page)).toBeFocused();
});

test('never shows the result of a problem that has changed', async ({ page }) => {
  const heard = await recordEvents(page);
  await showPage(page, '<knapsack-solver></knapsack-solver>');
  await setProblem(page, hardProblem());
  const stale = solverOf(page).evaluate(async (solver) => (await solver.solve()).status);
  await expect(answerOf(page)).toContainText('below the best possible');
  await setProblem(page, { items: [{ weight: 1, value: 7 }], capacity: 1 });
  expect(await stale).toBe('feasible');
  await expect(answerOf(page)).toContainText('Press Solve');
  expect(await solverOf(page).evaluate((solver) => solver.result)).toBeUndefined();
  expect(await heard('result')).toEqual([]);
});

test('settings choose the racers and end a race at its time limit', async ({ page }) => {
  await showPage(page);
  await openTab(page, 'Settings');
  await page.getByRole('checkbox', { name: 'DP by value' }).uncheck();
  await page.getByLabel('Time limit').fill('0.4');
  await page.getByLabel('Time limit').press('Enter');
  await setProblem(page, hardProblem());
  const result = await solverOf(page).evaluate((solver) => solver.solve());
  expect(result.status).toBe('feasible');
  expect(result.racers.map(({ algorithm }) => algorithm)).not.toContain('dp-value');
});

test('opens a spreadsheet and answers in its own terms', async ({ page }) => {
  await showPage(page, '<knapsack-solver></knapsack-solver>');
  await page.getByLabel('Capacity').fill('7');
  await openFile(page, 'budget.csv', CSV);
  await expect(answerOf(page)).toContainText('Fill in “Budget”');
  await page.getByLabel('Budget (€)').fill('1,000');
  await expect(answerOf(page)).toContainText('Cost: €1,000 of €1,000');
  await expect(answerOf(page).getByRole('rowheader')).toHaveText(['Park', '<b>Path</b>']);
  await expect(answerOf(page)).toContainText('Votes in total');
  await expect(page.locator('knapsack-export').getByRole('button').first()).toBeVisible();

  await button(page, 'Review import').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(answerOf(page)).toContainText('Proven best');
});

test('gives back an edited list that another one replaced', async ({ page }) => {
  await showPage(page);
  await page.getByLabel('Capacity').fill('7');
  await pickExample(page, 'Cargo');
  await pickExample(page, 'Invoices');
  await button(page, 'Bring it back').click();
  await expect(page.getByLabel('Capacity')).toHaveValue('7');
});

for (const way of ['drop', 'paste']) {
  test(`opens a list by ${way}`, async ({ page }) => {
    await showPage(page);
    await answerOf(page).evaluate((answer, way) => {
      const data = new DataTransfer();
      const init = {
        bubbles: true,
        composed: true,
        cancelable: true,
        dataTransfer: data,
        clipboardData: data,
      };
      const text = '2\n10\n8 6\n9 7\n';
      data.items.add(...(way === 'drop' ? [new File([text], 'two.kp')] : [text, 'text/plain']));
      answer.dispatchEvent(way === 'drop' ? new DragEvent(way, init) : new ClipboardEvent(way, init));
    }, way);
    await expect(answerOf(page)).toContainText('Weight: 7 of 10');
  });
}

test('sets the answer beside what the file states', async ({ page }) => {
  await showPage(page);
  await openFile(page, 'one.csv', 'knapPI_1_2_1000_1\nn 2\nc 10\nz 9\ntime 0.00\n1,8,6,0\n2,9,7,1\n-----\n');
  await expect(answerOf(page)).toContainText('Take 1 of 2');
  await expect(page.getByText('The file states an optimum of 9, the same')).toBeVisible();

  const projects = 'project_id;cost;votes;name;selected\n1;600;70;Pool;1\n2;500;50;Park;0\n3;500;45;Path;0';
  await openFile(
    page,
    'town.pb',
    `META\nkey;value\nbudget;1000\nPROJECTS\n${projects}\nVOTES\nvoter_id;vote\n`,
  );
  await page.getByText('Compare with the item that the file marks').click();
  await expect(page.getByText('This answer is better by 25 (36%).')).toBeVisible();
});

test('stays light with 100,000 chosen items', async ({ page }) => {
  await showPage(page);
  await solverOf(page).evaluate((solver) => {
    const items = Array.from({ length: 100_000 }, (_, index) => ({
      weight: 1 + (index % 97),
      value: 1 + (index % 89),
    }));
    solver.problem = { items, capacity: 1e7 };
  });
  await expect(answerOf(page)).toContainText('Take 100,000 of 100,000 items');
  await button(page, 'Show more (99,992 left)').click();
  await expect(answerOf(page).getByRole('rowheader')).toHaveCount(108);
  await openTab(page, 'Pictures');
  await expect(page.getByText('100,000 of 100,000 are chosen')).toBeVisible();
  expect(await solverOf(page).locator('*').count()).toBeLessThan(2000);
});

test('the goals with bags swap the capacity for their form, and the answer for a plan', async ({ page }) => {
  await showPage(page);
  const goal = page.getByRole('combobox', { name: 'Goal' });
  await goal.selectOption({ label: 'Get the most into several bags' });
  await expect(page.locator('knapsack-plan')).toContainText('Tent');
  await expect(page.getByRole('tab')).toHaveText(['Race', 'Settings']);
  await expect(button(page, 'Add a rule')).toBeHidden();
  const read = () =>
    solverOf(page).evaluate(({ problem: { goal, bags, capacity } }) => ({ goal, bags, capacity }));
  expect(await read()).toEqual({ goal: 'pack', bags: [{ capacity: 10, count: 2 }], capacity: '' });
  await goal.selectOption({ index: 0 });
  await expect(answerOf(page)).toContainText('Weight: 9.7 kg of 10 kg');
  expect(await read()).toEqual({ goal: 'pack', capacity: 10 });

  const bags = [{ capacity: 10, count: 'unlimited' }];
  await setProblem(page, { goal: 'fit-all', bags, kerf: 1, items: [{ weight: 5, max: 3 }] });
  await expect(goal).toHaveValue('fit-all');
  expect(await solverOf(page).evaluate(async (solver) => (await solver.solve()).value)).toBe(3);
});

test('Undo reverses an import, and Redo opens it again', async ({ page }) => {
  await showPage(page);
  await page.getByLabel('Capacity').fill('7');
  await openFile(page, 'budget.csv', CSV);
  await expect(page.getByRole('gridcell', { name: 'Pool' })).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByRole('gridcell', { name: 'Tent' })).toBeVisible();
  await expect(page.getByLabel('Capacity (kg)')).toHaveValue('7');
  await button(page, 'Redo').click();
  await expect(page.getByRole('gridcell', { name: 'Pool' })).toBeVisible();
});

test('takes amounts as people write them, and gives reasons in the same unit', async ({ page }) => {
  await showPage(page, '<knapsack-solver autosolve capacity="9500 g"></knapsack-solver>');
  await expect(answerOf(page)).toContainText('of 9.5 kg');
  await page.getByLabel('Capacity (kg)').fill('500 g');
  await expect(answerOf(page)).toContainText('of 0.5 kg');
  await page.getByRole('gridcell', { name: '3.2', exact: true }).click();
  await page.keyboard.type('1 lb\n');
  await expect(page.getByRole('gridcell', { name: '0.45359237' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Goal' }).selectOption('cover');
  await page.getByLabel('Target (kg)').fill('1000');
  await expect(answerOf(page)).toContainText('short of the target of 1,000 kg');
});

test('a list without names has a narrow first column that calls the rows by number', async ({ page }) => {
  await showPage(page);
  await openFile(page, 'two.kp', '2\n10\n8 6\n9 7\n');
  const unnamed = await page.getByRole('gridcell', { name: 'Item 2' }).boundingBox();
  const weight = await page.getByRole('gridcell', { name: '7', exact: true }).boundingBox();
  expect(unnamed.width).toBeLessThan(weight.width / 2);
});

test('says once that the opposite sign has a match', async ({ page }) => {
  await showPage(page);
  await setProblem(page, {
    goal: 'match',
    capacity: 5,
    items: [{ weight: -2 }, { weight: -3 }, { weight: 9 }],
  });
  await expect(page.getByText('but some rows add up to -5')).toBeVisible();
  await expect(answerOf(page)).toContainText('No exact match');
  await expect(answerOf(page)).not.toContainText('other way round');
});
