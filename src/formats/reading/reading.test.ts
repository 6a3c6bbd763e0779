import { describe, expect, test } from 'vitest';
import { read } from '../table/testing/read.js';

describe('the reading', () => {
  test('is the question in the headings of the file', async () => {
    const rows = 'Task,Story points,Votes,Group / a,5,3,x / b,8,4,x / Total,13,7, / As of May';
    expect(await read(rows, { capacity: 11 })).toMatchObject({
      text: 'Most Votes within 11 Story points. At most one from each Group. 2 rows left out.',
      columns: { weight: { header: 'Story points', index: 1 }, group: { header: 'Group', index: 3 } },
      leftOut: [
        { reason: 'totals', rows: [4] },
        { reason: 'notes', rows: [5] },
      ],
    });
  });

  test.each([
    ['Item,Weight,Group / a,1,x / b,2,x', 'group', ['x', 'x'], [undefined, undefined]],
    ['Task,Hours,Priority / a,4,1 / b,4,3', 'value', [1, 3], [3, 1]],
    ['Item,Length / a,3:41 / b,0:20', 'weight', [221, 20], [221, 20]],
    ['name,cost,value,shelf / a,1,250,30 / b,800,20,A1', 'weight', [1, 800], [1250, 800]],
  ])('each answer to the question of %s settles it', async (rows, key, ...expected) => {
    const [{ answers }] = (await read(rows)).questions;
    const lists = await Promise.all(answers.map(({ options }) => read(rows, options)));
    expect(lists.map((list) => list.each(key))).toEqual(expected);
    expect(lists.flatMap(({ questions }) => questions)).toEqual([]);
    expect(new Set(lists.map(({ items, columns }) => JSON.stringify([items, columns]))).size).toBe(2);
  });

  test.each([
    ['Item,Weight,Volume,Value / a,1,2,3 / b,2,3,1', ['offer-limit']],
    ['Player,Position,Salary,Points / a,G,2,3 / b,C,3,1', ['offer-places']],
    ['Length,Qty,Material / 1200,2,Oak / 800,4,Oak', ['offer-fit-all']],
    ['Length,Value / 1,1 / 2,5', []],
  ])('%s offers %j', async (rows, codes) => {
    expect((await read(rows)).offers.map(({ code }) => code)).toEqual(codes);
  });

  test('a cut list keeps its names, and other cells are fields', async () => {
    expect((await read('Length,Qty,Material / 1200,2,Oak / 800,4,Oak')).items[0]).toEqual({
      name: 'Oak',
      weight: 1200,
      max: 2,
      material: 'Oak',
    });
    expect(
      (await read('Item;Weight;Volume;Team / a;1;1,5 l;x / b;2;500 ml;y', { fields: undefined })).each(
        'fields',
      ),
    ).toEqual([
      { Volume: 1.5, Team: 'x' },
      { Volume: 0.5, Team: 'y' },
    ]);
  });

  test.each([
    ['Item;Weight;Value;Load / a;1,5;1;1.200', 1200],
    ['Item,Weight,Value,Load / a,1,1,1.250', 1.25],
    ['Item;Weight;Value;Load / a;1;1;1.250', '1.250?'],
  ])('the field of %s is never guessed', async (rows, load) => {
    const [{ Load }] = (await read(rows, { fields: true })).each('fields');
    expect(typeof load === 'number' ? Number(Load) : Load).toBe(load);
  });

  test.each([
    [2, /Nothing fits: the smallest Weight is 900 g/],
    [5000, /Everything fits.*2,400 g of 5,000 g/],
    [1000, /^$/],
  ])('says why a capacity of %s takes nothing or everything', async (capacity, remark) => {
    expect((await read('Item,Weight (g) / a,900 / b,1500', { capacity })).said).toMatch(remark);
  });
});
