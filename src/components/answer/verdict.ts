import type { Result } from '../../problem/types.js';
import type { Wording } from '../words/wording.js';
import { answerStrings } from './strings.js';

/** Smaller gaps are stated as this one, which is still true and can be read. */
const SMALLEST_GAP = 1e-6;

/** How good a result is, in a few plain words. */
export function verdict({ status, gap, weight }: Result, wording: Wording): string {
  const text = wording.localizer.translator(answerStrings);
  const { goal } = wording.sheet;
  if (goal === 'match' && status === 'infeasible') return text('answer.no-match');
  if (goal === 'fit-all' && status === 'infeasible') return text('answer.no-fit');
  if (goal === 'match' && status === 'optimal') {
    if (weight !== Number(wording.problem.capacity)) return text('answer.closest');
    if (!wording.hasValues) return text('answer.matched');
  }
  if (status !== 'feasible') return text(`answer.${status}`);
  if (!Number.isFinite(gap)) return text('answer.unproven');
  return text(goal === 'cover' || goal === 'fit-all' ? 'answer.gap.above' : 'answer.gap.below', {
    gap: wording.percent(Math.max(gap, SMALLEST_GAP), { roundingMode: 'ceil' }),
  });
}

export const chosenItems = (counts: readonly number[]): number[] => {
  const chosen: number[] = [];
  for (let index = 0; index < counts.length; index++) if (counts[index] > 0) chosen.push(index);
  return chosen;
};

export function take({ counts }: Pick<Result, 'counts'>, { localizer }: Wording): string {
  const count = chosenItems(counts).length;
  const text = localizer.translator(answerStrings);
  return text(count > 0 ? 'answer.take' : 'answer.take-nothing', { count, items: counts.length });
}
