import { kindOf } from '../kinds/registry.js';
import type { Observer, Standing } from '../kinds/standing.js';
import { type Model, readModel } from '../problem/model.js';
import type { Draft } from '../problem/types.js';
import { optimise } from './optimise.js';
import type { Session } from './session.js';

/** Validates a problem of any kind. Undefined if the session stops first. */
export async function read(problem: Draft, session: Session): Promise<Model | undefined> {
  const model = await session.drive(readModel(problem));
  if (!model?.extras) return model;
  const kind = await kindOf(model);
  return kind.read ? session.drive(kind.read(problem, model)) : model;
}

/** Solves a model of any kind and goal. */
export async function decide(model: Model, session: Session, observer?: Observer): Promise<Standing> {
  if (model.goal !== 'match') return optimise(model, session, observer);
  return (await import('./match.js')).match(model, session, observer);
}
