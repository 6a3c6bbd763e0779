import { type BagsModel, usableBags } from '../../problem/bags/model.js';
import { type Notice, notice } from '../../problem/errors.js';
import type { Track } from '../kind.js';

const PATIENCE_MS = 300;

/** How many more of the largest bag would take all of one material, if more of it can help at all. */
export async function whatWouldDo(model: BagsModel, track: Track): Promise<Notice | undefined> {
  const [largest] = usableBags(model).map((bag) => model.bags[bag]);
  if (!largest || largest.count === Infinity) return undefined;
  const bags = [
    ...model.bags.map((bag) => ({ ...bag, cost: 0n })),
    { ...largest, count: Infinity, cost: 1n },
  ];
  const enlarged: BagsModel = { ...model, bags, costPlaces: 0 };
  const { selection } = await track.race(enlarged, undefined, PATIENCE_MS);
  if (!selection || selection.value.units === 0n) return undefined;
  const params = { count: Number(selection.value.units), place: largest.place };
  return notice('more-bags', 'With {count} more of {place}, everything would fit.', params);
}
