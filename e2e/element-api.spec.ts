import { expect, test } from '@playwright/test';
import {
  answerOf,
  button,
  hardProblem,
  recordEvents,
  setProblem,
  showPage,
  solverOf,
} from './solver-helpers.js';

const PLAIN = '<knapsack-solver></knapsack-solver>';
const SMALL = {
  items: [
    { weight: 2, value: 1500.5 },
    { weight: 2, value: 1 },
  ],
  capacity: 3,
};
const solved = (page) =>
  solverOf(page).evaluate((solver) =>
    solver.solve().then(
      ({ value }) => value,
      ({ code }) => code,
    ),
  );

test('takes properties that were set before it was defined', async ({ page }) => {
  const heard = await recordEvents(page);
  const early = `Object.assign(document.querySelector('knapsack-solver'), { problem: ${JSON.stringify(SMALL)}, algorithms: ['dp-weight'] })`;
  await showPage(page, `<knapsack-solver capacity="99"></knapsack-solver><script>${early}</script>`);
  expect(await solved(page)).toBe(1500.5);
  expect(await solverOf(page).evaluate((solver) => solver.problem)).toEqual(SMALL);
  expect(await solverOf(page).evaluate((solver) => solver.result.winner)).toBe('dp-weight');
  expect(await heard('progress')).not.toEqual([]);
  expect(await heard('result')).toMatchObject([{ value: 1500.5 }]);
});

test('reads src, with the capacity from its attribute', async ({ page }) => {
  await showPage(
    page,
    '<knapsack-solver src="examples/park-projects.csv" capacity="9000" readonly></knapsack-solver>',
  );
  expect(await solved(page)).toBe(205);
  await solverOf(page).evaluate((solver) => solver.setAttribute('capacity', '14000'));
  expect(await solved(page)).toBe(310);
  await expect(page.getByLabel('Budget (€)')).not.toBeEditable();
  await expect(button(page, 'Open…')).toHaveCount(0);
});

test('shows why src failed, and fires an error', async ({ page }) => {
  const heard = await recordEvents(page);
  await page.route('**/gone.csv', (route) => route.fulfill({ status: 404 }));
  await showPage(page, '<knapsack-solver src="gone.csv" autosolve></knapsack-solver>');
  await expect(answerOf(page)).toContainText('the server answered 404');
  expect(await solved(page)).toBe('src-status');
  expect(await heard('error')).toMatchObject([{ code: 'src-status' }]);
});

test('reads a child table, and hides it', async ({ page }) => {
  await showPage(
    page,
    `<knapsack-solver capacity="5" autosolve><table id="own"><caption>Picnic</caption>
      <tr><th>Item<th>Weight<th>Value<tr><td>12" pizza<td>4<td>9,000<tr><td>Tea<td>3<td>5<tfoot><tr><td>Both<td>7<td>14</table>
    </knapsack-solver>`,
  );
  await expect(answerOf(page).getByRole('rowheader')).toHaveText(['12" pizza']);
  await expect(answerOf(page)).toContainText(/9,000[^]*Take 1 of 2/);
  await expect(page.getByRole('heading', { name: 'Picnic' })).toBeVisible();
  await expect(page.locator('#own')).toBeHidden();
});

test('refuses bad input instead of solving a part of it', async ({ page }) => {
  const heard = await recordEvents(page);
  await showPage(page, PLAIN);
  const bad = [
    { capacity: 1 },
    { ...SMALL, items: [{}, ...SMALL.items] },
    { ...SMALL, items: [{ weight: 'x' }] },
    { ...SMALL, goal: 'win' },
  ];
  for (const problem of bad) {
    await setProblem(page, problem);
    expect(await solved(page)).toEqual(expect.any(String));
    await expect(answerOf(page).locator('.error')).toBeVisible();
  }
  expect(await heard('error')).toHaveLength(bad.length);
});

