import { readWritten } from '../../sheet/amounts/read-written.js';
import { knownUnit } from '../../sheet/amounts/units.js';
import { eitherMark, type DecimalMark, type WrittenNumber } from '../../sheet/amounts/written.js';
import { UNCALCULATED, type Cell } from './grid.js';

export type { DecimalMark, WrittenNumber };

/** A cell of a grid as an amount, if it is one. */
export function readWrittenNumber(cell: Cell): WrittenNumber | undefined {
  if (typeof cell === 'string') return readWritten(cell);
  if (typeof cell === 'number') return { '.': String(cell), ',': String(cell), unit: '' };
  const { amount, clock } = cell;
  // A number format may add an inch mark, or the side of an account.
  const {
    unit = knownUnit(cell.unit) ?? cell.unit,
    style = clock,
    side,
  } = (/^(["'″′]|[CD]r\.?)$/i.test(cell.unit) && readWritten(`1 ${cell.unit}`)) || {};
  const signed = side ? Math.abs(amount) * (side === 'credit' ? -1 : 1) : amount;
  return { ...eitherMark(String(signed), unit, style), side };
}

/** The size of a cell, for comparing with others. Where the decimal mark is in doubt, it is a point. */
export function roughNumber(cell: Cell): number {
  const written = readWrittenNumber(cell);
  return Number(written?.['.'] ?? written?.[',']);
}

/** Stands for nothing, as in accounts and price lists. */
export const isDash = (cell: Cell): boolean =>
  typeof cell === 'string' && /^(\p{Sc} *)?[-–—−]{1,2}( *\p{Sc})?$/u.test(cell);

/** What stands before an estimate. */
export const ROUGHLY = /^(?:[~≈] ?|(?:ca|approx)(?:\. ?| )|circa )(?=\p{Sc}?\d)/iu;

/** For telling columns apart, so a name such as "2 tents" or "1B", and a date such as "3/5", do not count. */
export function looksNumeric(cell: Cell): boolean {
  const written = readWrittenNumber(cell) ?? readWritten(String(cell).replace(ROUGHLY, ''));
  if (!written) return cell === UNCALCULATED;
  const { unit, style } = written;
  if (unit === '') return style !== 'fraction' || !/^\d+\/(?!(2|4|8|16|32|64)$)/.test(String(cell));
  return (
    /^([%:kKMGT]|bn|mn|Mio\.?|[gsc]p|GP)$/.test(unit) ||
    knownUnit(unit) !== undefined ||
    / B$/.test(String(cell))
  );
}
