import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import {
  bytesSent,
  racedProblem,
  scriptFrom,
  type Site,
  test,
  visit,
  watchFirstAnswer,
} from './embed-site.js';
import { answerOf, button, hardProblem, openFile, openTab, setProblem, solverOf } from './solver-helpers.js';

const TAG = '<knapsack-solver></knapsack-solver>';
const BUDGET_BYTES = 70_000;
const { problem, optimum } = racedProblem();

async function solveRaced(page: Page, algorithms?: string[]) {
  await setProblem(page, problem);
  return solverOf(page).evaluate(async (solver, algorithms) => {
    solver.algorithms = algorithms;
    const { status, value, notices } = await solver.solve();
    return { status, value, notices: notices.map(({ code }) => code).sort() };
  }, algorithms);
}

const solvedWith = (...notices: string[]) => ({ status: 'optimal', value: optimum, notices });

/** The policy that docs/embedding.md gives for a case, so that the manual cannot drift from the truth. */
function documentedPolicy(name: string, cdn?: Site) {
  const row = readFileSync('docs/embedding.md', 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`| ${name} `));
  const policy = row.match(/`(.+?)`/)[1].replaceAll('https://cdn.example', cdn?.url);
  return { 'content-security-policy': `default-src 'none'; img-src 'self'; ${policy}` };
}

/** Runs in the page. Notes each worker's first message, its errors, and any call that throws in it. */
function overhearWorkers() {
  window.heard = [];
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', () => window.heard.push('answer'), { once: true });
      this.addEventListener('message', ({ data }) => data.name === 'throw' && window.heard.push('failure'));
      this.addEventListener('error', () => window.heard.push('failure'));
    }
  };
}

/** Reaches every part that loads on first use. */
async function tour(page: Page) {
  await openFile(page, 'list.csv', 'Item,Weight,Value\nTent,4,9\nStove,3,5\nRope,3,5\n');
  await expect(answerOf(page)).toContainText('Fill in');
  await page.getByLabel('Capacity').fill('6');
  await expect(answerOf(page)).toContainText(/Proven best[^]*Take 2 of 3/);
  await page.getByRole('gridcell', { name: 'Tent' }).click();
  for (const tab of ['Explain', 'Pictures', 'Settings']) {
    await openTab(page, tab);
    await expect(page.locator(`knapsack-${tab.toLowerCase()} > *`).first()).toBeAttached();
    if (tab === 'Explain') await expect(page.locator('knapsack-explain')).toContainText('Tent');
  }
  await button(page, /^Export/).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /Excel|xlsx/i }).click();
  await page.locator('knapsack-toolbar input[type=file]').setInputFiles(await (await download).path());
  await expect(page.getByText('Your list was replaced')).toBeVisible();
  await button(page, 'Examples').click();
  await expect(page.locator('knapsack-examples button').first()).toBeVisible();
}

test('the example fits the size budget, with all that its answer asks for', async ({ page, host, cdn }) => {
  await visit(page, host, scriptFrom(cdn) + TAG);
  await button(page, 'Solve').press('Enter');
  await expect(answerOf(page)).toContainText('Proven best');
  await expect(button(page, /^Export/)).toBeVisible();
  expect(await bytesSent(cdn), JSON.stringify(cdn.sent)).toBeLessThanOrEqual(BUDGET_BYTES);
});

test('a raced list is on screen within the size budget', async ({ page, host, cdn, faults }) => {
  await visit(page, host, scriptFrom(cdn) + TAG);
  const bytesByThen = await watchFirstAnswer(page, cdn);
  expect(await solveRaced(page)).toEqual(solvedWith());
  expect(await bytesByThen(), JSON.stringify(cdn.sent)).toBeLessThanOrEqual(BUDGET_BYTES);
  expect(faults).toEqual([]);
});

test('a hard list has its first answer before any further file arrives', async ({ page, host, cdn }) => {
  await visit(page, host, scriptFrom(cdn) + TAG);
  await page.route(`${cdn.url}/**`, () => undefined);
  await setProblem(page, hardProblem());
  await button(page, 'Solve').press('Enter');
  await expect(answerOf(page)).toContainText('below the best possible');
});

test('races in workers from another origin', async ({ page, host, cdn, faults }) => {
  await visit(page, host, scriptFrom(cdn) + TAG);
  expect(await solveRaced(page, ['dp-weight', 'branch-and-bound'])).toEqual(solvedWith());
  expect(page.workers().length).toBeGreaterThan(0);
  expect(faults).toEqual([]);
});

