import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Localizer } from '../../words/localizer.js';
import { CellText } from '../cell-text.js';
import { comparing, matchingRows, sortRows } from './sorted-rows.js';

function finish(work) {
  let step = work.next();
  while (!step.done) step = work.next();
  return [...step.value];
}

const sheet = {
  columns: [
    { role: 'name', cells: ['Part 10', '', 'Café table', 'part 9'] },
    { role: 'weight', cells: ['1234.5', 'x', '-2', '30'] },
    { role: 'max', cells: ['unlimited', '', '0', '10'] },
  ],
};

test('the sort agrees with the built-in stable one', () => {
  const agrees = fc.property(fc.array(fc.nat(9), { maxLength: 70, size: 'max' }), (keys) => {
    const compare = (a, b) => keys[a] - keys[b];
    expect(finish(sortRows(Uint32Array.from(keys.keys()), compare))).toEqual([...keys.keys()].sort(compare));
  });
  fc.assert(agrees, { seed: 1 });
});

test.each([
  [0, false, [2, 3, 0, 1]],
  [0, true, [0, 3, 2, 1]],
  [1, false, [2, 3, 0, 1]],
  [1, true, [0, 3, 2, 1]],
  [2, false, [2, 1, 3, 0]],
])('column %i, descending %s, sorts as %j', (by, descending, rows) => {
  expect([0, 1, 2, 3].sort(comparing(sheet, { by, descending }, 'en'))).toEqual(rows);
});

test.each([
  ['CAFE', [2]],
  ['part 30', [3]],
  ['1.234,5', [0]],
  ['never', [2]],
  ['nothing', []],
])('the filter "%s" finds %j', (filter, rows) => {
  expect(finish(matchingRows(sheet, filter, new CellText(new Localizer('de'))))).toEqual(rows);
});
