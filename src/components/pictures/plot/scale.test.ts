import { expect, test } from 'vitest';
import { linearScale, logScale, withEdgeRows } from './scale.js';

test('spans whole decades, and ignores what a log axis cannot show', () => {
  const { ticks, at } = logScale([0, 0.3, 70, Infinity], 6);
  expect(ticks).toEqual([0.1, 1, 10, 100]);
  expect([0.1, 100].map(at)).toEqual([0, 1]);
});

test('thins its ticks, and is a decade wide at least', () => {
  expect(logScale([1, 1e9], 4).ticks).toEqual([1, 1e3, 1e6, 1e9]);
  expect(logScale([100], 4).ticks).toEqual([100, 1000]);
  expect(logScale([], 4).ticks).toEqual([1, 10]);
});

test('zero and infinity get rows of their own, beyond the decades', () => {
  const { ticks, at } = withEdgeRows(logScale([1, 10], 4), true);
  expect(ticks).toEqual([0, 1, 10, Infinity]);
  expect(ticks.map((tick) => at(tick).toFixed(2))).toEqual(['0.00', '0.11', '0.89', '1.00']);
});

test('a single amount sits in the middle', () => expect(linearScale([7, 7]).at(7)).toBe(0.5));
