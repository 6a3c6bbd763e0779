import type { Sheet, SheetColumn } from '../../../sheet/sheet.js';
import type { Cell } from './selection.js';

const MAX_STEPS = 500;
const MAX_KEPT_CELLS = 16_000_000;

/** A column as its difference from another: the `head` and `tail` cells of `source`, around its own. */
interface ColumnPatch {
  readonly column: SheetColumn;
  readonly source: number;
  readonly head: number;
  readonly tail: number;
}

interface Step {
  /** The sheet to go back to, without its columns. */
  readonly rest: Sheet;
  readonly patches: readonly ColumnPatch[];
  /** The parts of the question that the step leaves alone. */
  readonly kept: readonly QuestionKey[];
  /** Where the user made the change. Absent if the whole sheet was replaced. */
  readonly cell?: Cell;
}

/** What may be changed outside the grid, without a step in its history. */
const QUESTION = ['name', 'goal', 'groupRule', 'capacity', 'tolerance', 'bags', 'kerf', 'trim'] as const;
type QuestionKey = (typeof QUESTION)[number];

/** An earlier list with its rules, under those parts of the current question that are to be kept. */
export function restoreList(current: Sheet, earlier: Sheet, kept: readonly QuestionKey[] = QUESTION): Sheet {
  const sheet = { ...earlier };
  for (const key of kept) {
    if (current[key] === earlier[key]) continue;
    Object.assign(sheet, { [key]: current[key] });
    if (key !== 'name') delete sheet.statedOptimum;
  }
  return sheet;
}

function stepBetween(from: Sheet, to: Sheet, cell?: Cell): Step {
  const patches = to.columns.map((column, index) => {
    const { cells } = column;
    const twin = from.columns.findIndex((other) => other.cells === cells);
    const source = twin < 0 ? index : twin;
    const other = from.columns[source]?.cells ?? [];
    const shared = Math.min(cells.length, other.length);
    let head = twin < 0 ? 0 : shared;
    let tail = 0;
    while (head < shared && cells[head] === other[head]) head++;
    while (head + tail < shared && cells.at(-1 - tail) === other.at(-1 - tail)) tail++;
    return { column: { ...column, cells: cells.slice(head, cells.length - tail) }, source, head, tail };
  });
  return {
    rest: { ...to, columns: [] },
    patches,
    kept: QUESTION.filter((key) => from[key] === to[key]),
    cell,
  };
}

function takeStep(from: Sheet, { rest, patches, kept }: Step): Sheet {
  const columns = patches.map(({ column, source, head, tail }) => {
    const other = from.columns[source]?.cells ?? [];
    const same = head === other.length && column.cells.length === 0;
    const cells = same ? other : other.slice(0, head).concat(column.cells, other.slice(other.length - tail));
    return { ...column, cells };
  });
  return restoreList(from, { ...rest, columns }, kept);
}

/** Undo and redo. It keeps differences, since a copy of a long list for each edit would fill the memory. */
export class History {
  readonly undo: Step[] = [];
  readonly redo: Step[] = [];

  record(before: Sheet, after: Sheet, cell?: Cell): void {
    const { undo, redo } = this;
    undo.push(stepBetween(after, before, cell));
    redo.length = 0;
    const keptCells = () =>
      undo.flatMap((step) => step.patches).reduce((sum, { column }) => sum + column.cells.length, 0);
    while (undo.length > MAX_STEPS || (undo.length > 1 && keptCells() > MAX_KEPT_CELLS)) undo.shift();
  }

  clear(): void {
    this.undo.length = this.redo.length = 0;
  }

  travel(way: 'undo' | 'redo', current: Sheet): { sheet: Sheet; cell?: Cell } | undefined {
    const step = this[way].pop();
    if (!step) return undefined;
    const sheet = takeStep(current, step);
    this[way === 'undo' ? 'redo' : 'undo'].push(stepBetween(sheet, current, step.cell));
    return { sheet, cell: step.cell };
  }
}
