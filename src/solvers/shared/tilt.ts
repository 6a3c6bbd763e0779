import { type Instance, sumAll } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';

/**
 * A Lagrangian limit on a count of items: each pays `penalty` for each of its `counts`, and `limit` penalties
 * are paid back. That undervalues no selection that counts at most `limit` if the penalty is positive, or at
 * least `limit` if it is negative.
 */
export interface Tilt {
  readonly counts: Float64Array;
  readonly penalty: number;
  readonly limit: number;
}

export function tilted<Input extends Instance>(instance: Input, { counts, penalty }: Tilt): Input {
  const values = instance.values.slice();
  for (let item = 0; item < values.length; item++) values[item] -= penalty * counts[item];
  return { ...instance, values };
}

/** One side of a limit on the count, with a bound on its selections. */
export interface Case extends Tilt {
  readonly bound: number;
}

export const highestBound = (cases: readonly Case[]): number => Math.max(...cases.map(({ bound }) => bound));

/** The largest penalty, with room to round up, under which every tilted total is exact. */
export const largestPenalty = (totalValue: number, counts: Float64Array): number =>
  Math.floor((2 ** 52 - totalValue) / (2 * (sumAll(counts) + 1))) - 1;

/**
 * Penalties are whole numbers, which keeps the bound exact. These are the ones to try beside the ideal size,
 * the likelier first. Where the bound `fallsOn` without end, that is the larger.
 */
export function wholePenalties(size: number, fallsOn: boolean): number[] {
  const nearest = fallsOn ? Math.ceil(size) : Math.round(size);
  return [nearest, nearest > size ? nearest - 1 : nearest + 1].filter((whole) => whole > 0);
}

/** Splits by each rule's count in turn, until one closes nearly all of the gap, and keeps the sharpest. */
export function* sharpestSplit<Rule, Open extends Case>(
  rules: readonly Rule[],
  split: (rule: Rule) => Steps<Open[]>,
  bound: number,
  run: Run,
): Steps<Open[]> {
  let best: Open[] = [];
  for (const rule of rules) {
    const cases = yield* split(rule);
    if (best.length === 0 || highestBound(cases) < highestBound(best)) best = cases;
    if (highestBound(best) - run.best < (bound - run.best) / 64) break;
  }
  return best;
}
