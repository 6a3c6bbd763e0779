import { notice } from '../../../problem/errors.js';
import { negate, opposite, plus, ratioOf, spell } from '../../../sheet/amounts/ratio.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { NONE, type Choices, type Findings } from '../choices.js';
import { Measured, type Cell, type Grid } from '../grid.js';
import { headingScore, isAmount, isNet, sideOfHeader, type Side } from '../headings.js';
import { sampleOf, type GridColumn, type Layout } from '../layout.js';
import { CREDITS, DEBITS, splitWords } from '../vocabulary.js';
import { isDash, readWrittenNumber, roughNumber } from '../written-number.js';
import type { TableColumns } from './table-columns.js';
import { addColumn, type AddedColumn } from './two-units.js';

/** The same amount with the other sign. A text keeps its spelling, as its column decides the decimal mark. */
function negated(cell: Cell): Cell {
  if (typeof cell === 'number') return 0 - cell;
  if (typeof cell === 'object')
    return new Measured(0 - roughNumber(cell), readWrittenNumber(cell)?.unit ?? '', cell.clock);
  const size = roughNumber(cell);
  // An unreadable credit shows its minus, or it would be corrected into a debit.
  if (!size) return cell === '' || size === 0 || isDash(cell) ? cell : `-${cell}`;
  const unsigned = cell
    .replace(/ ?(CR|DR|DB)\.?$| [CDSH]$/i, '')
    .replace(/[-+−–()]/g, '')
    .trim();
  return size < 0 ? unsigned : `-${unsigned}`;
}

const isNothing = (cell: Cell) => cell === '' || isDash(cell) || roughNumber(cell) === 0;

/** A row with both a debit and a credit, such as their totals. One that is in doubt stays unreadable. */
function subtract(debit: Cell, credit: Cell): Cell {
  const [a, b] = [debit, credit].map(readWrittenNumber);
  const nets = (['.', ','] as const).flatMap((mark) => {
    const [left, right] = [ratioOf(a?.[mark]), ratioOf(b?.[mark])];
    return (left && right && spell(plus(left, negate(right)))) || [];
  });
  const isClear = new Set(nets).size === 1 && String(Number(nets[0])) === nets[0] && a?.unit === b?.unit;
  return isClear ? new Measured(Number(nets[0]), a?.unit ?? '') : `${debit} − ${credit}`;
}

/** Some banks write every debit with a minus. */
function magnitudes(cells: readonly Cell[], firstRow: number): readonly Cell[] {
  return cells.some((cell, row) => row >= firstRow && roughNumber(cell) > 0) ? cells : cells.map(negated);
}

const NET_NOTICE = 'The amounts are netted as {first} minus {second}.';

/** Adds a column of debit minus credit to a statement that keeps the two apart. */
export function addNetColumn(grid: Grid, layout: Layout, { positive }: Choices): AddedColumn | undefined {
  const [debits, credits] = (['debit', 'credit'] as const).map((side) =>
    layout.columns.filter(({ header, kind }) => kind !== 'text' && sideOfHeader(header) === side),
  );
  // Beside the charges on an account, the payments are what reduces it.
  const payments = debits.findIndex(({ header }) => /^payment/i.test(header));
  if (
    debits.length === 2 &&
    credits.length === 0 &&
    payments >= 0 &&
    /^(charge|purchase)/i.test(debits[1 - payments].header)
  )
    credits.push(...debits.splice(payments, 1));
  if (debits.length !== 1 || credits.length !== 1 || layout.columns.some(({ header }) => isNet(header)))
    return undefined;
  const sides = positive === 'credit' ? [credits[0], debits[0]] : [debits[0], credits[0]];
  const [first, second] = sides.map(({ index }) => magnitudes(grid.columns[index], layout.firstRow));
  // The expense and the income of a project are its weight and its value.
  const both = layout.sample.filter((row) => !isNothing(first[row]) && !isNothing(second[row]));
  if (sides.every(({ kind }) => kind === 'empty') || both.length * 2 > layout.sample.length) return undefined;
  return addColumn(grid, layout, sides, '−', (row) => {
    if (isNothing(second[row])) return first[row] === '' ? second[row] : first[row];
    return isNothing(first[row]) ? negated(second[row]) : subtract(first[row], second[row]);
  });
}

/** A signed amount that the file has itself comes before ours. */
export function preferSigned(table: TableColumns, { sources: sides, column: net }: AddedColumn): void {
  const isSigned = (column: GridColumn) =>
    column !== net &&
    !sides.includes(column) &&
    isAmount(column.header) &&
    headingScore(column.header, 'weight') >= 1 &&
    table.contents.cellsOf(column).some((cell) => roughNumber(cell) < 0);
  if (table.layout.columns.some(isSigned)) table.spent.add(net.index);
}

export function reportNet([first, second]: readonly string[], { notices }: Findings): void {
  notices.push(notice('netted', NET_NOTICE, { first, second }));
}

