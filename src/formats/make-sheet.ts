import { refuse } from './limits.js';
import { readAmount } from '../sheet/sheet-numbers.js';
import type { Sheet } from '../sheet/sheet.js';

export const emptySheet = (name: string): Sheet => ({
  name,
  goal: 'pack',
  groupRule: 'at-most-one',
  capacity: '',
  columns: [],
});

/** A list from a research format, whose items have no names. */
export const numbersSheet = (name: string, capacity: string, weights: string[], values: string[]): Sheet => ({
  ...emptySheet(name),
  capacity,
  columns: [
    { header: '', role: 'name', cells: weights.map(() => '') },
    { header: '', role: 'weight', cells: weights },
    { header: '', role: 'value', cells: values },
  ],
});

/** A capacity may be missing, but not misspelled. */
export function checkCapacity(capacity: string): void {
  if (readAmount(capacity) !== null) return;
  refuse('bad-capacity', 'The capacity “{text}” is not a number. Write it like 1234.5.', {
    text: capacity.slice(0, 60),
  });
}
