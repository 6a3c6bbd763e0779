import { utils, write } from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { openApp } from './app-helpers.js';
import { openFile, solverOf } from './solver-helpers.js';

test.use({ serviceWorkers: 'block' });

test('workbooks open under the app’s security policy, and only .xls loads SheetJS', async ({
  page,
  context,
}) => {
  const loaded = [];
  context.on('request', (request) => request.url().includes('old-formats') && loaded.push(request.url()));
  await openApp(page);
  for (const bookType of ['xlsx', 'ods', 'xls']) {
    expect(loaded).toEqual([]);
    const item = { name: `Größe 🍕 ${bookType}`, weight: 2.5, value: 9 };
    const book = utils.book_new(utils.json_to_sheet([item]), 'List');
    await openFile(page, `list.${bookType}`, write(book, { type: 'buffer', bookType }));
    await expect.poll(() => solverOf(page).evaluate((solver) => solver.problem.items)).toEqual([item]);
  }
  // The page's own copy would be loaded only if the worker had failed.
  expect(loaded).toHaveLength(1);
});
