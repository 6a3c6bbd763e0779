import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test as base, type Page } from '@playwright/test';

const TYPES = { '.js': 'text/javascript', '.html': 'text/html; charset=utf-8', '.css': 'text/css' };

/** A static server on a loopback port of its own, and so an origin of its own. */
export async function serve(folder: string) {
  const site = {
    url: '',
    /** Texts by path, which come before the folder's files. */
    files: {} as Record<string, string>,
    headers: {} as Record<string, string>,
    sent: [] as { path: string; bytes: number }[],
    close: () => void server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    const path = new URL(request.url, site.url).pathname.replace(/\/$/, '/index.html');
    const file = join(folder, path);
    const content = site.files[path] ?? (existsSync(file) && statSync(file).isFile() && readFileSync(file));
    if (content === false) return void response.writeHead(404, site.headers).end();
    const body = gzipSync(content);
    site.sent.push({ path, bytes: body.length });
    const type = TYPES[extname(path)] ?? 'text/plain';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip', ...site.headers }).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  site.url = `http://127.0.0.1:${server.address().port}`;
  return site;
}

export type Site = Awaited<ReturnType<typeof serve>>;

const QUIET_MS = 700;

/** All that a site has sent once it has gone quiet, so that what the answer itself asks for counts too. */
export async function bytesSent({ sent }: Site) {
  for (let count = -1; count !== sent.length; await setTimeout(QUIET_MS)) count = sent.length;
  return sent.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Gives a function that tells how much a site had sent when the first answer was drawn. */
export async function watchFirstAnswer(page: Page, site: Site) {
  site.files['/answered'] = '';
  await page.locator('knapsack-answer').evaluate(({ shadowRoot }, url) => {
    new MutationObserver((_, observer) => {
      if (!shadowRoot.querySelector('.total')) return;
      observer.disconnect();
      // A blocking request marks the moment in the server's log.
      const request = new XMLHttpRequest();
      request.open('GET', url, false);
      request.send();
    }).observe(shadowRoot, { childList: true, subtree: true });
  }, `${site.url}/answered`);
  const moment = () => site.sent.findIndex(({ path }) => path === '/answered');
  return async () => {
    await expect.poll(moment).toBeGreaterThan(0);
    return site.sent.slice(0, moment()).reduce((sum, { bytes }) => sum + bytes, 0);
  };
}

export const pageOf = (body: string) =>
  `<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="/icon.txt"><main><h1>Host</h1>${body}</main>`;

export const scriptFrom = ({ url }: Site, query = '') =>
  `<script type="module" src="${url}/knapsack-solver.js${query}"></script>`;

/** Collects what a careful host would notice: uncaught errors and broken policies. */
export function watchFaults(page: Page) {
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => {
    if (/Content.Security.Policy|Trusted/i.test(message.text())) faults.push(message.text());
  });
  return faults;
}

/** `host` is the site that embeds, and has its own copy of the files. `cdn` is another origin. */
export const test = base.extend<{ host: Site; cdn: Site; faults: string[] }>({
  faults: async ({ page }, use) => use(watchFaults(page)),
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = await serve('dist/cdn');
    host.files['/icon.txt'] = '';
    await use(host);
    host.close();
  },
  // eslint-disable-next-line no-empty-pattern
  cdn: async ({}, use) => {
    const cdn = await serve('dist/cdn');
    cdn.headers = { 'access-control-allow-origin': '*', 'cache-control': 'max-age=3600' };
    await use(cdn);
    cdn.close();
  },
});

export async function visit(page: Page, host: Site, body: string) {
  host.files['/index.html'] = pageOf(body);
  await page.goto(host.url);
  await page.evaluate(() => customElements.whenDefined('knapsack-solver').then(() => undefined));
}

/** Greedy does not settle it, and it is large enough for the table methods to want WebAssembly. */
export function racedProblem() {
  const items = Array.from({ length: 40 }, (_, index) => {
    const weight = 500 + ((index * index * 7919) % 997);
    return { weight, value: weight + 100 + (index % 3) };
  });
  const capacity = 15_001;
  const best = new Array(capacity + 1).fill(0);
  for (const { weight, value } of items) {
    for (let room = capacity; room >= weight; room--)
      best[room] = Math.max(best[room], best[room - weight] + value);
  }
  return { problem: { items, capacity }, optimum: best[capacity] };
}
