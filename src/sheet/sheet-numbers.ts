import { parseDecimal } from '../problem/decimal.js';
import type { Amount } from '../problem/types.js';
import type { Role } from './sheet.js';

export type NumberRole = Extract<Role, 'weight' | 'value' | 'min' | 'max'>;

/** A cell's number; undefined if it is blank, and null if it cannot be read. */
export type CellNumber = Amount | undefined | null;

export const holdsNumbers = (role: Role | undefined): role is NumberRole =>
  role === 'weight' || role === 'value' || role === 'min' || role === 'max';

const SHORT_DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** A number where that is exact, and the spelling itself where it is not. */
export function readAmount(text: string): CellNumber {
  // Up to 15 digits survive the trip through a double. Adding zero turns -0 into 0.
  if (text.length <= 15 && SHORT_DECIMAL.test(text)) return Number(text) + 0;
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  const number = Number(trimmed);
  if (Number.isFinite(number) && String(number) === trimmed) return number;
  return typeof parseDecimal(trimmed) === 'string' ? null : trimmed;
}

export function readCell(text: string, role: NumberRole): CellNumber {
  if (role === 'max' && text === 'unlimited') return text;
  const amount = readAmount(text);
  if (role === 'weight' || role === 'value' || amount === undefined || amount === null) return amount;
  const decimal = typeof amount === 'string' ? parseDecimal(amount) : undefined;
  if (typeof decimal === 'object' && decimal.places > 0) return null;
  const copies = Number(amount);
  return Number.isSafeInteger(copies) && copies >= 0 ? copies : null;
}

interface Reading {
  readonly role: NumberRole;
  readonly cells: readonly string[];
  readonly numbers: readonly CellNumber[];
}

const readings = new WeakMap<readonly string[], Reading>();
const latest: Partial<Record<NumberRole, WeakRef<Reading>>> = {};

/** An edit changes few cells, so those that equal the role's last column are not read again. */
export function readNumbers(cells: readonly string[], role: NumberRole): readonly CellNumber[] {
  let reading = readings.get(cells);
  if (reading?.role !== role) {
    const last = latest[role]?.deref();
    const numbers = cells.map((text, row) =>
      last?.cells[row] === text ? last.numbers[row] : readCell(text, role),
    );
    reading = { role, cells, numbers };
    readings.set(cells, reading);
  }
  latest[role] = new WeakRef(reading);
  return reading.numbers;
}
