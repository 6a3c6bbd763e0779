import type { Loading } from './check.js';

/** Copies of one of the user's items or bags that are still to be dealt. */
export interface Share {
  readonly index: number;
  left: number;
}

/** `repeat` loads of merged items in a merged bag. */
export interface MergedLoad {
  readonly stock: number;
  readonly repeat: number;
  readonly pieces: readonly { readonly item: number; readonly count: number }[];
}

/** Shares looked at beyond those that a load needs, which keeps a long list of twins from taking square time. */
const LOOK_AHEAD = 16;

const hand = (shares: readonly Share[], count: number): Share[] => shares.slice(-count - LOOK_AHEAD);

/** The most loads, up to `limit`, that can have the very same `count` copies from these shares. */
function mostAlike(shares: readonly Share[], count: number, limit: number): number {
  const serves = (repeat: number): boolean =>
    shares.reduce((sum, { left }) => sum + Math.floor(left / repeat), 0) >= count;
  if (serves(limit)) return limit;
  let [enough, tooMany] = [1, limit];
  while (enough + 1 < tooMany) {
    const middle = Math.floor((enough + tooMany) / 2);
    if (serves(middle)) enough = middle;
    else tooMany = middle;
  }
  return enough;
}

/** Takes `count` copies for each of `repeat` loads, first from the shares that this uses up. */
function draw(shares: Share[], count: number, repeat: number): Loading['items'] {
  const held = shares.splice(-count - LOOK_AHEAD);
  const endsEven = ({ left }: Share): number => Number(left % repeat === 0 && left <= count * repeat);
  const drawn: Loading['items'] = [];
  let needed = count;
  for (const share of [...held].sort(
    (a, b) => endsEven(b) - endsEven(a) || b.left - a.left || a.index - b.index,
  )) {
    const taken = Math.min(needed, Math.floor(share.left / repeat));
    if (taken > 0) drawn.push({ item: share.index, count: taken });
    share.left -= taken * repeat;
    needed -= taken;
  }
  for (const share of held) if (share.left > 0) shares.push(share);
  return drawn;
}

/**
 * Deals merged items and bags back to the user's own, so that as many loads as possible stay alike.
 * `items` and `bags` have the shares of each merged one, and are used up.
 */
export function deal(plan: readonly MergedLoad[], items: Share[][], bags: Share[][]): Loading[] {
  for (const shares of items) shares.sort((a, b) => a.left - b.left || b.index - a.index);
  for (const shares of bags) shares.sort((a, b) => b.index - a.index);
  const loads = new Map<string, Loading>();
  for (const { stock, repeat: total, pieces } of [...plan].sort((a, b) => b.repeat - a.repeat)) {
    for (let undealt = total; undealt > 0 && pieces.length > 0;) {
      const bag = bags[stock][bags[stock].length - 1];
      let repeat = Math.min(undealt, bag.left);
      for (const { item, count } of pieces) repeat = mostAlike(hand(items[item], count), count, repeat);
      const drawn = [...pieces]
        .sort((a, b) => a.item - b.item)
        .flatMap(({ item, count }) => draw(items[item], count, repeat).sort((a, b) => a.item - b.item));
      const key = `${bag.index} ${drawn.map(({ item, count }) => `${item}x${count}`).join()}`;
      loads.set(key, { bag: bag.index, repeat: repeat + (loads.get(key)?.repeat ?? 0), items: drawn });
      undealt -= repeat;
      if ((bag.left -= repeat) === 0) bags[stock].pop();
    }
  }
  return [...loads.values()];
}

/** Adds the copies that take no room to one bag of the plan or, if it has none, to `spareBag`. */
export function withWeightless(loads: Loading[], weightless: Float64Array, spareBag: number): Loading[] {
  const items: Loading['items'] = [];
  weightless.forEach((count, item) => count > 0 && items.push({ item, count }));
  if (items.length === 0) return loads;
  if (loads.length === 0) return [{ bag: spareBag, repeat: 1, items }];
  const host = loads.reduce((rarest, load) => (load.repeat < rarest.repeat ? load : rarest));
  const others = loads.map((load) => (load === host ? { ...load, repeat: load.repeat - 1 } : load));
  return [
    ...others.filter(({ repeat }) => repeat > 0),
    { ...host, repeat: 1, items: [...host.items, ...items] },
  ];
}
