import type { Pattern } from '../../../formats/writers/plan.js';
import type { PlanWords } from './plan-words.js';

/** The patterns whose stock, or one of whose pieces, has the text in its name or size. */
export function findPatterns(words: PlanWords, query: string): readonly Pattern[] {
  const simplify = (text: string) => text.replace(/\s+/g, ' ').toLowerCase();
  const wanted = simplify(query.trim());
  const { wording, plan } = words;
  if (!wanted) return plan.patterns;
  const known = new Map<number, boolean>();
  const matches = (item: number) => {
    const { weight } = wording.problem.items[item];
    // Few people type the thousands mark that is shown.
    const isMatch =
      known.get(item) ?? simplify(`${wording.name(item)} ${words.size(weight)} ${weight}`).includes(wanted);
    known.set(item, isMatch);
    return isMatch;
  };
  return plan.patterns.filter(
    (pattern) =>
      simplify(words.stock(pattern).join(' ')).includes(wanted) ||
      pattern.pieces.some(({ item }) => matches(item)),
  );
}
