import type { Family } from '../../../../problem/generate.js';
import { bytes, compact, duration, percent } from '../../words.js';
import type { Trial } from '../runs/measure.js';
import type { Contender, Plan } from '../runs/plan.js';

/** Browsers round their clocks to about this. */
export const CLOCK_TICK_MS = 0.1;

export const errorOf = ({ value, optimum }: Trial): number | undefined =>
  optimum === undefined ? undefined : optimum && (optimum - value) / optimum;

export interface Metric {
  readonly label: string;
  readonly note: string;
  readonly of: (trial: Trial) => number | undefined;
  readonly format: (amount: number) => string;
  /** Which of the repeats stands for them all. Default: the median. */
  readonly pick?: 'worst';
}

export const METRICS = {
  time: {
    label: 'Time',
    note: 'Time includes reading the items, greedy’s first answer and any reduction. The clock ticks at 0.1 ms or slower, so times under 1 ms are mostly noise.',
    of: ({ setupMs, searchMs }) => Math.max(CLOCK_TICK_MS, setupMs + searchMs),
    format: duration,
  },
  work: {
    label: 'Work',
    note: 'Work counts nodes for branch and bound, cells for the tables and the FPTAS, states for core and meet in the middle, and items for greedy. It leaves out the reduction.',
    of: ({ work }) => work,
    format: compact,
  },
  memory: {
    label: 'Memory',
    note: 'Memory is the peak of what the search itself allocates. Greedy has no search.',
    of: ({ peakBytes }) => peakBytes,
    format: bytes,
  },
  error: {
    label: 'Error',
    note: 'Error is the share of the optimum that is lost, known where an exact algorithm finished the same instance.',
    of: errorOf,
    pick: 'worst',
    format: (share) => (share > 0 && share < 1e-6 ? share.toExponential(0) : percent(share)),
  },
} satisfies Record<string, Metric>;
export type MetricName = keyof typeof METRICS;

/** The repeats at one point of the sweep. */
export interface Sample {
  readonly point: number;
  readonly trials: readonly Trial[];
}

/** One contender on one family, from easy to hard. */
export interface Line {
  readonly family: Family;
  readonly contender: Contender;
  readonly samples: readonly Sample[];
}

export interface Measured {
  readonly plan: Plan;
  readonly contenders: readonly Contender[];
  readonly trials: readonly Trial[];
}

export function linesOf({ plan, contenders, trials }: Measured, family: Family): Line[] {
  return contenders.map((contender) => {
    const own = trials.filter((trial) => trial.contender === contender && trial.family === family);
    const samples = plan.points
      .map((point) => ({ point, trials: own.filter((trial) => trial[plan.sweep] === point) }))
      .filter((sample) => sample.trials.length > 0);
    return { family, contender, samples };
  });
}

/** A run that gave up counts as Infinity, so that giving up never flatters an algorithm. */
export function summaryOf({ trials }: Sample, metric: Metric): number | undefined {
  const amounts = trials.flatMap((trial) =>
    trial.outcome === 'finished' ? (metric.of(trial) ?? []) : Infinity,
  );
  return amounts.sort((a, b) => a - b).at(metric.pick === 'worst' ? -1 : amounts.length >> 1);
}

export const isSolved = (sample: Sample): boolean => summaryOf(sample, METRICS.work) !== Infinity;

export const failuresOf = ({ trials }: Sample): Trial[] =>
  trials.filter(({ outcome }) => outcome !== 'finished');

export const whyUnsolved = (sample: Sample): string => failuresOf(sample)[0].outcome.replaceAll('-', ' ');
