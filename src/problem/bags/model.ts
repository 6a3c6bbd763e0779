import type { Decimal } from '../decimal.js';
import type { Model } from '../model.js';

/** One row of `bags`. */
export interface ExactBag {
  /** Its name in a message. */
  readonly place: string;
  readonly capacity: bigint;
  /** May be Infinity. */
  readonly count: number;
  readonly cost: bigint;
  readonly material: string;
}

/** A problem with bags. Lengths, capacities, kerf and trim share one unit, so that they add up exactly. */
export interface BagsModel extends Model {
  /** The items' weights, in units of 10^-places. */
  readonly lengths: readonly bigint[];
  /** Each item's name in a message. */
  readonly itemPlaces: readonly string[];
  /** Each item's material; empty for none. */
  readonly materials: readonly string[];
  readonly bags: readonly ExactBag[];
  readonly kerf: bigint;
  readonly trim: bigint;
  readonly places: number;
  readonly costPlaces: number;
  /** Some bag's cost was given. */
  readonly hasCosts: boolean;
}

// With one kerf added to every piece and one to the bag, a load fits if its sizes add up to at most the room.

export const sizeOf = (model: BagsModel, item: number): bigint => model.lengths[item] + model.kerf;

export const roomOf = (model: BagsModel, bag: ExactBag): bigint => bag.capacity - model.trim + model.kerf;

export const asLength = ({ places }: BagsModel, units: bigint): Decimal => ({ units, places });

/** The copies of each item that every plan holds. */
export const requiredCopies = (model: BagsModel): Float64Array =>
  model.goal === 'fit-all' ? model.max : model.min;

/** The indexes of the bags that can hold anything at all, by falling capacity. */
export function usableBags({ bags, trim }: BagsModel): number[] {
  return [...bags.keys()]
    .filter((bag) => bags[bag].count > 0 && bags[bag].capacity >= trim)
    .sort((a, b) => Number(bags[b].capacity - bags[a].capacity));
}