test('tells of half-typed changes, and survives having them handed back', async ({ page }) => {
  const heard = await recordEvents(page);
  await showPage(page, PLAIN);
  await solverOf(page).evaluate((solver) =>
    solver.addEventListener('knapsack-change', ({ detail }) => (solver.problem = structuredClone(detail))),
  );
  await page.getByLabel('Capacity (kg)').fill('-');
  await page.getByLabel('Capacity (kg)').fill('-2');
  expect(await heard('change')).toMatchObject([{ capacity: '' }, { capacity: -2 }]);
});

test('moving keeps the race, removing stops it, and a neighbour is not disturbed', async ({ page }) => {
  await showPage(page, `${PLAIN}<div lang="de"><knapsack-solver id="other"></knapsack-solver></div>`);
  await setProblem(page, hardProblem());
  const outcome = await solverOf(page).evaluate(async (solver) => {
    const progress = () =>
      new Promise((heard) => solver.addEventListener('knapsack-progress', heard, { once: true }));
    const race = solver.solve();
    await progress();
    document.body.append(solver);
    const other = await document.querySelector('#other').solve();
    await progress();
    const running = solver.result.racers.some(({ state }) => state === 'running');
    solver.remove();
    return { running, other: other.value, status: (await race).status, kept: solver.result.status };
  });
  expect(outcome).toEqual({ running: true, other: 310, status: 'feasible', kept: 'feasible' });
});

test('speaks the page’s language', async ({ page }) => {
  await showPage(page);
  await setProblem(page, SMALL);
  await solverOf(page).evaluate((solver) => {
    solver.strings = { 'answer.optimal': 'Bewiesen', 'answer.take.one': 'Nimm eines von {items}' };
    document.documentElement.lang = 'de';
  });
  await expect(answerOf(page)).toContainText(/Bewiesen[^]*1\.500,5[^]*Nimm eines von 2/);
  await page.getByLabel('Capacity').fill('4,5');
  await expect(answerOf(page)).toContainText('1.501,5');
});

test('keeps its look under aggressive page styles, and takes a theme', async ({ page }) => {
  await showPage(page);
  await expect(answerOf(page)).toContainText('Proven best');
  const before = await button(page, 'Solve').boundingBox();
  await page.addStyleTag({
    content: `html { font-size: 6px } * { color: red !important; font: italic 40px/3 serif !important;
      letter-spacing: 5px !important; text-transform: uppercase !important; white-space: pre !important }
      knapsack-solver { --knapsack-accent: rgb(0, 100, 0) } ::part(solve-button) { border-radius: 0 }`,
  });
  expect(await button(page, 'Solve').boundingBox()).toMatchObject({
    width: before.width,
    height: before.height,
  });
  await expect(answerOf(page)).toHaveCSS('color', 'rgb(28, 30, 38)');
  await expect(button(page, 'Solve')).toHaveCSS('background-color', 'rgb(0, 100, 0)');
  await expect(button(page, 'Solve')).toHaveCSS('border-radius', '0px');
  await page.addStyleTag({ content: 'main { color-scheme: dark }' });
  await expect(answerOf(page)).toHaveCSS('color', 'rgb(236, 238, 243)');
});

test('handing a page’s own problem back in the change event ends after one round', async ({ page }) => {
  await showPage(page);
  const rounds = await solverOf(page).evaluate(async (solver) => {
    let rounds = 0;
    solver.addEventListener('knapsack-change', ({ detail }) => ++rounds < 5 && (solver.problem = detail));
    solver.problem = { capacity: 5, rules: [{ max: 1 }], items: [{ weight: 2 }, { weight: 3 }] };
    await solver.solve();
    return rounds;
  });
  expect(rounds).toBe(1);
});

test('the refusal of a capacity quotes it', async ({ page }) => {
  await showPage(page, '<knapsack-solver capacity="plenty"></knapsack-solver>');
  const refusal = await solverOf(page).evaluate((solver) => solver.solve().catch(({ message }) => message));
  expect(refusal).toContain('plenty');
});
