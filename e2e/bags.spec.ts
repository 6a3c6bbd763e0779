import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import readSheets from 'read-excel-file/node';
import { downloadOf, expectSaved, openApp, serve, titleOf } from './app-helpers.js';
import {
  answerOf,
  button,
  expectAccessible,
  openFile,
  pickExample,
  setProblem,
  showPage,
} from './solver-helpers.js';

const STRICT = `<meta http-equiv="Content-Security-Policy" content="default-src 'self' 'wasm-unsafe-eval'">`;
const SHELVES = `Part,Length,Qty,Wood
=Side,"3' 11 1/2""",4,Oak
<b>Shelf</b>,"2' 7 3/4""",5,Pine
`;

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const planOf = (page) => page.locator('knapsack-plan');
const patternsOf = (page) => planOf(page).locator('.pattern');
const expectFits = async (page) =>
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);

/** Types into the field that has the focus, and goes on by Tab. */
async function typeOn(page, ...texts) {
  for (const text of texts) {
    if (text) await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
}

test('a cut list in feet and inches goes from a file to the saw, by keyboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await showPage(page, undefined, STRICT);
  await openFile(page, 'shelves.csv', SHELVES);
  await expect(titleOf(page)).toHaveText('shelves');
  await page.getByRole('combobox', { name: 'Goal' }).press('End');
  await expect(field(page, 'Stock length (in)')).toBeVisible();
  await button(page, 'Solve').press('Enter');
  await expect(field(page, 'Stock length (in)')).toBeFocused();
  await typeOn(page, "8'", '', '1/8', '1/2');
  await page.getByRole('combobox', { name: 'Material column' }).selectOption('Wood');

  // Two sides and a kerf take 95 1/8 inches, and three shelves with two kerfs all 95 1/2 that the trim leaves.
  await expect(answerOf(page)).toContainText('Proven best');
  await expect(patternsOf(page)).toHaveText([
    /2\s×\s+8' · Oak\s+3\/8" left over.*2\s×\s=Side\s+\(3'\s11\s1\/2"\)/s,
    /1\s×\s+8' · Pine\s+Nothing left over.*3\s×\s<b>Shelf<\/b>/s,
    /1\s×\s+8' · Pine\s+2'\s7\s7\/8" left over/s,
  ]);
  await expect(
    page.locator('knapsack-answer').getByRole('status').filter({ hasText: 'Proven' }),
  ).toContainText('4 lengths. 9 pieces');
  const [bar, piece] = await Promise.all(
    ['.drawing', '.piece'].map((part) => planOf(page).locator(part).first().boundingBox()),
  );
  expect(piece.width / bar.width).toBeCloseTo(47.5 / 96, 2);

  await button(page, 'Sizes, prices and offcuts…').press('Enter');
  await expect(field(page, 'Stock length (in), row 1')).toBeFocused();
  await typeOn(page, '', '', '12.50');
  await button(page, 'Add an offcut I own').press('Enter');
  await expect(field(page, 'Stock length (in), row 2')).toBeFocused();
  await typeOn(page, 'long');
  await expect(field(page, 'Stock length (in), row 2')).toHaveAttribute('aria-invalid', 'true');
  await expect(answerOf(page)).toContainText('“long” is not a number');
  await field(page, 'Stock length (in), row 2').fill('66');
  await page.getByRole('combobox', { name: 'Material, row 2' }).selectOption('Pine');
  await expect(planOf(page).locator('.purchases li')).toHaveText([
    /2\s×\s+8' · Oak\s+25.00/,
    /1\s×\s+8' · Pine\s+12.50/,
    /1\s×\s+5'\s6" · Offcut · Pine\s+owned/,
  ]);
  await expect(planOf(page).locator('.total')).toHaveText('37.50');
  await expect(answerOf(page)).toContainText('Proven best');

  await button(page, 'Copy plan').press('Enter');
  await expect(page.getByText('Copied the plan')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("\t'=Side\t47.5\t");
  await button(page, 'Export').press('Enter');
  const csv = String((await downloadOf(page, 'Download CSV')).buffer);
  expect(csv.trim().split('\n')).toHaveLength(4);
  await button(page, 'Export').press('Enter');
  const [plan, purchases] = await readSheets((await downloadOf(page, 'Download Excel workbook')).buffer);
  expect(plan.data[1]).toEqual([
    1,
    2,
    null,
    96,
    "8'",
    '=Side',
    47.5,
    expect.any(String),
    'Oak',
    2,
    4,
    0.375,
    '3/8"',
  ]);
  expect(purchases.data).toHaveLength(4);

  await page.addInitScript(() => (window.print = () => (top.printed = document.title)));
  await button(page, 'Export').press('ArrowUp');
  await expect(button(page, 'Print plan')).toBeFocused();
  await page.keyboard.press('Enter');
  const paper = page.frameLocator('knapsack-export iframe');
  await expect(paper.locator('.drawing')).toHaveCount(3);
  await expect(paper.locator('.drawing').first()).toHaveCSS('position', 'relative');
  await expect(paper.locator('.boxes span')).toHaveText(['1', '2']);
  expect(await page.evaluate(() => window.printed)).toBe('shelves');

  await button(page, 'Remove row 2').press('Enter');
  await expect(field(page, 'Stock length (in), row 1')).toBeFocused();
  await expect(planOf(page).locator('.total')).toHaveText('50.00');
});

test('a kerf in millimetres among inches stays exact', async ({ page }) => {
  await showPage(page);
  await openFile(page, 'tube.csv', 'Part,Length (in),Qty\nStrut,10,2');
  await expect(titleOf(page)).toHaveText('tube');
  await page.getByRole('combobox', { name: 'Goal' }).selectOption('fit-all');
  await field(page, 'Stock length (in)').focus();
  await typeOn(page, '511 mm', '', '3 mm');
  await expect(patternsOf(page)).toHaveText([/511\smm\s+Nothing left over/]);
});

test('“3 bags of 3 kg” is two fields, and the plan says what is left behind', async ({ page }) => {
  await showPage(page, '<knapsack-solver></knapsack-solver>');
  await page.getByRole('combobox', { name: 'Goal' }).selectOption('several');
  await expect(page.locator('knapsack-bags').getByRole('textbox')).toHaveCount(2);
  await field(page, 'Number of bags').fill('3');
  await field(page, 'Each holds (kg)').fill('3');
  await page.keyboard.press('Enter');
  await expect(answerOf(page)).toContainText('Proven best');
  // Water, food with the jacket, and the sleeping bag with the camera.
  await expect(planOf(page).locator('.total')).toHaveText('290');
  await expect(planOf(page).getByRole('list').last().getByRole('listitem')).toHaveText([
    /Tent/,
    /Stove/,
    /Novel/,
  ]);
  await expectAccessible(page);
});

test('a thousand patterns, and hundreds of pieces in one, stay light at 360 px', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await showPage(page, undefined, '<style>html { background: Canvas }</style>');
  await pickExample(page, 'Timber cut list');
  await expect(answerOf(page)).toContainText('Proven best');
  await expectAccessible(page);
  await expectFits(page);

  // No two beams share a bar, and the slivers have a material to themselves.
  const beams = Array.from({ length: 1000 }, (_, at) => ({
    name: `Beam ${at}`,
    weight: 3001 + at,
    material: 'Steel',
  }));
  const slivers = Array.from({ length: 600 }, (_, at) => ({
    name: `Shim ${at}`,
    weight: 1 + (at % 9),
    material: 'Brass',
  }));
  await setProblem(page, {
    goal: 'fit-all',
    kerf: 1,
    items: [...slivers, ...beams],
    bags: [{ capacity: 6000, count: 'unlimited' }],
  });
  await expect(planOf(page).locator('.total')).toHaveText('1,001 lengths');
  await expect(patternsOf(page)).toHaveCount(12);
  expect(await planOf(page).locator('*').count()).toBeLessThan(700);
  await button(page, 'Show more (588 left)').press('Enter');
  await expect(patternsOf(page).first().getByRole('listitem').nth(12)).toBeFocused();

  await button(page, 'Next').press('Enter');
  await expect(planOf(page).getByRole('list', { name: 'How to cut' })).toBeFocused();
  await expect(planOf(page).getByRole('heading', { name: /^Pattern 13:/ })).toBeInViewport();
  await page.getByRole('combobox', { name: 'Page' }).selectOption('997–1,001 of 1,001');
  await expect(patternsOf(page)).toHaveCount(5);
  await expectAccessible(page);
  await expectFits(page);
  await page.getByRole('searchbox', { name: 'Find a piece' }).fill('3778');
  await expect(patternsOf(page)).toHaveText([/2,222 left over.*Beam 777/s]);
});

