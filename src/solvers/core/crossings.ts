interface Crossing {
  readonly column: number;
  readonly distance: number;
  readonly size: number;
}

/** The nearest crossings along a ray: just enough of them for their sizes to add up to a total. */
export class Crossings {
  /** Those beyond this distance are known not to be needed. */
  horizon = Infinity;
  private list: Crossing[] = [];
  private total = 0;
  private trimAt = 0;

  start(total: number): void {
    this.list = [];
    this.total = total;
    this.horizon = Infinity;
    this.trimAt = 8;
  }

  add(column: number, distance: number, size: number): void {
    if (this.list.push({ column, distance, size }) >= this.trimAt) this.trim();
  }

  /** Nearest first. */
  drain(): readonly Crossing[] {
    this.trim();
    return this.list;
  }

  private trim(): void {
    const { list } = this;
    list.sort((a, b) => a.distance - b.distance);
    let sum = 0;
    const last = list.findIndex(({ size }) => (sum += size) >= this.total);
    if (last >= 0) {
      list.length = last + 1;
      this.horizon = list[last].distance;
    }
    this.trimAt = 2 * list.length + 8;
  }
}
