import type { BagsModel } from '../../problem/bags/model.js';
import { readBags } from '../../problem/bags/read.js';
import { whyEndless } from '../../problem/bags/verdict.js';
import { type Plan, scoreSeveral, type SeveralInstance } from '../../solvers/several/instance.js';
import { startSeveral } from '../../solvers/several/start.js';
import type { Kind, Track } from '../kind.js';
import { bareStanding, type Observer, type Standing } from '../standing.js';
import { Materials } from './materials.js';
import { prepare } from './prepare.js';

async function conduct(model: BagsModel, track: Track, observer?: Observer): Promise<Standing> {
  const materials = await Materials.of(model, track);
  if (!materials) return bareStanding(model, 'unknown');
  const endless = materials.parts.map((part) => whyEndless(part.model)).find((reason) => reason);
  if (!endless) {
    await materials.race(observer);
    return materials.standing();
  }
  // Only a problem that has a plan at all is unbounded.
  const required = await conduct({ ...model, max: model.min }, track);
  if (required.status === 'infeasible') return required;
  return required.selection ? bareStanding(model, 'unbounded', endless) : bareStanding(model, 'unknown');
}

/** The most value in several bags. */
export const kind: Kind<SeveralInstance, Plan> = {
  entries: {
    greedy: { share: 0, memory: 0 },
    'merged-bag': { share: 1, memory: 25 },
    'branch-and-price': { share: 1, memory: 35 },
    diving: { share: 0.5, memory: 30 },
    'swap-search': { share: 0.2, memory: 10, listens: true },
  },
  read: readBags,
  prepare,
  isLarge: ({ weights, capacities }) => weights.length + capacities.length > 10_000,
  *reduce(instance) {
    const { first, bound } = yield* startSeveral(instance);
    return { instance, fixedScore: 0, first, firstBound: bound, bound };
  },
  restore: (_, plan) => plan,
  score: scoreSeveral,
  conduct,
};
