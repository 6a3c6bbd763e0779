import type { Steps } from '../../../problem/steps.js';
import { offer } from '../part.js';
import type { Relaxation } from '../relaxation.js';
import type { BoxTree, Query } from './box-tree.js';
import type { Moves } from './moves.js';
import type { Table } from './table.js';

const BUCKETS = 128;
const WORK_PER_STEP = 10_000;

/** The most loss and the most moves in one set, and the most queries and work for all of them. */
interface Limits {
  readonly reach: number;
  readonly moves: number;
  readonly queries: number;
  readonly work: number;
}

/** Goes through the sets of moves that the table lacks, and asks the table to complete each. */
export class Sweep implements Query {
  start = 0;
  gap = 0.5;
  ceiling = 0.5;
  value = 0.5;
  queries = 0;
  /** Some set was skipped for the number of its moves. */
  private wasCut = false;
  private readonly isUsed: Uint8Array;
  /** For each depth: the next position in `order` to try, and the totals of the moves before it. */
  private readonly next: Int32Array;
  private readonly losses: Float64Array;
  private readonly values: Float64Array;
  readonly room: Float64Array;
  private depth = 0;
  private target = 0;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly moves: Moves,
    private readonly table: Table,
    private readonly tree: BoxTree,
    /** The moves that the table lacks, by rising loss. */
    private readonly order: Int32Array,
    /** No solution is worth more. */
    private readonly bound: number,
  ) {
    const { starts, axes } = moves;
    this.isUsed = new Uint8Array(starts.length);
    const depths = starts.length - table.blocks + 1;
    this.next = new Int32Array(depths);
    this.losses = new Float64Array(depths);
    this.values = new Float64Array(depths).fill(moves.anchorValue);
    this.room = new Float64Array(depths * axes);
    this.room.set(moves.room);
  }

  /** About how many sets lose at most each of the equal parts of a gap. */
  *census(gap: number): Steps<Float64Array> {
    const { starts, losses } = this.moves;
    const counts = new Float64Array(BUCKETS + 1);
    counts[0] = 1;
    const shifts = losses.map((loss) => (loss > 0 ? Math.round((loss / gap) * BUCKETS) : 0));
    for (let block = this.table.blocks; block < starts.length - 1 && counts[0] < 1e15; block++) {
      for (let bucket = BUCKETS; bucket >= shifts[starts[block]]; bucket--) {
        let sum = 0;
        for (let move = starts[block]; move < starts[block + 1] && shifts[move] <= bucket; move++)
          sum += counts[(bucket - shifts[move]) | 0];
        counts[bucket] += sum;
      }
      if (this.relaxation.run.spend(16 * (starts[block + 1] - starts[block]))) yield;
    }
    for (let bucket = 1; bucket <= BUCKETS; bucket++) counts[bucket] += counts[bucket - 1];
    return counts;
  }

  /** The moves in a set that it takes for a number of sets within `reach`. */
  depthFor(reach: number, number: number): number {
    const count = this.order.filter((move) => this.moves.losses[move] <= reach).length;
    let depth = 1;
    for (let sets = count; depth < count && sets < number; depth++) sets *= (count - depth) / (depth + 1);
    return depth;
  }

  /**
   * Tries the sets that lose at most `limits.reach`. `gapNow` gives what a solution may lose in all. False if
   * another limit made it leave any out.
   */
  *run(limits: Limits, gapNow: () => number): Steps<boolean> {
    const { relaxation, tree } = this;
    const { run } = relaxation;
    this.target = relaxation.target;
    this.ask(gapNow());
    for (let charged = 0; this.depth >= 0; charged = tree.work) {
      if (tree.work > limits.work || this.queries > limits.queries) return false;
      this.target = relaxation.target;
      const gap = gapNow();
      this.advance(
        Math.min(limits.reach, gap),
        gap,
        limits.moves,
        tree.work + Math.min(WORK_PER_STEP, 4 * limits.queries),
      );
      if (run.spend(tree.work - charged)) yield;
    }
    return !this.wasCut;
  }

  private advance(reach: number, gap: number, mostMoves: number, workLimit: number): void {
    const { order, next, losses, values, room, isUsed, moves, tree, target } = this;
    const { axes, steps, blockOf, falls, rises, widths } = moves;
    while (tree.work < workLimit && this.target === target) {
      const { depth } = this;
      const position = next[depth]++;
      const fits = position < order.length && losses[depth] + moves.losses[order[position]] <= reach;
      if (!fits || depth === mostMoves) {
        this.wasCut ||= fits;
        if (--this.depth < 0) return;
        isUsed[blockOf[order[next[depth - 1] - 1]]] = 0;
        continue;
      }
      const move = order[position];
      tree.work++;
      if (isUsed[blockOf[move]]) continue;
      let axis = 0;
      for (; axis < axes; axis++) {
        const left = (room[(depth + 1) * axes + axis] =
          room[depth * axes + axis] - steps[move * axes + axis]);
        if (left < falls[axis] || left - widths[axis] > rises[axis]) break;
      }
      if (axis < axes) continue;
      isUsed[blockOf[move]] = 1;
      this.depth++;
      next[depth + 1] = position + 1;
      losses[depth + 1] = losses[depth] + moves.losses[move];
      values[depth + 1] = values[depth] + moves.values[move];

      this.ask(gap);
    }
  }

  private ask(gap: number): void {
    const { depth } = this;
    this.queries++;
    this.start = depth * this.moves.axes;
    // The gap is taken from a ceiling that is as large as the values, and as coarsely rounded.
    this.gap = gap - this.losses[depth] + this.relaxation.simplex.safe.margin;
    this.ceiling = this.bound - this.losses[depth] - this.values[depth];
    this.value = this.target - this.values[depth];
    this.tree.search(this);
  }

  found(position: number): void {
    const { relaxation } = this;
    const made = this.table.movesOf(position);
    for (let depth = 0; depth < this.depth; depth++) made.push(this.order[this.next[depth] - 1]);
    offer(relaxation.part, this.moves.countsAfter(made), relaxation.run);
    this.tree.work += 20 + (relaxation.part.program.variables.length >> 2);
    this.target = relaxation.target;
    this.value = this.target - this.values[this.depth];
  }
}
