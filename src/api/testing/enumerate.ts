import fc from 'fast-check';

/** Every selection that obeys a problem's rules, best first. Amounts have at most one decimal. */
export function enumerate({ items, capacity, goal = 'pack', groupRule = 'at-most-one' }, unlimited = 0) {
  const tenths = (amount) => Math.round(Number(amount) * 10);
  const groups = [...new Set(items.flatMap(({ group }) => group ?? []))];
  const found = [];
  const descend = (counts, weight, value) => {
    const item = items[counts.length];
    if (item) {
      const least = item.min ?? 0;
      const most = item.max === 'unlimited' ? unlimited : (item.max ?? Math.max(1, least));
      for (let count = least; count <= most; count++) {
        descend(
          [...counts, count],
          weight + count * tenths(item.weight),
          value + count * tenths(item.value ?? item.weight),
        );
      }
      return;
    }
    const excess = weight - Number((capacity * 10).toFixed(3));
    if ((excess > 0 && goal !== 'cover') || (excess < 0 && goal !== 'pack')) return;
    for (const group of groups) {
      const taken = counts.reduce(
        (sum, count, index) => (items[index].group === group ? sum + count : sum),
        0,
      );
      if ((taken > 1 && groupRule !== 'at-least-one') || (taken < 1 && groupRule !== 'at-most-one')) return;
    }
    found.push({ counts, weight: weight / 10, value: value / 10 });
  };
  descend([], 0, 0);
  return found.sort((a, b) => (goal === 'cover' ? a.value - b.value : b.value - a.value));
}

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const shape = {
  goal: fc.constantFrom('pack', 'cover', 'match'),
  groupRule: fc.constantFrom('at-most-one', 'exactly-one', 'at-least-one'),
};

const limits = fc.oneof(
  { weight: 6, arbitrary: fc.constant({}) },
  { weight: 3, arbitrary: between(0, 4).map((max) => ({ max })) },
  { weight: 1, arbitrary: fc.constantFrom({ min: 1 }, { min: 1, max: 3 }, { min: 2 }) },
);

/** Every shape in any mix, with zero, negative and decimal numbers. */
export const mixedProblems = fc
  .tuple(fc.constantFrom(0, 0, -6), fc.constantFrom(1, 1, 10), fc.boolean(), fc.constantFrom(0, 1, 2, 3))
  .chain(([lowest, divisor, valued, groupCount]) => {
    const amount = between(lowest, 12).map((units) => units / divisor);
    const group = groupCount
      ? sometimes(
          between(1, groupCount).map((n) => `group ${n}`),
          4,
        )
      : fc.constant(undefined);
    const item = fc
      .tuple(amount, valued ? amount : fc.constant(undefined), group, limits)
      .map(([weight, value, group, copies]) => ({ weight, value, group, ...copies }));
    const capacity = fc
      .tuple(between(2 * lowest, 36), fc.constantFrom(0, 0, 0, 0, 0.5))
      .map(([units, half]) => (units + half) / divisor);
    return fc.record({ ...shape, capacity, items: fc.array(item, { maxLength: 8, size: 'max' }) });
  });

/** Few items with tiny weights, so that 60 copies are as good as unlimited ones. */
export const unlimitedProblems = fc.record({
  ...shape,
  capacity: between(-6, 9),
  items: fc.array(
    fc.record({
      weight: between(-3, 4),
      value: between(-4, 4),
      max: fc.constantFrom('unlimited', 'unlimited', 2),
      min: fc.constantFrom(0, 0, 1),
      group: sometimes(fc.constant('group')),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});
