import { type Model, NO_GROUP } from '../problem/model.js';
import type { Algorithm } from '../problem/types.js';
import { core } from '../solvers/core.js';
import type { Solver } from '../solvers/run.js';
import type { Kind, Solvers } from './kind.js';
import { isDirect } from './plain/direct.js';
import { kind as plain } from './plain/kind.js';

interface Registration {
  takes(model: Model): boolean;
  kind(): Promise<{ kind: Kind }>;
  solvers(algorithm: Algorithm): Promise<{ solvers: unknown }>;
}

/** Whether some group is still to be chosen from, as no required item has settled it. */
function hasOpenGroup({ groups, groupNames, min, max }: Model): boolean {
  if (groupNames.length === 0) return false;
  const settled = new Set(groups.filter((_, index) => min[index] > 0));
  return groups.some((group, index) => group !== NO_GROUP && max[index] > 0 && !settled.has(group));
}

const plainSolvers: Registration['solvers'] = async (algorithm) =>
  algorithm === 'core' ? { solvers: { core } } : import('./plain/solvers.js');

/** The first that takes a model gets it. Only the plain kind and its leader load before they are needed. */
const KINDS = {
  'fit-all': {
    takes: (model) => model.goal === 'fit-all',
    kind: () => import('./fit-all/kind.js'),
    solvers: () => import('./fit-all/solvers.js'),
  },
  several: {
    takes: (model) => model.extras === 'bags',
    kind: () => import('./several/kind.js'),
    solvers: () => import('./several/solvers.js'),
  },
  rules: {
    takes: (model) => model.extras === 'rules',
    kind: () => import('./rules/kind.js'),
    solvers: () => import('./rules/solvers.js'),
  },
  grouped: {
    takes: (model) => model.goal === 'match' || hasOpenGroup(model),
    kind: () => import('./grouped/kind.js'),
    solvers: () => import('./grouped/solvers.js'),
  },
  encoded: {
    takes: (model) => !isDirect(model),
    kind: () => import('./plain/encoded.js'),
    solvers: plainSolvers,
  },
  plain: { takes: () => true, kind: async () => ({ kind: plain }), solvers: plainSolvers },
} satisfies Record<string, Registration>;

export type KindName = keyof typeof KINDS;

export const kindNameOf = (model: Model): KindName =>
  (Object.keys(KINDS) as KindName[]).find((name) => KINDS[name].takes(model)) ?? 'plain';

export const loadKind = async (name: KindName): Promise<Kind> => (await KINDS[name].kind()).kind;

export const kindOf = (model: Model): Promise<Kind> => loadKind(kindNameOf(model));

export async function loadSolver(name: KindName, algorithm: Algorithm): Promise<Solver<unknown, unknown>> {
  const registration: Registration = KINDS[name];
  const solver = ((await registration.solvers(algorithm)).solvers as Solvers<unknown>)[algorithm];
  if (!solver) throw new Error(`${algorithm} does not take this kind of problem`);
  return solver;
}
