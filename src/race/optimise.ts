import type { Track } from '../kinds/kind.js';
import { kindNameOf, loadKind } from '../kinds/registry.js';
import type { Observer, Standing } from '../kinds/standing.js';
import type { Checked } from '../problem/check.js';
import type { Model } from '../problem/model.js';
import { race } from './race.js';
import type { Session } from './session.js';

/** The best selection of a model: by one race, or by as many as its kind conducts. */
export async function optimise(
  model: Model,
  session: Session,
  observer?: Observer,
  known?: Checked,
): Promise<Standing> {
  const name = kindNameOf(model);
  const kind = await loadKind(name);
  if (!kind.conduct) return race(name, model, session, observer, known);
  const track: Track = {
    isMain: session.settings.isMain,
    get stopped() {
      return session.stopped;
    },
    get elapsedMs() {
      return session.elapsedMs;
    },
    race: (part, watcher, patienceMs) =>
      race(name, part, session, watcher, part === model ? known : undefined, patienceMs),
    drive: (steps) => session.drive(steps),
  };
  return kind.conduct(model, track, observer);
}
