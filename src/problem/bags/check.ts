import type { Checked } from '../check.js';
import { total } from '../column.js';
import { decimalToNumber } from '../decimal.js';
import type { Load } from '../types.js';
import { asLength, type BagsModel, requiredCopies } from './model.js';

/** A load that is still to be weighed. */
export type Loading = Omit<Load, 'weight'>;

const isCount = (count: number): boolean => Number.isSafeInteger(count) && count > 0;

/** Adds up the loads of one material from the user's own numbers. Undefined if they break any rule. */
export function checkLoads(model: BagsModel, loadings: readonly Loading[]): Checked | undefined {
  const { lengths, bags, kerf, trim, max } = model;
  const counts = new Float64Array(lengths.length);
  const unused = bags.map(({ count }) => count);
  const loads: Load[] = [];
  let cost = 0n;
  for (const { bag, repeat, items } of loadings) {
    if (!isCount(repeat) || items.length === 0 || !((unused[bag] -= repeat) >= 0)) return undefined;
    let weight = 0n;
    let pieces = 0n;
    for (const { item, count } of items) {
      if (!isCount(count) || !((counts[item] += count * repeat) <= max[item])) return undefined;
      if (bags[bag].material && bags[bag].material !== model.materials[item]) return undefined;
      weight += lengths[item] * BigInt(count);
      pieces += BigInt(count);
    }
    if (weight + (pieces - 1n) * kerf > bags[bag].capacity - trim) return undefined;
    cost += bags[bag].cost * BigInt(repeat);
    loads.push({ bag, repeat, items, weight: decimalToNumber(asLength(model, weight)) });
  }
  if (requiredCopies(model).some((required, item) => counts[item] < required)) return undefined;

  loads.sort((a, b) => a.bag - b.bag || b.repeat - a.repeat || b.weight - a.weight);
  const value =
    model.goal === 'fit-all' ? { units: cost, places: model.costPlaces } : total(model.values, counts);
  return { counts, value, weight: total(model.weights, counts), layout: { loads } };
}
