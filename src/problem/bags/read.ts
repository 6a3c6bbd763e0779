import { type Decimal, parseDecimal, powerOfTen } from '../decimal.js';
import { isGiven, type Model, NO_GROUP, placeOf, refuseAmount, shorten, spell } from '../model.js';
import { inChunks, type Steps } from '../steps.js';
import type { Bag, Draft } from '../types.js';
import { MAX_BAG_ITEMS, MAX_BAG_USES, MAX_BAGS, MAX_MATERIALS } from './limits.js';
import type { BagsModel, ExactBag } from './model.js';
import { refuse } from './refuse.js';

function readAmount(place: string, field: string, found: unknown): Decimal {
  const amount = parseDecimal(found);
  if (typeof amount === 'string') refuseAmount(place, field, found, amount);
  if (amount.units < 0n) refuse('negative-with-bags', { place, field, found: spell(found) });
  return amount;
}

function readMaterial(place: string, found: unknown): string {
  if (!isGiven(found)) return '';
  return typeof found === 'string' ? found : refuse('invalid-material', { place, found: spell(found) });
}

function readCount(place: string, found: unknown): number {
  if (found === 'unlimited' || found === Infinity) return Infinity;
  if (typeof found === 'number' && Number.isSafeInteger(found) && found >= 0) return found + 0;
  refuse('invalid-bag-count', { place, found: spell(found) });
}

type ReadBag = Omit<ExactBag, 'capacity' | 'cost'> & { capacity: Decimal; cost: Decimal };

function readBag(bag: Bag, index: number): ReadBag {
  const name = typeof bag?.name === 'string' && bag.name ? ` ("${shorten(bag.name)}")` : '';
  const place = `Bag ${index + 1}${name}`;
  if (typeof bag !== 'object' || bag === null) refuse('invalid-bag', { place, found: spell(bag) });
  return {
    place,
    capacity: readAmount(place, 'capacity', bag.capacity),
    count: readCount(place, bag.count ?? 1),
    cost: readAmount(place, 'cost', bag.cost ?? 1),
    material: readMaterial(place, bag.material),
  };
}

function readBagList({ bags }: Draft): ReadBag[] {
  if (!Array.isArray(bags)) refuse('invalid-bags', { found: spell(bags) });
  if (bags.length === 0) refuse('invalid-bags', { found: 'empty' });
  if (bags.length > MAX_BAGS) refuse('too-many-bags', { count: bags.length, limit: MAX_BAGS });
  return Array.from(bags, readBag);
}

function checkItem({ items }: Draft, model: Model, index: number, place: string): void {
  for (const [field, column] of [
    ['weight', model.weights],
    ['value', model.values],
  ] as const) {
    if (column.units[index] < 0) {
      refuse('negative-with-bags', { place, field, found: spell(items[index][field]) });
    }
  }
  if (model.groups[index] !== NO_GROUP) refuse('groups-with-bags', { place });
  if (model.goal === 'fit-all' && model.max[index] === Infinity) refuse('endless-pieces', { place });
}

function checkMaterials(materials: ReadonlySet<string>, bags: readonly ReadBag[]): void {
  const count = materials.size;
  if (count > MAX_MATERIALS) refuse('too-many-materials', { count, limit: MAX_MATERIALS });
  const uses = bags.reduce((sum, { material }) => sum + (material ? 1 : count), 0);
  if (uses > MAX_BAG_USES) refuse('too-many-shared-bags', { count: uses, limit: MAX_BAG_USES });
}

const mostPlaces = (amounts: readonly Decimal[], least: number): number =>
  amounts.reduce((most, { places }) => Math.max(most, places), least);

const inPlaces = (amount: Decimal, places: number): bigint =>
  amount.units * powerOfTen(places - amount.places);

/** Validates bags, kerf, trim and materials, and refuses whatever cannot go with them. */
export function* readBags(problem: Draft, model: Model): Steps<BagsModel> {
  const { items } = problem;
  const { goal, weights } = model;
  if (goal !== 'pack' && goal !== 'fit-all') refuse('goal-with-bags', { goal });
  if (items.length > MAX_BAG_ITEMS)
    refuse('too-many-bag-items', { count: items.length, limit: MAX_BAG_ITEMS });
  const bags = readBagList(problem);
  const kerf = readAmount('The problem', 'kerf', problem.kerf ?? 0);
  const trim = readAmount('The problem', 'trim', problem.trim ?? 0);
  const places = mostPlaces([kerf, trim, ...bags.map(({ capacity }) => capacity)], weights.places);
  const costs = bags.map(({ cost }) => cost);
  const costPlaces = mostPlaces(costs, 0);

  const factor = powerOfTen(places - weights.places);
  const lengths: bigint[] = [];
  const itemPlaces: string[] = [];
  const materials: string[] = [];
  yield* inChunks(items.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const place = placeOf(items[index], index);
      checkItem(problem, model, index, place);
      lengths.push(BigInt(weights.units[index]) * factor);
      itemPlaces.push(place);
      materials.push(readMaterial(place, items[index].material));
    }
  });
  checkMaterials(new Set(materials), bags);
  return {
    ...model,
    ...{ lengths, itemPlaces, materials, places, costPlaces },
    kerf: inPlaces(kerf, places),
    trim: inPlaces(trim, places),
    bags: bags.map((bag) => ({
      ...bag,
      capacity: inPlaces(bag.capacity, places),
      cost: inPlaces(bag.cost, costPlaces),
    })),
    hasCosts: problem.bags?.some(({ cost }) => isGiven(cost)) === true,
  };
}
