/** A copy of a small basis, to come back to. */
export interface SavedBasis {
  size: number;
  readonly numbers: number[];
}

const FIRST_ROOM = 16;
const COPIED_AT_ONCE = 100_000;

/**
 * The rows that are tight, as many variables that are basic, and the inverse of where they cross. Loose rows
 * take no part, so thousands of links cost nothing until they bind.
 */
export class Basis {
  size = 0;
  room = FIRST_ROOM;
  readonly basics: Int32Array;
  readonly tights: Int32Array;
  /** The position of each variable in `basics` and of each row in `tights`, or -1. */
  readonly basicAt: Int32Array;
  readonly tightAt: Int32Array;
  /** At `tight * room + basic`: how the basic variable follows the total of the tight row. */
  inverse: Float64Array = new Float64Array(FIRST_ROOM * FIRST_ROOM);
  /** For an exchange: how what leaves follows each tight row, and how each basic variable follows what enters. */
  readonly leaving: Float64Array;
  readonly entering: Float64Array;
  private readonly moved: Int32Array;
  /** The next inverse, and its rows that are up to date. */
  private wider: Float64Array | undefined = undefined;
  private copied = 0;

  /** `claim` is asked before the inverse grows, and may refuse. */
  constructor(
    variables: number,
    rows: number,
    private readonly claim: (bytes: number) => boolean,
  ) {
    const most = Math.min(variables, rows) + 2;
    this.basics = new Int32Array(most);
    this.tights = new Int32Array(most);
    this.moved = new Int32Array(most);
    this.leaving = new Float64Array(most);
    this.entering = new Float64Array(most);
    this.basicAt = new Int32Array(variables).fill(-1);
    this.tightAt = new Int32Array(rows).fill(-1);
  }

  /** Makes room for one more tight row. A large inverse is copied over several calls. */
  makeRoom(): 'ready' | 'busy' | 'refused' {
    const { size, room, inverse } = this;
    if (size + 1 < room) return 'ready';
    // An odd length keeps a walk across the rows from hitting one cache set.
    const length = Math.min(Math.ceil(room * 1.7), this.basics.length + 1) | 1;
    if (!this.wider && !this.claim(8 * (length * length - room * room))) return 'refused';
    const wider = (this.wider ??= new Float64Array(length * length));
    for (const end = Math.min(size, this.copied + COPIED_AT_ONCE / room); this.copied < end; this.copied++) {
      wider.set(inverse.subarray(this.copied * room, this.copied * room + size), this.copied * length);
    }
    if (this.copied < size) return 'busy';
    this.inverse = wider;
    this.room = length;
    this.wider = undefined;
    this.copied = 0;
    return 'ready';
  }

  clear(): void {
    for (let at = 0; at < this.size; at++) this.basicAt[this.basics[at]] = this.tightAt[this.tights[at]] = -1;
    this.size = this.copied = 0;
  }

  /**
   * Pivots on `leaving` and `entering`. Variables go by their index and rows by its complement. Returns the
   * entries changed.
   */
  exchange(leaves: number, enters: number, pivot: number): number {
    const { size, room, inverse, leaving, entering, moved, basics, tights, basicAt, tightAt } = this;
    this.copied = 0;
    let movedCount = 0;
    for (let basic = 0; basic < size; basic++) if (entering[basic] !== 0) moved[movedCount++] = basic;
    const basicSlot = leaves >= 0 ? basicAt[leaves] : size;
    const tightSlot = enters < 0 ? tightAt[~enters] : size;
    let work = 3 * size;
    for (let tight = 0; tight < size; tight++) {
      const factor = leaving[tight] / pivot;
      const start = tight * room;
      if (factor !== 0) {
        for (let at = 0; at < movedCount; at++) inverse[start + moved[at]] -= factor * entering[moved[at]];
        work += movedCount;
      }
      if (enters >= 0) inverse[start + basicSlot] = -factor;
    }
    if (leaves < 0) {
      for (let basic = 0; basic < size; basic++) inverse[tightSlot * room + basic] = entering[basic] / pivot;
      if (enters >= 0) inverse[tightSlot * room + size] = 1 / pivot;
      tightAt[(tights[tightSlot] = ~leaves)] = tightSlot;
    } else basicAt[leaves] = -1;
    if (enters >= 0) basicAt[(basics[basicSlot] = enters)] = basicSlot;
    else tightAt[~enters] = -1;
    if (leaves < 0 && enters >= 0) this.size++;
    if (leaves >= 0 && enters < 0) this.remove(basicSlot, tightSlot);
    return work;
  }

  private remove(basicSlot: number, tightSlot: number): void {
    const { room, inverse, basics, tights } = this;
    const last = --this.size;
    if (tightSlot < last) {
      for (let basic = 0; basic <= last; basic++)
        inverse[tightSlot * room + basic] = inverse[last * room + basic];
      this.tightAt[(tights[tightSlot] = tights[last])] = tightSlot;
    }
    if (basicSlot < last) {
      for (let tight = 0; tight < last; tight++)
        inverse[tight * room + basicSlot] = inverse[tight * room + last];
      this.basicAt[(basics[basicSlot] = basics[last])] = basicSlot;
    }
  }

  /** Keeps the prices of the tight rows with it. */
  save(saved: SavedBasis, prices: Float64Array): void {
    const { size, room, inverse } = this;
    const { numbers } = saved;
    saved.size = size;
    for (let tight = 0, to = 0; tight < size; tight++) {
      numbers[to++] = prices[this.tights[tight]];
      numbers[to++] = this.basics[tight];
      numbers[to++] = this.tights[tight];
      for (let basic = 0; basic < size; basic++) numbers[to++] = inverse[tight * room + basic];
    }
  }

  restore({ size, numbers }: SavedBasis, prices: Float64Array): void {
    const { room, inverse } = this;
    for (let tight = 0; tight < this.size; tight++) prices[this.tights[tight]] = 0;
    this.clear();
    this.size = size;
    for (let tight = 0, from = 0; tight < size; tight++) {
      const price = numbers[from++];
      this.basicAt[(this.basics[tight] = numbers[from++] | 0)] = tight;
      this.tightAt[(this.tights[tight] = numbers[from++] | 0)] = tight;
      prices[this.tights[tight]] = price;
      for (let basic = 0; basic < size; basic++) inverse[tight * room + basic] = numbers[from++];
    }
  }
}
