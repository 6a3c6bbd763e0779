import { notice } from '../../../problem/errors.js';
import type { Role, SheetColumn } from '../../../sheet/sheet.js';
import type { Findings } from '../choices.js';
import { UNCALCULATED } from '../grid.js';
import { isTotalLabel } from '../headings.js';

/** Merged cells, and tables laid out like them, name a group on its first row only. */
function namesGroupsOnce(cells: readonly string[]): boolean {
  const named = cells.filter(Boolean);
  return cells[0] !== '' && named.length < cells.length && new Set(named).size === named.length;
}

/** "2x Socks" or "Socks (x2)", but not "Stud 2 x 4". */
const COUNTED_NAME = /^\d\d? ?[x×] \p{L}|\p{L} \(?[x×] ?\d\d?\)?$/u;

/** Warns of columns that can be read, but may well mean something else. */
export function reportDoubts(columns: readonly SheetColumn[], { notices }: Findings): void {
  const [weights, values, copies, groups] = (['weight', 'value', 'max', 'group'] satisfies Role[]).map(
    (role) => columns.find((column) => column.role === role),
  );
  const report = (code: string, template: string, { header }: SheetColumn) =>
    notices.push(notice(code, template, { column: header }));

  if (values && values.cells.length > 0 && !values.cells.some(Boolean))
    report('empty-value-column', 'Column “{column}” is empty, so each item is worth its weight.', values);
  for (const column of [weights, values]) {
    if (copies && column && isTotalLabel(column.header)) {
      report(
        'total-per-copy',
        'Column “{column}” was read as the figure for one copy. If it is for all copies of a row, choose another column.',
        column,
      );
    }
  }
  for (const column of columns) {
    if (!column.role && column.cells.includes(UNCALCULATED))
      report(
        'column-uncalculated',
        'Column “{column}” has formulas that were never calculated. It is not used.',
        column,
      );
  }
  const names = copies ? [] : (columns.find(({ role }) => role === 'name')?.cells ?? []);
  const text = names.slice(0, 1000).find((name) => COUNTED_NAME.test(name));
  if (text) {
    const template =
      '“{text}” was read as one item, with the weight as written. For copies, add a column headed Quantity.';
    notices.push(notice('count-in-name', template, { text }));
  }
  if (groups && namesGroupsOnce(groups.cells)) {
    report(
      'groups-named-once',
      'Column “{column}” names each group once, and a row with a blank there is in no group. Repeat the name on every row of its group.',
      groups,
    );
  }
}
