import { expect, test } from 'vitest';
import { readProblems } from '../../read-problems.js';
import { previewOf } from '../../testing/files.js';

const first = async (text, options?) => (await readProblems(text, options)).problems[0];

const TWO_LIMITS = {
  capacity: 9,
  rules: [{ total: 'Weight 2', max: 5 }],
  items: [
    { value: 10, weight: 5, fields: { 'Weight 2': 1 } },
    { value: 7, weight: 4, fields: { 'Weight 2': 2 } },
    { value: 9.5, weight: 0, fields: { 'Weight 2': 3 } },
  ],
};

test.each([
  ['counted', '1\n3 2 0\n10 7 9.5\n5 4 0\n1 2 3\n9 5'],
  ['wrapped anywhere', ' 1\n\n 3 2 17\n 10 7\n 9.5 5\n 4 0 1 2\n 3 9 5\n'],
  ['alone', '3 2 0\n10 7 9.5\n5 4 0\n1 2 3\n9 5'],
  ['with the limits first', '2 3\n10 7 9.5\n9 5\n5 4 0\n1 2 3\n\n17'],
  [
    'under a title',
    'Some prose, 2 3.\n problem A.DAT\n +++++++\n2 3 // counts\n10 7 9.5\n9 5\n5 4 0\n1 2 3\n17\n+++++\nEOF',
  ],
])('an OR-Library problem, %s', async (_, text) => expect(await first(text)).toMatchObject(TWO_LIMITS));

test('an OR-Library file has several problems, and must be whole', async () => {
  const text = '2\n4 1 19\n10 7 9 3\n5 4 4 2\n9\n2 1 0\n1 2\n3 4\n5\n';
  const { problems } = await readProblems(text, { fileName: 'set.txt' });
  expect(problems.map(({ name, capacity, items }) => [name, capacity, items.length])).toEqual([
    ['set 1', 9, 4],
    ['set 2', 5, 2],
  ]);
  expect((await previewOf(text)).statedOptimum).toBe('19');
  await expect(readProblems(text.slice(0, -2))).rejects.toMatchObject({
    code: 'or-library-counts',
    params: { problem: 2 },
  });
});

test.each([
  ['4\n10\n6\n4\n4\n3\n', '', [6, 4, 4, 3]],
  ['3 10\n6\n4\n3', '', [6, 4, 3]],
  ['1\n u_00\n 10.0 3 2\n6\n4\n3', '', [6, 4, 3]],
  ['1\n10\n2\n6 1\n4 3', '', [6, 4, 4, 4]],
  ['4\n10\n6 1\n4 3', '', [6, 4, 4, 4]],
  ['2\n10\n6 1\n4 3', 'job.csp', [6, 4, 4, 4]],
])('bin packing: %j', async (text, fileName, pieces) => {
  const { goal, bags, items } = await first(text, { fileName });
  expect([goal, bags]).toEqual(['fit-all', [{ capacity: 10, count: 'unlimited' }]]);
  expect(items.flatMap(({ weight, max = 1 }) => Array(max).fill(weight))).toEqual(pieces);
});

test.each([
  ['2\n10\n6 1\n4 3', {}, 2],
  ['3\n10\n6\n12\n4', {}, 5],
  ['4\n10\n6\n4\n3', {}, 5],
  ['3\n10\n6\n4\n3', { capacity: 12 }, 5],
])('no bin packing: %j', async (text, options, length) => {
  const { bags, items } = await first(text, options);
  expect([bags, items.length]).toEqual([undefined, length]);
});

test('a .kp file that may be sizes and demands says so', async () => {
  const text = '5\n100\n70 1\n60 3\n50 2\n40 1\n30 2';
  expect((await readProblems(text)).warnings).toEqual([expect.stringContaining('.csp')]);
  expect((await readProblems(text, { fileName: 'a.kp' })).warnings).toEqual([]);
});

const pabulib = (meta) =>
  `META\nkey;value\nbudget;100\nmax_length;3\n${meta}\nPROJECTS\nproject_id;cost;votes;category;neighborhood\n1;50;200;Green;East\n2;50;49;Youth, green;West\n3;50;50;Youth;West\nVOTES\n`;

test('Pabulib: budgets for categories and neighbourhoods', async () => {
  const meta =
    'categories;Green,Youth,Sport\nbudget_per_category;50,60,5\nneighborhoods;East,West\nbudget_per_neighborhood;0,70';
  expect((await first(pabulib(meta))).rules).toEqual([
    { total: 'weight', where: { category: ['Green', 'Youth, green'] }, max: 50 },
    { total: 'weight', where: { category: ['Youth, green', 'Youth'] }, max: 60 },
    { total: 'weight', where: { neighborhood: 'East' }, max: 0 },
    { total: 'weight', where: { neighborhood: 'West' }, max: 70 },
  ]);
});

test('Pabulib: a project that just reaches the threshold may be taken', async () => {
  const { items } = await first(pabulib('min_project_score_threshold;50'));
  expect(items.map(({ max }) => max)).toEqual([1, 0, 1]);
});

test.each([
  ['categories;Green,Youth\nbudget_per_category;50', 'budget_per_category'],
  ['categories;A,B\nbudget_per_category;50,50', 'budget_per_category'],
  ['districts;A\nbudget_per_district;50', 'budget_per_district'],
  ['max_projects_per_category;1', 'max_projects_per_category'],
  ['rule;greedy-exclusive', 'rule greedy-exclusive'],
])('Pabulib: %j gets a warning', async (meta, key) => {
  const { problems, warnings } = await readProblems(pabulib(meta));
  expect([problems[0].rules, warnings]).toEqual([
    undefined,
    [expect.stringContaining(`states ${key}, which`)],
  ]);
});
