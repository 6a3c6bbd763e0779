import { expect, test } from '@playwright/test';
import { downloadOf, editCapacity, expectList, openApp } from './app-helpers.js';
import { button, expectAccessible, showPage } from './solver-helpers.js';

const RISK = 'This browser may remove these lists.';

/** Stands in for the browser's verdict, and gives a function that counts the requests. */
async function answerWith(page, granted: boolean) {
  await page.addInitScript((granted) => {
    window.requests = 0;
    navigator.storage.persist = async () => ++window.requests && granted;
  }, granted);
  return () => page.evaluate(() => window.requests);
}

for (const granted of [true, false]) {
  test(`asks to keep the lists at the first save, and is ${granted ? 'granted' : 'refused'}`, async ({
    page,
  }) => {
    const requests = await answerWith(page, granted);
    await openApp(page);
    expect(await requests()).toBe(0);
    await editCapacity(page, '7');
    await editCapacity(page, '8');
    await expectList(page, ['Weekend backpack']);
    expect(await requests()).toBe(1);
    await expect(page.getByText(RISK)).toHaveCount(granted ? 0 : 1);
    await page.evaluate(() =>
      dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt() {} })),
    );
    await expect(button(page, 'Install the app')).toHaveCount(granted ? 0 : 1);
    await expectAccessible(page);
  });
}

test.describe('where the browser would prompt', () => {
  test.use({ userAgent: 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0' });

  test('asks only on a click, and offers that once', async ({ page }) => {
    const requests = await answerWith(page, true);
    await openApp(page);
    await editCapacity(page, '7');
    await button(page, 'Not now').click();
    expect(await requests()).toBe(0);
    await openApp(page);
    await expectList(page, ['Weekend backpack']);
    await expect(button(page, 'Not now')).toBeHidden();
    await button(page, 'Keep my lists').click();
    await expect(page.getByText(RISK)).toBeHidden();
    expect(await requests()).toBe(1);
  });
});

test('a backup that outlasts its click gets a button of its own', async ({ page }) => {
  await openApp(page);
  await editCapacity(page, '7');
  await page.evaluate(() =>
    Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } }),
  );
  await button(page, 'Saved').click();
  await button(page, 'Back up all').click();
  const { buffer } = await downloadOf(page, 'Download it');
  expect(JSON.parse(buffer).problems).toMatchObject([{ name: 'Weekend backpack' }]);
});

test('a browser that is too old gets a plain message', async ({ page }) => {
  const message = page.getByText('It needs Safari 16.4');
  await openApp(page);
  await expect(message).toBeHidden();
  await page.addInitScript(() => delete Document.prototype.adoptedStyleSheets);
  await page.reload();
  await expect(message).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);

  await showPage(page, '<knapsack-solver><table><tr><th>Weight<tr><td>17</table></knapsack-solver>');
  await expect(page.getByText('needs a newer browser')).toBeVisible();
  await expect(page.getByRole('cell', { name: '17' })).toBeVisible();
});

test('without light-dark(), both themes have the same colours as with it', async ({ page }) => {
  const colours = async () => {
    const pixels = [];
    for (const theme of ['Light', 'Dark']) {
      await page.getByLabel('Theme').selectOption(theme);
      pixels.push(
        await page.locator('[part=base]').evaluate((card) => {
          const pen = new OffscreenCanvas(1, 1).getContext('2d');
          pen.fillStyle = getComputedStyle(card).backgroundColor;
          pen.fillRect(0, 0, 1, 1);
          return pen.getImageData(0, 0, 1, 1).data.join();
        }),
      );
    }
    return pixels;
  };
  await openApp(page);
  const expected = await colours();
  await page.addInitScript(() => {
    const { supports } = CSS;
    CSS.supports = (...test) => !test.join().includes('light-dark') && supports(...test);
  });
  await openApp(page);
  expect(
    await page.locator('knapsack-app').evaluate((app) => getComputedStyle(app).getPropertyValue('--_text')),
  ).toMatch(/^color-mix/);
  expect(await colours()).toEqual(expected);
});
