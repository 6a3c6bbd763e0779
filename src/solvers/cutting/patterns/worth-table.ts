import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import { allocateRows, type Rows } from '../../table/rows.js';

const MOST_CELLS = 1 << 23;

/**
 * For each length and room, the most that pieces from that length down can be worth. Rooms count in steps
 * of `grain`; lengths round down to it, so a coarse table still gives upper bounds.
 */
export class WorthTable {
  grain = 1;
  width = 0;
  rows!: Rows;
  private bytes = 0;

  /** `narrow` cells are faster, and hold fewer digits. */
  constructor(
    private readonly run: Run<unknown>,
    private readonly height: number,
    private readonly capacity: number,
    private readonly narrow: boolean,
  ) {
    const { patience } = run.tuning;
    const isSmall = height * capacity <= 600_000 * patience;
    this.allocate(isSmall ? 1 : Math.ceil(capacity / (4 + 1000 * patience)));
  }

  /** Cell sums must stay below this. */
  get ceiling(): number {
    return this.narrow ? 2 ** 30 - 1 : 2 ** 44;
  }

  /** Takes a finer grain, if there is one that memory allows. */
  refine(): void {
    const grain = Math.ceil(this.grain / 3);
    const cells = (this.height + 1) * (this.capacity / grain + 1);
    const spare = this.run.memoryBytes - this.run.bytes;
    if (grain < this.grain && cells <= MOST_CELLS && 16 * cells < spare) this.allocate(grain);
  }

  private allocate(grain: number): void {
    const { run } = this;
    this.grain = grain;
    this.width = Math.floor(this.capacity / grain) + 1;
    run.release(this.bytes);
    const before = run.bytes;
    this.rows = allocateRows(run as Run, (this.height + 1) * this.width, this.narrow, 0);
    this.bytes = run.bytes - before;
  }

  /**
   * Lengths fall. A row covers only the rooms that its piece can leave. Where the grain is 1, fillings
   * that leave more than `wasteLimit` are negative.
   */
  *fill(
    count: number,
    lengths: Float64Array,
    copies: Float64Array,
    worths: Float64Array,
    wasteLimit: number,
  ): Steps {
    const { grain, width, capacity } = this;
    const { cells, relax, unreachable } = this.rows;
    const last = count * width;
    cells.fill(0, last, last + width);
    if (grain === 1 && wasteLimit < capacity) cells.fill(unreachable, last + wasteLimit + 1, last + width);
    for (let row = count - 1; row >= 0; row--) {
      const start = row * width;
      const span = Math.floor((capacity - lengths[row]) / grain) + 1;
      const size = Math.floor(lengths[row] / grain);
      cells.copyWithin(start, start + width, start + width + span);
      let passes = 1;
      for (let left = copies[row], batch = 1; left > 0; left -= batch, batch *= 2, passes++) {
        batch = Math.min(batch, left);
        if (batch * size < span)
          relax(start + span, span - batch * size, batch * size, batch * worths[row], 0);
      }
      if (this.run.spend((passes * span) >> 7)) yield;
    }
  }
}
