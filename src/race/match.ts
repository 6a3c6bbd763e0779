import { bareStanding, type Observer, type Standing } from '../kinds/standing.js';
import { type Checked, compareSelections } from '../problem/check.js';
import { total } from '../problem/column.js';
import { abs, compareDecimals, decimalToNumber, powerOfTen } from '../problem/decimal.js';
import { notice } from '../problem/errors.js';
import type { Model } from '../problem/model.js';
import { amountParam } from '../problem/verdict.js';
import { optimise } from './optimise.js';
import type { Session } from './session.js';

const TOO_PRECISE = notice(
  'match-too-precise',
  'The amounts have too many digits to settle an exact match. Round them, for example to cents.',
);

/** The same items, each worth its weight. */
export const amountsOnly = (model: Model, goal: Model['goal']): Model => ({
  ...model,
  goal,
  values: model.weights,
  tolerance: undefined,
});

/** A selection of `amountsOnly`, with the value that it has in the model itself. */
export const valued = (model: Model, checked: Checked): Checked => ({
  ...checked,
  value: total(model.values, checked.counts),
});

/** How far a total is from the target, in units with the places of both. */
export const missOf = ({ capacity }: Model, { weight }: Checked): bigint =>
  abs(weight.units * powerOfTen(capacity.places) - capacity.units * powerOfTen(weight.places));

function isCloseEnough(model: Model, selection: Checked): boolean {
  const miss = { units: missOf(model, selection), places: model.capacity.places + selection.weight.places };
  return compareDecimals(miss, model.tolerance ?? { units: 0n, places: 0 }) <= 0;
}

/**
 * A match first packs the amounts as tightly as possible, which every racer can do. That finds a match, or
 * proves that there is none and gives the nearest total below. With a tolerance, a cover then gives the
 * nearest above. Only then do values count, among the selections with the closest total.
 */
export async function match(model: Model, session: Session, observer?: Observer): Promise<Standing> {
  const sides: Standing[] = [];
  const relay: Observer | undefined =
    observer && ((side, urgent) => observer(() => asMatch(model, [...sides, side()]), urgent));
  sides.push(await optimise(amountsOnly(model, 'pack'), session, relay));
  if (model.tolerance && !isExact(model, sides[0]) && !session.stopped)
    sides.push(
      await session.within(Infinity, (inner) => optimise(amountsOnly(model, 'cover'), inner, relay), {
        isMain: false,
      }),
    );
  const matched = asMatch(model, sides);
  if (!matched.selection || model.values === model.weights || !isSettled(model, sides)) return matched;

  const closest = closestOf(model, sides);
  let best: Standing | undefined;
  for (const known of closest) {
    // While the other of two equally close totals is open, nothing is proved.
    const watcher = closest.length > 1 ? undefined : observer;
    const next = await optimise(
      { ...model, capacity: known.weight, tolerance: undefined },
      session,
      watcher,
      known,
    );
    if (next.status === 'unbounded') return next;
    if (next.racers.length === 0) return session.stopped ? matched : { ...matched, warnings: [TOO_PRECISE] };
    best = best ? better(model, best, next) : next;
  }
  return best ?? matched;
}

function better(model: Model, a: Standing, b: Standing): Standing {
  const leads = a.selection && b.selection && compareSelections(model, b.selection, a.selection) > 0;
  const status = a.status === 'optimal' && b.status === 'optimal' ? 'optimal' : 'feasible';
  return { ...(leads ? b : a), status, bound: Math.max(a.bound, b.bound) };
}

const isExact = (model: Model, { selection }: Standing): boolean =>
  selection !== undefined && missOf(model, selection) === 0n;

/** Whether no total is closer than those that the sides hold. */
function isSettled(model: Model, sides: readonly Standing[]): boolean {
  if (sides.some((side) => isExact(model, side))) return true;
  const isProved = (side: Standing): boolean =>
    side.status === 'infeasible' ||
    (side.status === 'optimal' && (!side.rounded || isClearMiss(model, side)));
  return sides.length === (model.tolerance ? 2 : 1) && sides.every(isProved);
}

/** The closest selections within the tolerance: one, or one on either side. */
function closestOf(model: Model, sides: readonly Standing[]): Checked[] {
  const [a, b] = sides.flatMap(({ selection }) =>
    selection && isCloseEnough(model, selection) ? [valued(model, selection)] : [],
  );
  if (!b) return a ? [a] : [];
  const lead = missOf(model, b) - missOf(model, a);
  if (lead !== 0n || missOf(model, a) === 0n) return [lead >= 0n ? a : b];
  return compareSelections(model, b, a) > 0 ? [b, a] : [a, b];
}

function asMatch(model: Model, sides: readonly Standing[]): Standing {
  const { racers, winner, ...latest } = sides[sides.length - 1];
  const hasValues = model.values !== model.weights;
  const warnings = latest.warnings.filter(({ code }) => !code.endsWith('-rounded'));
  const open: Standing = {
    ...bareStanding(model, 'unknown'),
    racers,
    warnings,
    ...(!hasValues && { bound: decimalToNumber(model.capacity) }),
  };
  const settled = isSettled(model, sides);
  const tooPrecise =
    !settled &&
    sides.length === (model.tolerance ? 2 : 1) &&
    sides.every(({ exhausted, status }) => exhausted || status === 'infeasible');
  const doubts = tooPrecise ? { warnings: [TOO_PRECISE, ...warnings] } : {};

  const [selection] = closestOf(model, sides);
  if (selection && settled && !hasValues)
    return { ...open, status: 'optimal', selection, winner, bound: decimalToNumber(selection.value) };
  if (selection) return { ...open, ...doubts, status: 'feasible', selection, winner };
  if (!settled) return { ...open, ...doubts };

  const [below, above] = sides.map((side) => side.selection && valued(model, side.selection));
  if (!below && !above) return { ...bareStanding(model, 'infeasible', sides[0].reason), nearest: {} };
  const capacity = amountParam(model.capacity);
  const reason = model.tolerance
    ? notice('no-close-match', 'No selection adds up to within {tolerance} of {capacity}.', {
        capacity,
        tolerance: amountParam(model.tolerance),
      })
    : notice('no-match', 'No selection adds up to exactly {capacity}.', { capacity });
  return {
    ...bareStanding(model, 'infeasible', reason),
    racers,
    warnings,
    winner,
    nearest: { below, above },
  };
}

/** Whether rounding cannot have hidden a match: the target is further off than it explains, or has digits that no total has. */
function isClearMiss(model: Model, { selection, warnings }: Standing): boolean {
  const { capacity, weights, tolerance } = model;
  if (!tolerance && capacity.places > weights.places) return true;
  const loss = Number(warnings.find(({ code }) => code === 'values-rounded')?.params.loss);
  if (!selection) return false;
  const miss = decimalToNumber({ units: missOf(model, selection), places: capacity.places + weights.places });
  return miss > loss + (tolerance ? decimalToNumber(tolerance) * (1 + 1e-9) : 0);
}
