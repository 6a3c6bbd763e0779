import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import type { Sheet } from '../../sheet/sheet.js';
import { columnsAsRead } from '../editor/as-read.js';
import { nameForRules } from '../editor/edits/rule-columns.js';

const SAMPLE = 200;
/** Digits, with perhaps a sign or currency before them and a unit after. Not a code such as "A12". */
const AMOUNT = /^[-+−(]?\p{Sc}?\s?[.,]?\d[^\p{L}]*(\p{L}{1,7}[.²³]?[\d\s./]*){0,3}$/u;

/** What rules can be made of, by the names that rules use. */
export interface ListColumns {
  /** Columns to add up. The weight and the value come last, as the goal already speaks of them. */
  readonly amounts: string[];
  /** Columns that sort the rows into kinds, the likeliest first. */
  readonly kinds: string[];
}

/** A sheet in which every column has a heading that a rule could name. */
export const withHeadings = (sheet: Sheet, heading: (index: number) => string): Sheet =>
  sheet.columns.every(({ header, role }) => header || role)
    ? sheet
    : {
        ...sheet,
        columns: sheet.columns.map((column, index) =>
          column.header || column.role ? column : { ...column, header: heading(index) },
        ),
      };

export function listColumns(sheet: Sheet): ListColumns {
  const columns = columnsAsRead(sheet).map(({ cells, role: readAs }, index) => {
    const { role } = sheet.columns[index];
    const filled = cells.slice(0, SAMPLE).filter((cell) => cell.trim());
    const amounts = filled.filter((cell) => cell.length < 40 && AMOUNT.test(cell.trim())).length;
    const numeric = holdsNumbers(readAs) || (filled.length > 0 && amounts >= 0.8 * filled.length);
    const repeats = new Set(filled).size < filled.length;
    return { index, role, numeric, repeats, empty: filled.length === 0 };
  });
  const named = (chosen: typeof columns, totalled: boolean) =>
    chosen.flatMap(({ index }) => nameForRules(sheet, index, totalled) ?? []);
  const extras = columns.filter(({ role, numeric, empty }) => !role && (numeric || empty));
  const measures = columns.filter(({ role, empty }) => role === 'weight' || (role === 'value' && !empty));
  // A number that repeats may be a year or a zone, but text is likelier to be a kind.
  const kinds = columns
    .filter(({ role, numeric, repeats }) => role === 'group' || (!role && (!numeric || repeats)))
    .sort((a, b) => Number(a.numeric) - Number(b.numeric) || Number(b.repeats) - Number(a.repeats));
  return { amounts: named([...extras, ...measures], true), kinds: named(kinds, false) };
}

/** The different texts of a column, as rules compare them, in the order of the list. */
export const textsIn = (cells: readonly string[]): string[] =>
  [...new Set(cells.map((cell) => cell.trim()))].filter(Boolean);

export const placesIn = (cell: string): string[] => textsIn(cell.split('/'));
