import type { Family } from '../../../../problem/generate.js';
import type { Algorithm } from '../../../../problem/types.js';
import type { Setting } from '../../settings.js';
import { algorithmName, compact, exactly, powerOfTen } from '../../words.js';

export const SWEEPS = ['size', 'range', 'capacityFraction', 'epsilon'] as const;
export type Sweep = (typeof SWEEPS)[number];

export const REFINEMENTS = ['reduce', 'tightBounds', 'trimRows'] as const;
export type Refinement = (typeof REFINEMENTS)[number];

export const REFINEMENT_NAMES: Record<Refinement, string> = {
  reduce: 'Reduction',
  tightBounds: 'Tighter bounds',
  trimRows: 'Row pruning',
};

const AFFECTS: Record<Refinement, (algorithm: Algorithm) => boolean> = {
  reduce: (algorithm) => algorithm !== 'greedy',
  tightBounds: (algorithm) => algorithm === 'branch-and-bound',
  trimRows: (algorithm) => algorithm === 'dp-weight' || algorithm === 'dp-value',
};

/** both: off, with a further line on which just this refinement is added. */
export type Switch = 'on' | 'off' | 'both';

export interface Plan extends Readonly<Record<Setting, number>>, Readonly<Record<Refinement, Switch>> {
  readonly families: readonly Family[];
  readonly algorithms: readonly Algorithm[];
  /** The setting that takes each of the `points` in turn. */
  readonly sweep: Sweep;
  /** From easy to hard. */
  readonly points: readonly number[];
  /** No run starts after this long. */
  readonly budgetMs?: number;
}

/** An algorithm with a choice of refinements: one line of a plot. */
export interface Contender {
  readonly label: string;
  readonly algorithm: Algorithm;
  readonly tuning: Readonly<Record<Refinement, boolean>>;
  readonly added?: Refinement;
}

export function contendersOf(plan: Plan): Contender[] {
  const tuning = {
    reduce: plan.reduce === 'on',
    tightBounds: plan.tightBounds === 'on',
    trimRows: plan.trimRows === 'on',
  };
  return plan.algorithms.flatMap((algorithm) => [
    { label: algorithmName(algorithm), algorithm, tuning },
    ...REFINEMENTS.filter((key) => plan[key] === 'both' && AFFECTS[key](algorithm)).map((added) => ({
      label: `${algorithmName(algorithm)} + ${REFINEMENT_NAMES[added].toLowerCase()}`,
      algorithm,
      tuning: { ...tuning, [added]: true },
      added,
    })),
  ]);
}

/** All that decides the instance of a run, and the FPTAS's accuracy on it. */
export interface Case extends Readonly<Record<Sweep | 'seed', number>> {
  readonly family: Family;
}

export function caseOf(plan: Plan, family: Family, point: number, repeat = 0): Case {
  const { size, range, capacityFraction, epsilon, seed } = plan;
  return { family, size, range, capacityFraction, epsilon, seed: seed + repeat, [plan.sweep]: point };
}

export const isExact = (algorithm: Algorithm): boolean => algorithm !== 'greedy' && algorithm !== 'fptas';

export function shortNumber(number: number): string {
  const exponent = Math.round(Math.log10(number));
  if (exponent >= 6 && number === Number(`1e${exponent}`)) return powerOfTen(exponent);
  return number >= 1e6 ? compact(number) : exactly(number);
}
