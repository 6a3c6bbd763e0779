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
  /** Where the user made the change. Absent if the whole sheet was replaced. */
  readonly cell?: Cell;
}

/** An earlier list, under the name, goal and capacity that may have been changed outside the grid since. */
export function restoreList({ name, goal, groupRule, capacity }: Sheet, earlier: Sheet): Sheet {
  const sheet = { ...earlier, name, goal, groupRule, capacity };
  const sameQuestion =
    goal === earlier.goal && groupRule === earlier.groupRule && capacity === earlier.capacity;
  if (!sameQuestion) delete sheet.statedOptimum;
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
  return { rest: { ...to, columns: [] }, patches, cell };
}

function takeStep(from: Sheet, { rest, patches, cell }: Step): Sheet {
  const columns = patches.map(({ column, source, head, tail }) => {
    const other = from.columns[source]?.cells ?? [];
    const same = head === other.length && column.cells.length === 0;
    const cells = same ? other : other.slice(0, head).concat(column.cells, other.slice(other.length - tail));
    return { ...column, cells };
  });
  return cell ? restoreList(from, { ...rest, columns }) : { ...rest, columns };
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

  travel(way: 'undo' | 'redo', current: Sheet): { sheet: Sheet; cell?: Cell } | undefined {
    const step = this[way].pop();
    if (!step) return undefined;
    const sheet = takeStep(current, step);
    this[way === 'undo' ? 'redo' : 'undo'].push(stepBetween(sheet, current, step.cell));
    return { sheet, cell: step.cell };
  }
}
