import type { Pattern, Plan, SeveralInstance } from '../instance.js';
import { type Column, fits, sameColumn } from './column.js';

/** At most `most` further bags are filled like this. */
export interface Cap {
  readonly column: Column;
  readonly most: number;
}

/** The bags that are filled already, latest first. */
export interface Filled {
  readonly column: Column;
  readonly repeat: number;
  readonly before?: Filled;
}

/** What remains of an instance at one point of the search. */
export interface Node {
  /** The least and the most that may still be used of each row. */
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly value: number;
  readonly filled?: Filled;
  caps: readonly Cap[];
  /** The most room that a plan which reaches the target can leave unused in the remaining bags. */
  slack: number;
  /** Every column that such a plan could use, once they are few enough to list. */
  columns?: readonly Column[];
}

export function rootOf({ min, max, counts }: SeveralInstance): Node {
  const size = min.length + counts.length;
  const [least, most] = [new Float64Array(size), new Float64Array(size)];
  least.set(min);
  most.set(max);
  most.set(counts, max.length);
  return {
    min: least,
    max: most,
    value: 0,
    filled: undefined,
    caps: [],
    slack: Infinity,
    columns: undefined,
  };
}

export function remainder(instance: SeveralInstance, { min, max }: Node): SeveralInstance {
  const items = instance.weights.length;
  return {
    ...instance,
    min: min.subarray(0, items),
    max: max.subarray(0, items),
    counts: max.subarray(items),
  };
}

export function capOn(caps: readonly Cap[], column: Column): number {
  for (const cap of caps) if (sameColumn(cap.column, column)) return cap.most;
  return Infinity;
}

export const copyOf = (node: Node): Node => ({ ...node, min: node.min.slice(), max: node.max.slice() });

/** The node in which `repeat` more bags are filled like this. */
export function withTaken(node: Node, column: Column, repeat: number): Node {
  const { min, max } = copyOf(node);
  column.rows.forEach((row, at) => {
    min[row] = Math.max(0, min[row] - repeat * column.counts[at]);
    max[row] -= repeat * column.counts[at];
  });
  return {
    min,
    max,
    value: node.value + repeat * column.value,
    filled: { column, repeat, before: node.filled },
    caps: node.caps
      .filter((cap) => fits(cap.column, max))
      .map((cap) => (sameColumn(cap.column, column) ? { column, most: cap.most - repeat } : cap)),
    slack: node.slack - repeat * column.waste,
    columns: node.columns,
  };
}

/** The node in which at most `most` more bags are filled like this. */
export function withCap(node: Node, column: Column, most: number): Node {
  const others = node.caps.filter((cap) => !sameColumn(cap.column, column));
  return { ...copyOf(node), caps: [...others, { column, most }] };
}

export function planOf(filled: Filled | undefined, itemCount: number): Plan {
  const plan: Pattern[] = [];
  for (let next = filled; next; next = next.before) {
    const { rows, counts } = next.column;
    const pieces = rows.slice(1).map((item, at) => ({ item, count: counts[at + 1] }));
    plan.push({ stock: rows[0] - itemCount, repeat: next.repeat, pieces });
  }
  return plan;
}
