import { exactly, familyName } from '../../words.js';
import type { Trial } from './measure.js';
import { isExact } from './plan.js';

export interface CrossCheck {
  readonly optimum?: number;
  /** Whether two or more exact runs finished. */
  readonly compared: boolean;
  readonly faults: string[];
}

/** Holds the runs on one instance against each other. */
export function crossCheck(trials: readonly Trial[]): CrossCheck {
  const best = Math.max(...trials.map(({ value }) => value));
  const exact = trials.filter(
    ({ contender, outcome }) => outcome === 'finished' && isExact(contender.algorithm),
  );
  const faultOf = (trial: Trial): string | undefined => {
    const { contender, outcome, value, bound, epsilon } = trial;
    if (outcome === 'failed') return 'stopped with an error';
    const against = `but ${exactly(best)} is possible`;
    if (exact.includes(trial) && value < best) return `called ${exactly(value)} optimal, ${against}`;
    if (bound < best) return `gave the bound ${exactly(bound)}, ${against}`;
    const promised = contender.algorithm === 'fptas' && outcome === 'finished' ? (1 - epsilon) * best : 0;
    return value < promised ? `broke its guarantee with ${exactly(value)}, ${against}` : undefined;
  };
  const faults = trials.flatMap((trial) => {
    const { family, size, range, seed, contender } = trial;
    const fault = faultOf(trial);
    return fault
      ? `${familyName(family)}, size ${size}, range ${range}, seed ${seed}: ${contender.label} ${fault}.`
      : [];
  });
  return { optimum: exact.length > 0 ? best : undefined, compared: exact.length > 1, faults };
}