test('saving, a link, a file and an embed all carry the stock, the kerf and the materials', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const site = await serve('dist/app', { 'access-control-allow-origin': '*' });
  const stated = (from) => from.locator('knapsack-solver').evaluate(({ problem }) => problem);
  const expectSame = async (other) => {
    await expect(other.locator('knapsack-plan')).toContainText('Kerf: 4.5 mm');
    expect(await stated(other)).toEqual(problem);
  };
  await openApp(page, site.url);
  await pickExample(page, 'Timber cut list');
  await field(page, 'Kerf (mm)').fill('4.5');
  await expectSaved(page);
  const problem = await stated(page);
  expect(problem).toMatchObject({ goal: 'fit-all', kerf: 4.5, trim: 10, bags: { length: 4 } });
  await page.reload();
  await expectSame(page);

  await button(page, 'Export').click();
  const json = String((await downloadOf(page, 'Save as JSON')).buffer);
  expect(JSON.parse(json).version).toBe(2);
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press('Escape');
  await button(page, 'Embed').click();
  await page.getByLabel('Visitors can change').uncheck();
  await expect(page.getByLabel('HTML')).toHaveValue(/readonly/);
  const folder = test.info().outputPath();
  const snippet = await page.getByLabel('HTML').inputValue();
  writeFileSync(`${folder}/index.html`, `<!doctype html><meta charset="utf-8"><title>Blog</title>${snippet}`);
  const blog = await serve(folder);

  // A reader with nothing saved.
  const reader = await context.browser().newPage({ serviceWorkers: 'block' });
  await reader.goto(link);
  await expectSame(reader);
  await pickExample(reader, 'Backpack');
  await openFile(reader, 'bench.json', json);
  await expectSame(reader);
  await reader.goto(blog.url);
  await expectSame(reader);
  await expect(field(reader, 'Kerf (mm)')).not.toBeEditable();
  await expect(button(reader, 'Add a size')).toBeHidden();
  await reader.close();
  for (const server of [site, blog]) server.stop();
});
