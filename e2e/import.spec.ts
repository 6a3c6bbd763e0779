import { expect, test } from '@playwright/test';
import { AWKWARD_ROWS, workbook } from '../src/formats/testing/files.js';
import { button, expectAccessible, openFile, showPage, solverOf } from './solver-helpers.js';

const CSV = 'name,weight,value\nTent,5,90\nStove,2,40\n';
const ITEMS = [
  { name: 'Tent', weight: 5, value: 90 },
  { name: 'Stove', weight: 2, value: 40 },
];
const READER_WORKER = /\/reader-(?!client|worker)[\w-]+\.js$/;

const dialogOf = (page) => page.getByRole('dialog');
const itemsOf = (page) => solverOf(page).evaluate((solver) => solver.problem?.items);
const expectItems = (page, items) => expect.poll(() => itemsOf(page)).toEqual(items);

test.beforeEach(({ page }) => showPage(page));

test('a clear file opens with no click, in a worker, and can be reviewed', async ({ page }) => {
  const worker = page.waitForEvent('worker', (started) => READER_WORKER.test(started.url()));
  await openFile(page, 'camp.csv', CSV);
  await worker;
  await expectItems(page, ITEMS);
  await expect(dialogOf(page)).toBeHidden();

  await button(page, 'Review import').click();
  await dialogOf(page).getByLabel('Weight or cost').selectOption('value');
  await dialogOf(page).getByLabel('Value', { exact: true }).selectOption('weight');
  await button(page, 'Import 2 items').click();
  await expectItems(
    page,
    ITEMS.map(({ name, weight, value }) => ({ name, weight: value, value: weight })),
  );
});

test('questions and bad rows are settled by keyboard', async ({ page }) => {
  await openFile(
    page,
    'camp.csv',
    'name;weight;value\nTent;2 kg;1,234\n<b>Map</b>;300 g;5\nRope;?;7\nAxe;1 kg;',
  );
  await expect(button(page, /^Thousands/)).toBeFocused();
  await expect(button(page, 'Import 4 items')).toBeDisabled();
  await expect(dialogOf(page).getByRole('cell', { name: '<b>Map</b>' })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Row 4, weight')).toBeFocused();
  await expectAccessible(page);
  await page.getByLabel('Row 4, weight').fill('500 g');
  await page.keyboard.press('Enter');
  await button(page, 'Skip 1 and import 3').press('Enter');
  await expectItems(page, [
    { name: 'Tent', weight: 2, value: 1234 },
    { name: '<b>Map</b>', weight: 0.3, value: 5 },
    { name: 'Rope', weight: 0.5, value: 7 },
  ]);
  await expect(solverOf(page)).toContainText('Skipped as unreadable: row 5.');
});

test('a correction counts when the next click is on Import', async ({ page }) => {
  await openFile(page, 'camp.csv', CSV.replace('40', ''));
  await page.getByLabel('Row 3, value').fill('40');
  await dialogOf(page)
    .getByRole('button', { name: /import/i })
    .click({ delay: 200 });
  await expectItems(page, ITEMS);
});

test('a workbook with two lists, titles and totals', async ({ page }) => {
  const sheets = {
    Alt: [
      ['Item', 'Weight'],
      ['x', 1],
    ],
    Neu: AWKWARD_ROWS,
  };
  await openFile(page, 'order.xlsx', workbook(sheets));
  await page.getByLabel('Sheet or instance').selectOption('Neu');
  await dialogOf(page).getByLabel('Copies available').selectOption('bestellte Stück');
  await expect(dialogOf(page)).toContainText('Left out as totals: row 8.');
  await button(page, 'Import 3 items').click();
  await expect
    .poll(async () => (await itemsOf(page))[2])
    .toMatchObject({ name: 'Feile', weight: 150, value: 10, max: 5 });
});

test('a list with no header takes three clicks', async ({ page }) => {
  await openFile(page, 'team.csv', 'Tent,19,5,90\nStove,24,2,40');
  for (const name of ['C (5, …)', 'D (90, …)', 'Import 2 items']) await button(page, name).click();
  await expectItems(page, ITEMS);
});

test('a failed or cancelled import leaves the list as it was', async ({ page }) => {
  const before = await itemsOf(page);
  await openFile(page, 'broken.json', '{"items": [');
  await expect(dialogOf(page).getByRole('alert')).toContainText('The JSON is not valid');
  await button(page, 'Close').click();

  await openFile(page, 'camp.csv', 'a,1,2\nb,3,4');
  await expect(button(page, 'Import 2 items')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(dialogOf(page)).toBeHidden();

  const neverAnswers = `addEventListener('message', () => {})`;
  await page
    .context()
    .route(READER_WORKER, (route) => route.fulfill({ contentType: 'text/javascript', body: neverAnswers }));
  await openFile(page, 'camp.csv', CSV);
  await expect(dialogOf(page).getByRole('progressbar')).toBeVisible();
  await dialogOf(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(dialogOf(page)).toBeHidden();
  expect(await itemsOf(page)).toEqual(before);
});

test('reads in the page where workers are forbidden', async ({ page }) => {
  await showPage(page, undefined, `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`);
  await openFile(
    page,
    'camp.xlsx',
    workbook({ a: [['name', 'weight', 'value'], ...ITEMS.map(Object.values)] }),
  );
  await expectItems(page, ITEMS);
});

test('carries on in the page when the worker dies', async ({ page }) => {
  const started = page.waitForEvent('worker', (worker) => READER_WORKER.test(worker.url()));
  await openFile(page, 'camp.csv', 'Tent,90,5\nStove,40,2');
  await expect(button(page, 'Import 2 items')).toBeVisible();
  await (
    await started
  ).evaluate(() => {
    setTimeout(() => {
      self.close();
      throw new Error('out of memory');
    });
  });
  await button(page, 'Weight in C, value in B').click();
  await button(page, 'Import 2 items').click();
  await expectItems(page, ITEMS);
});

test('a list without a capacity leaves the cursor in that field', async ({ page }) => {
  await openFile(page, 'camp.csv', CSV);
  await expect(page.getByLabel('Capacity')).toBeFocused();
  await button(page, 'Review import').click();
  await button(page, 'Import 2 items').click();
  await expect(page.getByLabel('Capacity')).toBeFocused();
});

test('a table pasted into the capacity opens, and a number stays there', async ({ page }) => {
  const paste = async (text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.getByLabel('Capacity').press('ControlOrMeta+v');
  };
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await paste(CSV);
  await expectItems(page, ITEMS);
  await paste('12\n');
  await expect(page.getByLabel('Capacity')).toHaveValue(/^12/);
});
