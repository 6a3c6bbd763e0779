import type { Limit, Places, Rule } from '../problem/types.js';
import type { Sheet } from './sheet.js';

/** The column that a rule adds up, unless that is the weight, the value or the count. */
export function totalledField(rule: Rule): string | undefined {
  const { total } = rule as Limit;
  return total === 'weight' || total === 'value' ? undefined : total;
}

/** The headings that a rule names. */
export function fieldsOf(rule: Rule): string[] {
  const { per, field, where } = rule as Limit & Partial<Places>;
  return [totalledField(rule), per, field, ...Object.keys(where ?? {})].filter(
    (name): name is string => typeof name === 'string',
  );
}

/**
 * The indexes of the columns that answer to a name; a rule needs exactly one. A column without a role comes
 * before one with the same heading and a role, and that before a column whose role is so called.
 */
export function columnsNamed({ columns }: Pick<Sheet, 'columns'>, name: string): number[] {
  const ranks: number[] = columns.map(({ header, role }) =>
    header === name ? (role ? 2 : 3) : role === name ? 1 : 0,
  );
  const best = Math.max(1, ...ranks);
  return ranks.flatMap((rank, index) => (rank === best ? index : []));
}

/** The index in `sheet.rules` of each rule that is switched on, and so of each rule of the problem. */
export const activeRules = ({ rules = [] }: Sheet): number[] =>
  rules.flatMap(({ off }, index) => (off ? [] : index));
