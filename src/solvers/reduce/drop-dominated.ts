import { inChunks, type Steps } from '../../problem/steps.js';
import { byWeight, itemsWhere, sortedIndexes } from '../shared/sort.js';
import { fixItems, type Reduction } from './reduction.js';

/**
 * Some optimum takes an item only along with all that dominate it: no heavier, and worth no less.
 * So an item that does not fit beside those can go. The rest come out by rising weight.
 */
export function* dropDominated(reduction: Reduction): Steps<Reduction> {
  const { weights, values, capacity } = reduction.instance;
  const size = weights.length;
  const rising = yield* sortedIndexes(size, byWeight(reduction.instance));
  const byValue = yield* sortedIndexes(size, (a, b) => values[rising[b]] - values[rising[a]]);

  // A Fenwick tree over the positions by weight, filled by falling value.
  const tree = new Float64Array(size + 1);
  const fits = new Uint8Array(size);
  yield* inChunks(size, (from, to) => {
    for (let rank = from; rank < to; rank++) {
      const at = byValue[rank];
      for (let node = at + 1; node <= size; node += node & -node) tree[node] += weights[rising[at]];
      let together = 0;
      for (let node = at + 1; node > 0; node -= node & -node) together += tree[node];
      fits[at] = Number(together <= capacity);
    }
  });
  return fixItems(
    reduction,
    [],
    itemsWhere(rising, (_, at) => fits[at] === 1),
  );
}