test('the script exports all that the package does', async ({ page, host, cdn }) => {
  await visit(page, host, scriptFrom(cdn));
  const names = await page.evaluate(
    async (url) => Object.keys(await import(url)),
    `${cdn.url}/knapsack-solver.js`,
  );
  expect(names).toEqual([...Object.keys(await import('../dist/lib/index.js')), 'KnapsackSolver'].sort());
});

test('every explanation loads into a worker from another origin', async ({ page, host, cdn }) => {
  await visit(page, host, scriptFrom(cdn));
  const values = await page.evaluate(async (url) => {
    const { alternatives, pickByRatio, whatIf } = await import(url);
    const problem = {
      capacity: 6,
      items: [
        { weight: 4, value: 9 },
        { weight: 3, value: 5, max: 2 },
      ],
    };
    const { selections } = await alternatives(problem, 2);
    return [...selections, await whatIf(problem, 0, true), await pickByRatio(problem)].map(
      ({ value }) => value,
    );
  }, `${cdn.url}/knapsack-solver.js`);
  expect(values).toEqual([10, 9, 9, 9]);
  expect(page.workers()).toHaveLength(1);
});

for (const name of ['Self-hosted', 'From another origin']) {
  test(`${name}: all of it works under the documented policy`, async ({ page, host, cdn, faults }) => {
    host.headers = documentedPolicy(name, cdn);
    if (name === 'Self-hosted') expect(JSON.stringify(host.headers)).not.toMatch(/blob:|'unsafe-/);
    await page.addInitScript(overhearWorkers);
    await visit(page, host, scriptFrom(name === 'Self-hosted' ? host : cdn) + TAG);
    expect(await solveRaced(page, ['dp-weight'])).toEqual(solvedWith());
    await tour(page);
    // The race and both files each had a worker, and none failed, so nothing fell back unnoticed.
    const heard = await page.evaluate(() => window.heard);
    expect(heard.length).toBeGreaterThanOrEqual(3);
    expect(heard).not.toContain('failure');
    expect(faults).toEqual([]);
  });
}

test('without WebAssembly it solves, and says so', async ({ page, host }) => {
  host.headers = documentedPolicy('No WebAssembly');
  await visit(page, host, scriptFrom(host) + TAG);
  expect(await solveRaced(page, ['dp-weight'])).toEqual(solvedWith('no-webassembly'));
  await expect(answerOf(page)).toContainText('WebAssembly is not available');
});

const WITHOUT_WORKERS = {
  'workers are forbidden': (host: Site) => [host, documentedPolicy('No workers')],
  'blob: is forbidden': (_: Site, cdn: Site) => [cdn, { 'content-security-policy': `script-src ${cdn.url}` }],
  'Trusted Types are required': (host: Site) => [
    host,
    { 'content-security-policy': "script-src 'self'; require-trusted-types-for 'script'" },
  ],
};

for (const [name, setUp] of Object.entries(WITHOUT_WORKERS)) {
  test(`where ${name} it solves in slices, and says so`, async ({ page, host, cdn }) => {
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error));
    const [source, headers] = setUp(host, cdn);
    host.headers = headers;
    await visit(page, host, scriptFrom(source) + TAG);
    expect(await solveRaced(page, ['dp-weight'])).toEqual(solvedWith('no-webassembly', 'no-workers'));
    await expect(answerOf(page)).toContainText('Workers are not available');

    // This race never ends by itself, so only a page that still draws and hears clicks gets past it.
    await setProblem(page, hardProblem());
    await solverOf(page).evaluate((solver) => void (solver.algorithms = undefined));
    await button(page, 'Solve').click();
    await expect(answerOf(page)).toContainText('Workers are not available');
    await button(page, 'Cancel all').click();
    await expect(answerOf(page)).toContainText('below the best possible');
    await tour(page);
    expect(uncaught).toEqual([]);
  });
}

test('reads src from another origin, or shows why not', async ({ page, host, cdn }) => {
  cdn.files['/list.csv'] = 'Item,Weight,Value\nTent,4,9\nStove,3,5\nRope,3,5\n';
  const tag = `<knapsack-solver src="${cdn.url}/list.csv" capacity="6" autosolve></knapsack-solver>`;
  await visit(page, host, scriptFrom(host) + tag);
  await expect(answerOf(page)).toContainText('Take 2 of 3');

  cdn.headers = {};
  const code = await solverOf(page).evaluate((solver) => {
    solver.src += '?private';
    return new Promise((heard) =>
      document.addEventListener('knapsack-error', ({ detail }) => heard(detail.code)),
    );
  });
  expect(code).toBe('src-unreachable');
  await expect(answerOf(page)).toContainText('CORS');
});

