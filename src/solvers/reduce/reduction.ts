import { type Chosen, type Instance, sumOf } from '../../problem/instance.js';
import { itemsWhere, subset } from '../shared/sort.js';

/** Items of one ratio, all multiples of the lightest, that together make up every multiple of it. */
export interface Chain {
  /** By rising weight, with the weight of each in multiples of the first. */
  readonly members: readonly number[];
  readonly multiples: readonly number[];
  /** Multiples that are always taken. */
  readonly forced: number;
  /** The smaller instance's items that stand for the chain start here, with these multiples. */
  readonly firstBundle: number;
  readonly bundles: readonly number[];
}

/** How a smaller instance's items map to those of the one it came from. */
export interface Layer {
  readonly fixed: Chosen;
  /** The first items of the smaller instance are these. */
  readonly kept: Chosen;
  readonly chains: readonly Chain[];
}

/** A smaller instance that holds an optimum, unless that is no better than the best value known. Plain data. */
export interface Reduction {
  readonly instance: Instance;
  /** The value of the items that were fixed in. */
  readonly fixedValue: number;
  /** The latest first. */
  readonly layers: readonly Layer[];
}

export const unreduced = (instance: Instance): Reduction => ({ instance, fixedValue: 0, layers: [] });

/** Takes `fixed`, keeps those of `free` that still fit, and drops everything else. */
export function fixItems(
  { instance, fixedValue, layers }: Reduction,
  fixed: Chosen,
  free: Chosen,
): Reduction {
  const capacity = instance.capacity - sumOf(instance.weights, fixed);
  const kept = itemsWhere(free, (item) => instance.weights[item] <= capacity);
  return {
    instance: subset(instance, kept, capacity),
    fixedValue: fixedValue + sumOf(instance.values, fixed),
    layers: [{ fixed, kept, chains: [] }, ...layers],
  };
}

/** A selection of the reduced instance as one of the original. */
export function restore({ layers }: Pick<Reduction, 'layers'>, chosen: Chosen): Chosen {
  for (const { fixed, kept, chains } of layers) {
    const all = new Int32Array(
      chains.reduce((sum, { members }) => sum + members.length, fixed.length + chosen.length),
    );
    all.set(fixed);
    let count = fixed.length;
    const bundled = new Set<number>();
    for (let at = 0; at < chosen.length; at++) {
      if (chosen[at] < kept.length) all[count++] = kept[chosen[at]];
      else bundled.add(chosen[at]);
    }
    for (const { members, multiples, forced, firstBundle, bundles } of chains) {
      let left = bundles.reduce(
        (sum, bundle, at) => (bundled.has(firstBundle + at) ? sum + bundle : sum),
        forced,
      );
      // No member outweighs all lighter ones by more than one multiple, so heaviest first always comes out even.
      for (let at = members.length - 1; left > 0; at--) {
        if (multiples[at] > left) continue;
        left -= multiples[at];
        all[count++] = members[at];
      }
    }
    chosen = all.subarray(0, count);
  }
  return chosen;
}
