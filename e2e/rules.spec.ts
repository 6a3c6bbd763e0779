import { expect, type Page, test } from '@playwright/test';
import {
  answerOf,
  button,
  expectAccessible,
  openTab,
  setProblem,
  showPage,
  solverOf,
} from './solver-helpers.js';

const player = (name, weight, value, Team, Position, Age) => ({
  name,
  weight,
  value,
  fields: { Team, Position, Age },
});
const SQUAD = {
  capacity: 20,
  items: [
    player('Ann', 5, 10, 'Red', 'G', 30),
    player('Bo', 5, 9, 'Red', 'G', 31),
    player('Cy', 5, 8, 'Red', 'C', 32),
    player('Di', 5, 7, 'Blue', 'G/C', 20),
    player('Ed', 4, 3, 'Blue', 'C', 21),
    player('Flo', 4, 2, 'Green', 'G', 22),
  ],
};

const chosen = (page: Page) => answerOf(page).getByRole('rowheader');
const rule = (page: Page, name: string) => page.getByRole('checkbox', { name });
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });
const problemOf = (page: Page) => solverOf(page).evaluate((solver) => solver.problem);
const undo = (page: Page) => page.locator('knapsack-editor').getByRole('button', { name: 'Undo' }).click();

async function open(page: Page, problem: object = SQUAD) {
  await showPage(page);
  await setProblem(page, problem);
  await expect(answerOf(page).locator('.verdict')).toBeVisible();
}

async function editColumn(page: Page, name: string) {
  await page.getByRole('columnheader', { name }).last().click();
  await expect(page.getByRole('dialog')).toBeVisible();
}

