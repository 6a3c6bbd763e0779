const MOST_WORDS = 40_000;

/** Which rooms the pieces from each length down can fill to within a waste limit, a bit for each room. */
export class Sums {
  private readonly width: number;
  private readonly bits: Int32Array;
  /** The total length from each length down. Only a quick test, for when the bits would be too many. */
  private readonly totals: Float64Array;
  private wasteLimit = 0;
  private hasBits = false;

  constructor(
    private readonly lengths: readonly number[],
    private readonly capacity: number,
  ) {
    this.width = Math.floor(capacity / 32) + 1;
    const words = this.width * (lengths.length + 1);
    this.bits = new Int32Array(words <= MOST_WORDS ? words : 0);
    this.totals = new Float64Array(lengths.length + 1);
  }

  static readonly bytes = 4 * MOST_WORDS;

  /** Returns the work done. */
  update(demands: readonly number[], wasteLimit: number): number {
    const { lengths, width, bits, totals, capacity } = this;
    this.wasteLimit = wasteLimit;
    for (let item = lengths.length - 1; item >= 0; item--) {
      totals[item] = totals[item + 1] + demands[item] * lengths[item];
    }
    this.hasBits = bits.length > 0 && wasteLimit < capacity / 8;
    if (!this.hasBits) return lengths.length;
    const last = lengths.length * width;
    bits.fill(0, last).fill(-1, last, last + (wasteLimit >> 5));
    bits[last + (wasteLimit >> 5)] = -1 >>> (31 - (wasteLimit & 31));
    for (let item = lengths.length - 1; item >= 0; item--) {
      const start = item * width;
      bits.copyWithin(start, start + width, start + 2 * width);
      let left = Math.min(demands[item], Math.floor(capacity / lengths[item]));
      for (let batch = 1; left > 0; left -= batch, batch *= 2) {
        const shift = Math.min(batch, left) * lengths[item];
        const words = shift >> 5;
        for (let at = start + width - 1; at >= start + words; at--) {
          const below = at > start + words ? (bits[at - words - 1] >>> 1) >>> (31 - (shift & 31)) : 0;
          bits[at] |= (bits[at - words] << (shift & 31)) | below;
        }
      }
    }
    return bits.length;
  }

  /** It errs only towards true. */
  mayFill(item: number, room: number): boolean {
    if (!this.hasBits) return this.totals[item] >= room - this.wasteLimit;
    return ((this.bits[item * this.width + (room >> 5)] >>> (room & 31)) & 1) === 1;
  }
}
