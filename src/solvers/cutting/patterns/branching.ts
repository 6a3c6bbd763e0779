import type { Layout, Residual } from '../residual.js';
import type { Share } from './cuts.js';

/** To fix a layout so many times. */
export interface Branch {
  readonly layout: Layout;
  readonly repeat: number;
}

/** Levels this close to a whole number count as whole. */
const WHOLE = 1e-4;
// How much each sign of a good branch counts, beside its fraction.
const BLAME_WEIGHT = 2;
const GAIN_WEIGHT = 2;
const UNKNOWN_GAIN = 0.3;
const MOST_GAINS = 20_000;

/** A clash only misleads the choice. */
const hashOf = ({ stock, pieces }: Layout): number =>
  pieces.reduce((hash, { item, count }) => (Math.imul(hash, 1_000_003) + 31 * item + count) | 0, stock) >> 1;

/** Chooses what to fix next, and learns from dead ends which part of the job is the hard one. */
export class Branching {
  /** How often each length was in a layout that had to be taken back. */
  private readonly blame: Float64Array;
  private mostBlame = 1;
  /** How much of the way to the target fixing a layout has cost, from 0 to 1. */
  private readonly gains = new Map<number, number>();

  constructor(
    private readonly residual: Residual,
    private readonly random: () => number,
  ) {
    this.blame = new Float64Array(residual.demands.length);
  }

  noteGain(layout: Layout, gain: number): void {
    const hash = hashOf(layout);
    const bounded = Math.max(0, Math.min(1, gain));
    if (this.gains.size === MOST_GAINS) this.gains.clear();
    this.gains.set(hash, (bounded + (this.gains.get(hash) ?? bounded)) / 2);
  }

  noteFailure({ pieces }: Layout): void {
    for (const { item } of pieces) this.mostBlame = Math.max(this.mostBlame, ++this.blame[item]);
  }

  /**
   * In haste: all whole layouts, or else the one nearest to its next whole number. Otherwise the one that
   * is likeliest to fail soon, which keeps a proof short.
   */
  choose(shares: readonly Share[], hasty: boolean, noise: number): Branch[] {
    const { residual, blame } = this;
    const wholes: Branch[] = [];
    let best: Branch | undefined;
    let highest = -Infinity;
    for (const { layout, level } of shares) {
      const copies = residual.copiesOf(layout);
      const whole = Math.floor(level + WHOLE);
      if (copies === 0) continue;
      if (whole > 0) wholes.push({ layout, repeat: Math.min(whole, copies) });
      if (level - whole < WHOLE) continue;
      let score = level - whole + noise * this.random();
      if (!hasty) {
        const blamed = layout.pieces.reduce((sum, { item }) => sum + blame[item], 0) / layout.pieces.length;
        score += (BLAME_WEIGHT * blamed) / this.mostBlame;
        score += GAIN_WEIGHT * (this.gains.get(hashOf(layout)) ?? UNKNOWN_GAIN);
      }
      if (score <= highest) continue;
      best = { layout, repeat: Math.min(whole + 1, copies) };
      highest = score;
    }
    return !best || (hasty && wholes.length > 0) ? wholes : [best];
  }
}
