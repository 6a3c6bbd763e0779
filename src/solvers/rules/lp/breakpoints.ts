/** Up to this many are scanned for the nearest again and again; more are split around one of them first. */
const FEW = 16;

/** The ratio test with long steps: what may enter the basis, each at its ratio, repairing some of the violation. */
export class Breakpoints {
  size = 0;
  readonly owners: Int32Array;
  private readonly ratios: Float64Array;
  private readonly repairs: Float64Array;

  constructor(room: number) {
    this.owners = new Int32Array(room);
    this.ratios = new Float64Array(room);
    this.repairs = new Float64Array(room);
  }

  add(owner: number, ratio: number, repair: number): void {
    this.owners[this.size] = owner;
    this.ratios[this.size] = ratio;
    this.repairs[this.size++] = repair;
  }

  /**
   * The position of the one that completes the repair, with all of lower ratio moved ahead of it. It is
   * `size` if they all fall short.
   */
  select(violation: number): number {
    const { ratios, repairs } = this;
    let from = 0;
    let to = this.size;
    while (to - from > FEW) {
      const middle = ratios[(from + to) >> 1];
      let left = from;
      let repaired = 0;
      for (let right = to - 1; left <= right;) {
        while (ratios[left] < middle) repaired += repairs[left++];
        while (ratios[right] > middle) right--;
        if (left > right) break;
        this.swap(left, right--);
        repaired += repairs[left++];
      }
      if (left === from || left === to) break;
      if (repaired >= violation) to = left;
      else {
        violation -= repaired;
        from = left;
      }
    }
    for (; from < to; from++) {
      let nearest = from;
      for (let at = from + 1; at < to; at++) if (ratios[at] < ratios[nearest]) nearest = at;
      this.swap(from, nearest);
      if ((violation -= repairs[from]) <= 0) return from;
    }
    return to < this.size ? to - 1 : to;
  }

  private swap(a: number, b: number): void {
    const { owners, ratios, repairs } = this;
    const owner = owners[a];
    const ratio = ratios[a];
    const repair = repairs[a];
    owners[a] = owners[b];
    ratios[a] = ratios[b];
    repairs[a] = repairs[b];
    owners[b] = owner;
    ratios[b] = ratio;
    repairs[b] = repair;
  }
}
