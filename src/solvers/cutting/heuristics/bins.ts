/** Pairs are formed among only so many of a bin's pieces. */
const MOST_PAIRED = 12;
const WEIGHT_GROWTH = 2;
/** More than all the pieces that are ever in bins, so that two places pack into one number. */
const PLACES = 1 << 15;

/** One stock, piece by piece. It may be overfull. */
export class Bin {
  /** Negative when it is overfull. */
  room: number;
  /** How much its excess counts. It rises while the excess stays. */
  weight = 1;
  /** The lengths of no piece, each piece and each pair, rising, and where those pieces are. */
  readonly sums: number[] = [];
  private readonly places: number[] = [];
  readonly items: number[] = [];

  constructor(
    readonly stock: number,
    capacity: number,
    private readonly lengths: readonly number[],
  ) {
    this.room = capacity;
    this.put([]);
  }

  put(added: readonly number[]): void {
    const { items, lengths, sums, places } = this;
    for (const item of added) {
      items.unshift(item);
      this.room -= lengths[item];
    }
    sums.length = places.length = 0;
    const insert = (sum: number, place: number): void => {
      let at = sums.length;
      for (; at > 0 && sums[at - 1] > sum; at--) {
        sums[at] = sums[at - 1];
        places[at] = places[at - 1];
      }
      sums[at] = sum;
      places[at] = place;
    };
    insert(0, 0);
    for (let a = 0; a < items.length; a++) {
      insert(lengths[items[a]], a + 1);
      for (let b = 0; b < a && a < MOST_PAIRED; b++)
        insert(lengths[items[a]] + lengths[items[b]], a + 1 + (b + 1) * PLACES);
    }
  }

  /** Takes out the pieces of one of `sums`, which are stale until the next `put`. */
  take(sum: number): number[] {
    const taken: number[] = [];
    for (let place = this.places[sum]; place > 0; place = Math.floor(place / PLACES)) {
      const [item] = this.items.splice((place % PLACES) - 1, 1);
      this.room += this.lengths[item];
      taken.push(item);
    }
    return taken;
  }
}

/**
 * Swaps up to two pieces each way between an overfull bin and another, so that the weighted excess falls.
 * If no swap does, the bin's weight rises, and soon its excess moves on. Returns the work done.
 */
export function relieve(bin: Bin, bins: readonly Bin[], start: number): number {
  const excess = -bin.room;
  const mine = bin.sums;
  let best = 0;
  let partner: Bin | undefined;
  let [given, taken, work] = [0, 0, 0];
  for (let turn = 0; turn < bins.length && best < bin.weight * excess; turn++) {
    const other = bins[(start + turn) % bins.length];
    if (other === bin) continue;
    const { sums, room, weight } = other;
    const ideal = weight < bin.weight ? excess : Math.min(excess, room);
    if (ideal <= 0) continue;
    const before = weight * Math.max(0, -room);
    if (bin.weight * ideal + before - weight * Math.max(0, ideal - room) <= best) continue;
    work += mine.length + sums.length;
    for (let a = 1, b = 0; a < mine.length; a++) {
      while (b + 1 < sums.length && mine[a] - sums[b + 1] >= ideal) b++;
      for (let c = b; c <= b + 1 && c < sums.length; c++) {
        const moved = mine[a] - sums[c];
        const gain = bin.weight * Math.min(moved, excess) + before - weight * Math.max(0, moved - room);
        if (moved <= 0 || gain <= best) continue;
        best = gain;
        partner = other;
        given = a;
        taken = c;
      }
    }
  }
  if (!partner) bin.weight = Math.min(1e9, bin.weight * WEIGHT_GROWTH);
  else {
    const items = bin.take(given);
    bin.put(partner.take(taken));
    partner.put(items);
    work += (mine.length ** 2) >> 2;
  }
  return work + bins.length;
}
