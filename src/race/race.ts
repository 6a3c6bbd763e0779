import type { Kind, Prepared, Reduced } from '../kinds/kind.js';
import { type KindName, loadKind } from '../kinds/registry.js';
import { bareStanding, type Observer, type Standing } from '../kinds/standing.js';
import type { Checked } from '../problem/check.js';
import { decimalToNumber } from '../problem/decimal.js';
import { type Notice, notice } from '../problem/errors.js';
import type { Model } from '../problem/model.js';
import { delegate, type Job } from './job.js';
import { Referee } from './referee.js';
import type { Session } from './session.js';
import { Turns } from './turns.js';

const STRICT_PATIENCE_MS = 2000;
const STRICT_WEIGHTS = notice(
  'weights-rounded',
  'The weights have too many digits to add up exactly, so a selection that only just fits may have been missed.',
);
const NO_SELECTION = notice('no-selection', 'No selection meets all of the conditions.');

export const REDUCE: Job<{ kind: KindName; instance: unknown }, Reduced | undefined> = {
  name: 'reduce',
  run: async ({ kind, instance }, session) =>
    session.drive((await loadKind(kind)).reduce(instance, session.settings.tuning)),
};

/**
 * The best selection of a model. Where limits must be rounded, the lenient race gives the valid bound, and if
 * its optimum does not fit, a strict race looks for one that does. A match needs a `known` selection.
 */
export async function race(
  name: KindName,
  model: Model,
  session: Session,
  observer?: Observer,
  known?: Checked,
  patienceMs = Infinity,
): Promise<Standing> {
  const kind = await loadKind(name);
  const startedAt = performance.now();
  const referees: Referee[] = [];
  const standing = (): Standing => standingOf(model, referees, known);
  for (const rounding of ['lenient', 'strict'] as const) {
    const prepared = await session.drive(kind.prepare(model, rounding));
    if (prepared && 'status' in prepared) {
      if (rounding === 'strict') break;
      return bareStanding(model, prepared.status, prepared.reason);
    }
    if (!prepared || (prepared.rounded && model.goal === 'match')) break;
    const began = performance.now();
    const reduced = await reduce(name, kind, prepared.instance, session);
    if (!reduced) break;
    const referee = new Referee(
      model,
      kind,
      prepared,
      reduced,
      session.settings,
      referees[0]?.selection ?? known,
    );
    referee.creditGreedy(performance.now() - began);
    referees.push(referee);
    const changed = (urgent: boolean): void => observer?.(standing, urgent);
    // A strict race can only improve the selection. Where races are long, its own proof is not waited for.
    const limitMs =
      rounding === 'strict' && kind.conduct
        ? Math.max(STRICT_PATIENCE_MS, 10 * (began - startedAt))
        : Infinity;
    await session.within(Math.min(patienceMs, limitMs), (inner) =>
      new Turns(name, referee, inner, changed).run(),
    );
    if (session.stopped || referee.checkedBest >= referee.best) break;
  }
  return standing();
}

async function reduce(
  name: KindName,
  kind: Kind,
  instance: unknown,
  session: Session,
): Promise<Reduced | undefined> {
  const input = { kind: name, instance };
  if (kind.isLarge(instance) && (session.pool?.cores ?? 0) > 1) {
    // If that worker dies, the work is done here after all.
    const reduced = await delegate(session, REDUCE, input).catch(() => undefined);
    if (reduced || session.stopped) return reduced;
  }
  return REDUCE.run(input, session, () => undefined);
}

/** Whether a selection from the strict race meets the lenient bound. The two may count scores differently. */
function meetsBound({ prepared, bound }: Referee, strict: Referee, selection: Checked): boolean {
  if (prepared.scoreOf) return prepared.scoreOf(selection) >= bound;
  if (!Number.isFinite(bound) || !Number.isFinite(strict.checkedBest)) return false;
  const value = prepared.userValue(bound);
  return value === strict.prepared.userValue(strict.checkedBest) && value !== prepared.userValue(bound - 1);
}

function valueWarnings({ valueLoss }: Prepared): Notice[] {
  if (!valueLoss) return [];
  const template = 'The values have too many digits to add up exactly. Rounding them loses at most {loss}.';
  // Raised first, so that the two digits shown are never too low.
  const loss = Number((decimalToNumber(valueLoss) * 1.05).toPrecision(2));
  return [notice('values-rounded', template, { loss })];
}

function standingOf(model: Model, referees: readonly Referee[], known?: Checked): Standing {
  const [lenient, latest] = [referees[0], referees[referees.length - 1]];
  if (!lenient) return { ...bareStanding(model, known ? 'feasible' : 'unknown'), selection: known };

  const { prepared, bound } = lenient;
  const { selection } = latest;
  const proved =
    selection !== undefined &&
    bound > -Infinity &&
    (lenient.checkedBest >= bound || (latest !== lenient && meetsBound(lenient, latest, selection)));
  const optimal = proved && !prepared.blurs?.(selection.value);
  const missed = lenient.checkedBest < lenient.best && (latest !== lenient || lenient.proved);
  const finite = (score: number, convert: (score: number) => number): number | undefined =>
    Number.isFinite(score) ? convert(score) : undefined;
  const open =
    !selection && bound === -Infinity
      ? bareStanding(model, 'infeasible', NO_SELECTION)
      : bareStanding(model, optimal ? 'optimal' : selection ? 'feasible' : 'unknown');
  return {
    ...open,
    selection,
    bound: optimal
      ? decimalToNumber(selection.value)
      : (finite(bound, (score) => prepared.userBound(score)) ?? open.bound),
    winner: selection && latest.winner,
    warnings: [
      ...(prepared.warnings ?? []),
      ...valueWarnings(prepared),
      ...(missed && !proved ? [STRICT_WEIGHTS] : []),
      ...latest.notices.values(),
    ],
    rounded: prepared.valueLoss !== undefined,
    exhausted: proved || missed,
    racers: latest.lanes.map(
      ({ algorithm, state, timeMs, score, bound, progress, work, peakBytes, reason }) => {
        // A racer that proves the best score has that score, whoever found it.
        const proves = state === 'finished' && algorithm !== 'greedy' && bound <= latest.best;
        return {
          ...{ algorithm, state, timeMs, progress, work, peakBytes, reason },
          value: finite(proves ? latest.best : score, (each) => latest.prepared.userValue(each)),
          bound: latest === lenient ? finite(bound, (each) => prepared.userBound(each)) : undefined,
        };
      },
    ),
  };
}
