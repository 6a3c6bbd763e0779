import type { Instance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import { divideWeights } from '../reduce/common-divisor.js';
import { fixByBounds } from '../reduce/fix-by-bounds.js';
import { unreduced } from '../reduce/reduction.js';
import type { Run } from '../run.js';
import { RatioOrder } from '../shared/ratio-order.js';
import { identity, itemsWhere, subset } from '../shared/sort.js';
import { Expansion } from './expansion.js';
import { latticeBound, latticeOf, linesOf } from '../shared/lattice.js';

/** Tightens the bound by what the items that are still free have in common. It sharpens as they get fewer. */
export function* proveByDivisibility(instance: Instance, order: RatioOrder, run: Run, effort: number): Steps {
  yield;
  const { instance: free, fixedValue } = divideWeights(fixByBounds(unreduced(instance), run.best, order));
  yield;
  const freeOrder = free === instance ? order : new RatioOrder(free);
  run.prove(fixedValue + freeOrder.bound);
  if (run.spend(instance.weights.length + 2 * free.weights.length)) yield;
  if (run.proved || freeOrder.breakAt === free.weights.length) return;

  const lattice = latticeOf(free);
  if (!lattice) return;
  yield;
  const prove = (topLine?: number): void =>
    run.prove(fixedValue + latticeBound(lattice, freeOrder, free.capacity, run.best - fixedValue, topLine));
  prove();
  if (run.proved || effort < 4 * free.weights.length * run.tuning.patience) return;
  // Where the items lie on few lines, it is cheap to find the highest line that any selection reaches.
  const lines = linesOf(free, lattice);
  if (lines) prove(yield* mostLines({ ...free, values: lines }, run, effort));
}

/** A knapsack of its own, with line numbers for values. They are small, so its state list stays short. */
function* mostLines(lines: Instance, run: Run, effort: number): Steps<number> {
  const rising = subset(
    lines,
    itemsWhere(identity(lines.values.length), (item) => lines.values[item] > 0),
    lines.capacity,
  );
  yield;
  const inner = run.inner(0);
  const expansion = new Expansion(rising, inner);
  while (!expansion.exhausted && inner.work < effort) yield* expansion.widen();
  run.spend(inner.work);
  return expansion.exhausted ? inner.best : Math.max(inner.best, expansion.bound());
}
