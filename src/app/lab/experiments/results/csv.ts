import { errorOf, type Measured } from './lines.js';
import type { Trial } from '../runs/measure.js';
import type { Plan } from '../runs/plan.js';

/** Every cell is a number or one of our own keywords, so none needs quoting. */
const recordOf = (trial: Trial, plan: Plan) => ({
  family: trial.family,
  size: trial.size,
  range: trial.range,
  capacity_fraction: trial.capacityFraction,
  seed: trial.seed,
  algorithm: trial.contender.algorithm,
  epsilon: trial.epsilon,
  reduction: trial.contender.tuning.reduce,
  tighter_bounds: trial.contender.tuning.tightBounds,
  row_pruning: trial.contender.tuning.trimRows,
  time_limit_ms: plan.timeLimitMs,
  memory_limit_mb: plan.memoryLimitMb,
  outcome: trial.outcome,
  setup_ms: trial.setupMs.toFixed(1),
  search_ms: trial.searchMs.toFixed(1),
  work: trial.work,
  peak_bytes: trial.peakBytes,
  value: trial.value,
  bound: trial.bound,
  optimum: trial.optimum,
  error: errorOf(trial),
});

/** One row for each run, with all that is needed to repeat it. */
export function toCsv({ plan, trials }: Measured): string {
  const records = trials.map((trial) => recordOf(trial, plan));
  const rows = [Object.keys(records[0] ?? {}), ...records.map(Object.values)];
  return rows.map((row) => `${row.join(',')}\r\n`).join('');
}