const LETTERS: Readonly<Record<string, Side>> = {
  D: 'debit',
  S: 'debit',
  '-': 'debit',
  DB: 'debit',
  C: 'credit',
  K: 'credit',
  H: 'credit',
  '+': 'credit',
};

function sideOfFlag(cell: Cell): Side | undefined {
  const text = String(cell).toUpperCase();
  const word = splitWords(text).join(' ');
  if (Object.hasOwn(LETTERS, text)) return LETTERS[text];
  // A payment is a debit at the bank and a credit on a card.
  if (/^(payment|receipt)/.test(word)) return undefined;
  return DEBITS.has(word) || /^(check|cheque|fee|atm|pos|direct debit|debit card)$/.test(word)
    ? 'debit'
    : CREDITS.has(word)
      ? 'credit'
      : undefined;
}

function findFlags(
  { free, contents, grid, layout, mapping }: TableColumns,
  weight: GridColumn,
): GridColumn | undefined {
  const isStatement =
    isAmount(weight.header) || (contents.hasDates && !headingScore(weight.header, 'weight'));
  const rows = layout.sample.filter((row) => !isNothing(grid.columns[weight.index][row]));
  return [...free, mapping.name ?? []].flat().find((column) => {
    if (!isStatement || column.kind !== 'text') return false;
    const flags = sampleOf(grid, { ...layout, sample: rows }, column);
    const sides = flags.map(sideOfFlag).filter(Boolean);
    // Letters and words such as "in" also stand for grades and places.
    const isPlain = flags.some((flag) => /^(cr|[ck]r[eé]dit\w*|haben|bij)$/i.test(String(flag)));
    const isHeaded = /\/|^(dc|cd|dk|sh|sign|s h)$|debit|credit|soll/i.test(column.header);
    if (!isPlain && !isHeaded && (sides.length < flags.length || !contents.hasDates || mapping.value))
      return false;
    const cells = grid.columns[column.index];
    const hasSide = (side: Side) =>
      cells.some((cell, row) => row >= layout.firstRow && sideOfFlag(cell) === side);
    // A column that marks only the credits has blanks for the debits.
    const marksCredits =
      flags.length < rows.length && flags.every((flag) => /^(cr|credit)$/i.test(String(flag)));
    return (
      sides.length >= flags.length * 0.5 &&
      new Set(flags).size < 12 &&
      hasSide('credit') &&
      (marksCredits || hasSide('debit'))
    );
  });
}

/** Signs the amounts by a column of flags such as D and C, or by the CR and DR after them. Else undefined. */
export function signAmounts(table: TableColumns): { cells: Cell[]; header: string } | undefined {
  const { grid, layout, mapping, choices, findings } = table;
  const { weight } = mapping;
  if (!weight) return undefined;
  const amounts = grid.columns[weight.index];
  const isItem = (row: number) => row >= layout.firstRow && amounts[row] !== amounts[layout.headerRow];
  const sideAfter = (cell: Cell) =>
    typeof cell === 'object' || /[a-z.]$/i.test(String(cell)) ? readWrittenNumber(cell)?.side : undefined;
  const marked = new Set(amounts.map(sideAfter));
  const flags = marked.size > 1 || !marked.has(undefined) ? undefined : findFlags(table, weight);
  let cells: Cell[];
  if (flags && !amounts.some((cell, row) => isItem(row) && roughNumber(cell) < 0)) {
    const sign = (cell: Cell, flag: Cell) =>
      sideOfFlag(flag) === 'credit'
        ? negated(cell)
        : flag === '' || sideOfFlag(flag)
          ? cell
          : `${cell} (${flag})`;
    cells = amounts.map((cell, row) => (isItem(row) ? sign(cell, grid.columns[flags.index][row]) : cell));
    table.spent.add(flags.index);
  } else if (marked.has('credit')) cells = [...amounts];
  // Where only the debits are marked, the others are credits.
  else if (marked.has('debit'))
    cells = amounts.map((cell, row) => (isItem(row) && !sideAfter(cell) ? negated(cell) : cell));
  else return undefined;
  const sides = choices.positive === 'credit' ? ['credit', 'debit'] : ['debit', 'credit'];
  reportNet(sides, findings);
  const header = `${layout.headerRow === NONE ? 'Amount' : weight.header} (${sides.join(' − ')})`;
  return {
    header,
    cells:
      choices.positive === 'credit' ? cells.map((cell, row) => (isItem(row) ? negated(cell) : cell)) : cells,
  };
}

/** The two sides in the heading of a netted column, the positive one first. */
export function sidesOf(header: string): string[] | undefined {
  return (/\((debit|credit) − (debit|credit)\)$/.exec(header) ?? /^(.+) − (.+)$/.exec(header))?.slice(1);
}

/** A netted column the other way round. */
export function flipNet(column: SheetColumn): SheetColumn {
  const sides = sidesOf(column.header) ?? [];
  const header = column.header.replace(sides.join(' − '), () => sides.toReversed().join(' − '));
  return { ...column, header, cells: column.cells.map((cell) => (ratioOf(cell) ? opposite(cell) : cell)) };
}
