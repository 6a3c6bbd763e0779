import { formatDecimal } from '../../problem/decimal.js';
import { KnapsackError, type Notice, notice } from '../../problem/errors.js';
import { NO_GROUP } from '../../problem/model.js';
import { nameOf, type Pair, type RuledModel, whole } from '../../problem/rules/model.js';
import { amountParam } from '../../problem/verdict.js';
import type { Track } from '../kind.js';

/** One thing that the user asked for. */
type Demand =
  | { readonly type: 'capacity' | 'groups' }
  | { readonly type: 'rule'; readonly rule: number }
  | { readonly type: 'needs' | 'excludes'; readonly pair: Pair }
  | { readonly type: 'required'; readonly item: number };

/** The search gets this long, or as long again as the proof took, and a single race a part of that. */
const PATIENCE_MS = 1500;
const RACES_TO_SPEND_IT = 6;
/** With no more demands than this, every smaller set of one or two is tried as well. */
const FEW_DEMANDS = 12;
const SHOWN_DEMANDS = 6;

class OutOfTime extends Error {}

function demandsOf(model: RuledModel): Demand[] {
  return [
    ...model.ruleWords.map((_, rule) => ({ type: 'rule', rule }) as const),
    { type: 'capacity' },
    ...(model.groupNames.length > 0 ? [{ type: 'groups' } as const] : []),
    ...[...model.min.keys()]
      .filter((item) => model.min[item] > 0)
      .map((item) => ({ type: 'required', item }) as const),
    ...model.needs.map((pair) => ({ type: 'needs', pair }) as const),
    ...model.excludes.map((pair) => ({ type: 'excludes', pair }) as const),
  ];
}

/** The model with only these demands and no values, so that any selection settles it. */
function withOnly(model: RuledModel, demands: readonly Demand[]): RuledModel {
  const zeros = { places: 0, units: new Float64Array(model.min.length) };
  const min = new Float64Array(model.min.length);
  const rules = new Set<number | undefined>();
  const links = { needs: [] as Pair[], excludes: [] as Pair[] };
  for (const demand of demands) {
    if (demand.type === 'rule') rules.add(demand.rule);
    else if (demand.type === 'required') min[demand.item] = model.min[demand.item];
    else if ('pair' in demand) links[demand.type].push(demand.pair);
  }
  const has = (type: Demand['type']): boolean => demands.some((demand) => demand.type === type);
  return {
    ...model,
    ...links,
    ...(!has('capacity') && { weights: zeros, capacity: whole(0) }),
    ...(!has('groups') && { groups: model.groups.map(() => NO_GROUP), groupNames: [] }),
    values: zeros,
    min,
    limits: model.limits.filter(({ rule }) => rules.has(rule)),
    lineups: model.lineups.filter(({ rule }) => rules.has(rule)),
  };
}

/** Halves its way to the demands that are needed, beside those `kept`, for a clash. Together they do clash. */
async function needed(
  kept: Demand[],
  doubtful: Demand[],
  clash: (demands: Demand[]) => Promise<boolean>,
): Promise<Demand[]> {
  if (doubtful.length <= 1) return doubtful;
  const half = Math.ceil(doubtful.length / 2);
  const [front, back] = [doubtful.slice(0, half), doubtful.slice(half)];
  if (await clash([...kept, ...front])) return needed(kept, front, clash);
  const fromBack = await needed([...kept, ...front], back, clash);
  if (await clash([...kept, ...fromBack])) return fromBack;
  return [...(await needed([...kept, ...fromBack], front, clash)), ...fromBack];
}

function inWords(model: RuledModel, demand: Demand): string {
  const capacity = formatDecimal(model.capacity);
  switch (demand.type) {
    case 'rule':
      return model.ruleWords[demand.rule].text;
    case 'capacity':
      return `the ${model.goal === 'pack' ? 'limit' : 'target'} of ${capacity}`;
    case 'groups':
      return `${model.groupRule.replaceAll('-', ' ')} from each group`;
    case 'required':
      return `taking ${model.min[demand.item] > 1 ? `${model.min[demand.item]} of ` : ''}${nameOf(model, demand.item)}`;
    default:
      return `${nameOf(model, demand.pair[0])} ${demand.type === 'needs' ? 'needing' : 'excluding'} ${nameOf(model, demand.pair[1])}`;
  }
}

