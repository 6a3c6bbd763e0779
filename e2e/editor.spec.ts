import { expect, test, type Page } from '@playwright/test';
import axe from 'axe-core';
import { CAMPING, openEditor } from './editor-page.js';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const LAZY_CODE = '**/tools-*.js';
const [TENT, STOVE, ROPE] = CAMPING;
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

test('a list is typed in by keyboard, and a whole cell edit is one undo step', async ({ page }) => {
  const { grid, field, press, expectRows, fired } = await openEditor(page, []);
  await grid.focus();
  await page.keyboard.type('Tent');
  await expect(field).toHaveValue('Tent');
  expect((await fired())['sheet-change']).toBe(4);
  await press('Tab', '5', 'Tab', '9', '0', 'Enter');
  await page.keyboard.type('Stove');
  await press('ArrowRight', '1', '.', '5', 'Tab', '4', '0', 'Enter');
  await expectRows([TENT, STOVE]);

  await press('Control+z');
  await expectRows([TENT, ['Stove', '1.5', '']]);
  await press('Control+y', 'F2', '0');
  await expectRows([TENT, ['Stove', '1.5', '400']]);
  await press('Escape');
  await expectRows([TENT, STOVE]);
  await press('ArrowDown', 'x', 'Escape');
  await expectRows([TENT, STOVE]);
  await expect(grid).toBeFocused();
});

test('nothing is lost that is done before the lazy code arrives', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(LAZY_CODE, (route) => released.then(() => route.continue()));
  const { cell, field, press, paste, expectRows } = await openEditor(page, CAMPING, { cold: true });
  await cell(2, 1).click();
  await press('P', 'o', 'x', 'Backspace', 't', 'Tab', '2', 'Enter');
  await paste('Map');
  await press('ArrowRight', '3');
  await expectRows(CAMPING);
  release();
  await expect(field).toBeFocused();
  await press('4');
  await expectRows([TENT, ['Pot', '2', '40'], ['Map', '34', '15']]);
});

test('the first copy needs no further code, as Safari allows it only within the gesture', async ({
  page,
}) => {
  await page.route(LAZY_CODE, (route) => route.abort());
  const { grid } = await openEditor(page, CAMPING, { cold: true });
  await grid.press('ControlOrMeta+c');
  expect(await clipboard(page)).toBe('Tent');
});

test('if the lazy code cannot be loaded, the grid says so and lets the focus go', async ({ page }) => {
  await page.route(LAZY_CODE, (route) => route.abort());
  const { grid, button, press } = await openEditor(page, CAMPING, { cold: true });
  await grid.press('x');
  await expect(page.getByText('could not be loaded')).toBeVisible();
  await press('Tab');
  await expect(button('After')).toBeFocused();
});

test('the grid is one tab stop, and keys move its cursor', async ({ page }) => {
  const { grid, cursor, button, press } = await openEditor(page);
  await button('Redo').focus();
  await press('Tab');
  const moves = {
    ArrowDown: 'Stove',
    End: '40',
    'Control+End': '15',
    Home: 'Rope',
    PageUp: 'Tent',
    ArrowUp: 'Item',
  };
  for (const [key, text] of Object.entries(moves)) {
    await press(key);
    await expect(cursor).toHaveText(text);
    await expect(grid).toHaveAttribute('aria-activedescendant', await cursor.getAttribute('id'));
  }
  await press('Tab');
  await expect(button('After')).toBeFocused();
});

