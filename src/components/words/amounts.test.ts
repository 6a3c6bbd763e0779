import { expect, test } from 'vitest';
import { difference, exactSum } from './amounts.js';

test('sums and differences have no stray digits', () => {
  expect(exactSum([[0.1, 3]])).toBe(0.3);
  expect(
    exactSum([
      ['1.25', 2],
      [-0.7, 1],
      [1e3, 1],
    ]),
  ).toBe(1001.8);
  expect(difference(10, 9.7)).toBe(0.3);
});
