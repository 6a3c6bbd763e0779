import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Counts } from '../program.js';
import type { Moves } from './moves.js';
import { FIRST_AXIS, LOSS, type Table, VALUE } from './table.js';

const LEAF_SIZE = 12;
/** Most queries have little left to lose, so a split by loss prunes more than its width suggests. */
const LOSS_WEIGHT = 3;
const SAMPLES = 8;

/** A k-d tree over a table, which finds the points that complete a solution. */
export class BoxTree {
  /** Boxes and points looked at. */
  work = 0;
  /** For each node: the highest value, the lowest loss, and the lowest and highest of each coordinate. */
  private boxes = new Float64Array(0);
  /** For each node: its second child, as the first follows it, or for a leaf the complement of its first point; and where its points end. */
  private links = new Int32Array(0);
  private readonly stack: number[] = [];

  static bytesPerPoint = (axes: number): number => Math.ceil(((16 * axes + 40) * 4) / LEAF_SIZE);

  constructor(
    private readonly table: Table,
    private readonly moves: Moves,
  ) {}

  /** Reorders the table. */
  *build(gap: number, run: Run<Counts>): Steps {
    const { prices, widths, scales } = this.moves;
    // An axis matters by how little of it a solution may leave unused.
    const weights = [
      LOSS_WEIGHT,
      ...prices.map((price, axis) =>
        Math.max(price, (gap + 1e-3) / (Math.min(widths[axis], 4 * scales[axis]) + 0.01)),
      ),
    ];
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
      if (run.spend(20 + to - from)) yield;
    }
    this.links = new Int32Array(links);
    this.boxes = new Float64Array(links.length * (this.moves.axes + 1));
    for (let node = (links.length >> 1) - 1; node >= 0; node--) {
      this.enclose(node);
      if (run.spend(LEAF_SIZE >> 1)) yield;
    }
  }

  /**
   * Calls `found` with each point that has `value` or more, fits `room` from `start` on, and may lose no more
   * than `gap` with the room that it leaves. `found` returns how much more value is wanted from then on.
   */
  query(
    room: Float64Array,
    start: number,
    gap: number,
    value: number,
    found: (position: number) => number,
  ): void {
    const { boxes, links, stack } = this;
    const { points, stride } = this.table;
    const { axes, prices, widths } = this.moves;
    const boxSize = 2 * axes + 2;
    let work = 0;
    let depth = 0;
    for (let node = 0; ; node = stack[--depth]) {
      descent: for (; ; node++) {
        work++;
        let box = node * boxSize;
        let left = gap - boxes[box + 1];
        if (boxes[box] < value || left < 0) break;
        for (let axis = 0; axis < axes; axis++) {
          box += 2;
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
        for (let position = ~link, end = links[2 * node + 1]; position < end; position++) {
          const point = position * stride;
          if (points[point + VALUE] < value) continue;
          let axis = 0;
          for (; axis < axes; axis++) {
            const unused = room[start + axis] - points[point + FIRST_AXIS + axis];
            if (unused < 0 || unused > widths[axis]) break;
          }
          if (axis === axes) value += found(position);
        }
        break;
      }
      if (depth === 0) break;
    }
    this.work += work;
  }

  /** Partitions points at the mean of the number in which a sample of them is widest. */
  private split(from: number, to: number, weights: readonly number[]): number {
    const { points, stride } = this.table;
    const step = Math.max(1, Math.floor((to - from) / (to - from > 500 ? 8 * SAMPLES : SAMPLES))) | 1;
    let [key, widest, mean] = [LOSS, -1, 0];
    for (let number = LOSS; number < stride; number++) {
      const first = points[from * stride + number];
      let sum = 0;
      let squares = 0;
      let count = 0;
      for (let position = from; position < to; position += step, count++) {
        const offset = points[position * stride + number] - first;
        sum += offset;
        squares += offset * offset;
      }
      const width = (squares - (sum * sum) / count) * weights[number - LOSS] ** 2;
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

  private enclose(node: number): void {
    const { boxes, links } = this;
    const { points, stride } = this.table;
    const boxSize = 2 * this.moves.axes + 2;
    const box = node * boxSize;
    const link = links[2 * node];
    if (link >= 0) {
      const [first, second] = [box + boxSize, link * boxSize];
      boxes[box] = Math.max(boxes[first], boxes[second]);
      boxes[box + 1] = Math.min(boxes[first + 1], boxes[second + 1]);
      for (let at = 2; at < boxSize; at += 2) {
        boxes[box + at] = Math.min(boxes[first + at], boxes[second + at]);
        boxes[box + at + 1] = Math.max(boxes[first + at + 1], boxes[second + at + 1]);
      }
      return;
    }
    for (let number = 0; number < stride; number += number === VALUE ? LOSS : 1) {
      let lowest = Infinity;
      let highest = -Infinity;
      for (let at = ~link * stride + number; at < links[2 * node + 1] * stride; at += stride) {
        if (points[at] < lowest) lowest = points[at];
        if (points[at] > highest) highest = points[at];
      }
      if (number === VALUE) boxes[box] = highest;
      else if (number === LOSS) boxes[box + 1] = lowest;
      else {
        boxes[box + 2 * (number - LOSS)] = lowest;
        boxes[box + 2 * (number - LOSS) + 1] = highest;
      }
    }
  }
}
