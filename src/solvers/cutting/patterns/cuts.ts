import type { Layout } from '../residual.js';

/**
 * A subset-row cut on a few lengths: the layouts of a plan hold no more pairs of those pieces than the
 * demands do. It holds for any lengths and any demands, and bites when their total is odd.
 */
export type Cut = readonly number[];

export const cutLimit = (cut: Cut, demands: readonly number[]): number =>
  Math.floor(cut.reduce((sum, item) => sum + demands[item], 0) / 2);

export function cutEntry(cut: Cut, { pieces }: Layout): number {
  let held = 0;
  for (const { item, count } of pieces) if (cut.includes(item)) held += count;
  return Math.floor(held / 2);
}

/** A layout in a fractional plan. */
export interface Share {
  readonly layout: Layout;
  readonly level: number;
}

/** The cuts on up to three lengths that the fractional plan breaks the most, no length in more than a few. */
export function brokenCuts(shares: readonly Share[], demands: readonly number[], most: number): Cut[] {
  const size = demands.length;
  // A cut is broken by half of what its layouts with an odd number of its pieces lack of adding up to 1.
  const odd = new Float64Array(size);
  const oddIn: Share[][] = demands.map(() => []);
  const together = demands.map(() => new Map<number, number>());
  for (const share of shares) {
    const items = share.layout.pieces.filter(({ count }) => count % 2 === 1).map(({ item }) => item);
    for (const item of items) {
      odd[item] += share.level;
      oddIn[item].push(share);
      if (items.length > 12) continue;
      for (const other of items) {
        if (other !== item) together[item].set(other, (together[item].get(other) ?? 0) + share.level);
      }
    }
  }
  const broken: { cut: Cut; lack: number }[] = [];
  const test = (cut: Cut, atLeast: number): void => {
    if (atLeast > 0.9 || cut.reduce((sum, item) => sum + demands[item], 0) % 2 === 0) return;
    let pairs = 0;
    for (const { layout, level } of shares) pairs += level * cutEntry(cut, layout);
    const lack = pairs - cutLimit(cut, demands);
    if (lack > 0.05) broken.push({ cut, lack });
  };
  for (let a = 0; a < size; a++) {
    test([a], odd[a]);
    for (const [b, withB] of together[a]) {
      if (a < b) test([a, b], odd[a] + odd[b] - 2 * withB);
      for (const [c, withC] of together[a]) {
        const rest = together[b].get(c) ?? 0;
        if (c <= b || (rest > 0 && a > b)) continue;
        const bound = odd[a] + odd[b] + odd[c] - 2 * (withB + withC + rest);
        if (bound > 0.9) continue;
        let all = 0;
        for (const { layout, level } of rest > 0 ? oddIn[a] : []) {
          const isOdd = (item: number): boolean =>
            layout.pieces.some((p) => p.item === item && p.count % 2 === 1);
          if (isOdd(b) && isOdd(c)) all += level;
        }
        test([a, b, c], bound + 4 * all);
      }
    }
  }
  const uses = new Int32Array(size);
  return broken
    .sort((a, b) => b.lack - a.lack)
    .map(({ cut }) => cut)
    .filter((cut) => cut.every((item) => uses[item] < 3) && cut.every((item) => ++uses[item]))
    .slice(0, most);
}
