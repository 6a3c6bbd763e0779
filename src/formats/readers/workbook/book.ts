import { notice, type Notice } from '../../../problem/errors.js';
import { checkCellCount, refuse } from '../../limits.js';
import type { Source } from '../../source.js';
import { SheetBuilder } from './sheet-builder.js';

export const refuseArchive = (): never =>
  refuse('not-a-workbook', 'This file is not a workbook. Save the list as .xlsx, .ods or CSV.');

export const refusePassword = (): never =>
  refuse('locked-workbook', 'The workbook has a password. Save a copy without one, or save it as CSV.');

export const refuseDamage = (): never =>
  refuse(
    'damaged-workbook',
    'The workbook is damaged. Open it in a spreadsheet and save it again as .xlsx or CSV.',
  );

const leftOut = (name: string, cause: string) =>
  notice('sheet-unreadable', 'Sheet “{name}” was left out. {cause}', { name, cause });

function noticesOf({ name, refusal, strays, rounded }: SheetBuilder): Notice[] {
  if (refusal) return [leftOut(name, refusal.message)];
  const notices: Notice[] = [];
  if (strays.length > 0) {
    const text = 'Sheet “{name}”: these cells lie far outside the table, and were left out: {cells}.';
    notices.push(notice('far-cells', text, { name, cells: strays.join(', ') }));
  }
  if (rounded) {
    const text = 'Sheet “{name}”: stray digits from arithmetic were dropped, so that {stored} is {meant}.';
    notices.push(notice('noise-dropped', text, { name, ...rounded }));
  }
  return notices;
}

/** Where the file does not say: several formulas in a column, and nowhere a result other than 0. */
function looksUncalculated(sheets: readonly SheetBuilder[]): boolean {
  const columns = sheets.flatMap(({ formulas }) => [...formulas.values()]);
  return columns.every(({ hasResult }) => !hasResult) && columns.some(({ zeros }) => zeros.length > 1);
}

/** The sheets that the reader of any kind of workbook fills, one after the other. */
export class Book {
  /** Whether the file says that its formulas were calculated, or that they still have to be. */
  calculated?: boolean;
  /** The names of sheets whose cells the file lacks. */
  readonly missing: string[] = [];
  private readonly sheets: SheetBuilder[] = [];
  private cellCount = 0;
  private hasVisibleCells = false;

  addSheet(name: string, isHidden: boolean): SheetBuilder {
    this.countLast();
    const sheet = new SheetBuilder(name, isHidden, isHidden || this.hasVisibleCells);
    this.sheets.push(sheet);
    return sheet;
  }

  /** One part for each sheet that holds anything, the hidden ones last. */
  toSource(fileName: string): Source {
    this.countLast();
    const sheets = this.sheets.filter(({ grid, refusal }) => grid.rowCount > 0 && !refusal);
    if (sheets.length === 0) {
      if (this.sheets.some(({ strays, refusal }) => refusal ?? strays.length > 0)) checkCellCount(Infinity);
      if (this.missing.length > 0) refuseDamage();
      refuse('empty-workbook', 'The workbook is empty. Choose one that holds a list.');
    }
    const calculated = this.calculated ?? !looksUncalculated(sheets);
    for (const sheet of sheets) {
      if (!calculated) sheet.distrustZeros();
      sheet.dropRemarks();
    }
    sheets.sort((a, b) => Number(a.isHidden) - Number(b.isHidden));
    return {
      parts: sheets.map(({ name, grid }) => ({ name: (sheets.length === 1 && fileName) || name, grid })),
      notices: [
        ...this.missing.map((name) => leftOut(name, 'The file does not hold its cells.')),
        ...this.sheets.flatMap(noticesOf),
      ],
    };
  }

  private countLast(): void {
    const last = this.sheets.at(-1);
    if (!last) return;
    this.hasVisibleCells ||= !last.isHidden && last.grid.rowCount > 0;
    checkCellCount((this.cellCount += last.grid.rowCount * last.grid.columns.length));
  }
}
