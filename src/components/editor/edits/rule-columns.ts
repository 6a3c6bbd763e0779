import type { Rule } from '../../../problem/types.js';
import { columnsNamed } from '../../../sheet/sheet-rules.js';
import type { Sheet } from '../../../sheet/sheet.js';
import type { CellText } from '../cell-text.js';

const isMeasure = (name?: string): name is 'weight' | 'value' => name === 'weight' || name === 'value';

/** The column that a rule means by a name, if there is just one. As a total, 'weight' and 'value' are roles. */
export function columnCalled(sheet: Sheet, name: string, totalled = false): number | undefined {
  if (totalled && isMeasure(name)) {
    const index = sheet.columns.findIndex(({ role }) => role === name);
    return index < 0 ? undefined : index;
  }
  const found = columnsNamed(sheet, name);
  return found.length === 1 ? found[0] : undefined;
}

/** What a rule can call a column. Undefined if its heading is missing, or is another's too. */
export function nameForRules(sheet: Sheet, index: number, totalled = false): string | undefined {
  const { header, role = '' } = sheet.columns[index];
  if (totalled && isMeasure(role)) return role;
  return [header, role].find((name) => name && columnCalled(sheet, name, totalled) === index);
}

function renamed(rule: Rule, rename: (name: string, totalled?: boolean) => string): Rule {
  if ('places' in rule) return { ...rule, field: rename(rule.field) };
  const { total, per, where } = rule;
  return {
    ...rule,
    ...(total && { total: rename(total, true) }),
    ...(per && { per: rename(per) }),
    ...(where && {
      where: Object.fromEntries(Object.entries(where).map(([name, texts]) => [rename(name), texts])),
    }),
  };
}

/**
 * After columns were renamed, given other roles or, at `removed`, taken out: rules go on meaning the same ones.
 * A rule that lost its column keeps the heading, and so shows as broken until the user settles it.
 */
export function followColumns(before: Sheet, after: Sheet, text: CellText, removed = Infinity): Sheet {
  if (!after.rules) return after;
  const rename = (name: string, totalled = false) => {
    const old = columnCalled(before, name, totalled);
    if (old === undefined) return name;
    if (old === removed) return text.heading(before, old);
    const index = old > removed ? old - 1 : old;
    if (columnCalled(after, name, totalled) === index) return name;
    return nameForRules(after, index, totalled) ?? text.heading(after, index);
  };
  return { ...after, rules: after.rules.map((entry) => ({ ...entry, rule: renamed(entry.rule, rename) })) };
}
