import type { Checked } from '../check.js';
import type { Column } from '../column.js';
import type { Decimal } from '../decimal.js';
import { NO_GROUP } from '../model.js';
import type { Steps } from '../steps.js';
import type { Load } from '../types.js';
import type { BagsModel } from './model.js';

/** One material as a problem of its own, with the index in the whole of each of its items and bags. */
export interface Part {
  readonly material: string;
  readonly model: BagsModel;
  readonly items: readonly number[];
  readonly bags: readonly number[];
}

/** The indexes that have each key, in the order of first appearance. */
export function indexesBy<Key>(indexes: Iterable<number>, keyOf: (index: number) => Key): Map<Key, number[]> {
  const found = new Map<Key, number[]>();
  for (const index of indexes) {
    const key = keyOf(index);
    if (!found.get(key)?.push(index)) found.set(key, [index]);
  }
  return found;
}

function subModel(model: BagsModel, items: readonly number[], bags: readonly number[]): BagsModel {
  const pick = <Element>(all: ArrayLike<Element>): Element[] => items.map((item) => all[item]);
  const pickColumn = ({ places, units }: Column): Column => ({
    places,
    units: units instanceof Float64Array ? new Float64Array(pick(units)) : pick(units),
  });
  const weights = pickColumn(model.weights);
  return {
    ...model,
    weights,
    values: model.values === model.weights ? weights : pickColumn(model.values),
    min: new Float64Array(pick(model.min)),
    max: new Float64Array(pick(model.max)),
    groups: new Int32Array(items.length).fill(NO_GROUP),
    unlimitedNames: new Map(),
    lengths: pick(model.lengths),
    itemPlaces: pick(model.itemPlaces),
    materials: pick(model.materials),
    bags: bags.map((bag) => model.bags[bag]),
  };
}

/** There is always a part, even for an empty list. */
export function* splitByMaterial(model: BagsModel): Steps<Part[]> {
  const itemsOf = indexesBy(model.materials.keys(), (item) => model.materials[item]);
  const bagsOf = indexesBy(model.bags.keys(), (bag) => model.bags[bag].material);
  if (itemsOf.size === 0) itemsOf.set('', []);
  const parts: Part[] = [];
  for (const [material, items] of itemsOf) {
    const bags = [...((material && bagsOf.get(material)) || []), ...(bagsOf.get('') ?? [])];
    parts.push({ material, items, bags, model: subModel(model, items, bags) });
    yield;
  }
  return parts;
}

/** The sum of amounts that have the same places. */
const add = (amounts: readonly Decimal[]): Decimal => ({
  units: amounts.reduce((sum, { units }) => sum + units, 0n),
  places: amounts[0].places,
});

/** The plans of all the parts as one plan, a material at a time. */
export function joinPlans(model: BagsModel, parts: readonly Part[], plans: readonly Checked[]): Checked {
  const counts = new Float64Array(model.lengths.length);
  const loads: Load[] = [];
  parts.forEach(({ items, bags }, part) => {
    plans[part].counts.forEach((count, item) => (counts[items[item]] = count));
    for (const load of plans[part].layout?.loads ?? []) {
      const placed = load.items.map(({ item, count }) => ({ item: items[item], count }));
      loads.push({ ...load, bag: bags[load.bag], items: placed });
    }
  });
  const value = add(plans.map((plan) => plan.value));
  return { counts, value, weight: add(plans.map((plan) => plan.weight)), layout: { loads } };
}