test('two copies of the script and several elements share one pool', async ({ page, host, cdn, faults }) => {
  const scripts = scriptFrom(cdn) + scriptFrom(cdn, '?again') + scriptFrom(host);
  await visit(page, host, scripts + TAG.repeat(3));
  const values = await page.evaluate(async (problem) => {
    const values = [];
    for (const [index, solver] of document.querySelectorAll('knapsack-solver').entries()) {
      const items = problem.items.map((item) => ({ ...item, value: item.value * (index + 1) }));
      Object.assign(solver, { problem: { ...problem, items }, algorithms: ['dp-weight'] });
      await solver.solve();
      values.push(() => solver.result.value);
    }
    return values.map((value) => value());
  }, problem);
  expect(values).toEqual([optimum, 2 * optimum, 3 * optimum]);
  expect(page.workers()).toHaveLength(1);
  expect(faults).toEqual([]);
});

test('leaves no trace on its host', async ({ page, context, host, cdn }) => {
  await page.addInitScript(() => {
    const listen = EventTarget.prototype.addEventListener;
    window.traces = [];
    EventTarget.prototype.addEventListener = function (type, ...rest) {
      if (
        type.startsWith('key') &&
        [window, document, document.documentElement, document.body].includes(this)
      )
        window.traces.push(type);
      return listen.call(this, type, ...rest);
    };
    navigator.serviceWorker.register = (url) => window.traces.push(url);
  });
  await visit(page, host, scriptFrom(cdn) + TAG);
  await tour(page);
  const traces = await page.evaluate(async () => [
    ...window.traces,
    ...document.styleSheets,
    ...document.adoptedStyleSheets,
    ...document.querySelectorAll('[style], body > :not(main)'),
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
    ...(await indexedDB.databases()),
    ...(await caches.keys()),
  ]);
  expect([...traces, ...(await context.cookies())]).toEqual([]);
});

test('no English is left once every string is replaced', async ({ page, host, cdn }) => {
  await visit(page, host, `${scriptFrom(cdn)}<knapsack-solver autosolve></knapsack-solver>`);
  await solverOf(page).evaluate((solver) => (solver.strings = new Proxy({}, { get: () => '文' })));
  await setProblem(page, problem);
  for (const [tab, part] of Object.entries({
    race: 'export',
    explain: 'explain',
    pictures: 'pictures',
    settings: 'settings',
  })) {
    await page.locator(`[role=tab]#${tab}`).click();
    await expect(page.locator(`knapsack-${part}`)).toContainText('文');
    const shown = await solverOf(page).ariaSnapshot();
    // What follows each role is its name and its text. Units of time come from `lang`.
    const words = shown.replace(/^\s*- '?\/?[a-z]+|\[.+?\]/gm, '').match(/\b(?!ms\b|sec\b)[a-z]{2,}\b/gi);
    expect(words, shown).toBeNull();
  }
});

test('lays itself out by its container, not by the window', async ({ page, host, cdn }) => {
  await page.setViewportSize({ width: 1400, height: 900 });
  await visit(
    page,
    host,
    `${scriptFrom(cdn)}<div id="box"><knapsack-solver autosolve></knapsack-solver></div>`,
  );
  await expect(answerOf(page)).toContainText('Proven best');
  for (const [width, sideBySide] of [
    [1100, true],
    [320, false],
  ]) {
    await page.locator('#box').evaluate((box, width) => (box.style.width = `${width}px`), width);
    const answer = await page.locator('[part=answer]').boundingBox();
    const items = await page.locator('[part=items]').boundingBox();
    expect(items.y === answer.y).toBe(sideBySide);
    await expect.poll(() => page.locator('#box').evaluate((box) => box.scrollWidth)).toBe(width);
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('readers see the child table', async ({ page, host, cdn }) => {
    host.files['/index.html'] =
      `${scriptFrom(cdn)}<knapsack-solver><table><tr><td>Tent</table></knapsack-solver>`;
    await page.goto(host.url);
    await expect(page.getByRole('cell', { name: 'Tent' })).toBeVisible();
  });
});
