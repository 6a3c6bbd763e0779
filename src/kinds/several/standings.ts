import { joinPlans, type Part } from '../../problem/bags/materials.js';
import type { BagsModel } from '../../problem/bags/model.js';
import { compareSelections } from '../../problem/check.js';
import { type Decimal, decimalToNumber, parseDecimal, powerOfTen } from '../../problem/decimal.js';
import type { Notice } from '../../problem/errors.js';
import { seeksLeast } from '../../problem/model.js';
import type { Algorithm, RacerState } from '../../problem/types.js';
import type { Standing } from '../standing.js';

type Lane = Standing['racers'][number];

/** Of a racer's states over several races, the first of these is shown. */
const STATES: readonly RacerState[] = [
  'running',
  'cancelled',
  'failed',
  'gave-up',
  'stopped',
  'finished',
  'sat-out',
];

/** Adds amounts as the decimals that they stand for, so that a bound of 0.1 + 0.2 is 0.3. */
function addExactly(amounts: readonly number[]): number {
  const endless = amounts.find((amount) => !Number.isFinite(amount));
  if (endless !== undefined) return endless;
  const decimals = amounts.map((amount) => parseDecimal(amount) as Decimal);
  const places = decimals.reduce((most, each) => Math.max(most, each.places), 0);
  const units = decimals.reduce((sum, each) => sum + each.units * powerOfTen(places - each.places), 0n);
  return decimalToNumber({ units, places });
}

const laneOf = ({ racers }: Standing, algorithm: Algorithm): Lane | undefined =>
  racers.find((lane) => lane.algorithm === algorithm);

const effortOf = (lanes: readonly Lane[]): Pick<Lane, 'timeMs' | 'work' | 'peakBytes'> => ({
  timeMs: lanes.reduce((sum, { timeMs }) => sum + timeMs, 0),
  work: lanes.reduce((sum, { work }) => sum + work, 0),
  peakBytes: lanes.reduce((most, { peakBytes }) => Math.max(most, peakBytes), 0),
});

/** What two races on one material know together. */
export function combine(model: BagsModel, earlier: Standing, later: Standing): Standing {
  const racers = later.racers.map((lane) => {
    const before = laneOf(earlier, lane.algorithm);
    return before && lane.algorithm !== 'greedy' ? { ...lane, ...effortOf([before, lane]) } : lane;
  });
  if (later.status !== 'feasible' && later.status !== 'unknown') return { ...later, racers };
  if (racers.length === 0) return earlier;
  const isAhead =
    earlier.selection &&
    (!later.selection || compareSelections(model, earlier.selection, later.selection) > 0);
  const { selection, winner } = isAhead ? earlier : later;
  const bound = (seeksLeast(model) ? Math.max : Math.min)(earlier.bound, later.bound);
  return { ...later, status: selection ? 'feasible' : 'unknown', selection, winner, bound, racers };
}

/** One racer over all materials. Where it has no figure of its own, the material's counts. */
function joinLane(algorithm: Algorithm, standings: readonly Standing[], isRunning: boolean): Lane {
  const own = standings.map((standing) => laneOf(standing, algorithm));
  const lanes = own.flatMap((lane) => lane ?? []);
  const sum = (field: 'value' | 'bound', otherwise: (standing: Standing) => number): number | undefined => {
    if (lanes.every((lane) => lane[field] === undefined)) return undefined;
    const total = addExactly(standings.map((standing, part) => own[part]?.[field] ?? otherwise(standing)));
    return Number.isFinite(total) ? total : undefined;
  };
  // A material that was settled without this racer says nothing about how it did on the others.
  const ran = lanes.some(({ timeMs }) => timeMs > 0) ? lanes.filter(({ timeMs }) => timeMs > 0) : lanes;
  const { state, reason } = ran.reduce((a, b) => (STATES.indexOf(b.state) < STATES.indexOf(a.state) ? b : a));
  const waits = isRunning && (state === 'stopped' || (state === 'finished' && ran.length < lanes.length));
  return {
    algorithm,
    state: waits ? 'running' : state,
    reason,
    ...effortOf(lanes),
    value: sum('value', ({ selection }) => (selection ? decimalToNumber(selection.value) : NaN)),
    bound: sum('bound', ({ bound }) => bound),
  };
}

/** The racer that won the material which took the most time. */
function winnerOf(standings: readonly Standing[]): Algorithm | undefined {
  const timeOf = ({ racers }: Standing): number => effortOf(racers).timeMs;
  return standings.reduce((a, b) => (timeOf(b) > timeOf(a) ? b : a)).winner;
}

function joinWarnings(standings: readonly Standing[]): Notice[] {
  const warnings = standings.flatMap((standing) => standing.warnings);
  return [...new Map(warnings.map((warning) => [warning.text, warning])).values()];
}

/** The standing of the whole from those of its materials, none of which is infeasible or unbounded. */
export function joinStandings(
  model: BagsModel,
  parts: readonly Part[],
  standings: readonly Standing[],
  isRunning: boolean,
): Standing {
  const plans = standings.flatMap(({ selection }) => selection ?? []);
  const selection = plans.length === parts.length ? joinPlans(model, parts, plans) : undefined;
  const isOptimal = selection !== undefined && standings.every(({ status }) => status === 'optimal');
  const [first] = standings;
  return {
    status: isOptimal ? 'optimal' : selection ? 'feasible' : 'unknown',
    selection,
    bound: isOptimal ? decimalToNumber(selection.value) : addExactly(standings.map(({ bound }) => bound)),
    winner: selection && winnerOf(standings),
    racers:
      parts.length === 1
        ? first.racers
        : first.racers.map(({ algorithm }) => joinLane(algorithm, standings, isRunning && !isOptimal)),
    warnings: joinWarnings(standings),
    rounded: standings.some(({ rounded }) => rounded),
    exhausted: standings.every(({ exhausted }) => exhausted),
  };
}
