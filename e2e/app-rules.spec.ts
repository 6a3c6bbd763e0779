import { expect, test } from '@playwright/test';
import { expectList, expectSaved, openApp, serve } from './app-helpers.js';
import { answerOf, button, pickExample, showPage, solverOf } from './solver-helpers.js';

/** The question as the solver has it, and its proven answer. */
async function solved(page) {
  await expect(answerOf(page)).toContainText('Proven best');
  return solverOf(page).evaluate(async (solver) => [solver.problem, (await solver.solve()).value]);
}

for (const [example, title] of [
  ['Portfolio', 'Projects for three years'],
  ['Timber cut list', 'Timber for a workbench'],
]) {
  test(`“${example}” is whole after a reload, in a link and in the Embed snippet`, async ({ page }) => {
    await openApp(page);
    await pickExample(page, example);
    await expectSaved(page);
    const original = await solved(page);
    expect(original[0].rules ?? original[0].bags).not.toHaveLength(0);

    await page.reload();
    expect(await solved(page)).toEqual(original);
    await button(page, 'Share').click();
    const { hash } = new URL(await page.getByRole('textbox', { name: 'Link' }).inputValue());
    await page.keyboard.press('Escape');
    await button(page, 'Embed').click();
    const snippet = await page.getByRole('textbox', { name: 'HTML' }).inputValue();

    await showPage(page, snippet.slice(snippet.indexOf('<knapsack-solver')));
    expect(await solved(page)).toEqual(original);

    const elsewhere = await serve();
    await page.goto(elsewhere.url + hash);
    expect(await solved(page)).toEqual(original);
    await expectList(page, [title]);
    elsewhere.stop();
  });
}
