import { kindOf } from '../../../sheet/amounts/convention.js';
import { knownUnit } from '../../../sheet/amounts/units.js';
import { Measured, type Cell } from '../grid.js';
import { has, headingScore, isLabel, kindInHeader } from '../headings.js';
import type { GridColumn } from '../layout.js';
import { words } from '../vocabulary.js';
import { readWrittenNumber } from '../written-number.js';
import type { TableColumns } from './table-columns.js';

const UNIT_HEADINGS =
  words(`unit units uom u_m measure einheit me unité unidad unidade unità eenheid enhet jednostka ед ед_изм 单位 単位
  currency ccy cur curr währung devise moneda moeda valuta waluta валюта`);

/** A column with these says how a thing is sold, and not what its numbers measure. */
const PACKS = words(
  'each ea box pack pkg bag set pair case roll can bottle piece pieces pc pcs unit stück stk',
);

/** Columns whose cells are units: nearly all of them, or a few under a heading that says so. */
export function unitColumns({ free, contents }: TableColumns): GridColumn[] {
  return free.filter((column) => {
    const cells =
      column.kind === 'text' && !headingScore(column.header, 'name') ? contents.cellsOf(column) : [];
    const units = cells.filter(
      (cell) =>
        (kindOf(knownUnit(String(cell))) && !/^[SL]$/.test(String(cell))) ||
        (cell === 'L' && has(column.header, UNIT_HEADINGS)),
    );
    if (cells.some((cell) => PACKS.has(String(cell).toLowerCase()))) return false;
    return units.length > 0 && units.length >= cells.length * (has(column.header, UNIT_HEADINGS) ? 0.5 : 0.9);
  });
}

/** The column that gives the units of an amount: the one after it, or else one of the kind that it measures. */
function unitsFor(
  table: TableColumns,
  amount: GridColumn,
  candidates: readonly GridColumn[],
): GridColumn | undefined {
  const { contents, layout } = table;
  const wanted = kindInHeader(amount.header);
  const kindIn = (column: GridColumn) =>
    contents
      .cellsOf(column)
      .map((cell) => kindOf(knownUnit(String(cell))))
      .find(Boolean);
  const fits = (column: GridColumn) =>
    !wanted || kindIn(column) === wanted || (wanted === 'mass' && kindIn(column) === 'volume');
  const isAnothers = (column: GridColumn) => {
    const before = layout.columns[column.index - 1];
    // In "Flour, 2, kg, 3.50" the unit belongs to the quantity. One currency serves all the money in a row.
    if (kindIn(column) === 'money' || (wanted && kindInHeader(column.header) === wanted)) return false;
    if (amount.unit) return true;
    if (before?.kind !== 'numbers' || headingScore(before.header, 'value')) return false;
    if (headingScore(before.header, 'max')) return column.index + 1 !== amount.index;
    return (kindInHeader(before.header) ?? kindIn(column)) === kindIn(column) && !isLabel(before.header);
  };
  return (
    candidates.find(
      (column) =>
        column.index === amount.index + 1 && fits(column) && (wanted || amount === table.mapping.weight),
    ) ??
    candidates.find(
      (column) =>
        (wanted
          ? kindIn(column) === wanted
          : amount === table.mapping.weight && kindIn(column) !== 'money') && !isAnothers(column),
    )
  );
}

/** The cells of an amount with their units after them, where those stand in a column of their own. */
export function withUnits(
  table: TableColumns,
  amount: GridColumn,
  cells: readonly Cell[],
  candidates: readonly GridColumn[],
): Cell[] | undefined {
  const column = unitsFor(table, amount, candidates);
  const { grid, layout, user, contents, mapping } = table;
  if (!column) {
    const mixed = candidates.find((each) => new Set(contents.cellsOf(each)).size > 1);
    const template =
      'Column “{units}” holds different units, which were not applied to column “{column}”. If they belong to it, put it next to them.';
    if (mixed && amount === mapping.weight && !amount.unit && kindInHeader(amount.header) !== 'money')
      user.tell('unit-column-unused', template, { units: mixed.label, column: amount.label });
    return undefined;
  }
  const units = grid.columns[column.index];
  user.tell('unit-column', 'Column “{units}” gives the units of column “{column}”.', {
    units: column.label,
    column: amount.label,
  });
  return cells.map((cell, row) => {
    const unit = String(units[row]);
    if (row < layout.firstRow || !unit || readWrittenNumber(cell)?.unit !== '') return cell;
    return typeof cell === 'string'
      ? `${cell} ${unit}`
      : new Measured(typeof cell === 'number' ? cell : cell.amount, unit);
  });
}
