import { expect, type Locator, test } from '@playwright/test';
import { answerOf, openFile, setProblem, showPage } from './solver-helpers.js';

const hiddenWidth = (locator: Locator) => locator.evaluate((box) => box.scrollWidth - box.clientWidth);

test.beforeEach(({ page }) => showPage(page));

test('names stay whole beside many columns and the copies taken', async ({ page }) => {
  const notes = [...'ABCDEFGH'].map((letter) => `Remark from office ${letter}`);
  const rows = [
    ['Item', 'Weight', 'Value', 'Quantity', ...notes],
    ['Folding table, large', 2, 3, 500, ...notes],
  ];
  await openFile(page, 'wide.tsv', rows.map((row) => row.join('\t')).join('\n'));
  const name = page.getByRole('gridcell', { name: 'Folding table' });
  await expect(name).toBeVisible();
  await page.getByLabel('Capacity').fill('500');
  await expect(name).toContainText('×250');
  expect(await hiddenWidth(name.locator('span'))).toBe(0);
});

test('on a phone, a long name leaves the numbers in view, and long numbers are whole', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const name = 'A new playground behind the old town hall';
  await setProblem(page, { items: [{ name, weight: 5, value: 7 }], capacity: 9 });
  await expect(answerOf(page)).toContainText(name);
  expect(await hiddenWidth(page.getByRole('grid'))).toBe(0);

  await setProblem(page, { items: [{ weight: 312_600_021, value: 312_600_098 }], capacity: 1e9 });
  await expect(answerOf(page)).toContainText('312,600,098');
  expect(await hiddenWidth(page.getByRole('group', { name: 'Chosen items' }))).toBe(0);
});

test('long names give way, so that dates and amounts stay whole and in view', async ({ page }) => {
  await page.setViewportSize({ width: 1200, height: 800 });
  await showPage(page);
  const fields = { Date: '02/11/2026', Debit: '1,249.50', Credit: '310.00', Balance: '18,204.11' };
  const name = 'Card payment to a shop with a very long name';
  await setProblem(page, { capacity: 2000, items: [{ name, weight: 1249.5, fields }] });
  expect(await hiddenWidth(page.getByText(fields.Date))).toBe(0);
  expect(await hiddenWidth(page.getByRole('grid'))).toBe(0);
});

test('on a phone, an offered cut list leads to the stock length, and Solve comes after it', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await showPage(page);
  await openFile(page, 'cuts.csv', 'Part,Length (mm),Qty\nRail,1800,2\nLeg,860,4\n');
  await expect(answerOf(page)).toContainText('Fill in');
  await expect(answerOf(page)).not.toContainText('payment');
  await page.getByRole('button', { name: 'Cut all pieces from stock' }).click();
  const length = page.getByRole('textbox', { name: 'Stock length' });
  await expect(length).toBeFocused();
  const solve = await page.getByRole('button', { name: 'Solve' }).boundingBox();
  expect(solve.y).toBeGreaterThan((await length.boundingBox()).y);
});
