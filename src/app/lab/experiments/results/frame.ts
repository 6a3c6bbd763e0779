import type { Axis, Point, Series } from '../../../../components/pictures/plot.js';
import { logScale, withEdgeRows, type Scale } from '../../../../components/pictures/plot/scale.js';
import { SETTINGS } from '../../settings.js';
import { bruteForceMs, exactly, powerOfTen } from '../../words.js';
import { type Measured, type Metric, type MetricName, METRICS } from './lines.js';

export interface Frame {
  readonly metric: Metric;
  readonly across: Axis;
  readonly up: Axis;
  /** A dashed curve to judge the lines by. */
  readonly reference?: Series;
}

const BRUTE_FORCE = { label: 'All 2ⁿ selections, a billion a second', at: bruteForceMs };
const GUARANTEE = { label: 'The FPTAS’s guarantee', at: (epsilon: number) => epsilon };
const FRACTIONS: Scale = { at: (amount) => amount, ticks: [0, 0.25, 0.5, 0.75, 1] };
const CURVE_STEPS = 400;

/** The axes that all plots of an experiment share, so that they can be compared by eye. */
export function frameOf({ plan: { sweep, points }, trials }: Measured, name: MetricName): Frame {
  const metric = METRICS[name];
  const amounts = trials.flatMap((trial) => (trial.outcome === 'finished' ? (metric.of(trial) ?? []) : []));
  const guaranteed = name === 'error' && sweep === 'epsilon';
  const x = logScale(points, 6);
  const y = logScale(guaranteed ? [...amounts, ...points] : amounts, 7);
  const curve = guaranteed ? GUARANTEE : name === 'time' && sweep === 'size' ? BRUTE_FORCE : undefined;
  return {
    metric,
    across: {
      label: SETTINGS[sweep].label,
      scale: sweep === 'capacityFraction' ? FRACTIONS : x,
      format: (tick) => (x.high > 1e4 ? powerOfTen(Math.round(Math.log10(tick))) : exactly(tick)),
    },
    up: {
      label: metric.label,
      scale: withEdgeRows(y, amounts.includes(0)),
      format: (tick) => (tick === Infinity ? 'gave up' : tick > 0 ? metric.format(tick) : '0'),
    },
    reference: curve && {
      label: curve.label,
      shape: 'dashes',
      tone: 'other',
      points: Array.from(
        { length: CURVE_STEPS + 1 },
        (_, step) => x.low * (x.high / x.low) ** (step / CURVE_STEPS),
      )
        .map((point): Point => [point, curve.at(point)])
        .filter(([, amount]) => amount >= y.low && amount <= y.high),
    },
  };
}
