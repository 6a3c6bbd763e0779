import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import { Recutter } from './heuristics/recutter.js';
import { type CuttingInstance, loadOf, mergeAlike, type Pattern, type Plan } from './instance.js';

const MOST_WORK = 50_000;
const WORK_BETWEEN_YIELDS = 10_000;
/** For each pattern, the tries without a gain after which it stops. */
const IDLE_TRIES = 25;
/** Of a longer plan, only the patterns with the most waste are touched. */
const MOST_PATTERNS = 300;

/**
 * A plan of no greater cost with fewer different patterns, or as many and its waste in longer offcuts. It
 * cuts the pieces of a few patterns anew from the same stock, again and again, for a fixed amount of work.
 */
export function* tidy(instance: CuttingInstance, plan: Plan, effort = 1): Steps<Plan> {
  const { lengths, stocks } = instance;
  const random = seededRandom(1);
  const wasteOf = ({ stock, pieces }: Pattern): number => stocks[stock].capacity - loadOf(lengths, pieces);
  // Squares favour one long offcut over two short ones.
  const offcuts = (some: Plan): number => some.reduce((sum, one) => sum + one.repeat * wasteOf(one) ** 2, 0);
  const merged = mergeAlike(plan);
  if (merged.length > MOST_PATTERNS) yield;
  const wastes = merged.map(wasteOf);
  const sorted = [...merged.keys()].sort((a, b) => wastes[b] - wastes[a]).map((at) => merged[at]);
  const patterns = sorted.splice(0, MOST_PATTERNS);
  const recutter = new Recutter(instance, random);
  let nextYield = WORK_BETWEEN_YIELDS;
  for (
    let idle = 0;
    recutter.work < effort * MOST_WORK && idle < effort * IDLE_TRIES * (patterns.length - 1);
    idle++
  ) {
    const group = takeGroup(patterns, random);
    const fresh = recutter.recut(group);
    const isBetter = fresh && (fresh.length < group.length || offcuts(fresh) > offcuts(group) * (1 + 1e-12));
    if (isBetter) idle = 0;
    for (const pattern of isBetter ? fresh : group) {
      const isRoomy = patterns.length > 0 && wasteOf(pattern) >= wasteOf(patterns[0]) / 2;
      if (isRoomy) patterns.unshift(pattern);
      else patterns.push(pattern);
    }
    if (recutter.work < nextYield) continue;
    nextYield = recutter.work + WORK_BETWEEN_YIELDS;
    yield;
  }
  return sorted.length > 0 ? [...mergeAlike(patterns), ...sorted] : mergeAlike(patterns);
}

/** Takes out a few patterns: often a roomy one, from the front, and often some that share a length with it. */
function takeGroup(patterns: Pattern[], random: () => number): Pattern[] {
  const size = Math.min(patterns.length, random() < 0.15 ? 10 : 2 + Math.floor(3 * random() ** 2));
  const group = patterns.splice(Math.floor(patterns.length * random() ** (random() < 0.7 ? 6 : 1)), 1);
  const wantsKin = random() < 0.8;
  while (group.length < size) {
    const { pieces } = group[Math.floor(group.length * random())];
    const { item } = pieces[Math.floor(pieces.length * random())];
    const kin = wantsKin
      ? patterns.findIndex((other) => other.pieces.some((piece) => piece.item === item))
      : -1;
    group.push(...patterns.splice(kin < 0 ? Math.floor(patterns.length * random()) : kin, 1));
  }
  return group;
}
