import { GOALS } from '../../problem/types.js';
import type { Sheet } from '../../sheet/sheet.js';

/** The goals as the user sees them. In a problem, several bags are the goal `pack` with `bags`. */
export const OFFERED_GOALS = [...GOALS, 'several', 'fit-all'] as const;
export type OfferedGoal = (typeof OFFERED_GOALS)[number];

export const goalOf = ({ goal, bags }: Sheet): OfferedGoal => (bags && goal === 'pack' ? 'several' : goal);

/** What to change in a sheet for another goal. `known` also holds what earlier goals had, to bring that back. */
export function changeGoal(goal: OfferedGoal, known: Sheet): Partial<Sheet> {
  const none = { bags: undefined, kerf: undefined, trim: undefined, tolerance: undefined };
  if (goal === 'match') return { ...none, goal, tolerance: known.tolerance };
  if (goal === 'pack' || goal === 'cover') return { ...none, goal };
  const [count, otherCount] = goal === 'several' ? ['2', 'unlimited'] : ['unlimited', '2'];
  const { capacity, kerf, trim, bags = [{ name: '', capacity, count, cost: '', material: '' }] } = known;
  return {
    ...none,
    goal: goal === 'several' ? 'pack' : goal,
    // A count that only the other goal suggested is no choice of the user's.
    bags: bags.length === 1 && bags[0].count === otherCount ? [{ ...bags[0], count }] : bags,
    kerf,
    trim,
  };
}

const swapped = <Name>(name: Name) => (name === 'weight' ? 'value' : name === 'value' ? 'weight' : name);

/** Lets weights and values change places. Rules go on adding up the same columns. */
export const swapMeasures = ({ columns, rules }: Sheet): Partial<Sheet> => ({
  columns: columns.map((column) => ({ ...column, role: swapped(column.role) })),
  rules: rules?.map((entry) =>
    'total' in entry.rule ? { ...entry, rule: { ...entry.rule, total: swapped(entry.rule.total) } } : entry,
  ),
});
