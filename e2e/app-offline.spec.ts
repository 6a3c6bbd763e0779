import { readdirSync, statSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
import { capacityOf, editCapacity, openApp, serve, titleOf } from './app-helpers.js';
import { answerOf, button, hardProblem, openFile, openTab, pickExample, solverOf } from './solver-helpers.js';

test.use({ serviceWorkers: 'allow' });

let site;
test.beforeEach(async () => (site = await serve()));
test.afterEach(() => site.stop());

async function visit(page) {
  await openApp(page, site.url);
  await expect(page.getByText('Ready to work offline')).toBeVisible();
}

test('after one visit to a sub-folder, everything works with the server stopped', async ({
  page,
  context,
}) => {
  const complaints = [];
  context.on('console', (line) => ['error', 'warning'].includes(line.type()) && complaints.push(line.text()));
  context.on('weberror', (failure) => complaints.push(failure.error().message));
  context.on('request', (request) => request.url().startsWith(site.url) || complaints.push(request.url()));
  await visit(page);
  site.stop();
  await expect(fetch(site.url)).rejects.toThrow();

  await openApp(page, `${site.url}?from=home-screen`);
  const files = readdirSync('dist/app', { recursive: true }).filter(
    (path) => statSync(`dist/app/${path}`).isFile() && !/^(embed.|sw\.js$)/.test(path),
  );
  expect(files.length).toBeGreaterThan(20);
  const statuses = await page.evaluate(
    (files) => Promise.all(files.map(async (file) => (await fetch(file)).status)),
    files,
  );
  expect(new Set(statuses)).toEqual(new Set([200]));

  await pickExample(page, 'Radio adverts');
  await button(page, 'Export').click();
  const [workbook] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download Excel workbook').click(),
  ]);
  await workbook.saveAs(test.info().outputPath('answer.xlsx'));
  await page.locator('knapsack-toolbar input').setInputFiles(test.info().outputPath('answer.xlsx'));
  await expect(button(page, 'Review import').or(page.getByRole('button', { name: /^Import/ }))).toBeVisible();
  await page.keyboard.press('Escape');

  // Too tight for the reduction to settle, so that the table's WebAssembly kernel has to run.
  const items = Array.from({ length: 60 }, (_, index) => ({
    weight: 100 + index * 7,
    value: 150 + index * 7,
  }));
  const result = await solverOf(page).evaluate((solver, items) => {
    solver.algorithms = ['dp-weight'];
    solver.problem = { items, capacity: 5003 };
    return solver.solve();
  }, items);
  expect(result).toMatchObject({ status: 'optimal', winner: 'dp-weight', warnings: [] });
  await openTab(page, 'Pictures');
  await expect(page.getByRole('figure')).toHaveCount(3);
  await page.getByRole('link', { name: 'Lab' }).click();
  await expect(page.locator('knapsack-lab').getByRole('button').first()).toBeVisible();
  expect(complaints).toEqual([]);
});

test('leaves alone the offline caches of apps in folders below its own', async ({ page }) => {
  const theirs = [`workbox-precache-v2-${site.url}other/`, 'pictures'];
  await page.goto(`${site.url}icon.svg`);
  await page.evaluate(
    async (names) => void (await Promise.all(names.map((name) => caches.open(name)))),
    theirs,
  );
  await visit(page);
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).active.state))
    .toBe('activated');
  expect(new Set(await page.evaluate(() => caches.keys()))).toEqual(
    new Set([...theirs, `workbox-precache-v2-${site.url}`]),
  );
});

test('the policy refuses inline scripts and other origins', async ({ page, baseURL }) => {
  await openApp(page, site.url);
  const refused = await page.evaluate(async (otherOrigin) => {
    const violation = () =>
      new Promise((resolve) =>
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
      );
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    const first = await violation();
    fetch(otherOrigin).catch(() => undefined);
    return [first, await violation(), window.ran];
  }, baseURL);
  expect(refused).toEqual(['script-src-elem', 'connect-src', undefined]);
});

test('the browser accepts the manifest, and its icons have the stated sizes', async ({ page, context }) => {
  await visit(page);
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, file_handlers } = JSON.parse(data);
  expect(Object.values(file_handlers[0].accept).flat()).toEqual(['.csv', '.xlsx', '.xls', '.ods', '.kp']);
  expect(icons.map(({ purpose }) => purpose)).toContain('maskable');
  for (const { src, sizes } of icons.filter(({ type }) => type === 'image/png')) {
    const { width, height } = await page.evaluate(async (src) => {
      const { width, height } = await createImageBitmap(await (await fetch(src)).blob());
      return { width, height };
    }, src);
    expect(`${width}x${height}`).toBe(sizes);
  }
});

test('an update is offered, and costs no edit and no race in any tab', async ({ page, context }) => {
  test.slow();
  const outDir = test.info().outputPath('next');
  const reword = {
    name: 'reword',
    transform: (code) =>
      code.includes('Share this problem') ? code.replace('Share this problem', 'Share it anew') : undefined,
  };
  await build({ logLevel: 'error', plugins: [reword], build: { outDir } });

  await visit(page);
  await editCapacity(page, '7');
  const racing = await context.newPage();
  await visit(racing);
  await openFile(racing, 'hard.json', JSON.stringify({ ...hardProblem(), name: 'Hard' }));
  await expect(answerOf(racing)).toContainText('below the best possible');

  site.root = outDir;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(racing.getByText('You can update when the race is over')).toBeVisible();
  await expect(button(racing, 'Update')).toBeHidden();

  await button(page, 'Later').click();
  await page.reload();
  await capacityOf(page).fill('6');
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(capacityOf(page)).toHaveValue('6');
  site.stop();
  await button(page, 'Share').click();
  await expect(page.getByRole('heading', { name: 'Share it anew' })).toBeVisible();

  // The other tab races on, and still finds the parts of its own build.
  await button(racing, 'Share').click();
  await expect(racing.getByRole('heading', { name: 'Share this problem' })).toBeVisible();
  await racing.keyboard.press('Escape');
  await expect(racing.getByText('You can update when the race is over')).toBeVisible();
  await solverOf(racing).evaluate((solver) => solver.cancel());
  await Promise.all([racing.waitForEvent('load'), button(racing, 'Update').click()]);
  await expect(titleOf(racing)).toHaveText('Hard');
  await expect(racing.getByText('A new version')).toBeHidden();
});
