import { check } from '../../problem/check.js';
import { notice } from '../../problem/errors.js';
import { type ChoiceInstance, type Chosen, hasRepeats, sumOf } from '../../problem/instance.js';
import { relax } from '../../solvers/choice/relaxation.js';
import type { Kind } from '../kind.js';
import { prepare } from '../one-limit/prepare.js';
import { encode } from './encode.js';

function score(
  { weights, values, capacity, starts, several, exact }: ChoiceInstance,
  chosen: Chosen,
): number | undefined {
  const weight = sumOf(weights, chosen);
  if (!(exact ? weight === capacity : weight <= capacity) || hasRepeats(chosen, weights.length))
    return undefined;
  const taken = new Uint8Array(weights.length);
  for (const option of chosen) taken[option] = 1;
  for (let group = 0; group < several.length; group++) {
    let count = 0;
    for (let option = starts[group]; option < starts[group + 1]; option++) count += taken[option];
    if (count === 0 || (count > 1 && !several[group])) return undefined;
  }
  return sumOf(values, chosen);
}

/** One limit, with groups to choose from or a total that must be met exactly. */
export const kind: Kind<ChoiceInstance, Chosen> = {
  entries: {
    greedy: { share: 0, memory: 0 },
    core: { share: 1, memory: 25 },
    'branch-and-bound': { share: 0.02, memory: 3 },
  },
  sitsOut: {
    algorithms: ['meet-in-the-middle', 'dp-weight', 'dp-value', 'fptas'],
    reason: notice('sits-out', 'It takes only plain lists, not groups or an exact total with values.'),
  },
  prepare: (model, rounding) => prepare(model, rounding, encode),
  // An option of a group costs far more than a plain item.
  isLarge: ({ weights }) => weights.length > 2000,
  *reduce(instance) {
    const { greedy, bound } = yield* relax(instance);
    return { instance, fixedScore: 0, first: greedy, firstBound: bound, bound };
  },
  restore: (_, chosen) => chosen,
  score,
  checkCounts: check,
};