test('blocks are copied, cut, pasted and cleared', async ({ page }) => {
  const { cell, press, paste, expectRows, fired } = await openEditor(page);
  await cell(1, 2).hover();
  await page.mouse.down();
  await cell(2, 3).hover();
  await page.mouse.up();
  await press('ControlOrMeta+x');
  await expect.poll(() => clipboard(page)).toBe('5\t90\n1.5\t40');
  await expectRows([['Tent', '', ''], ['Stove', '', ''], ROPE]);
  await press('ControlOrMeta+v');
  await expectRows(CAMPING);

  await cell(3, 1).click();
  await paste('=Map\t1,200 kg\t3\tfolded\r\n"Two\nlines"\t2\t4\r\n');
  await expectRows([
    [...TENT, ''],
    [...STOVE, ''],
    ['=Map', '1200', '3', 'folded'],
    ['Two\nlines', '2', '4', ''],
  ]);
  await press('ControlOrMeta+c');
  await expect.poll(() => clipboard(page)).toBe(`'=Map\t1200\t3\tfolded\n"Two\nlines"\t2\t4\t`);
  await press('Control+z');
  await expectRows(CAMPING);

  await cell(1, 3).click();
  await press('Shift+ArrowDown');
  await paste('8');
  await expectRows([['Tent', '5', '8'], ['Stove', '1.5', '8'], ROPE]);
  await press('Delete');
  await expectRows([['Tent', '5', ''], ['Stove', '1.5', ''], ROPE]);
  expect((await fired())['table-paste']).toEqual([]);
});

test('a table pasted into an empty list or over everything is handed on, and its import can be undone', async ({
  page,
}) => {
  const table = 'name,kg\nAxe,2';
  for (const rows of [[], CAMPING]) {
    const { grid, press, paste, fired } = await openEditor(page, rows);
    await grid.focus();
    if (rows.length > 0) await press('Control+a');
    await paste(table);
    await expect.poll(fired).toEqual({ 'sheet-change': 0, 'table-paste': [table] });
  }
  await page.evaluate(() => {
    const columns = [{ header: 'kg', role: 'weight', cells: ['2'] }];
    window.editor.sheet = { ...window.editor.sheet, capacity: '', columns };
  });
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('gridcell', { name: 'Rope' })).toBeVisible();
  expect(await page.evaluate(() => window.editor.sheet.capacity)).toBe('10');
});

test('sorting and filtering leave the sheet alone, and edits reach the rows shown', async ({ page }) => {
  const filler = Array.from({ length: 15 }, (_, index) => [`Peg ${index}`, '20', '1']);
  const { cell, names, button, press, expectRows, fired } = await openEditor(page, [...CAMPING, ...filler]);
  await page.getByRole('searchbox').fill('T');
  await expect(names).toHaveText(['Tent', 'Stove']);
  await cell(0, 2).click();
  await button('Sort ascending').click();
  await expect(names).toHaveText(['Stove', 'Tent']);
  await expect(cell(0, 2)).toHaveAttribute('aria-sort', 'ascending');
  expect((await fired())['sheet-change']).toBe(0);

  await cell(1, 1).click();
  await press('Control+Enter', 'A', 'Enter');
  await expect(names).toHaveText(['Stove', 'A', 'Tent']);
  await press('Shift+Space', 'Delete');
  await expect(names).toHaveText(['Stove', 'A']);
  await expectRows([STOVE, ['A', '', ''], ROPE, ...filler]);
  for (let step = 0; step < 3; step++) await button('Undo').click();
  await expectRows([...CAMPING, ...filler]);
});

test('columns appear when wanted, and are renamed and removed', async ({ page }) => {
  const { cell, button, press, expectRows } = await openEditor(page);
  await cell(1, 1).click({ button: 'right' });
  await button('Must take').click();
  await press('ArrowDown');
  await button('Rows').click();
  await button('Never take').click();
  await cell(3, 5).click();
  await page.keyboard.type('unlimited\n');
  await expect(cell(1, 4)).toHaveText('must');
  await expect(cell(2, 5)).toHaveText('never');
  await button('Columns').click();
  await button(/^Group/).click();
  await page.keyboard.type('g\n');

  await cell(1, 3).click();
  await press('ArrowUp', 'Enter');
  await page.getByLabel('Column name').fill('Joy');
  await page.getByLabel('Unit').fill('smiles');
  await press('Enter');
  await expect(cell(0, 3)).toHaveText('Joy smiles');
  await press('Enter');
  await button('Remove column').click();
  await expectRows([
    ['Tent', '5', '1', '', ''],
    ['Stove', '1.5', '', '0', ''],
    ['Rope', '12', '', 'unlimited', ''],
    ['', '', '', '', 'g'],
  ]);
});

