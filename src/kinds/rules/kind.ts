import { checkRules } from '../../problem/rules/check.js';
import type { RuledModel } from '../../problem/rules/model.js';
import { readRules } from '../../problem/rules/read.js';
import { type Counts, evaluate, type Program } from '../../solvers/rules/program.js';
import { reduce, type Reduction, restore } from '../../solvers/rules/reduce.js';
import type { Kind } from '../kind.js';
import { prepare } from './prepare.js';

/** A list with further limits, places, needs or exclusions. */
export const kind: Kind<Program, Counts, Reduction> = {
  entries: {
    greedy: { share: 0, memory: 0 },
    core: { share: 1, memory: 70, listens: true },
    'branch-and-bound': { share: 1, memory: 18 },
    diving: { share: 0.3, memory: 10, listens: true },
    'swap-search': { share: 0.05, memory: 2, listens: true },
  },
  read: readRules,
  prepare,
  isLarge: ({ variables }) => variables.length > 100_000,
  reduce,
  restore,
  score: evaluate,
  checkCounts: checkRules,
  async conduct(model: RuledModel, track, observer) {
    const bounded = model.max.includes(Infinity)
      ? await (await import('./unbounded.js')).settleEndless(model, track)
      : model;
    if ('status' in bounded) return { ...bounded, warnings: model.ruleWarnings };
    const standing = await track.race(bounded, observer);
    if (standing.status !== 'infeasible' || !track.isMain) return standing;
    observer?.(() => standing, true);
    return { ...standing, reason: await (await import('./clash.js')).explainClash(model, track) };
  },
};
