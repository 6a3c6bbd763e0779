import { expect, test } from '@playwright/test';
import { answerOf, button, expectAccessible, openFile, showPage, solverOf } from './solver-helpers.js';

const readingOf = (page) => page.getByRole('region', { name: 'How the list is read' });
/** The sentence as it is seen, without the options of its menus. */
const sentenceOf = (page) =>
  readingOf(page)
    .locator('.question')
    .evaluate((sentence) => {
      const copy = sentence.cloneNode(true);
      for (const menu of copy.querySelectorAll('select')) menu.remove();
      return copy.textContent.replace(/\s+/g, ' ').trim();
    });
const expectSentence = (page, text) => expect.poll(() => sentenceOf(page)).toBe(text);
const expectCounts = (page, counts) =>
  expect.poll(() => solverOf(page).evaluate((solver) => solver.result?.counts)).toEqual(counts);
const limitOf = (page) => page.locator('knapsack-question input').first();

async function openList(page, name, rows) {
  await openFile(page, `${name}.csv`, rows);
  await expect.poll(() => solverOf(page).evaluate((solver) => solver.problem.name)).toBe(name);
}

test('says the question in the headings of the file, and each part can be changed', async ({ page }) => {
  await showPage(page);
  const rows =
    'Task,Story points,Priority,Group,Fans\nFix,5,1,x,9\nTest,5,2,x,1\nTidy,5,3,y,2\nTotal,15,6,,12\nAs of May';
  await openFile(page, 'sprint.csv', rows);
  await button(page, 'At most one from each').click();
  await button(page, 'Higher is better').click();
  await button(page, 'Import 3 items').click();
  await limitOf(page).fill('11');
  await expectSentence(
    page,
    'Most Priority within 11 Story points. In Priority, higher is better. At most one from each Group. 2 rows left out.',
  );
  await expectCounts(page, [0, 1, 1]);
  await expectAccessible(page);
  await button(page, 'Dismiss').click();

  await page.getByLabel('Which end is the best').press('ArrowDown');
  await expectCounts(page, [1, 0, 1]);
  await page.getByLabel('Column to choose within').selectOption('None: it is just a category');
  await expectCounts(page, [1, 1, 0]);
  await page.getByLabel('Column that says what each is worth').selectOption('Fans');
  await expectSentence(page, 'Most Fans within 11 Story points. 2 rows left out.');
  await expectCounts(page, [1, 0, 1]);
  await limitOf(page).fill('2');
  await expect(readingOf(page)).toContainText('Nothing fits: the smallest Story points is 5');

  for (let step = 0; step < 3; step++) await button(page, 'Undo').click();
  await expect.poll(() => sentenceOf(page)).toContain('higher is better. At most one from each Group.');
  await button(page, 'Undo').click();
  await expect(solverOf(page)).toContainText('Weekend backpack');
  await button(page, 'Redo').click();
  await expect.poll(() => sentenceOf(page)).toContain('2 rows left out.');
});

test('amounts are typed and shown as the list writes them', async ({ page }) => {
  await showPage(page);
  await openList(page, 'mix', 'Track,Length\nDawn,3:45\nRiver,4:20\nRoad,6:15');
  await limitOf(page).pressSequentially('10:00');
  await expectCounts(page, [1, 0, 1]);
  await expect(answerOf(page)).toContainText('6:15');

  await openList(page, 'shelf', `Part,Length,Qty\nRail,5' 10",1\nBrace,1' 1 1/2",3`);
  await limitOf(page).pressSequentially("8'");
  await expectSentence(page, "As much Length as fits in 8'. Up to Qty of each.");
  await button(page, 'Cut all pieces from stock').click();
  await expectCounts(page, [1, 3]);

  await openList(page, 'camp', 'Item,Weight,Value\nTent,2,9\nMat,1,4');
  await limitOf(page).fill('2.5 kg');
  await button(page, 'Yes, they are in kg').click();
  await limitOf(page).fill('1500 g');
  await expectCounts(page, [0, 1]);
});

test('the capacity attribute may have a unit', async ({ page }) => {
  const table =
    '<table><tr><th>File<th>Size<tr><td>Film<td>3.9 GB<tr><td>Music<td>900 MB<tr><td>Mail<td>700 MB</table>';
  await showPage(page, `<knapsack-solver capacity="4.7 GB">${table}</knapsack-solver>`);
  const countsWithin = (capacity) =>
    solverOf(page).evaluate(async (solver, given) => {
      solver.setAttribute('capacity', given);
      return (await solver.solve()).counts;
    }, capacity);
  expect(await countsWithin('4.7 GB')).toEqual([1, 0, 1]);
  await expectSentence(page, 'As much Size as fits in 4.7 GB. Sizes go in steps of 1,000.');
  expect(await countsWithin('1.6 GB')).toEqual([0, 1, 1]);
  await expect(countsWithin('3 kg')).rejects.toThrow(/capacity/);
  await expect(readingOf(page)).toContainText('“3 kg” cannot be converted to MB');
});

test('a statement is netted, and a match with the other sign is pointed out', async ({ page }) => {
  await showPage(page);
  await openList(
    page,
    'may',
    'Date,Details,Debit,Credit\n02/05/2024,Salary,,900.00\n03/05/2024,Grocer,40.00,',
  );
  await limitOf(page).fill('860');
  await expect(readingOf(page)).toContainText('but some rows add up to -860.00');
  await button(page, 'Flip the signs').last().click();
  await expectCounts(page, [1, 1]);
  await expectSentence(page, 'Rows whose Credit − Debit adds up to 860.00.');
});

test('words get numbers in the dialog, and a second amount is offered as a rule', async ({ page }) => {
  await showPage(page);
  await openFile(
    page,
    'van.csv',
    'Item;Weight;Volume;Impact\nSofa;4;1,5 m³;High\nLamp;3;0,2 m³;Low\nDesk;3;1 m³;Low',
  );
  await expect(page.getByLabel('High')).toBeFocused();
  await page.getByLabel('High').fill('10');
  await button(page, 'Import 3 items').click({ delay: 200 });
  await limitOf(page).fill('7');
  await expect.poll(() => solverOf(page).evaluate((solver) => solver.result?.value)).toBe(11);
  await button(page, 'Limit Volume too').click();
  await page.locator('knapsack-rules input:focus').fill('1.2');
  await page.keyboard.press('Enter');
  await expectCounts(page, [0, 1, 1]);
});