test('numbers are typed in the locale, and errors are shown at the cell and can be jumped to', async ({
  page,
}) => {
  const { cell, cursor, button, expectRows } = await openEditor(page, CAMPING, { locale: 'fr' });
  await expect(cell(2, 2)).toHaveText('1,5');
  await cell(1, 2).click();
  await page.keyboard.type('1 234,5\n1.234\n<b>\n');
  await expectRows([
    ['Tent', '1234.5', '90'],
    ['Stove', '1.234?', '40'],
    ['Rope', '<b>', '15'],
  ]);
  await expect(page.locator('[aria-invalid=true]')).toHaveText(['1.234?', '<b>']);
  await button('Next of 2 errors').click();
  await expect(cursor).toHaveAccessibleDescription(/Row 2.*thousands or decimals.*1234,5/);
  await button('Next of 2 errors').click();
  await expect(cursor).toHaveText('<b>');
});

test('a read-only list can be sorted and copied, but not changed', async ({ page }) => {
  const { cell, names, button, press, paste, fired } = await openEditor(page, CAMPING, {
    readonly: true,
    taken: [0, 0, 3],
  });
  await expect(cell(3, 0)).toHaveAccessibleName('3 3 chosen');
  await cell(0, 1).click();
  await button('Show chosen rows first').click();
  await expect(names).toHaveText([/Rope\s*×3/, 'Tent', 'Stove']);
  await cell(2, 1).dblclick();
  await paste('Axe');
  await press('x', 'Delete', 'Control+Delete', 'Control+Enter', 'ControlOrMeta+x');
  await expect.poll(() => clipboard(page)).toBe('Tent');
  expect((await fired())['sheet-change']).toBe(0);
});

for (const count of [100_000, 2_000_000]) {
  test(`every one of ${count} rows can be reached and edited, with few of them drawn`, async ({ page }) => {
    const { grid, cell, cursor, field, names, press } = await openEditor(page, count);
    await grid.evaluate((element) => (element.scrollTop = element.scrollHeight));
    await expect(cell(count, 1)).toBeInViewport();
    expect(await names.count()).toBeLessThan(50);
    await cell(count, 3).click();
    await press('4', '2');
    await page.mouse.wheel(0, -1500);
    await expect(cell(count - 50, 1)).toBeInViewport();
    await expect(field).toBeFocused();
    await press('Enter', 'Control+Home');
    await expect(cursor).toHaveText('Part 1');
    await expect(cursor).toBeInViewport();
    expect(await page.evaluate(() => window.editor.sheet.columns[2].cells.at(-1))).toBe('42');
    await page.getByRole('searchbox').fill(`${count / 2 + 1}`);
    await expect(names).toHaveText([`Part ${count / 2 + 1}`]);
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('a tap edits, and the keyboard stays open along the row', async ({ page }) => {
    const { grid, cell, field, button, press, expectRows } = await openEditor(page);
    expect(await grid.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    await cell(4, 1).tap();
    for (const text of ['Map', '0,2', '30']) {
      await expect(field).toBeFocused();
      await page.keyboard.insertText(text);
      await press('Enter');
    }
    await cell(2, 2).tap();
    await expect(field).toHaveAttribute('inputmode', 'decimal');
    await button('Rows').tap();
    await button('Delete row').tap();
    await expectRows([TENT, ROPE, ['Map', '0.2', '30']]);
  });
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in ${colorScheme} colours`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const rows = [...CAMPING, ['Bad', 'x', ''], ...Array(20).fill(['Peg', '1', '1'])];
    const { cell, button, press } = await openEditor(page, rows, { taken: [1, 2] });
    await page.evaluate(axe.source);
    const violations = () =>
      page.evaluate(async () => {
        const results = await window.axe.run(window.editor);
        return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      });
    await cell(1, 1).click();
    await cell(4, 3).click({ modifiers: ['Shift'] });
    expect(await violations()).toEqual([]);
    await press('F2');
    expect(await violations()).toEqual([]);
    for (const opener of [button('Rows'), button('Columns'), cell(0, 3)]) {
      await opener.click();
      await expect(page.getByRole('dialog')).toBeVisible();
      expect(await violations()).toEqual([]);
      await press('Escape');
    }
  });
}
