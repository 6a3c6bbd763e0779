import { ALGORITHMS } from '../../../problem/types.js';
import { approximation, type Finder, growth, refinement, struggle, tableCost } from './results/findings.js';
import type { MetricName } from './results/lines.js';
import type { Plan } from './runs/plan.js';

export interface Question {
  readonly title: string;
  readonly method: string;
  readonly plan: Plan;
  /** The plot that answers it best. */
  readonly metric: MetricName;
  readonly find: Finder;
}

export const BASE_PLAN: Plan = {
  families: ['uncorrelated', 'strongly-correlated'],
  algorithms: ['branch-and-bound', 'dp-weight', 'core'],
  sweep: 'size',
  points: [10, 30, 100, 300, 1000],
  size: 100,
  range: 1000,
  capacityFraction: 0.5,
  epsilon: 0.01,
  seed: 1,
  repeats: 3,
  timeLimitMs: 1000,
  memoryLimitMb: 250,
  reduce: 'off',
  tightBounds: 'on',
  trimRows: 'on',
};

const planOf = (changes: Partial<Plan>): Plan => ({ ...BASE_PLAN, budgetMs: 60_000, ...changes });

export const QUESTIONS: readonly Question[] = [
  {
    title: 'How does each method grow with size, and how does correlation break branch and bound?',
    method:
      'All seven methods, on values that follow the weights ever more closely. The DPs prune their rows, as they do in the race.',
    plan: planOf({
      families: ['uncorrelated', 'weakly-correlated', 'strongly-correlated'],
      algorithms: ALGORITHMS,
      points: [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000],
      range: 10_000,
      timeLimitMs: 500,
    }),
    metric: 'time',
    find: growth,
  },
  {
    title: 'How do the two table DPs depend on the size of the numbers?',
    method:
      'Full tables for 100 items as the numbers grow. Similar weights are 100 times as large as their values.',
    plan: planOf({
      families: ['uncorrelated', 'similar-weights'],
      algorithms: ['dp-weight', 'dp-value'],
      sweep: 'range',
      points: [10, 100, 1000, 1e4, 1e5, 1e6],
      trimRows: 'off',
    }),
    metric: 'work',
    find: tableCost,
  },
  {
    title:
      'How far below its guarantee is the FPTAS’s error, what does epsilon cost, and how does greedy compare?',
    method:
      'The FPTAS and greedy on 50 items, against the optimum that core proves. The FPTAS starts from greedy’s answer, so it is never worse.',
    plan: planOf({
      families: ['uncorrelated', 'weakly-correlated', 'strongly-correlated'],
      algorithms: ['greedy', 'fptas', 'core'],
      sweep: 'epsilon',
      points: [0.5, 0.2, 0.1, 0.03, 0.01, 0.003, 0.001, 0.0003, 0.0001],
      size: 50,
      range: 1e6,
      repeats: 7,
    }),
    metric: 'error',
    find: approximation,
  },
  {
    title: 'What does each refinement buy?',
    method: 'Plain branch and bound and plain DP by value, then each with one refinement added.',
    plan: planOf({
      families: ['uncorrelated', 'weakly-correlated', 'strongly-correlated'],
      algorithms: ['branch-and-bound', 'dp-value'],
      points: [10, 20, 50, 100, 200, 500, 1000],
      timeLimitMs: 700,
      reduce: 'both',
      tightBounds: 'both',
      trimRows: 'both',
    }),
    metric: 'work',
    find: refinement,
  },
  {
    title: 'Where does even the core algorithm struggle?',
    method:
      'Core with every refinement, on 200 items whose numbers grow to 13 digits, beside its rival in the race.',
    plan: planOf({
      families: ['uncorrelated', 'strongly-correlated', 'subset-sum', 'jooken'],
      algorithms: ['core', 'meet-in-the-middle'],
      sweep: 'range',
      points: [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e10, 1e13],
      size: 200,

      reduce: 'on',
    }),
    metric: 'time',
    find: struggle,
  },
];
