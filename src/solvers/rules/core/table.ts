import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Counts } from '../program.js';
import type { Moves } from './moves.js';

/** The numbers of a point, after which come its coordinates. */
export const VALUE = 0;
export const ID = 1;
export const LOSS = 2;
export const FIRST_AXIS = 3;

/** With more axes, two points hardly ever coincide. */
const MOST_AXES_TO_MERGE = 3;
/** Passes over a full table that growing it may cost. */
const MOST_PASSES = 24;
const POINTS_PER_STEP = 8192;

/** Every way to make the moves of the cheapest blocks within a gap, as points. Of points that coincide, the best. */
export class Table {
  size = 1;
  /** The blocks before this one are in the table. */
  blocks = 0;
  readonly stride: number;
  readonly points: Float64Array;
  /** By id: the point that one was made from, and by which move. */
  private readonly parents: Int32Array;
  private readonly lastMoves: Int32Array;
  private ids = 1;
  /** Open addressing by coordinates: a position plus 1. */
  private readonly slots?: Int32Array;

  static bytesPerPoint = (axes: number): number =>
    8 * (FIRST_AXIS + axes) + (axes <= MOST_AXES_TO_MERGE ? 48 : 8);

  constructor(
    private readonly moves: Moves,
    private readonly room: number,
  ) {
    const merges = moves.isComplete && moves.axes <= MOST_AXES_TO_MERGE;
    this.stride = FIRST_AXIS + moves.axes;
    this.points = new Float64Array((room + 1) * this.stride);
    this.parents = new Int32Array(merges ? 4 * room : room);
    this.lastMoves = new Int32Array(this.parents.length);
    if (merges) this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * room)));
  }

  /** Takes in blocks for as long as there is room. */
  *grow(gap: number, run: Run<Counts>): Steps {
    const { starts, losses } = this.moves;
    if (this.slots) this.slots[this.slotOf(this.slots, 0)] = 1;
    for (
      let visited = 0;
      this.blocks < starts.length - 1 && visited < MOST_PASSES * this.room;
      this.blocks++
    ) {
      const { size, ids } = this;
      const [first, last] = [starts[this.blocks], starts[this.blocks + 1]];
      const added = this.countWithin(gap, first, last);
      if (size + added > this.room || this.ids + added > this.parents.length) return;
      for (let move = first; move < last; move++) {
        for (let from = 0; from < size; from += POINTS_PER_STEP) {
          const to = Math.min(size, from + POINTS_PER_STEP);
          this.apply(move, from, to, gap - losses[move]);
          visited += to - from;
          if (run.spend(to - from)) yield;
        }
      }
      if (!this.slots) continue;
      [this.size, this.ids] = [size, ids];
      for (let from = size, end = size + added; from < end; from += POINTS_PER_STEP) {
        this.mergeNew(this.slots, from, Math.min(end, from + POINTS_PER_STEP));
        if (run.spend(2 * Math.min(end - from, POINTS_PER_STEP))) yield;
      }
    }
  }

  /** The moves that make a point. */
  movesOf(position: number): number[] {
    const moves = [];
    for (let id = this.points[position * this.stride + ID]; id > 0; id = this.parents[id])
      moves.push(this.lastMoves[id]);
    return moves;
  }

  private countWithin(gap: number, first: number, last: number): number {
    const { points, stride, size } = this;
    const { losses } = this.moves;
    let count = 0;
    for (let at = LOSS; at < size * stride; at += stride) {
      for (let move = first; move < last && points[at] <= gap - losses[move]; move++) count++;
    }
    return count;
  }

  private apply(move: number, from: number, to: number, mostLoss: number): void {
    const { points, stride, parents, lastMoves } = this;
    const { axes, steps, losses, values } = this.moves;
    for (let source = from * stride; source < to * stride; source += stride) {
      if (points[source + LOSS] > mostLoss) continue;
      const target = this.size++ * stride;
      parents[this.ids] = points[source + ID];
      lastMoves[this.ids] = move;
      points[target + ID] = this.ids++;
      points[target + VALUE] = points[source + VALUE] + values[move];
      points[target + LOSS] = points[source + LOSS] + losses[move];
      for (let axis = 0; axis < axes; axis++) {
        points[target + FIRST_AXIS + axis] = points[source + FIRST_AXIS + axis] + steps[move * axes + axis];
      }
    }
  }

  /** The slot that holds a point with the same coordinates, or else a free one. */
  private slotOf(slots: Int32Array, start: number): number {
    const { points, stride } = this;
    let hash = 0;
    for (let at = FIRST_AXIS; at < stride; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ (points[start + at] % 2147483647), 0x9e3779b1);
    for (let slot = hash >>> Math.clz32(slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const other = (slots[slot] - 1) * stride;
      let at = FIRST_AXIS;
      while (at < stride && points[other + at] === points[start + at]) at++;
      if (at === stride) return slot;
    }
  }

  /** Each of the new points is dropped, takes the place of a worse one, or joins the end of the table. */
  private mergeNew(slots: Int32Array, from: number, to: number): void {
    const { points, stride, parents, lastMoves } = this;
    for (let source = from * stride; source < to * stride; source += stride) {
      const slot = this.slotOf(slots, source);
      if (slots[slot] === 0) slots[slot] = ++this.size;
      else if (points[(slots[slot] - 1) * stride + VALUE] >= points[source + VALUE]) continue;
      parents[this.ids] = parents[points[source + ID]];
      lastMoves[this.ids] = lastMoves[points[source + ID]];
      points[source + ID] = this.ids++;
      const target = (slots[slot] - 1) * stride;
      for (let at = 0; at < stride; at++) points[target + at] = points[source + at];
    }
  }
}
