import { seededRandom } from '../../../problem/random.js';

export const FAMILIES = ['uncorrelated', 'weakly-correlated', 'strongly-correlated', 'subset-sum'];

/** Bags of similar sizes that hold half the weight, as in the literature on the multiple knapsack. */
export function generateSeveral({ family, itemCount, bagCount, seed, range = 1000 }) {
  const random = seededRandom(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const valueOf = {
    uncorrelated: () => between(10, range),
    'weakly-correlated': (weight) => between(Math.max(1, weight - range / 10), weight + range / 10),
    'strongly-correlated': (weight) => weight + range / 100,
    'subset-sum': (weight) => weight,
  }[family];
  const weights = Array.from({ length: itemCount }, () => between(10, range));
  const total = weights.reduce((sum, weight) => sum + weight);
  for (;;) {
    const capacities = Array.from({ length: bagCount - 1 }, () =>
      between(Math.floor((0.4 * total) / bagCount), Math.floor((0.6 * total) / bagCount)),
    );
    const last = Math.floor(total / 2) - capacities.reduce((sum, capacity) => sum + capacity, 0);
    if (last < 10) continue;
    return {
      items: weights.map((weight) => ({ weight, value: valueOf(weight) })),
      bags: [...capacities, last].map((capacity) => ({ capacity })),
    };
  }
}
