import type { KnapsackError, Notice, Params } from '../../problem/errors.js';
import type { Result } from '../../problem/types.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { activeRules } from '../../sheet/sheet-rules.js';
import type { Sheet } from '../../sheet/sheet.js';

/** What keeps each rule from being solved, by its index in the sheet. The solver counts only those in force. */
export function ruleFaults(sheet: Sheet, error?: KnapsackError): Map<number, Notice> {
  const faults = sheetToDraft(sheet).faults.filter(({ part }) => part === 'rule');
  const byRule = new Map(faults.map(({ index, notice }) => [index, notice]));
  const refused = activeRules(sheet)[Number(error?.params.rule) - 1];
  if (error && refused !== undefined && !byRule.has(refused)) byRule.set(refused, error.toNotice());
  return byRule;
}

/** The rules that a reason names, by their index in the problem. */
export const namedRules = ({ rules = '' }: Params = {}): number[] =>
  (String(rules).match(/\d+/g) ?? []).map(Number);

/** The rules, by their index in the sheet, that the solver names as unable to hold together. */
export function clashingRules(sheet: Sheet, result?: Result): number[] {
  const reason = result?.notices.find(({ text }) => text === result.reason);
  const active = activeRules(sheet);
  return namedRules(reason?.params).map((index) => active[index]);
}
