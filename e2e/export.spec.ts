import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import readSheets from 'read-excel-file/node';
import { answerOf, button, expectAccessible, openFile, pickExample, showPage } from './solver-helpers.js';

const LIST =
  'Budget: 7\nThing,Shelf,Mass (kg),Profit\n=Tent,A1,5,90\n<b>Stove</b>,007,1.5,40\nRope,B2,4,15\n';
const CSV =
  "\ufeffThing,Shelf,Mass (kg),Profit,Taken\r\n'=Tent,A1,5,90,1\r\n<b>Stove</b>,007,1.5,40,1\r\nRope,B2,4,15,0\r\n";
const STRICT = `<meta http-equiv="Content-Security-Policy" content="default-src 'self' 'wasm-unsafe-eval'">`;

async function openList(page, name, content) {
  await showPage(page, undefined, STRICT);
  await openFile(page, name, content);
  await expect(answerOf(page)).toContainText('=Tent');
  await expect(button(page, 'Copy selection')).toBeEnabled();
}

async function save(page, action) {
  await button(page, 'Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, action).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test.beforeEach(({ page }) => openList(page, 'camp.csv', LIST));

test('downloads have the original columns and the copies taken', async ({ page }) => {
  const csv = await save(page, 'Download CSV');
  expect([csv.name, String(csv.bytes)]).toEqual(['camp.csv', CSV]);
  const [{ data }] = await readSheets((await save(page, 'Download Excel workbook')).bytes);
  expect(data.slice(1, 3)).toEqual([
    ['=Tent', 'A1', 5, 90, 1],
    ['<b>Stove</b>', '007', 1.5, 40, 1],
  ]);
  expect(String((await save(page, 'Save as .kp')).bytes)).toBe('3\n7\n\n90 5\n40 1.5\n15 4\n');
  const lp = await save(page, 'Save as LP, for other solvers');
  expect(lp.name).toBe('camp.lp');
  expect(String(lp.bytes)).toMatch(/Maximize.*90 x1.*<= 7/s);
});

test('saved JSON opens again with its headings, units and other columns', async ({ page }) => {
  const { name, bytes } = await save(page, 'Save as JSON');
  await openList(page, name, bytes);
  expect(String((await save(page, 'Download CSV')).bytes)).toBe(CSV);
});

test('says why a list with copies cannot be a .kp file', async ({ page }) => {
  await openList(page, 'camp.csv', 'Budget: 7\nname,weight,qty\n=Tent,2,3');
  await button(page, 'Export').click();
  await button(page, 'Save as .kp').click();
  await expect(page.locator('knapsack-export').getByRole('status')).toContainText('cannot hold copies');
});

test('copies the selection for a spreadsheet', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy selection').click();
  await expect(page.locator('knapsack-export').getByRole('status')).toContainText('Copied 2 rows');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.trim().split(/\r?\n/).slice(1)).toEqual([
    "'=Tent\tA1\t5\t90\t1",
    '<b>Stove</b>\t007\t1.5\t40\t1',
  ]);
});

test('the first click on Copy reaches the clipboard before any code has arrived, as Safari demands', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const calledInClick = await button(page, 'Copy selection').evaluate((copy) => {
    const write = navigator.clipboard.write.bind(navigator.clipboard);
    let isCalled = false;
    navigator.clipboard.write = (items) => ((isCalled = true), write(items));
    navigator.clipboard.writeText = () => Promise.reject(new Error('too late'));
    copy.click();
    return isCalled;
  });
  expect(calledInClick).toBe(true);
  await expect(page.locator('knapsack-export').getByRole('status')).toContainText('Copied 2 rows');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('<b>Stove</b>\t007');
});

test('once the menu is open, a download and a printout start in the task of the click', async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (top.started = true)));
  await page.evaluate(() => (HTMLAnchorElement.prototype.click = () => (window.started = true)));
  for (const action of ['Download CSV', 'Download Excel workbook', 'Print packing list']) {
    await button(page, 'Export').click();
    const started = await button(page, action).evaluate(async (entry) => {
      window.started = false;
      entry.click();
      for (let step = 0; step < 50; step++) await undefined;
      return window.started;
    });
    expect(started, action).toBe(true);
  }
});

test('with rules, the printout names places and totals', async ({ page }) => {
  await page.addInitScript(() => (window.print = () => undefined));
  await pickExample(page, 'Team');
  await expect(answerOf(page)).toContainText('Goal');
  await expect(button(page, 'Copy selection')).toBeEnabled();
  await button(page, 'Export').click();
  await button(page, 'Print packing list').click();
  const paper = page.frameLocator('knapsack-export iframe').locator('body');
  await expect(paper).toContainText(/Fills place.*Defence.*from each Club: Harbour\s*2\s*At its limit/s);
});

test('prints a packing list by keyboard, and leaves the page alone', async ({ page }) => {
  const pageStyles = () =>
    page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]);
  const before = await pageStyles();
  await page.addInitScript(() => (window.print = () => (top.printed = document.title)));
  await button(page, 'Export').press('ArrowUp');
  await expect(button(page, 'Print packing list')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  const list = page.frameLocator('knapsack-export iframe');
  await expect(list.locator('tbody tr')).toHaveText([
    /=Tent\s*1\s*5\s*90/,
    /<b>Stove<\/b>/,
    /Total\s*2\s*6.5\s*130/,
  ]);
  await expect(list.locator('table')).toHaveCSS('border-collapse', 'collapse');
  await expect(button(page, 'Export')).toBeFocused();
  expect(await page.evaluate(() => window.printed)).toBe('camp');
  expect(await pageStyles()).toEqual(before);
});
