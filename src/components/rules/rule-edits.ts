import type { Rule } from '../../problem/types.js';
import { columnFor, type LinkRole, type Sheet, type SheetRule } from '../../sheet/sheet.js';
import type { CellText } from '../editor/cell-text.js';
import { addColumn } from '../editor/edits/column-edits.js';
import { respell } from '../editor/edits/respell.js';
import { columnCalled } from '../editor/edits/rule-columns.js';
import { placesIn } from './list-columns.js';
import { conditionsOf, isPlaces } from './rule-words.js';

/** Puts a rule at an index, which may be the end of the list. Without one, it removes what is there. */
export function putRule(sheet: Sheet, index: number, entry: SheetRule | undefined, text: CellText): Sheet {
  const rules = [...(sheet.rules ?? [])];
  rules.splice(index, 1, ...(entry ? [entry] : []));
  return respell(sheet, { ...sheet, rules: rules.length > 0 ? rules : undefined }, text);
}

export const withLinkColumn = (sheet: Sheet, role: LinkRole): Sheet =>
  columnFor(sheet, role) ? sheet : addColumn(sheet, role);

/** Lists a new place in the rows that can fill one of `openTo`. Conditions on those rows go on matching them. */
export function openPlace(sheet: Sheet, field: string, place: string, openTo: readonly string[]): Sheet {
  const at = columnCalled(sheet, field);
  const extend = (cell: string) =>
    placesIn(cell).some((listed) => openTo.includes(listed)) ? `${cell.trim()}/${place}` : cell;
  const follow = (rule: Rule): Rule => {
    if (isPlaces(rule) || !rule.where) return rule;
    const conditions = conditionsOf(rule).map(([name, texts]) => [
      name,
      columnCalled(sheet, name) === at ? texts.map(extend) : texts,
    ]);
    return { ...rule, where: Object.fromEntries(conditions) };
  };
  return {
    ...sheet,
    columns: sheet.columns.map((column, index) =>
      index === at ? { ...column, cells: column.cells.map(extend) } : column,
    ),
    rules: sheet.rules?.map((entry) => ({ ...entry, rule: follow(entry.rule) })),
  };
}
