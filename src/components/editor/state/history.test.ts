import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftToSheet } from '../../../sheet/sheet-problem.js';
import { History } from './history.js';
import { writeCells } from '../edits/sheet-edits.js';

const CELL = { row: 0, column: 0 };
const listOf = (count) => draftToSheet({ capacity: 5, items: Array(count).fill({ weight: 1 }) });

test('undo and redo bring back every sheet exactly', () => {
  const columns = fc.nat(5).chain((length) => {
    const cells = fc.array(fc.constantFrom('', 'a'), { minLength: length, maxLength: length });
    return fc.array(fc.record({ header: fc.string(), cells }), { maxLength: 3 });
  });
  const sheets = fc.array(
    columns.map((columns) => ({ ...listOf(0), columns })),
    { minLength: 2 },
  );
  const travels = fc.property(sheets, ([first, ...later]) => {
    const history = new History();
    const all = [first, ...later];
    later.forEach((sheet, index) => history.record(all[index], sheet));
    let current = all.at(-1);
    const walk = (way) => later.map(() => (current = history.travel(way, current).sheet));
    expect(walk('undo').reverse()).toEqual(all.slice(0, -1));
    expect(history.travel('undo', current)).toBeUndefined();
    expect(walk('redo')).toEqual(later);
  });
  fc.assert(travels, { seed: 1, numRuns: 300 });
});

test('a step keeps only the cells that changed', () => {
  const history = new History();
  const before = listOf(1000);
  history.record(before, writeCells(before, [500], { 1: ['2'] }), CELL);
  expect(history.undo[0].patches.map(({ column }) => column.cells)).toEqual([[], ['1']]);
});

test('undoing an edit restores the stated optimum, unless the capacity has changed since', () => {
  const before = { ...listOf(1), statedOptimum: '1' };
  const after = writeCells(before, [0], { 1: ['2'] });
  expect(after).not.toHaveProperty('statedOptimum');
  const undone = (current) => {
    const history = new History();
    history.record(before, after, CELL);
    return history.travel('undo', current).sheet;
  };
  expect(undone(after)).toEqual(before);
  expect(undone({ ...after, capacity: '9' })).toEqual({ ...listOf(1), capacity: '9' });
});
