import type { BagsModel } from '../../problem/bags/model.js';
import { readBags } from '../../problem/bags/read.js';
import { CUTTING_ENTRIES } from '../../solvers/cutting/entries.js';
import { type CuttingInstance, type Plan, scorePlan } from '../../solvers/cutting/instance.js';
import { startCutting } from '../../solvers/cutting/start.js';
import type { Kind, Track } from '../kind.js';
import { Materials, ofMaterial } from '../several/materials.js';
import { bareStanding, type Observer, type Standing } from '../standing.js';
import { prepare } from './prepare.js';
import { whatWouldDo } from './shortage.js';
import { tidyAll } from './tidy.js';

async function conduct(model: BagsModel, track: Track, observer?: Observer): Promise<Standing> {
  const materials = await Materials.of(model, track);
  if (!materials) return bareStanding(model, 'unknown');
  await materials.race(observer);
  const standing = materials.standing();
  if (!track.isMain) return standing;

  observer?.(() => standing, true);
  if (standing.status === 'infeasible') {
    const part = materials.parts[materials.impossible[0]];
    const cure = await whatWouldDo(part.model, track);
    return cure ? { ...standing, warnings: [ofMaterial(part, cure), ...standing.warnings] } : standing;
  }
  await tidyAll(materials, track);
  return materials.standing();
}

/** Every piece in the cheapest bags. */
export const kind: Kind<CuttingInstance, Plan> = {
  entries: { greedy: { share: 0, memory: 0 }, ...CUTTING_ENTRIES },
  read: readBags,
  prepare,
  isLarge: ({ lengths, stocks }) => lengths.length * stocks.length > 20_000,
  *reduce(instance) {
    const { first, bound } = yield* startCutting(instance);
    return { instance, fixedScore: 0, first, firstBound: bound, bound };
  },
  restore: (_, plan) => plan,
  score: scorePlan,
  conduct,
};
