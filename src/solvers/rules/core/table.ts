import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import { mix } from '../hash.js';
import type { Counts } from '../program.js';
import type { Moves } from './moves.js';

/** The numbers of a point, after which come its coordinates. */
export const ID = 0;
export const VALUE = 1;
export const LOSS = 2;
export const FIRST_AXIS = 3;

/** With more axes, two points hardly ever coincide. */
const MOST_AXES_TO_MERGE = 3;
/** Passes over a full table that growing it may cost. */
const MOST_PASSES = 24;
const POINTS_PER_STEP = 8192;

const merges = ({ isComplete, axes }: Moves): boolean => isComplete && axes <= MOST_AXES_TO_MERGE;

/**
 * Every way to make the moves of the cheapest blocks within a gap, as points. Of points that coincide it keeps
 * the best, so with small amounts it is a dynamic program that takes in every block.
 */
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
  /** Outside these coordinates, the later blocks cannot bring a point back to a solution. */
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;

  static bytesPerPoint(moves: Moves): number {
    return 8 * (FIRST_AXIS + moves.axes) + (merges(moves) ? 48 : 8);
  }

  constructor(
    private readonly moves: Moves,
    private readonly room: number,
  ) {
    this.stride = FIRST_AXIS + moves.axes;
    this.points = new Float64Array((room + 1) * this.stride);
    this.parents = new Int32Array(merges(moves) ? 4 * room : room);
    this.lastMoves = new Int32Array(this.parents.length);
    this.lowest = new Float64Array(moves.axes);
    this.highest = new Float64Array(moves.axes);
    if (merges(moves)) this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * room)));
  }

  /** Takes in blocks for as long as there is room. */
  *grow(gap: number, run: Run<Counts>): Steps {
    const { starts, losses, axes, room, widths, falls, rises } = this.moves;
    if (this.slots) this.slots[this.slotOf(this.slots, 0)] = 1;
    for (
      let visited = 0;
      this.blocks < starts.length - 1 && visited < MOST_PASSES * this.room;
      this.blocks++
    ) {
      const { size, ids, blocks } = this;
      for (let axis = 0; axis < axes; axis++) {
        this.highest[axis] = room[axis] - falls[(blocks + 1) * axes + axis];
        this.lowest[axis] = room[axis] - widths[axis] - rises[(blocks + 1) * axes + axis];
      }
      for (let move = starts[blocks]; move < starts[blocks + 1]; move++) {
        for (let from = 0; from < size; from += POINTS_PER_STEP) {
          const to = Math.min(size, from + POINTS_PER_STEP);
          if (!this.apply(move, from, to, gap - losses[move])) {
            this.size = size;
            return;
          }
          visited += (to - from) / (starts[blocks + 1] - starts[blocks]);
          if (run.spend((to - from) >> 1)) yield;
        }
      }
      if (!this.slots) continue;
      const end = this.size;
      [this.size, this.ids] = [size, ids];
      for (let from = size; from < end; from += POINTS_PER_STEP) {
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

  /** Adds some points again after a move. False if there is no room. */
  private apply(move: number, from: number, to: number, mostLoss: number): boolean {
    const { points, stride, parents, lastMoves, lowest, highest, room } = this;
    const { axes, steps, losses, values } = this.moves;
    for (let source = from * stride; source < to * stride; source += stride) {
      if (points[source + LOSS] > mostLoss) continue;
      const target = this.size * stride;
      let axis = 0;
      for (; axis < axes; axis++) {
        const coordinate = points[source + FIRST_AXIS + axis] + steps[move * axes + axis];
        if (coordinate > highest[axis] || coordinate < lowest[axis]) break;
        points[target + FIRST_AXIS + axis] = coordinate;
      }
      if (axis < axes) continue;
      if (this.size === room || this.ids === parents.length) return false;
      this.size++;
      parents[this.ids] = points[source + ID];
      lastMoves[this.ids] = move;
      points[target + ID] = this.ids++;
      points[target + VALUE] = points[source + VALUE] + values[move];
      points[target + LOSS] = points[source + LOSS] + losses[move];
    }
    return true;
  }

  /** The slot that holds a point with the same coordinates, or else a free one. */
  private slotOf(slots: Int32Array, start: number): number {
    const { points, stride } = this;
    let hash = 0;
    for (let at = FIRST_AXIS; at < stride; at++) hash = mix(hash, points[start + at]);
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