/** The count that usually explains a clash with a rule for each text, or with the groups. */
function hintFor(model: RuledModel, demands: readonly Demand[]): string {
  for (const demand of demands) {
    const per = demand.type === 'rule' && model.ruleWords[demand.rule].per;
    if (demand.type !== 'groups' && !per) continue;
    const count = per
      ? model.limits.filter(({ rule }) => rule === demand.rule).length
      : model.groupNames.length;
    const noun = per ? per.toLowerCase() : 'group';
    if (count === 1) return `: there is only one ${noun}`;
    return /^[a-z]*[^\Wsxyzh]$/.test(noun)
      ? `: there are ${count} ${noun}s`
      : `: ${per} has ${count} different entries`;
  }
  return '';
}

function clashNotice(model: RuledModel, demands: readonly Demand[]): Notice {
  const words = demands.slice(0, SHOWN_DEMANDS).map((demand) => inWords(model, demand));
  if (demands.length > SHOWN_DEMANDS) words.push(`${demands.length - SHOWN_DEMANDS} more conditions`);
  const list =
    words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words[words.length - 1]}` : words[0];
  const params = {
    conditions: list[0].toUpperCase() + list.slice(1),
    hint: demands.length > 1 ? hintFor(model, demands) : '',
    rules: demands.flatMap((demand) => (demand.type === 'rule' ? demand.rule : [])).join(),
    // With these, a page can word the clash in its own headings and units.
    others: demands
      .filter(({ type }) => type !== 'rule' && type !== 'capacity')
      .slice(0, 2 * SHOWN_DEMANDS)
      .map((demand) => inWords(model, demand))
      .join('\n'),
    count: demands.length,
    ...(demands.some(({ type }) => type === 'capacity') && { capacity: amountParam(model.capacity) }),
  };
  if (demands.length === 1)
    return notice('rule-impossible', '{conditions} cannot be met with these items.', params);
  if (demands.length === 2) return notice('two-rules-clash', '{conditions} cannot both hold{hint}.', params);
  return notice('rules-clash', '{conditions} cannot all hold{hint}.', params);
}

/**
 * Names demands of an infeasible model that cannot hold together, none of which can be spared. A demand stays
 * in the list unless the rest are proved to clash without it, so running out of time only lengthens the list.
 */
export async function explainClash(model: RuledModel, track: Track): Promise<Notice> {
  const patienceMs = Math.max(PATIENCE_MS, track.elapsedMs);
  const deadline = track.elapsedMs + patienceMs;
  const clash = async (demands: Demand[]): Promise<boolean> => {
    if (track.stopped || track.elapsedMs > deadline) throw new OutOfTime();
    // Without some of its rules, a model may have more copies than can be added up.
    const standing = await track
      .race(withOnly(model, demands), undefined, patienceMs / RACES_TO_SPEND_IT)
      .catch((error: unknown) => {
        if (!(error instanceof KnapsackError)) throw error;
      });
    if (standing?.status !== 'infeasible') return false;
    if (demands.length < smallest.length) smallest = demands;
    return true;
  };
  const all = demandsOf(model);
  let smallest = all;
  try {
    smallest = await needed([], all, clash);
    const pairs = all.flatMap((first, at) =>
      all.length <= FEW_DEMANDS ? all.slice(at + 1).map((second) => [first, second]) : [],
    );
    for (const demands of all.length <= FEW_DEMANDS ? [...all.map((demand) => [demand]), ...pairs] : []) {
      if (demands.length < smallest.length) await clash(demands);
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  const named = new Set(smallest);
  return clashNotice(
    model,
    all.filter((demand) => named.has(demand)),
  );
}
