import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Counts } from '../program.js';
import type { Moves } from './moves.js';
import { FIRST_AXIS, LOSS, type Table, VALUE } from './table.js';

const LEAF_SIZE = 12;
/** How much the spread of the values, and of the losses, counts beside that of a priced axis. */
const VALUE_WEIGHT = 0.3;
const LOSS_WEIGHT = 3;
const SAMPLES = 8;

/** What a point has to meet to complete a solution. */
export interface Query {
  /** The room that is left along each axis, from `start` on. */
  readonly room: Float64Array;
  start: number;
  /** What the point and the room that it leaves may lose. */
  gap: number;
  /** A point that fits has no more value and loss together, by the bound of the relaxation. */
  ceiling: number;
  /** The least value of an improvement. */
  value: number;
  found(position: number): void;
}

/** A k-d tree over a table. */
export class BoxTree {
  /** Boxes and points looked at. */
  work = 0;
  /** For each node: the highest value, the lowest value with loss, the lowest loss, and each coordinate's range. */
  private boxes = new Float64Array(0);
  /**
   * For each node: its second child, as the first follows it, or for a leaf the complement of its first point;
   * and where its points end.
   */
  private links = new Int32Array(0);
  private readonly stack: number[] = [];

  static bytesPerPoint({ axes }: Moves): number {
    return Math.ceil(((16 * axes + 48) * 4) / LEAF_SIZE);
  }

  constructor(
    private readonly table: Table,
    private readonly moves: Moves,
  ) {}

  /** Reorders the table. */
  *build(gap: number, run: Run<Counts>): Steps {
    const { prices, widths, scales } = this.moves;
    // An axis matters by how little of it a solution may leave unused.
    const byAxis = prices.map((price, axis) =>
      Math.max(price, (gap + 1e-3) / (Math.min(widths[axis], 4 * scales[axis]) + 0.01)),
    );
    const weights = new Float64Array([0, VALUE_WEIGHT, LOSS_WEIGHT, ...byAxis]);
    const links: number[] = [];
    const pending = [-1, 0, this.table.size];
    while (pending.length > 0) {
      const to = pending.pop() as number;
      const from = pending.pop() as number;
      const parent = pending.pop() as number;
      const node = links.length >> 1;
      if (parent >= 0) links[2 * parent] = node;
      links.push(~from, to);
      if (to - from <= LEAF_SIZE) continue;
      const middle = this.split(from, to, weights);
      pending.push(node, middle, to, -1, from, middle);
      if (run.spend(10 + ((to - from) >> 1))) yield;
    }
    this.links = new Int32Array(links);
    this.boxes = new Float64Array((links.length >> 1) * (2 * this.moves.axes + 3));
    for (let node = (links.length >> 1) - 1; node >= 0; node--) {
      if (links[2 * node] < 0) this.encloseLeaf(node);
      else this.encloseChildren(node);
      if (run.spend(LEAF_SIZE >> 1)) yield;
    }
  }

  /** Tells the query of every point that meets it. */
  search(query: Query): void {
    const { boxes, links, stack } = this;
    const { axes, prices, widths } = this.moves;
    const { room, start, gap, ceiling } = query;
    const boxSize = 2 * axes + 3;
    let floor = Math.max(query.value, ceiling - gap);
    let work = 0;
    let depth = 0;
    for (let node = 0; ; node = stack[--depth]) {
      descent: for (; ; node++) {
        work++;
        let box = node * boxSize;
        if (boxes[box] < floor || boxes[box + 1] > ceiling) break;
        let left = gap - boxes[box + 2];
        if (left < 0) break;
        box += 3;
        for (let axis = 0; axis < axes; axis++, box += 2) {
          const free = room[start + axis];
          if (boxes[box] > free) break descent;
          const unused = free - boxes[box + 1];
          if (unused > 0 && ((left -= prices[axis] * unused) < 0 || unused > widths[axis])) break descent;
        }
        const link = links[2 * node];
        if (link >= 0) {
          stack[depth++] = link;
          continue;
        }
        work += 2;
        this.searchLeaf(query, ~link, links[2 * node + 1]);
        if (query.value > floor) floor = query.value;
        break;
      }
      if (depth === 0) break;
    }
    this.work += work;
  }

