import { notice } from '../../../problem/errors.js';
import { answer, NONE } from '../choices.js';
import type { Cell } from '../grid.js';
import { has, headingScore, isLabel, isMoney, kindInHeader, namesAmounts, says } from '../headings.js';
import type { GridColumn } from '../layout.js';
import { CHOICES, MUSTS, splitWords, VAGUE_COPIES, words } from '../vocabulary.js';
import { isDash, readWrittenNumber, roughNumber } from '../written-number.js';
import { numberColumns } from './amount-columns.js';
import { bestHeaded, ofKind, type TableColumns } from './table-columns.js';

export const UNLIMITED = /^(unlimited|inf|infinite|infinity|∞|any|no limit)$/i;
const CONTENTS = words(
  'piece pieces count units unit_count piece_count item_count part_count pièces piezas peças pezzi demand db pc nb',
);
const COURSES = words('course courses class module subject elective');
/** More copies than this of most items are unusual, unless the heading is plain. */
const FEW = 10;
const YES = words(
  'yes y true x 1 must required mandatory ja j wahr oui vrai sí sim verdadero vero tak ano да истина 是',
);
const NO = words('no n false 0 optional nein nee nej falsch non faux não falso nie ne нет ложь 否');

/** Undefined for a cell that is neither. */
export function yesOrNo(cell: Cell): boolean | undefined {
  const text = String(cell);
  const word = splitWords(text).join(' ');
  if (/^(?:[✓✔☑✅☒●*]\ufe0f?|\[x\])$/iu.test(text) || YES.has(word)) return true;
  return /^(?:[✗✘❌☐○]|\[ ?\]|)$/u.test(text) || isDash(cell) || NO.has(word) ? false : undefined;
}

function isCount(cell: Cell): boolean {
  const written = readWrittenNumber(cell);
  const isWhole = /^\d+(\.0+)?$/.test(written?.['.'] ?? written?.[','] ?? '');
  return (isWhole && /^(pcs)?$/.test(written?.unit ?? '')) || isDash(cell) || UNLIMITED.test(String(cell));
}

function pick(
  table: TableColumns,
  role: 'min' | 'max' | 'group',
  fitting: readonly GridColumn[],
): GridColumn | undefined {
  const best = table.isChosen(role) ? [] : bestHeaded(ofKind(fitting, ['numbers', 'text', 'empty']), role);
  if (best.length > 1) table.user.ask(role, best);
  return best.length === 1 && table.hasCells(best[0]) ? best[0] : undefined;
}

/** Whether a column remains for the weights if those headed like a role are given it. */
const hasWeightBesides = (table: TableColumns, role: 'min' | 'max') =>
  table.mapping.weight !== undefined ||
  table.headed('weight').length > 0 ||
  numberColumns(table).some(({ header }) => !headingScore(header, role) && !headingScore(header, 'value'));

/** "Units" are also the flats in a house and the credits of a course, and "Count" the pills in a bottle. */
function describesItem({ contents, layout }: TableColumns, column: GridColumn): boolean {
  if (!says(column.header, CONTENTS)) return false;
  const others = layout.columns.filter((other) => other !== column);
  const isForOne = (other: GridColumn) =>
    (namesAmounts(other.header) && /\b(each|ea|unit|per)\b/i.test(other.header.replaceAll('_', ' '))) ||
    (contents.unitKindOf(other) ?? kindInHeader(other.header)) === 'length';
  if (others.some(isForOne)) return false;
  const cells = contents.cellsOf(column);
  return (
    (/^units/i.test(column.header) && others.some(({ header }) => has(header, COURSES))) ||
    cells.filter((cell) => roughNumber(cell) > FEW).length * 2 > cells.length
  );
}

function mapCopies(table: TableColumns): void {
  const { contents, user, mapping } = table;
  const isSure = ({ header }: GridColumn) => headingScore(header, 'max') > 1;
  const fits = (column: GridColumn) => {
    const cells = contents.cellsOf(column);
    if (says(column.header, MUSTS) && cells.every((cell) => yesOrNo(cell) !== undefined)) return false;
    // "Stock" may name the timber.
    if (isSure(column)) return !headingScore(column.header, 'material') || cells.some(isCount);
    return (
      cells.every(isCount) &&
      contents.flawOf(column) !== 'years' &&
      hasWeightBesides(table, 'max') &&
      !describesItem(table, column)
    );
  };
  const fitting = table.headed('max').filter(fits);
  const column = pick(table, 'max', fitting.some(isSure) ? fitting : fitting.slice(0, 1));
  if (!column) return;
  mapping.max = column;
  if (isSure(column)) return;
  const said = notice(
    'copies-column',
    'Column “{column}” was read as the copies that there are of each item.',
    { column: column.label },
  );
  // Beside nothing but a price, the pieces may be what the money buys.
  const mayBeValue =
    table.headed('value').length === 0 && table.headed('weight').every(({ header }) => isMoney(header));
  if (mayBeValue) user.assume(said, 'max', [column]);
  else table.findings.notices.push(said);
}

