import { expect, test } from 'vitest';
import { read } from '../testing/read.js';

test.each([
  [
    'Vendor,Region,Amount / a,North,10 / b,South,4 / c,North,3 / Total North,,13 / Total South,,4 / Total,,17',
    [10, 4, 3],
  ],
  ['Item,Cost / Kitchen total,30 / a,10 / b,20 / Garden total,12 / c,5 / d,7', [10, 20, 5, 7]],
  ['Item,Cost / a,10.25 / b,20.50 / c,4 / Total for the first two of them,30.75 / d,1', [10.25, 20.5, 4, 1]],
  ['Room,Item,Cost / Kitchen,,30 / ,a,10 / ,b,20 / Garden,,12 / ,c,5 / ,d,7', [10, 20, 5, 7]],
  ['Item,Cost / a,1 / b,2 / c,9 / Total Recall,5 / d,1', [1, 2, 9, 5, 1]],
])('subtotals in %s', async (rows, weights) => {
  expect((await read(rows)).each('weight')).toEqual(weights);
});

test('the named sums of a pivot table are asked about', async () => {
  const rows = 'Item,Cost / Kitchen,30.50 / a,10.25 / b,20.25 / Garden,12.10 / c,5.05 / d,7.05';
  expect((await read(rows)).said).toMatch(/may be totals.*: 2, 5/);
  expect((await read(rows, { totals: 'drop' })).each('name')).toEqual(['a', 'b', 'c', 'd']);
});

test('so are they where all sections but one have a single row', async () => {
  const rows = 'Item,Cost / Kitchen,30.50 / a,10.25 / b,20.25 / Garden,5.05 / c,5.05';
  expect((await read(rows)).said).toMatch(/may be totals.*: 2, 5/);
});
