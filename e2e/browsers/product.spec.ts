import { mkdirSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { utils, write } from '@e965/xlsx';
import { serve } from '../app-helpers.js';
import { pageOf, racedProblem } from '../embed-site.js';
import { hardProblem } from '../solver-helpers.js';
import { test } from './driver/test.js';

const ANSWER = 'knapsack-answer';
const PROJECTS = [
  ['Project', 'Weight', 'Value'],
  ['Pool', 600, 70],
  ['Park', 500, 50],
  ['Café', 500, 45],
];

async function openApp(tab, url) {
  await tab.goto(url);
  await tab.expectText(ANSWER).toContain('Proven best');
}

async function openFile(tab, name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  await tab.chooseFile('input', path);
  await tab.expectText('knapsack-toolbar').toContain(name.split('.')[0]);
}

/** A method that is named runs in a worker, and a warning would say if it could not. */
async function expectProofInWorker(tab, winner) {
  const { problem, optimum } = racedProblem();
  const solve = (problem, algorithm) =>
    Object.assign(all('knapsack-solver')[0], { algorithms: [algorithm], problem }).solve();
  expect(await tab.run(solve, problem, winner)).toMatchObject({
    status: 'optimal',
    value: optimum,
    racers: [{ algorithm: winner, state: 'finished' }],
    warnings: [],
  });
}

test('solves, lets every method finish, and copies on the first click', async ({ tab, site }) => {
  await openApp(tab, site.url);
  // It may have begun unasked.
  await tab.run(() =>
    all('button')
      .find((button) => textIn(button).includes('Let every method'))
      ?.click(),
  );
  await tab.expectText('knapsack-lanes').toContain('Each method worked alone');
  await tab.click('Copy selection');
  await tab.expectText(ANSWER).toContain('Copied');
  expect(await tab.pasted()).toMatch(/Tent\t3.2/);
});

test('races in workers, and cancels one racer, then all', async ({ tab, site }) => {
  await openApp(tab, site.url);
  await openFile(tab, 'hard.json', JSON.stringify({ ...hardProblem(), name: 'hard' }));
  await tab.click('Cancel Branch and bound');
  await tab.expectText('knapsack-lanes').toContain('Cancelled');
  await tab.click('Cancel all');
  await tab.expectText('knapsack-lanes').not.toContain('Running');
  await tab.expectText(ANSWER).toContain('below the best possible');

  for (const method of ['dp-weight', 'core']) await expectProofInWorker(tab, method);
});

test('opens CSV and xlsx, and keeps an edit over a reload', async ({ tab, site }) => {
  await openApp(tab, site.url);
  await openFile(tab, 'text.csv', PROJECTS.join('\n'));
  await tab.fill('Capacity', '1000');
  await tab.expectText(ANSWER).toMatch(/Proven best.*95.*Café/);
  await openFile(tab, 'book.xlsx', write(utils.book_new(utils.aoa_to_sheet(PROJECTS)), { type: 'buffer' }));
  await tab.fill('Capacity', '1100');
  await tab.reload();
  await tab.expectText(ANSWER).toMatch(/Proven best.*120.*Pool/);
  await tab.click('Saved');
  await tab.expectText('knapsack-saved').toMatch(/book.*text.*This browser may remove these lists/);
});

test('a share link, copied on the first click, opens elsewhere', async ({ tab, site }) => {
  await openApp(tab, site.url);
  await tab.fill('Capacity', '2.1');
  await tab.click('Share');
  await tab.click('Copy link');
  await tab.expectText('knapsack-share').toContain('Copied');
  const { hash } = new URL(await tab.pasted());
  const elsewhere = await serve();
  await openApp(tab, elsewhere.url + hash);
  await tab.expectText(ANSWER).toContain('Take 2 of 8');
  elsewhere.stop();
});

test('works with the server stopped', async ({ tab, site }) => {
  await openApp(tab, site.url);
  await tab.expectText('footer').toContain('Ready to work offline');
  await expect.poll(() => tab.run(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  site.stop();
  await tab.goto('about:blank');
  await openApp(tab, site.url);
  await openFile(tab, 'book.xlsx', write(utils.book_new(utils.aoa_to_sheet(PROJECTS)), { type: 'buffer' }));
  await expectProofInWorker(tab, 'dp-weight');
});

test('the Embed snippet works on another origin', async ({ tab, site }) => {
  await openApp(tab, site.url);
  await tab.click('Embed');
  await tab.click('Copy HTML');
  await tab.expectText('knapsack-embed').toContain('Copied');
  const folder = test.info().outputPath('host');
  mkdirSync(folder);
  writeFileSync(`${folder}/index.html`, pageOf(await tab.pasted()));
  const host = await serve(folder);
  await openApp(tab, host.url);
  await tab.expectText(ANSWER).toContain('310');
  await expectProofInWorker(tab, 'dp-weight');
  host.stop();
});

test('solves with rules and a cut list, keeps them over a reload, and fits a phone', async ({
  tab,
  site,
}) => {
  await openApp(tab, site.url);
  const items = PROJECTS.slice(1).map(([name, weight, value]) => ({ name, weight, value }));
  await openFile(
    tab,
    'ruled.json',
    JSON.stringify({ name: 'ruled', items, capacity: 1000, rules: [{ max: 1 }] }),
  );
  await tab.expectText(ANSWER).toMatch(/Proven best\s*70/);

  const rails = [{ name: 'Rail', weight: 500, max: 4 }];
  const bags = [{ capacity: 1000, count: 'unlimited' }];
  await openFile(
    tab,
    'cuts.json',
    JSON.stringify({ name: 'cuts', items: rails, bags, kerf: 3, goal: 'fit-all' }),
  );
  await tab.reload();
  // Without the kerf, two would do.
  await tab.expectText(ANSWER).toMatch(/Proven best\s*4/);
  await tab.expectText('knapsack-solver').toContain('Rail');

  // Neither window can be as narrow as a phone, but a frame can.
  await tab.goto(`${site.url}page.css`);
  await tab.run(
    (url) => void (document.body.innerHTML = `<iframe width="360" height="900" src="${url}">`),
    site.url,
  );
  const inFrame = () => ({
    answer: all('knapsack-answer', frames[0].document)[0]?.shadowRoot?.textContent.includes('Proven best'),
    fits: frames[0].document.documentElement?.scrollWidth <= 360,
  });
  await expect.poll(() => tab.run(inFrame)).toEqual({ answer: true, fits: true });
});