/** "Min" also heads minutes, lowest prices and the stock at which to reorder. */
function mapMinimum(table: TableColumns): void {
  const { contents, user, mapping, grid, layout } = table;
  const column = pick(table, 'min', table.headed('min'));
  if (!column) return;
  const cells = contents.cellsOf(column);
  const isPlain =
    !/^min(imum)?\.?$/i.test(column.header) || cells.every((cell) => yesOrNo(cell) !== undefined);
  const { max } = mapping;
  const isOver = (row: number) =>
    roughNumber(grid.columns[column.index][row]) > (max ? roughNumber(grid.columns[max.index][row]) : 4);
  const isOther =
    !hasWeightBesides(table, 'min') ||
    cells.filter(isCount).length * 2 <= cells.length ||
    layout.sample.filter(isOver).length * 2 > layout.sample.length;
  const params = { column: column.label };
  if (!isPlain && isOther) {
    const template =
      'Column “{column}” does not look like copies that must be taken, so it was not read as that. Choose it if it is.';
    return user.assume(notice('min-passed-over', template, params), 'min', [column], true);
  }
  mapping.min = column;
  if (!isPlain && !/^max/i.test(max?.header ?? ''))
    user.assume(
      notice(
        'min-assumed',
        'Column “{column}” was read as the copies that must be taken. Choose none if it means something else.',
        params,
      ),
      'min',
      [column],
    );
}

function mapMust(table: TableColumns): void {
  if (table.mapping.min || table.isChosen('min')) return;
  for (const column of table.free.filter(({ header }) => says(header, MUSTS))) {
    const answers = table.contents.cellsOf(column).map(yesOrNo);
    const unclear = answers.filter((each) => each === undefined).length;
    // A stray "maybe" is an error at its cell. A column of other things is no such column.
    if (unclear * 2 >= answers.length || (unclear > 0 && column.kind === 'numbers')) continue;
    table.spent.add(column.index);
    if (
      !table.grid.columns[column.index].some(
        (cell, row) => row >= table.layout.firstRow && cell !== '' && yesOrNo(cell),
      )
    )
      continue;
    table.mapping.min = column;
    return table.user.tell('must-column', 'The rows marked in column “{column}” must be taken.', {
      column: column.label,
    });
  }
}

function mapGroup(table: TableColumns): void {
  const column = pick(table, 'group', table.headed('group'));
  if (!column) return;
  table.mapping.group = column;
  const cells = table.grid.columns[column.index].slice(table.layout.firstRow).filter((cell) => cell !== '');
  if (says(column.header, CHOICES) || new Set(cells).size === cells.length) return;
  table.findings.questions.push({
    notice: notice(
      'group-assumed',
      'Column “{column}” was read as a choice: at most one item is taken from each group. It may instead be just a category.',
      { column: column.label },
    ),
    answers: [
      answer('one-of', 'At most one from each', { columns: { group: column.index } }),
      answer('category', 'It is just a category', { columns: { group: NONE } }),
    ],
    assumed: true,
  });
}

/** An "Amount" or a "Number" that is left over, and holds small whole numbers that are no running count. */
export function askAboutCopies(table: TableColumns): void {
  if (table.mapping.max || table.isChosen('max') || !table.mapping.weight) return;
  const column = table.free.find((each) => {
    if (describesItem(table, each))
      return table.hasCells(each) && table.contents.cellsOf(each).every(isCount);
    const cells = says(each.header, VAGUE_COPIES) ? table.contents.cellsOf(each) : [];
    const isNumbering = isLabel(each.header) && new Set(cells).size === cells.length;
    return (
      !isNumbering &&
      cells.every((cell) => /^\d\d?$/.test(String(cell))) &&
      cells.some((cell) => Number(cell) > 1)
    );
  });
  const template =
    'Column “{column}” may count copies, but one of each item was assumed. Choose it if it does.';
  if (column)
    table.user.assume(notice('copies-possible', template, { column: column.label }), 'max', [column], true);
}

/** The columns that say how many of each item may or must be taken. */
export function mapCounts(table: TableColumns): void {
  for (const map of [mapCopies, mapMinimum, mapMust, mapGroup]) map(table);
}
