import { type Notice, notice } from '../errors.js';
import { amountParam } from '../verdict.js';
import { asLength, type BagsModel, requiredCopies, roomOf, sizeOf, usableBags } from './model.js';

/** Counting places costs a division for each length and each bag. */
const MOST_DIVISIONS = 20_000;

const spelled = (model: BagsModel, units: bigint): number | string => amountParam(asLength(model, units));

function whyNoBag(model: BagsModel, item: number, longest?: number): Notice | undefined {
  const place = model.itemPlaces[item];
  if (model.bags.every(({ count }) => count === 0)) {
    return model.materials[item]
      ? notice('no-bag-of-material', '{place} has no bag. Add one of this material with a count above 0.', {
          place,
        })
      : notice('no-bag', '{place} has no bag. Add one that has no material and a count above 0.', { place });
  }
  if (longest === undefined) {
    const template = '{place} has no bag: the trim of {trim} is more than any bag holds.';
    return notice('trim-too-large', template, { place, trim: spelled(model, model.trim) });
  }
  const holds = model.bags[longest].capacity - model.trim;
  if (model.lengths[item] <= holds) return undefined;
  const params = { place, weight: spelled(model, model.lengths[item]), capacity: spelled(model, holds) };
  return model.trim > 0n
    ? notice(
        'too-long-trimmed',
        '{place} takes {weight}, but no bag holds over {capacity} after trim.',
        params,
      )
    : notice('too-long', '{place} takes {weight}, but no bag holds over {capacity}.', params);
}

/** The pieces from some length up need the bags that can hold that length. Names the worst shortage. */
function whyShort(model: BagsModel, items: readonly number[], bags: readonly number[]): Notice | undefined {
  const required = requiredCopies(model);
  let worst = { short: 0n, item: items[0] };
  let short = 0n;
  let next = 0;
  scan: for (const item of items) {
    const size = sizeOf(model, item);
    for (; next < bags.length && roomOf(model, model.bags[bags[next]]) >= size; next++) {
      const bag = model.bags[bags[next]];
      if (bag.count === Infinity) break scan;
      short -= roomOf(model, bag) * BigInt(bag.count);
    }
    short += size * BigInt(required[item]);
    if (short >= worst.short) worst = { short, item };
  }
  if (worst.short === 0n) return undefined;
  const params = { total: spelled(model, worst.short), weight: spelled(model, model.lengths[worst.item]) };
  return worst.item === items[items.length - 1]
    ? notice('stock-short', 'The bags are at least {total} short of what must go in.', params)
    : notice(
        'long-stock-short',
        'The bags are at least {total} short for the items of {weight} or more.',
        params,
      );
}

function whyTooFewPlaces(
  model: BagsModel,
  items: readonly number[],
  bags: readonly number[],
): Notice | undefined {
  if (items.length * bags.length > MOST_DIVISIONS) return undefined;
  const required = requiredCopies(model);
  let count = 0;
  for (const [at, item] of items.entries()) {
    const size = sizeOf(model, item);
    if (size === 0n) break;
    count += required[item];
    if (model.lengths[items[at + 1]] === model.lengths[item]) continue;
    let places = 0;
    for (const bag of bags) {
      const each = Number(roomOf(model, model.bags[bag]) / size);
      if (each > 0) places += each * model.bags[bag].count;
    }
    if (places >= count) continue;
    const template = '{count} items take {weight} or more, but the bags have room for only {places} of them.';
    return notice('too-few-places', template, { count, places, weight: spelled(model, model.lengths[item]) });
  }
  return undefined;
}

/** Why the required copies of one material cannot be placed, if that can be seen without a search. */
export function whyImpossible(model: BagsModel): Notice | undefined {
  const required = requiredCopies(model);
  const items = [...required.keys()]
    .filter((item) => required[item] > 0)
    .sort((a, b) => Number(model.lengths[b] - model.lengths[a]));
  if (items.length === 0) return undefined;
  const bags = usableBags(model);
  return (
    whyNoBag(model, items[0], bags[0]) ?? whyShort(model, items, bags) ?? whyTooFewPlaces(model, items, bags)
  );
}

/** Why any plan for one material can be improved for ever, if so. */
export function whyEndless(model: BagsModel): Notice | undefined {
  const bags = usableBags(model).map((bag) => model.bags[bag]);
  const endless = bags.find(({ count }) => count === Infinity);
  const room = endless ? roomOf(model, endless) : 0n;
  const item = model.max.findIndex(
    (max, at) => max === Infinity && model.values.units[at] > 0 && sizeOf(model, at) <= room,
  );
  if (item < 0 || bags.length === 0) return undefined;
  const template = 'There is no best plan: {place} is unlimited and always fits. Limit its copies.';
  return notice('endless-in-bags', template, { place: model.itemPlaces[item] });
}
