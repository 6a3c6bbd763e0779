import type { Standing } from '../kinds/standing.js';
import type { Checked } from '../problem/check.js';
import { type Notice, notice } from '../problem/errors.js';
import type { Model } from '../problem/model.js';
import { amountParam } from '../problem/verdict.js';
import { delegate, type Job } from '../race/job.js';
import { amountsOnly, valued } from '../race/match.js';
import type { Session } from '../race/session.js';
import type { Decision } from './decide-each.js';
import { fewestRows } from './fewest-rows.js';
import { JOBS } from './jobs.js';

const MIN_PATIENCE_MS = 3000;
/** Most of these searches are over before a worker could start. */
const HERE_MS = 30;

/**
 * Each detail is a search like the first, so it gets a few times as long, and is left out if that does not
 * settle it.
 */
async function lookInto<Input, Output>(
  session: Session,
  job: Job<Input, Output>,
  input: Input,
  isSettled: (output?: Output) => boolean,
): Promise<Output | undefined> {
  const attempt = (patienceMs: number, here: boolean): Promise<Output | undefined> =>
    session
      .within(patienceMs, (inner) => delegate(inner, job, input, { here }), { stopAt: 'optimal' })
      .catch(() => undefined);
  const quick =
    session.pool?.cores && session.elapsedMs < 4 * HERE_MS ? await attempt(HERE_MS, true) : undefined;
  const output = isSettled(quick)
    ? quick
    : await attempt(Math.max(MIN_PATIENCE_MS, 5 * session.elapsedMs), false);
  return isSettled(output) ? output : undefined;
}

/** Adds whether a match is the only one, or the nearest total above where there is none. Without values, it takes the fewest rows. */
export async function withMatchDetails(
  model: Model,
  standing: Standing,
  session: Session,
): Promise<Standing> {
  const { selection, nearest } = standing;
  if (selection) {
    if (model.values === model.weights && standing.status === 'optimal' && !session.stopped) {
      const fewest = await fewestRows(model, selection, session);
      if (fewest !== selection) return { ...standing, selection: fewest, unique: false };
    }
    const input = {
      model: { ...amountsOnly(model, 'match'), capacity: selection.weight },
      count: 2,
      best: { ...selection, value: selection.weight },
    };
    const ranking = await lookInto(session, JOBS.rank, input, (output) => output?.complete === true);
    return ranking ? { ...standing, unique: ranking.selections.length === 1 } : standing;
  }
  if (!nearest) return standing;
  const above = model.tolerance ? nearest.above : await decideQuickly(amountsOnly(model, 'cover'), session);
  const warnings = [...standing.warnings, ...(await oppositeMatch(model, session))];
  return { ...standing, warnings, nearest: { ...nearest, above: above && valued(model, above) } };
}

async function decideQuickly(model: Model, session: Session): Promise<Checked | undefined> {
  const isSettled = (decisions: readonly Decision[] = []): boolean =>
    ['optimal', 'infeasible'].includes(decisions[0]?.status);
  return (await lookInto(session, JOBS.decide, { model, capacities: [model.capacity] }, isSettled))?.[0]
    .selection;
}

/** Statements differ in which way they sign a payment. */
async function oppositeMatch(model: Model, session: Session): Promise<Notice[]> {
  const capacity = { ...model.capacity, units: -model.capacity.units };
  const sign = Math.sign(Number(capacity.units));
  if (!model.weights.units.some((weight) => Number(weight) * sign > 0)) return [];
  if (!(await decideQuickly({ ...model, values: model.weights, capacity }, session))) return [];
  const template = 'There is a match for {capacity}. The signs may be the other way round.';
  return [notice('opposite-match', template, { capacity: amountParam(capacity) })];
}
