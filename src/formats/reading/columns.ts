import { kindOf, type Convention } from '../../sheet/amounts/convention.js';
import { formatAmount } from '../../sheet/amounts/format.js';
import { unitOf } from '../../sheet/amounts/parse.js';
import { isCurrency, unitInHeader } from '../../sheet/amounts/units.js';
import type { SheetColumn } from '../../sheet/sheet.js';
import { showNumber } from '../../sheet/typed-number.js';
import { kindInHeader } from '../table/headings.js';
import { isDash, looksNumeric } from '../table/written-number.js';

const SAMPLE_CELLS = 50;

export const firstCells = ({ cells }: SheetColumn): string[] =>
  cells.slice(0, SAMPLE_CELLS).filter((cell) => cell && !isDash(cell));

export function holdsAmounts(column: SheetColumn): boolean {
  const cells = firstCells(column);
  return cells.filter(looksNumeric).length * 2 > cells.length;
}

export const isMustColumn = (column?: SheetColumn): boolean =>
  column?.cells.every((cell) => /^[01]?$/.test(cell)) === true;

export const kindOfColumn = (column: SheetColumn): Convention['kind'] =>
  kindOf(unitOf(column)) ?? kindInHeader(column.header);

/** Amounts carry the unit, so "Cost (€)" is just "Cost". */
export function shortHeader({ header, unit }: SheetColumn): string {
  const bare = header.replace(/^custom field \((.*)\)$/i, '$1');
  return unit && unitInHeader(bare) ? bare.replace(/\s*[([][^()[\]]*[)\]]$/, '') || bare : bare;
}

/** An amount of a column in English, for the messages of the library. */
export function plainAmount(amount: string, column?: SheetColumn): string {
  const { unit = '' } = column ?? {};
  const number = showNumber(amount, 'en');
  const leads = isCurrency(unit) && /\p{Sc}/u.test(unit);
  return (
    formatAmount(amount, column, 'en') ??
    (leads ? number.replace(/\d/, (digit) => unit + digit) : `${number} ${unit}`.trim())
  );
}
