import { bundlesOf, sumAll, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import { indexesOf, subset } from '../shared/sort.js';
import { findChains } from './chains.js';
import type { Chain, Reduction } from './reduction.js';

/** Fewer items would save at most one by merging. In a long list, only long chains repay the effort. */
const leastMembers = (size: number): number => (size > 2048 ? 24 : 5);

/** Replaces equal items, and multiples of one item, by bundles of 1, 2, 4, ... copies of it. */
export function* mergeMultiples(reduction: Reduction): Steps<Reduction> {
  const { instance } = reduction;
  const { weights, values } = instance;
  const stays = new Uint8Array(weights.length).fill(1);
  const chains: Omit<Chain, 'firstBundle'>[] = [];
  let { capacity } = instance;
  let { fixedValue } = reduction;
  let totalWeight = sumAll(weights);

  for (const members of yield* findChains(instance, leastMembers(weights.length))) {
    // An optimum takes at least the copies that fit beside all other items, and at most those that fit alone.
    const unit = weights[members[0]];
    const own = sumOf(weights, members);
    const most = Math.floor(Math.min(own, capacity) / unit);
    const forced = Math.max(0, Math.min(most, Math.floor((capacity - (totalWeight - own)) / unit)));
    const bundles = bundlesOf(most - forced);
    if (bundles.length >= members.length) continue;
    chains.push({ members, multiples: members.map((item) => weights[item] / unit), forced, bundles });
    for (const item of members) stays[item] = 0;
    capacity -= forced * unit;
    fixedValue += forced * values[members[0]];
    totalWeight -= own - (most - forced) * unit;
    if (chains.length % 2048 === 0) yield;
  }
  if (chains.length === 0) return reduction;

  for (let item = 0; item < weights.length; item++) if (weights[item] > capacity) stays[item] = 0;
  const kept = indexesOf(stays);
  let size = kept.length;
  const placed = chains.map(({ members, multiples, forced, bundles }): Chain => {
    const fitting = bundles.filter((bundle) => bundle * weights[members[0]] <= capacity);
    size += fitting.length;
    return { members, multiples, forced, bundles: fitting, firstBundle: size - fitting.length };
  });
  yield;
  const sources = new Int32Array(size);
  sources.set(kept);
  for (const { members, bundles, firstBundle } of placed)
    sources.fill(members[0], firstBundle, firstBundle + bundles.length);
  const smaller = subset(instance, sources, capacity);
  const copies = smaller.copies ?? new Float64Array(size).fill(1);
  for (const { bundles, firstBundle } of placed) {
    bundles.forEach((bundle, at) => {
      for (const amounts of [smaller.weights, smaller.values, copies]) amounts[firstBundle + at] *= bundle;
    });
  }
  const layer = { fixed: [], kept, chains: placed };
  return { instance: { ...smaller, copies }, fixedValue, layers: [layer, ...reduction.layers] };
}
