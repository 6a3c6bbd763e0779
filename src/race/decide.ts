import { check, type Checked } from '../problem/check.js';
import { total } from '../problem/column.js';
import { compareDecimals, decimalToNumber, powerOfTen } from '../problem/decimal.js';
import { notice } from '../problem/errors.js';
import type { Model } from '../problem/model.js';
import { amountParam } from '../problem/verdict.js';
import { optimise } from './referee.js';
import type { Session } from './session.js';
import { bareStanding, type Observer, type Standing } from '../kinds/standing.js';

const TOO_PRECISE = notice(
  'match-too-precise',
  'The amounts have too many digits to settle an exact match. Round them, for example to cents.',
);

/** The same items, each worth its weight. */
export const amountsOnly = (model: Model, goal: Model['goal']): Model => ({
  ...model,
  goal,
  values: model.weights,
});

/** A selection of `amountsOnly`, with the value that it has in the model itself. */
export const valued = (model: Model, checked: Checked): Checked => ({
  ...checked,
  value: total(model.values, checked.counts),
});

/**
 * Solves a model of any goal. A match first packs the amounts as tightly as possible, which every racer
 * can do. That finds a match, or proves that there is none and gives the nearest total below.
 */
export async function decide(model: Model, session: Session, observer?: Observer): Promise<Standing> {
  if (model.goal !== 'match') return optimise(model, session, observer);

  const relay: Observer | undefined =
    observer && ((packed, urgent) => observer(() => asMatch(model, packed()), urgent));
  const matched = asMatch(model, await optimise(amountsOnly(model, 'pack'), session, relay));
  if (matched.status !== 'feasible') return matched;
  const best = await optimise(model, session, observer, matched.selection);
  if (best.racers.length > 0 || best.status === 'unbounded') return best;
  return session.stopped ? matched : { ...matched, warnings: [TOO_PRECISE] };
}

function asMatch(model: Model, packed: Standing): Standing {
  const { racers, winner, selection: below } = packed;
  const hasValues = model.values !== model.weights;
  const target = decimalToNumber(model.capacity);
  const warnings = packed.warnings.filter(({ code }) => !code.endsWith('-rounded'));
  const open = {
    ...bareStanding(model, 'unknown'),
    racers,
    warnings,
    ...(hasValues ? {} : { bound: target }),
  };

  const selection = below && check(model, below.counts);
  if (selection) return { ...open, status: hasValues ? 'feasible' : 'optimal', selection, winner };
  if (packed.status === 'infeasible') {
    return { ...bareStanding(model, 'infeasible', packed.reason), nearest: {} };
  }
  if (packed.status !== 'optimal' || !below || (packed.rounded && !isClearMiss(model, packed))) {
    return packed.exhausted ? { ...open, warnings: [TOO_PRECISE, ...warnings] } : open;
  }
  const reason = notice('no-match', 'No selection adds up to exactly {capacity}.', {
    capacity: amountParam(model.capacity),
  });
  return {
    ...bareStanding(model, 'infeasible', reason),
    racers,
    warnings,
    winner,
    nearest: { below: valued(model, below) },
  };
}

/** Whether the target is further from the best total than rounding could explain, or has digits that no total has. */
function isClearMiss({ capacity, weights }: Model, { selection, warnings }: Standing): boolean {
  if (capacity.places > weights.places) return true;
  const loss = Number(warnings.find(({ code }) => code === 'values-rounded')?.params.loss);
  if (!selection || compareDecimals(selection.weight, capacity) >= 0) return false;
  const units = capacity.units * powerOfTen(weights.places - capacity.places) - selection.weight.units;
  return decimalToNumber({ units, places: weights.places }) > loss;
}
