import { bundlesOf } from '../../../problem/instance.js';
import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Plan, SeveralInstance } from '../instance.js';
import { type Column, makeColumn } from './column.js';
import type { Node } from './node.js';

/** Larger capacities are scaled down to fit, which leaves the table a valid bound. */
const CELLS = 400_000;
const LEAST_WIDTH = 512;
const MOST_WIDTH = 4096;
/** Steps of a walk between two yields. */
const SLICE = 20_000;

/** One pass over the ways to fill a bag. */
export interface Walk {
  /** Only columns that gain at least this much are visited. `visit` may raise it; Infinity ends the walk. */
  threshold: number;
  readonly effort: number;
  visit(column: () => Column, gain: number): unknown;
}

/**
 * For each item and each room, the most that this and the lighter items can gain over their prices. It leads a
 * depth-first walk straight to the best columns, or to all of those above a threshold.
 */
export class GainTable {
  private readonly cells: Float64Array;
  private width = 1;
  private unit = 1;
  private size = 0;
  private slack = 0;
  /** Of the items that are left, by falling weight. */
  private readonly items: Int32Array;
  private readonly weights: Float64Array;
  private readonly gains: Float64Array;
  private readonly copies: Float64Array;
  /** The weight of all copies from each position on. */
  private readonly weightFrom: Float64Array;

  constructor(
    private readonly instance: SeveralInstance,
    private readonly run: Run<Plan>,
  ) {
    const { patience } = run.tuning;
    const rows = instance.weights.length + 1;
    const exact = rows * ((instance.capacities.at(-1) ?? 0) + 1);
    const scaled = rows * Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, CELLS / rows));
    const cells = Math.ceil(
      exact <= CELLS * patience ? exact : Math.min(exact, 2 * rows + scaled * patience),
    );
    run.claim(8 * cells + 36 * rows);
    this.cells = new Float64Array(cells);
    this.items = new Int32Array(rows);
    [this.weights, this.gains, this.copies, this.weightFrom] = [0, 1, 2, 3].map(() => new Float64Array(rows));
  }

  *build({ max, slack }: Node, prices: Float64Array): Steps {
    const { instance, items, weights, gains, copies, weightFrom, cells } = this;
    const itemCount = instance.weights.length;
    const widest = instance.capacities.reduce(
      (most, room, bag) => (max[itemCount + bag] > 0 ? room : most),
      0,
    );
    let size = 0;
    for (let item = 0; item < itemCount; item++) {
      if (max[item] === 0 || instance.weights[item] > widest) continue;
      items[size] = item;
      weights[size] = instance.weights[item];
      gains[size] = instance.values[item] - prices[item];
      copies[size++] = Math.min(max[item], Math.floor(widest / instance.weights[item]));
    }
    const unit = (this.unit = Math.ceil((widest + 1) / Math.floor(cells.length / (size + 1))));
    const width = (this.width = Math.floor(widest / unit) + 1);
    this.size = size;
    this.slack = slack;
    weightFrom[size] = 0;
    // Scaled weights cannot tell how much room is left over.
    const last = cells.subarray(size * width, (size + 1) * width).fill(0);
    if (unit === 1) last.fill(-Infinity, slack + 1);
    for (let at = size - 1; at >= 0; at--) {
      weightFrom[at] = weightFrom[at + 1] + weights[at] * copies[at];
      cells.copyWithin(at * width, (at + 1) * width, (at + 2) * width);
      if (copies[at] === 1) addItem(cells, at * width, width, Math.floor(weights[at] / unit), gains[at]);
      else {
        for (const bundle of bundlesOf(copies[at])) {
          addItem(cells, at * width, width, Math.floor((bundle * weights[at]) / unit), bundle * gains[at]);
        }
      }
      if (this.run.spend(width >> 3)) yield;
    }
  }

  /** No column of this bag gains more. */
  top(bag: number): number {
    return this.cells[Math.floor(this.instance.capacities[bag] / this.unit)];
  }

  /** Visits the bag's columns that waste at most the slack. False if it ran out of effort. */
  *walk(bag: number, walk: Walk): Steps<boolean> {
    const path: Path = {
      positions: [],
      counts: [],
      rooms: [this.instance.capacities[bag]],
      gains: [0],
      at: 0,
      count: Infinity,
    };
    const slice = Math.min(SLICE, Math.ceil(walk.effort));
    for (let spent = 0; spent < walk.effort; spent += slice) {
      const left = this.advance(bag, walk, path, slice);
      if (this.run.spend(4 + ((slice - left) >> 1))) yield;
      if (left > 0) return true;
    }
    return false;
  }

  /** Takes a slice of steps. Returns how many are left over, which is more than 0 only at the end. */
  private advance(bag: number, walk: Walk, path: Path, steps: number): number {
    const { cells, width, unit, size, slack, weights, gains, copies, weightFrom } = this;
    const { positions, counts, rooms, gains: sums } = path;
    let { at, count } = path;
    const column = (): Column => this.columnAt(bag, path);
    for (; steps > 0; steps--) {
      const depth = positions.length;
      const room = rooms[depth];
      const needed = walk.threshold - sums[depth];
      while (at < size && weights[at] > room) at++;
      if (
        at === size ||
        room - weightFrom[at] > slack ||
        cells[at * width + Math.floor(room / unit)] < needed
      ) {
        if (depth === 0) return steps;
        at = positions.pop() as number;
        count = (counts.pop() as number) - 1;
      } else {
        count = copies[at] === 1 ? 1 : Math.min(count, copies[at], Math.floor(room / weights[at]));
        const rest = room - count * weights[at];
        if (rest - weightFrom[at + 1] > slack) count = 0;
        else if (count * gains[at] + cells[(at + 1) * width + Math.floor(rest / unit)] < needed) count--;
        else {
          positions.push(at);
          counts.push(count);
          rooms[depth + 1] = rest;
          const gain = (sums[depth + 1] = sums[depth] + count * gains[at]);
          if (rest <= slack && gain >= walk.threshold) {
            walk.visit(column, gain);
          }
          count = 0;
        }
      }
      if (count > 0) continue;
      at++;
      count = Infinity;
    }
    path.at = at;
    path.count = count;
    return 0;
  }

  private columnAt(bag: number, { positions, counts, rooms }: Path): Column {
    const { values } = this.instance;
    const rows = [values.length + bag];
    const copies = [1];
    let value = 0;
    for (let depth = 0; depth < positions.length; depth++) {
      const item = this.items[positions[depth]];
      rows.push(item);
      copies.push(counts[depth] | 0);
      value += counts[depth] * values[item];
    }
    this.run.work += 10 + rows.length;
    return makeColumn(rows, copies, value, rooms[positions.length]);
  }
}

/** The items taken so far with the room and the gain at each depth, and what to try next. */
interface Path {
  readonly positions: number[];
  readonly counts: number[];
  readonly rooms: number[];
  readonly gains: number[];
  at: number;
  count: number;
}

function addItem(cells: Float64Array, start: number, width: number, weight: number, gain: number): void {
  const shift = weight | 0;
  for (let cell = start + width - 1, end = start + shift; cell >= end; cell--) {
    const taken = cells[cell - shift] + gain;
    if (taken > cells[cell]) cells[cell] = taken;
  }
}
