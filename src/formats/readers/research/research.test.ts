import { expect, test } from 'vitest';
import { readProblems } from '../../read-problems.js';
import { itemsOf, previewOf, sheetOf } from '../../testing/files.js';

const PROBLEM = {
  capacity: 10,
  items: [
    { value: 7, weight: 4 },
    { value: 2.5, weight: 9 },
  ],
};
const pisinger = (name, capacity) =>
  `${name}\nn 2\nc ${capacity}\nz 7\ntime 0.00\n1,7,4,1\n2,2.5,9,0\n-----\n\n`;
const pabulib = (projects, ballots = '') =>
  `META\nkey;value\nbudget;1000,50\ncurrency;PLN\nPROJECTS\n${projects}\nVOTES\n${ballots}`;

test.each([
  ['.kp', '\n2\n10\n\n7 4\n2.5 9\n'],
  ['n capacity', '2 10\r\n7 4\r\n2.5 9'],
  ['n capacity with a solution', '2 10\n7 4\n2.5 9\n1 0\n'],
  ['Jooken', '2\n0 7 4\n1 2.5 9\n10\n'],
  ['Pisinger', pisinger('x', 10)],
])('%s is told by its content', async (_, text) => {
  expect(await readProblems(text, { fileName: 'x.xlsx' })).toMatchObject({
    problems: [{ name: 'x', ...PROBLEM }],
    warnings: [],
  });
});

test.each([
  ['file-cut-short', '3 10\n7 4\n2 9\n'],
  ['file-cut-short', '2\n0 7 4\n1 2 9\n'],
  ['extra-lines', '1 10\n7 4\n2 9\n'],
  ['bad-line', '2\n10\n7 4\n2 x\n'],
  ['bad-line', pisinger('x', 10).replace('n 2', 'n 3')],
  ['pabulib-without-costs', 'META\nkey;value\nbudget;5'],
])('%s: %j', async (code, text) => {
  await expect(readProblems(text)).rejects.toMatchObject({ code });
});

test('two pasted columns are a table unless the first number counts the rest', async () => {
  expect(await itemsOf('5\t10\n7\t4\n2\t9')).toHaveLength(3);
  const { problems, warnings } = await readProblems('2\t10\n7\t4\n2.5\t9');
  expect(problems).toEqual([PROBLEM]);
  expect(warnings[0]).toMatch(/item count/);
});

test("Pisinger's instances can be picked from, and state their optimum", async () => {
  const text = pisinger('first', 10) + pisinger('second', 12);
  expect((await readProblems(text)).problems.map(({ capacity }) => capacity)).toEqual([10, 12]);
  expect(await previewOf(text)).toMatchObject({
    parts: ['first', 'second'],
    needsReview: true,
    statedOptimum: '7',
  });
});

test('Pabulib: score beats votes, and the funded projects are kept', async () => {
  const text = pabulib(
    'project_id;cost;votes;score;name;selected\n4;600;3;9;"Park; east";0\n5;400;8;2;Pool;1',
  );
  expect((await readProblems(text)).problems).toEqual([
    {
      capacity: 1000.5,
      items: [
        { name: 'Park; east', weight: 600, value: 9 },
        { name: 'Pool', weight: 400, value: 2 },
      ],
    },
  ]);
  expect((await sheetOf(text)).statedRows).toEqual([1]);
});

test('Pabulib: votes are counted where there are no totals', async () => {
  const items = await itemsOf(pabulib('project_id;cost\n4;600\n5;400', 'voter_id;vote\n1;4,5\n2;5'));
  expect(items.map(({ value }) => value)).toEqual([1, 2]);
});
