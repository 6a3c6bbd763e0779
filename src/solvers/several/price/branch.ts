import { type Column, fits } from './column.js';
import { capOn, copyOf, type Node, withCap, withTaken } from './node.js';
import type { Simplex } from './simplex.js';

/** A level this near to a whole number counts as whole. */
const WHOLE = 1e-4;

/** A factor on each candidate's score, by which one search differs from another. */
export type Noise = () => number;

// Each of these returns the two children of a node, the more promising one last.

/** On how many copies of an item are taken, if the linear program takes a fraction of any. */
export function branchOnItem(
  node: Node,
  { rows }: Simplex,
  itemCount: number,
  noise: Noise,
): Node[] | undefined {
  let best = -1;
  let highest = 0;
  for (let item = 0; item < itemCount; item++) {
    const { level } = rows[item];
    const fraction = Math.abs(level - Math.round(level));
    if (!(fraction > WHOLE && level > node.min[item] && level < node.max[item])) continue;
    const score = fraction * noise();
    if (score <= highest) continue;
    best = item;
    highest = score;
  }
  if (best < 0) return undefined;
  const { level } = rows[best];
  const [fewer, more] = [copyOf(node), copyOf(node)];
  fewer.max[best] = Math.floor(level);
  more.min[best] = Math.ceil(level);
  return level % 1 < 0.5 ? [more, fewer] : [fewer, more];
}

/** On whether at least `level` bags are filled like this, or at least one. */
export function branchOnColumn(node: Node, column: Column, level = 1): Node[] {
  const repeat = column.rows.reduce(
    (most, row, at) => Math.min(most, Math.floor(node.max[row] / column.counts[at])),
    Math.min(capOn(node.caps, column), Math.max(1, Math.floor(level + WHOLE))),
  );
  return [withCap(node, column, repeat - 1), withTaken(node, column, repeat)];
}

/** On the column that the linear program uses most, if it uses any. */
export function branchOnLeader(node: Node, { columns }: Simplex, noise: Noise): Node[] | undefined {
  let best: { column: Column; level: number } | undefined;
  let highest = 0;
  for (const variable of columns) {
    if (!(variable.level > WHOLE && variable.upper > 0 && fits(variable.column, node.max))) continue;
    const score = variable.level * noise();
    if (score <= highest) continue;
    best = variable;
    highest = score;
  }
  return best && branchOnColumn(node, best.column, best.level);
}
