import fc from 'fast-check';

export function instanceOf(problem) {
  const items = [...problem.items].sort((a, b) => b.weight - a.weight);
  const bags = [...problem.bags].sort((a, b) => a.capacity - b.capacity);
  return {
    weights: Float64Array.from(items, ({ weight }) => weight),
    values: Float64Array.from(items, ({ weight, value = weight }) => value),
    min: Float64Array.from(items, ({ min = 0 }) => min),
    max: Float64Array.from(items, ({ max = 1 }) => max),
    capacities: Float64Array.from(bags, ({ capacity }) => capacity),
    counts: Float64Array.from(bags, ({ count = 1 }) => count),
  };
}

/** Visits every way to take from `min` to `max` copies of each item within the room. */
function forEachLoad({ weights, values }, min, max, capacity, visit) {
  const copies = [...min];
  const descend = (item, room, value) => {
    if (room < 0) return;
    if (item === weights.length) return visit({ copies: [...copies], room, value });
    for (let count = min[item]; count <= max[item]; count++) {
      copies[item] = count;
      descend(item + 1, room - count * weights[item], value + count * values[item]);
    }
  };
  descend(0, capacity, 0);
}

/** Visits every selection for all the bags as one. */
export function forEachSelection(instance, visit) {
  const room = instance.capacities.reduce((sum, capacity, bag) => sum + capacity * instance.counts[bag], 0);
  forEachLoad(instance, instance.min, instance.max, room, visit);
}

/** Tries every load in every bag. -Infinity if there is no plan. */
export function bestValue(instance) {
  const { min, max, capacities, counts } = instance;
  const bags = [...capacities].flatMap((capacity, bag) => Array(counts[bag]).fill(capacity));
  const none = min.map(() => 0);
  const known = new Map();
  const bestFrom = (bag, left) => {
    if (bag === bags.length)
      return left.every((count, item) => max[item] - count >= min[item]) ? 0 : -Infinity;
    const key = `${bag} ${left}`;
    if (known.has(key)) return known.get(key);
    let best = -Infinity;
    forEachLoad(instance, none, left, bags[bag], ({ copies, value }) => {
      const rest = left.map((count, item) => count - copies[item]);
      best = Math.max(best, value + bestFrom(bag + 1, rest));
    });
    known.set(key, best);
    return best;
  };
  return bestFrom(0, [...max]);
}

const between = (min, max) => fc.noBias(fc.integer({ min, max }));

const item = (most) =>
  fc.record({
    weight: between(4, 30),
    worth: between(0, 30),
    max: between(1, most),
    required: between(-5, 2),
    nudge: between(0, 3),
  });
const bag = (most) => fc.record({ size: between(10, 55), count: between(1, most), nudge: between(0, 6) });
const listOf = (element, maxLength) => fc.array(element, { minLength: 1, maxLength, size: 'max' });

const VALUES = [({ worth }) => worth, ({ weight }) => weight, ({ weight }) => weight + 3, () => 1];

/** Single items or copies, with small numbers or with huge ones that differ only in their last digit. */
export const instances = fc
  .tuple(
    fc.oneof(
      fc.tuple(listOf(item(1), 9), listOf(bag(1), 4)),
      fc.tuple(listOf(item(5), 4), listOf(bag(3), 3)),
    ),
    fc.constantFrom(...VALUES),
    fc.constantFrom(1, 1, 1e12),
    fc.constantFrom(1, 1, 1e12),
  )
  .map(([[items, bags], valueOf, weightUnit, valueUnit]) => {
    const scaled = (amount, unit, nudge) => (unit > 1 ? amount * unit + nudge : amount);
    return instanceOf({
      items: items.map((each) => ({
        weight: scaled(each.weight, weightUnit, each.nudge),
        value: scaled(valueOf(each), valueUnit, each.worth % 3),
        min: Math.max(0, Math.min(each.max, each.required)),
        max: each.max,
      })),
      bags: bags.map(({ size, count, nudge }) => ({ capacity: scaled(size, weightUnit, nudge), count })),
    });
  });
