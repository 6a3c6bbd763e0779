import type { Instance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { LinearBound } from '../shared/linear-bound.js';
import { byRatio, sortedIndexes, subset } from '../shared/sort.js';
import { type Relevance, Table, type TableSpec } from './table.js';

/** One way to lay a knapsack out as a table, and to read a cell back. */
export interface Layout {
  spec(sorted: Instance, valueBound: number): Omit<TableSpec, 'items'>;
  valueOf(index: number, gain: number): number;
  roomOf(index: number, gain: number, capacity: number): number;
}

/** The exact table DP. With the best ratios first, the bound soon rules out both ends of each row. */
export function* solveByTable(instance: Instance, run: Run, { spec, valueOf, roomOf }: Layout): Steps {
  const { capacity } = instance;
  run.claim(44 * instance.weights.length);
  const items = yield* sortedIndexes(instance.weights.length, byRatio(instance));
  run.trace?.({ type: 'order', items: [...items] });
  const rest = new LinearBound(instance, items);
  const valueBound = rest.within(capacity);
  run.prove(valueBound);
  yield;
  const sorted = subset(instance, items, capacity);
  yield;

  const matters = (index: number, gain: number): boolean =>
    valueOf(index, gain) + rest.within(roomOf(index, gain, capacity)) > run.best;
  const relevance: Relevance = (stage) => {
    rest.remove(items[stage]);
    return matters;
  };
  const table = new Table({ items, ...spec(sorted, valueBound) }, run);
  const row = yield* table.fill(run.tuning.trimRows ? relevance : undefined);

  let optimum = -Infinity;
  let cell = 0;
  yield* row.forEach((index, gain) => {
    if (valueOf(index, gain) <= optimum) return;
    optimum = valueOf(index, gain);
    cell = index;
  });
  run.prove(optimum);
  if (optimum <= run.best) return;
  const chosen = yield* table.recover(cell);
  run.offer(optimum, () => chosen);
}