test('adds, changes, switches off and removes a rule by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  await open(page);
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Cy', 'Di']);
  await button(page, 'Solve').focus();
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(button(page, 'Limit a total Total Age at most …')).toBeFocused();
  await expectAccessible(page);
  for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
  await expect(page.getByLabel('Number')).toBeFocused();
  await keyboard.type('1.5\n');
  await expect(page.getByRole('alert')).toContainText('Enter a whole number');
  await expectAccessible(page);
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('2\n');
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Di', 'Ed']);
  await expect(
    answerOf(page)
      .getByRole('listitem')
      .filter({ hasText: /^\s*Red/ }),
  ).toContainText(/Red: 2 of 2\s+At its limit/);
  await expect(
    answerOf(page)
      .getByRole('listitem')
      .filter({ hasText: /^\s*Green/ }),
  ).not.toContainText('At its limit');
  await expectAccessible(page);

  await expect(button(page, 'Add a rule')).toBeFocused();
  for (const key of ['Shift+Tab', 'Shift+Tab', 'Enter']) await keyboard.press(key);
  await expect(page.getByRole('combobox', { name: 'Limit', exact: true })).toBeFocused();
  for (const key of ['Tab', 'Tab']) await keyboard.press(key);
  await keyboard.type('1\n');
  await expect(chosen(page)).toHaveText(['Ann', 'Di', 'Flo']);
  await expect(button(page, 'Edit: Take at most 1 from each Team')).toBeFocused();

  for (const key of ['Shift+Tab', 'Space']) await keyboard.press(key);
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Cy', 'Di']);
  expect((await problemOf(page)).rules).toBeUndefined();
  await keyboard.press('ControlOrMeta+z');
  await expect(rule(page, 'Take at most 1 from each Team')).toBeChecked();

  for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
  await expect(page.getByText('The rule was removed.')).toBeVisible();
  await expect(page.locator('knapsack-rules').getByRole('button', { name: 'Undo' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(chosen(page)).toHaveText(['Ann', 'Di', 'Flo']);
  expect((await problemOf(page)).rules).toEqual([{ per: 'Team', max: 1 }]);
});

test('makes a line-up and a limit on some rows, and marks the rules that clash', async ({ page }) => {
  await open(page);
  await button(page, 'Add a rule').click();
  await button(page, /^Make a line-up/).click();
  await page.getByRole('textbox', { name: 'G', exact: true }).fill('1');
  await page.getByRole('textbox', { name: 'C', exact: true }).fill('1');
  await button(page, 'Add a flexible place').click();
  await expectAccessible(page);
  await button(page, 'Add rule').click();
  const lineUp = page.getByRole('group', { name: 'Line-up' });
  await expect(lineUp.getByRole('row')).toHaveText([/Place/, /G\s+(Ann|Bo)/, /C\s+Cy/, /Any\s+(Ann|Bo)/]);

  await button(page, 'Add a rule').click();
  await button(page, /^Limit one kind/).click();
  await page.getByRole('checkbox', { name: 'Red', exact: true }).uncheck();
  await page.getByRole('checkbox', { name: 'Blue', exact: true }).check();
  await page.getByRole('textbox', { name: 'Amount' }).fill('9');
  await button(page, 'Add rule').click();
  await expect(rule(page, 'Total Weight at least 9 where Team is Blue')).toBeChecked();
  await expect(lineUp).toContainText('Ed');
  await expect(lineUp).not.toContainText('Bo');

  await button(page, 'Add a rule').click();
  await button(page, /^Limit each kind/).click();
  await page.getByLabel('Number').fill('1');
  await button(page, 'Add rule').click();
  await expect(answerOf(page)).toContainText('No selection works');
  await expect(answerOf(page).getByRole('listitem')).toHaveText([
    'Total Weight at least 9 where Team is Blue',
    'Take at most 1 from each Team',
  ]);
  await expect(rule(page, 'Clashes')).toHaveCount(2);
  await expect(rule(page, 'Fill these places')).not.toHaveAccessibleName(/Clashes/);
  await expectAccessible(page);
});

test('rules follow their columns, say what broke, and come back by Undo', async ({ page }) => {
  await open(page, { ...SQUAD, rules: [{ total: 'Age', max: 83 }] });
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Di']);
  await editColumn(page, 'Age');
  await page.getByLabel('Column name').fill('Years');
  await button(page, 'Save').click();
  await expect(rule(page, 'Total Years at most 83')).toBeChecked();
  await editColumn(page, 'Years');
  await button(page, 'Sort ascending').click();
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Di']);

  await editColumn(page, 'Years');
  await button(page, 'Remove column').click();
  await expect(page.getByText('The column “Years” is gone')).toBeVisible();
  await button(page, 'Solve').click();
  await expect(chosen(page)).toHaveCount(0);
  await undo(page);
  await undo(page);
  await expect(rule(page, 'Total Age at most 83')).toBeChecked();
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Di']);
});

test('links are typed in the list, follow a new name, and are explained', async ({ page }) => {
  await open(page);
  await button(page, 'Add a rule').click();
  await button(page, /^One needs another/).click();
  await expect(page.getByRole('grid')).toBeFocused();
  await page.keyboard.type('flo\n');
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Cy', 'Flo']);
  await cell(page, 'Flo').click();
  await page.keyboard.type('Florence\n');
  await expect(cell(page, 'Florence')).toHaveCount(2);
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Cy', 'Florence']);

  await openTab(page, 'Explain');
  await page.getByLabel('Item to ask about').selectOption({ label: 'Florence' });
  await button(page, 'Leave it out').click();
  await expect(page.locator('knapsack-why-not')).toContainText(/It is needed by Ann[^]*Value 27/);
  await expect(page.locator('knapsack-by-ratio')).toHaveCount(0);

  await cell(page, 'Florence').last().click();
  await page.keyboard.press('ControlOrMeta+Delete');
  await expect(page.getByText('Another row needs what was deleted')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(chosen(page)).toHaveText(['Ann', 'Bo', 'Cy', 'Florence']);
});

test('a match may be off by a tolerance', async ({ page }) => {
  await open(page, {
    goal: 'match',
    capacity: 10,
    items: [{ weight: 4.97 }, { weight: 5.01 }, { weight: 7 }],
  });
  await expect(answerOf(page)).toContainText('No exact match');
  await page.getByLabel('Give or take').fill('0.05');
  await expect(answerOf(page)).toContainText(/Closest match[^]*0.02 short/);
  expect(await problemOf(page)).toMatchObject({ tolerance: 0.05 });
});

test('a page that hands each change back keeps its rules, even those that are off', async ({ page }) => {
  await open(page, { ...SQUAD, rules: [{ max: 2 }, { per: 'Team', max: 1 }] });
  await solverOf(page).evaluate((solver) =>
    solver.addEventListener('knapsack-change', ({ detail }) => (solver.problem = structuredClone(detail))),
  );
  await rule(page, 'from each Team').uncheck();
  await expect(chosen(page)).toHaveText(['Ann', 'Bo']);
  await expect(rule(page, 'from each Team')).toBeVisible();
  expect(await problemOf(page)).toMatchObject({ items: SQUAD.items, rules: [{ max: 2 }] });

  await solverOf(page).evaluate((solver) => void (solver.readonly = true));
  await expect(rule(page, 'Take at most 2')).toBeDisabled();
  await expect(page.locator('knapsack-rules').getByRole('button')).toHaveCount(0);
});
