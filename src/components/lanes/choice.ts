import type { Algorithm, Problem } from '../../problem/types.js';

/** Problems of one family have the same racers. */
export function familyOf({ bags, goal, rules, items }: Problem): string {
  if (bags) return `bags ${goal}`;
  return rules?.length || items.some((item) => item.needs ?? item.excludes) ? 'rules' : 'plain';
}

/** For each choice of algorithms made in the settings: the family it was made for, and what there was to choose. */
export const madeFor = new WeakMap<readonly Algorithm[], { family: string; offered: readonly Algorithm[] }>();

/** The choice, unless the user made it for another family. */
export function choiceFor(problem: Problem, chosen?: readonly Algorithm[]): readonly Algorithm[] | undefined {
  const made = chosen && madeFor.get(chosen);
  return made && made.family !== familyOf(problem) ? undefined : chosen;
}
