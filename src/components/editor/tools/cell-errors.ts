import { sheetToDraft, type CellError } from '../../../sheet/sheet-problem.js';
import { showNumber } from '../../../sheet/typed-number.js';
import type { GridController } from '../state/grid-controller.js';
import { toolText } from './strings.js';

/** The index of the first error in a sheet row or after it. */
function firstFrom(errors: readonly CellError[], row: number): number {
  let [low, high] = [0, errors.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (errors[middle].row < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The errors to show. What the user is still in the middle of entering is not yet one of them. */
export class CellErrors {
  private readonly all: readonly CellError[];

  constructor(
    private readonly grid: GridController,
    private readonly focused: boolean,
  ) {
    this.all = sheetToDraft(grid.state.sheet).errors;
  }

  get count(): number {
    const { row } = this.grid.state.sheetCursor;
    return this.all.length - this.allIn(row).length + this.inRow(row).length;
  }

  inRow(sheetRow: number): CellError[] {
    const { edit, entryColumn, state } = this.grid;
    const { row, column } = state.sheetCursor;
    const entering = this.focused && sheetRow === row && (edit || entryColumn !== undefined);
    return this.allIn(sheetRow).filter(
      (error) => !entering || !(error.notice.code === 'cell-blank' || (edit && error.column === column)),
    );
  }

  get atCursor(): CellError | undefined {
    const { row, column } = this.grid.state.sheetCursor;
    return this.inRow(row).find((error) => error.column === column);
  }

  /** The first after the cursor, going round to the top. */
  get next(): CellError | undefined {
    const { row, column } = this.grid.state.sheetCursor;
    const here = this.inRow(row);
    const later = here.find((error) => error.column > column) ?? this.all[firstFrom(this.all, row + 1)];
    return later ?? (this.all[0]?.row === row ? here[0] : this.all[0]);
  }

  describe({ notice }: CellError): string {
    const { localizer } = this.grid.cells;
    const text = toolText(this.grid);
    const number = showNumber('1234.5', localizer.locale, false);
    const spelling = notice.code === 'cell-ambiguous' || notice.code === 'cell-not-a-number';
    return `${localizer.notice(notice)} ${spelling ? text('editor.example', { number }) : ''}`;
  }

  private allIn(row: number): CellError[] {
    const errors = this.all.slice(firstFrom(this.all, row), firstFrom(this.all, row + 1));
    return errors.sort((a, b) => a.column - b.column);
  }
}
