import type { Standing } from '../kinds/standing.js';
import type { Model } from '../problem/model.js';
import { delegate, type Job } from '../race/job.js';
import { amountsOnly, valued } from '../race/match.js';
import type { Session } from '../race/session.js';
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
  if (!nearest || model.tolerance) return standing;
  const input = { model: amountsOnly(model, 'cover'), capacities: [model.capacity] };
  const isSettled = (decisions: readonly { status: string }[] = []): boolean =>
    ['optimal', 'infeasible'].includes(decisions[0]?.status);
  const above = (await lookInto(session, JOBS.decide, input, isSettled))?.[0].selection;
  return { ...standing, nearest: { ...nearest, above: above && valued(model, above) } };
}
