import { sumAll } from '../instance.js';
import { scaleColumn } from '../scale.js';
import type { Steps } from '../steps.js';
import { MAX_PIECES } from './limits.js';
import { type BagsModel, roomOf, sizeOf, usableBags } from './model.js';
import { refuse } from './refuse.js';

/** Sizes and rooms of one material as whole numbers. All the sizes together stay below 2^52. */
export interface WholeSizes {
  /** The copies of each item that take up room and could be placed. */
  readonly copies: Float64Array;
  readonly sizes: Float64Array;
  /** The bags that can hold anything, by falling capacity. */
  readonly usable: readonly number[];
  readonly rooms: Float64Array;
  /** The copies that take no room, and so can go into any bag. */
  readonly weightless: Float64Array;
  readonly rounded: boolean;
}

/** `wanted` has the most copies of each item that are of use. They all fit some bag, and are finite. */
export function* wholeSizes(
  model: BagsModel,
  wanted: Float64Array,
  rounding: 'lenient' | 'strict',
): Steps<WholeSizes> {
  const units = model.lengths.map((_, item) => sizeOf(model, item));
  if (sumAll(wanted) > MAX_PIECES) {
    const most = wanted.indexOf(wanted.reduce((a, b) => Math.max(a, b)));
    refuse('too-many-pieces', { limit: MAX_PIECES, place: model.itemPlaces[most] });
  }
  const doubled = wanted.map((count) => 2 * count);
  const column = { places: model.places, units };
  const scaled = yield* scaleColumn(column, doubled, rounding === 'lenient' ? 'down' : 'up', 'weight');
  const total = scaled.amounts.reduce((sum, size, item) => sum + size * wanted[item], 0);

  yield;
  const usable = usableBags(model);
  const rooms = new Float64Array(model.bags.length);
  for (const bag of usable)
    rooms[bag] = Math.min(total, Number(roomOf(model, model.bags[bag]) / scaled.divisor));
  // Rounding up must not shut a piece out of the largest bag. It gets that bag to itself, and no smaller one.
  const largest = rooms[usable[0]];
  if (scaled.amounts.some((size) => size > largest)) {
    const { capacity } = model.bags[usable[0]];
    for (const bag of usable) if (model.bags[bag].capacity < capacity && rooms[bag] === largest) rooms[bag]--;
  }
  const sizes = scaled.amounts.map((size) => (size > largest ? largest : size));
  const copies = wanted.map((count, item) => (sizes[item] > 0 ? count : 0));
  const weightless = wanted.map((count, item) => count - copies[item]);
  return { copies, sizes, usable, rooms, weightless, rounded: scaled.rounded };
}
