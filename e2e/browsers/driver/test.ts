import { test as base } from '@playwright/test';
import { serve } from '../../app-helpers.js';
import { startFirefox } from './firefox.js';
import { Sandbox } from './session.js';
import { Tab } from './tab.js';
import { startWebKit } from './webkit.js';

/** One browser serves all tests. Each has a `site` on a port of its own, and so starts with nothing stored. */
export const test = base.extend<{ site: Awaited<ReturnType<typeof serve>> }, { tab: Tab }>({
  tab: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use, { project }) => {
      const sandbox = new Sandbox();
      try {
        await use(new Tab(await (project.name === 'webkit' ? startWebKit : startFirefox)(sandbox)));
      } finally {
        sandbox.close();
      }
    },
    { scope: 'worker' },
  ],
  site: async ({ tab }, use) => {
    const site = await serve('dist/app', { 'access-control-allow-origin': '*' });
    await tab.send('SetWindowRect', { width: 1280, height: 1400 });
    await use(site);
    await tab.goto('about:blank');
    site.stop();
  },
});
