import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../problem/steps.js';
import { newRun, runs } from '../testing/harness.js';
import { reachableValues } from './choice-divisibility.js';
import { cheapestRoute } from './choice-remainders.js';
import { relax } from './relaxation.js';
import { openStages } from './stages.js';

const pair = fc.tuple(fc.integer({ min: 2, max: 30 }), fc.integer({ min: -5, max: 40 }));
const group = fc.tuple(
  fc.boolean(),
  fc.array(fc.tuple(fc.nat(2), fc.integer({ min: -1, max: 3 })), { minLength: 1, maxLength: 3 }),
);

/** Options are multiples of three items. Each comes with all its selections. */
const instances = fc
  .tuple(
    fc.tuple(pair, pair, pair),
    fc.array(group, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    fc.nat(),
    fc.nat(9),
  )
  .map(([bases, groups, exact, pick, slack]) => {
    const lists = groups.map(([, options]) =>
      options.map(([base, times]) => bases[base].map((amount) => amount * times + 0)),
    );
    const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
    const totals = lists.reduce(
      (sums, options, at) => {
        const choices = groups[at][0]
          ? options.reduce((sets, option) => [...sets, option, ...sets.map((set) => add(set, option))], [])
          : options;
        return sums.flatMap((sum) => choices.map((choice) => add(sum, choice)));
      },
      [[0, 0]],
    );
    const capacity = totals[pick % totals.length][0] + (exact ? 0 : slack);
    const instance = {
      weights: Float64Array.from(lists.flat(), ([weight]) => weight),
      values: Float64Array.from(lists.flat(), ([, value]) => value),
      starts: Int32Array.from([...lists, []], (_, at) => lists.slice(0, at).flat().length),
      several: Uint8Array.from(groups, ([several]) => Number(several)),
      capacity,
      exact,
    };
    const allowed = totals.filter(([weight]) => (exact ? weight === capacity : weight <= capacity));
    return { instance, optimum: Math.max(...allowed.map(([, value]) => value)) };
  });

test('the remainder bound holds, and often beats the linear one', () => {
  let tighter = 0;
  fc.assert(
    fc.property(instances, fc.constantFrom(1, 4, 1000), ({ instance, optimum }, shortBy) => {
      const run = newRun({ best: optimum - shortBy });
      const relaxation = finish(relax(instance));
      const stages = finish(openStages(instance, relaxation, run.best + 1, false));
      const bound = finish(cheapestRoute(instance, relaxation, stages, Infinity, run))?.bound ?? Infinity;
      expect(bound).toBeGreaterThanOrEqual(optimum);
      expect(reachableValues(instance)(optimum)).toBe(optimum);
      if (bound < relaxation.bound) tighter++;
    }),
    runs(4000),
  );
  expect(tighter).toBeGreaterThan(400);
});
