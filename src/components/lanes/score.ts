import { costBasis } from '../../sheet/sheet-terms.js';
import type { Wording } from '../words/wording.js';

/** A racer's value. Where all must fit, it is a length of material, or else a price or a count with no unit. */
export function scoreText(wording: Wording, value: number): string {
  const { goal, bags = [] } = wording.sheet;
  if (goal !== 'fit-all') return wording.amount('value', value);
  if (costBasis(bags) === 'material') return wording.amount('weight', value);
  return wording.amountIn({ header: '', cells: bags.map(({ cost }) => cost) }, value);
}
