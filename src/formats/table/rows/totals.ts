import type { Cell, Grid } from '../grid.js';
import { isCapacity, isTotalLabel } from '../headings.js';
import type { Layout, Mapping } from '../layout.js';
import { readWrittenNumber } from '../written-number.js';

/** Spares most rows the slower look at their words. */
export const MAY_SAY_TOTAL = /tot|sum|gesamt|somme|razem|celkem|yhteens|итого|всего|[合小]|합/i;
const searched = new WeakMap<readonly Cell[], boolean>();

/** Most columns have no such word anywhere, and are searched only once. */
export function mayHoldTotals(cells: readonly Cell[]): boolean {
  const found =
    searched.get(cells) ?? cells.some((cell) => typeof cell === 'string' && MAY_SAY_TOTAL.test(cell));
  searched.set(cells, found);
  return found;
}

const ONE_WORD = /^(grand |sub-? ?)?\p{L}+:?$/iu;
const SUMMARY = /^(average|avg|mean|median|min(imum)?|max(imum)?|count|remaining|left|balance):?$/i;
/** How far from the end of a table its summary rows are looked for. */
const SUMMARY_ROWS = 8;

/** Adds up a column under both decimal marks, as the totals row must not take part in choosing one. */
class RunningSum {
  private readonly all = [0, 0];
  private readonly section = [0, 0];
  private readonly current = [0, 0];

  constructor(private readonly cells: readonly Cell[]) {}

  /** Moves to a row, and tells whether it holds a number. */
  visit(row: number): boolean {
    const written = readWrittenNumber(this.cells[row]);
    this.current[0] = Number(written?.['.']);
    this.current[1] = Number(written?.[',']);
    return written !== undefined;
  }

  /** Whether the row holds the sum of the items above, or of their last section. */
  get matches(): boolean {
    const isSum = (sum: number, mark: number) =>
      sum !== 0 && Math.abs(sum - this.current[mark]) <= Math.abs(sum) * 1e-9;
    return this.all.some(isSum) || this.section.some(isSum);
  }

  record(isItem: boolean): void {
    for (let mark = 0; mark < 2; mark++) {
      const amount = isItem ? this.current[mark] || 0 : 0;
      this.all[mark] += amount;
      this.section[mark] = isItem ? this.section[mark] + amount : 0;
    }
  }
}

/** Tells totals rows from items, going down a table. An item may be called "Total", or happen to be a sum. */
export class TotalsFinder {
  /** Whether the row last judged has all its numbers. */
  isComplete = false;
  private readonly sums: RunningSum[];
  private readonly names?: readonly Cell[];
  private readonly labels: (readonly Cell[])[];
  private readonly lastRow: number;
  private itemCount = 0;
  private lastItem = 0;

  constructor(grid: Grid, layout: Layout, { name, weight, value }: Mapping) {
    const amounts = [weight, value].flatMap((column) => (column ? [grid.columns[column.index]] : []));
    const labelled = [name, layout.columns[0], layout.columns.find(({ kind }) => kind === 'text')];
    this.sums = amounts.map((cells) => new RunningSum(cells));
    this.names = name && grid.columns[name.index];
    this.labels = [...new Set(labelled)]
      .flatMap((column) => (column ? [grid.columns[column.index]] : []))
      .filter(mayHoldTotals);
    this.lastRow = Math.max(...amounts.map((cells) => cells.findLastIndex((cell) => cell !== '')));
  }

  judge(row: number): 'item' | 'maybe-totals' | 'totals' {
    const { itemCount, names, sums } = this;
    let numbers = 0;
    let matches = 0;
    for (const sum of sums) {
      numbers += Number(sum.visit(row));
      matches += Number(sum.matches);
    }
    this.isComplete = numbers === sums.length;
    if (sums.length === 0) return 'item';
    // Some reports put their totals first.
    if (itemCount === 0) return ONE_WORD.test(this.labelAt(row) ?? '') ? 'maybe-totals' : 'item';

    const addsUp = matches > 0 && matches === numbers;
    const isLast = row >= this.lastRow;
    const label = this.labelAt(row);
    if (label !== undefined) {
      const saysOnlyTotal = ONE_WORD.test(label);
      if (addsUp || (saysOnlyTotal && (isLast || !this.isComplete || matches > 0))) return 'totals';
      return isLast || saysOnlyTotal ? 'maybe-totals' : 'item';
    }
    const isUnnamed = names?.[row] === '' && itemCount > 1 && names[this.lastItem] !== '';
    if (addsUp && isUnnamed && (matches > 1 || itemCount > 4 || isLast)) return 'totals';
    const name = row > this.lastRow - SUMMARY_ROWS ? String(names?.[row] ?? '') : '';
    // Totals of rounded figures, or of quantity times weight, are no sums of the cells above.
    const isSummary = (isUnnamed && isLast) || (name !== '' && (SUMMARY.test(name) || isCapacity(name)));
    return isSummary || (addsUp && isLast && itemCount > 2) ? 'maybe-totals' : 'item';
  }

  /** Says what became of the row last judged. */
  record(row: number, isItem: boolean): void {
    for (const sum of this.sums) sum.record(isItem);
    if (!isItem) return;
    this.itemCount++;
    this.lastItem = row;
  }

  private labelAt(row: number): string | undefined {
    for (const cells of this.labels) {
      const text = String(cells[row]);
      if (MAY_SAY_TOTAL.test(text) && isTotalLabel(text)) return text;
    }
    return undefined;
  }
}
