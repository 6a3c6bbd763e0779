import type { Model } from '../problem/model.js';
import { amountsOnly, valued } from './decide.js';
import { delegate } from './delegate.js';
import type { Session } from './session.js';
import type { Standing } from '../kinds/standing.js';

const MIN_PATIENCE_MS = 3000;

/**
 * Adds whether a match is the only one, or the nearest total above where there is none. Each is a search
 * like the first, so it gets a few times as long, and is left out if that does not settle it.
 */
export async function withMatchDetails(
  model: Model,
  standing: Standing,
  session: Session,
): Promise<Standing> {
  const patience = { patienceMs: Math.max(MIN_PATIENCE_MS, 5 * session.elapsedMs) };
  const { selection, nearest } = standing;

  if (selection) {
    const input = {
      model: amountsOnly(model, 'match'),
      count: 2,
      best: { ...selection, value: selection.weight },
    };
    const ranking = await delegate(session, { name: 'rank', input }, patience).catch(() => undefined);
    if (!ranking?.complete) return standing;
    const unique = ranking.selections.length === 1;
    return { ...standing, unique };
  }
  if (!nearest) return standing;
  const input = { model: amountsOnly(model, 'cover'), capacities: [model.capacity] };
  const [above] = (await delegate(session, { name: 'decide', input }, patience).catch(() => undefined)) ?? [];
  const closestAbove = above?.status === 'optimal' ? above.selection : undefined;
  return { ...standing, nearest: { ...nearest, above: closestAbove && valued(model, closestAbove) } };
}
