import { describe, expect, test } from 'vitest';
import { readProblems } from '../read-problems.js';
import { itemsOf } from '../testing/files.js';

describe('headings', () => {
  test.each([
    'name,cost,Number of votes',
    'name,cost,num_votes',
    'name,Cost per year,Revenue/year',
    'name,Year 1 cost,Benefit per year',
  ])('%s are amounts, not labels', async (header) => {
    expect(await readProblems(`${header}\na,3,10`)).toEqual({
      readings: expect.any(Array),
      problems: [{ items: [{ name: 'a', weight: 3, value: 10 }] }],
      warnings: [],
    });
  });

  test.each(['Product ID', 'Order no.', 'Invoice #', 'Cost code', 'Number', 'Max (kg)'])(
    '%s gives neither values nor copies beside an amount',
    async (header) => {
      expect(await itemsOf(`name,amount,${header}\na,3,10`)).toEqual([{ name: 'a', weight: 3 }]);
    },
  );

  test('two headings above "10 200" make it two numbers', async () => {
    expect(await itemsOf('Weight Value\n10 200')).toEqual([{ weight: 10, value: 200 }]);
    expect(await itemsOf('Weight kg\n10 200')).toEqual([{ weight: 10200 }]);
  });
});

test.each([
  ['Budget: 2 million', 'cost', '5', undefined],
  ['Budget: 2m', 'cost', '5', undefined],
  ['Budget,2,million', 'cost', '5', undefined],
  ['Budget (thousands),20', 'cost', '5', undefined],
  ['Budget: $10000', 'cost ($k)', '5', undefined],
  ['Budget ($k),20', 'cost ($k)', '5', 20],
  ['Budget: 20', 'cost ($k)', '5', 20],
  ['Budget: 10000', 'cost', '5k', 10000],
  ['Budget: 4', 'cost', '5k', undefined],
  ['Budget: 10k', 'cost', '5k', 10000],
  ['Budget: $20', 'cost', '5', 20],
  ['Budget,1,500', 'cost', '5', undefined],
  ['Budget: 1,500,000', 'cost', '5.5', undefined],
  ['Budget,2024,5000', 'cost', '5', undefined],
  ['Capacity,2.5,kg', 'weight (g)', '5', 2500],
  ['Limit: 2 m', 'length (cm)', '5', 200],
  ['Budget: 5000', 'weight,price', '5,200', undefined],
  ['Budget: 5000\nCapacity: 10', 'weight,price', '5,200', 10],
  ['Limit: 5000\nTarget: 10', 'cost', '5', undefined],
])('%j above %s of %s gives the capacity %s', async (title, header, cells, capacity) => {
  const { problems, warnings } = await readProblems(`${title}\nname,${header}\na,${cells}\nb,${cells}`);
  expect(problems[0].capacity).toBe(capacity);
  expect(warnings.join()).toMatch(capacity ? /gives the capacity/ : /is unclear/);
});

test.each([
  ['totals of rounded figures', 'name,cost\na,1.11\nb,2.22\n,3.34', /may be totals.*: 4/],
  ['totals over quantities', 'name,cost,qty\na,1,3\nb,2,2\n,7,5', /may be totals.*: 4/],
  ['totals on top', 'name,cost\nTotal,9\na,5\nb,3', /may be totals.*: 2/],
  ['a limit below the list', 'name,cost\na,5\nb,3\n\nWeight limit,7', /may be totals.*: 5/],
  ['statistics', 'name,cost\na,5\nb,3\nAverage,4\nMin,3\nMax,5\nMedian,4', /may be totals.*: 4–7/],
  ['merged groups', 'group,weight\nA,1\n,2\nB,3\n,4', /names each group once/],
  ['a total beside quantities', 'name,qty,total weight\na,3,6', /“total weight”.*one copy/],
  ['a suffix on every cell', 'name,cost\na,5 gp\nb,7 gp', /end in “gp”/],
  ['a field beside records', '{"budget":5,"items":[{"cost":1}]}', /no effect.*budget/],
  ['missing projects', 'META\nnum_projects;2\nPROJECTS\ncost;votes\n1;2', /announces 2.*lists 1/],
])('%s gets a warning', async (_, input, warning) => {
  expect((await readProblems(input)).warnings.join('\n')).toMatch(warning);
});

test.each([
  ['row-too-long', 'name,weight,value,note\na,1,250,30,\nb,800,20,x', {}],
  ['row-too-long', 'weight\tvalue\n1\t20\t30\n2\t30\t40', {}],
  ['mixed-units', 'name,weight (kg)\na,5\nb,500 ml', {}],
  ['cell-other-format', 'name,cost\na,5 gp\nb,700000', {}],
  ['invalid-option', 'weight\n1', null],
  ['invalid-option', 'weight\n1', { fileName: 3 }],
  ['invalid-option', 'weight\n1', { capacity: [] }],
  ['invalid-option', 'weight\n1', { columns: { weight: {} } }],
])('%s: %j with %j', async (code, input, options) => {
  await expect(readProblems(input, options)).rejects.toMatchObject({ code });
});

test('a quote in the name of a Pabulib project swallows no others', async () => {
  const text = 'META\nbudget;9\nPROJECTS\ncost;votes;name\n1;5;"Big" park\n2;6;Pond\n3;7;"Path"';
  expect((await itemsOf(text)).map(({ name }) => name)).toEqual(['"Big" park', 'Pond', 'Path']);
});

test('JSON records keep every digit of the capacity, and a list of numbers is weights', async () => {
  const { problems } = await readProblems('{"capacity":9007199254740993,"items":[{"cost":1}]}');
  expect(problems[0].capacity).toBe('9007199254740993');
  expect(await itemsOf('[1, 2.5]')).toEqual([{ weight: 1 }, { weight: 2.5 }]);
});