  private searchLeaf(query: Query, from: number, to: number): void {
    const { points, stride } = this.table;
    const { axes, widths } = this.moves;
    const { room, start } = query;
    for (let position = from; position < to; position++) {
      const point = position * stride;
      if (points[point + VALUE] < query.value) continue;
      let axis = 0;
      for (; axis < axes; axis++) {
        const unused = room[start + axis] - points[point + FIRST_AXIS + axis];
        if (unused < 0 || unused > widths[axis]) break;
      }
      if (axis === axes) query.found(position);
    }
  }

  /** Partitions points at the mean of the number in which a sample of them is widest. */
  private split(from: number, to: number, weights: Float64Array): number {
    const { points, stride } = this.table;
    const step = Math.floor((to - from) / (to - from > 500 ? 8 * SAMPLES : SAMPLES)) | 1;
    let key = VALUE;
    let widest = -1;
    let mean = 0;
    for (let number = VALUE; number < stride; number++) {
      const first = points[from * stride + number];
      let sum = 0;
      let squares = 0;
      let count = 0;
      for (let position = from; position < to; position += step, count++) {
        const offset = points[position * stride + number] - first;
        sum += offset;
        squares += offset * offset;
      }
      const width = (squares - (sum * sum) / count) * weights[number] * weights[number];
      if (width <= widest) continue;
      key = number;
      widest = width;
      mean = first + sum / count;
    }
    let left = from * stride;
    for (let right = (to - 1) * stride; ;) {
      while (left <= right && points[left + key] < mean) left += stride;
      while (left < right && points[right + key] >= mean) right -= stride;
      if (left >= right) break;
      for (let at = 0; at < stride; at++) {
        const number = points[left + at];
        points[left + at] = points[right + at];
        points[right + at] = number;
      }
    }
    const middle = left / stride;
    return middle > from && middle < to ? middle : (from + to) >> 1;
  }

  private encloseChildren(node: number): void {
    const { boxes } = this;
    const boxSize = 2 * this.moves.axes + 3;
    const box = node * boxSize;
    const first = box + boxSize;
    const second = this.links[2 * node] * boxSize;
    for (let at = 0; at < boxSize; at++) {
      const isHighest = at % 2 === 0 && at !== 2;
      const takesFirst = boxes[first + at] > boxes[second + at] === isHighest;
      boxes[box + at] = boxes[(takesFirst ? first : second) + at];
    }
  }

  private encloseLeaf(node: number): void {
    const { boxes, links } = this;
    const { points, stride } = this.table;
    const box = node * (2 * this.moves.axes + 3);
    const from = ~links[2 * node] * stride;
    const to = links[2 * node + 1] * stride;
    boxes[box] = -Infinity;
    boxes[box + 1] = boxes[box + 2] = Infinity;
    for (let at = from; at < to; at += stride) {
      boxes[box] = Math.max(boxes[box], points[at + VALUE]);
      boxes[box + 1] = Math.min(boxes[box + 1], points[at + VALUE] + points[at + LOSS]);
      boxes[box + 2] = Math.min(boxes[box + 2], points[at + LOSS]);
    }
    for (let number = FIRST_AXIS, range = box + 3; number < stride; number++, range += 2) {
      let lowest = Infinity;
      let highest = -Infinity;
      for (let at = from + number; at < to; at += stride) {
        if (points[at] < lowest) lowest = points[at];
        if (points[at] > highest) highest = points[at];
      }
      boxes[range] = lowest;
      boxes[range + 1] = highest;
    }
  }
}
