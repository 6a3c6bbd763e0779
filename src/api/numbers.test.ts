import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatDecimal } from '../problem/decimal.js';
import { KnapsackError } from '../problem/errors.js';
import { runs } from '../solvers/testing/harness.js';
import { solve } from './solve.js';

const itemsOf = (...pairs) => pairs.map(([weight, value]) => ({ weight, value }));
const codesOf = ({ notices }) => notices.map(({ code }) => code);

describe('numbers with more digits than a double can add up', () => {
  test('values are rounded, with a warning that states the loss', async () => {
    const result = await solve({
      capacity: 2,
      items: itemsOf([1, 61.338094075520836], [1, 56.709524972098215], [1, 9.615789313065378]),
    });
    expect(result).toMatchObject({
      status: 'optimal',
      counts: [1, 1, 0],
      value: Number('118.047619047619051'),
    });
    expect(result.warnings[0]).toMatch(/loses at most [\d.]+e-13/);
  });

  test('a selection is not optimal where rounding has wiped out the values that decide', async () => {
    const items = itemsOf([1, 1e20], [1, 2.5], [1, 1.5]);
    const result = await solve({ goal: 'cover', capacity: 1, items });
    expect(result.status).toBe('feasible');
    expect(result.bound).toBeLessThanOrEqual(1.5);
    expect(codesOf(result)).toEqual(['values-rounded']);
    expect((await solve({ capacity: 1, items })).status).toBe('optimal');
  });

  test('a result that rounding leaves without a selection says why', async () => {
    const items = ['1.00000000000000000001', '1.00000000000000000002'].map((weight, value) => ({
      weight,
      value,
      group: 'one',
    }));
    const result = await solve({
      groupRule: 'exactly-one',
      capacity: '1.00000000000000000001',
      items: [...items, { weight: '1e-20', value: 1 }],
    });
    expect(result.status).not.toBe('optimal');
    expect(codesOf(result)).toContain('weights-rounded');
  });

  test('a lenient optimum that really fits is the optimum', async () => {
    const result = await solve({
      capacity: 100,
      items: itemsOf([61.338094075520836, 5], [30.709524972098215, 4], [49.615789313065378, 3]),
    });
    expect(result).toMatchObject({ status: 'optimal', counts: [1, 1, 0], warnings: [] });
  });

  test('one that is a hair too heavy is never given', async () => {
    const result = await solve({
      capacity: 1,
      items: itemsOf(['0.50000000000000000001', 10], ['0.5', 10], ['0.25', 1]),
    });
    expect(result).toMatchObject({ status: 'feasible', value: 11, bound: 20 });
    expect(codesOf(result)).toEqual(['weights-rounded']);
  });

  test('a match among such amounts is found, ruled out, or left open, but never denied wrongly', async () => {
    const items = itemsOf(['61.3380940755208361'], ['30.7095249720982152'], ['49.6157893130653784']);
    const statusAt = async (capacity) => (await solve({ goal: 'match', capacity, items })).status;
    expect(await statusAt('92.0476190476190513')).toBe('optimal');
    expect(await statusAt('95')).toBe('infeasible');
    expect(await statusAt('92.0476190476190514')).toBe('unknown');
  });

  test('whatever the digits, the answer fits and the bound holds', async () => {
    const units = fc
      .tuple(fc.integer({ min: -2, max: 6 }), fc.integer({ min: -2, max: 2 }))
      .map(([a, b]) => BigInt(a) * 10n ** 20n + BigInt(b));
    const spell = (amount) => formatDecimal({ units: amount, places: 20 });
    const goals = fc.constantFrom('pack', 'cover', 'match');
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(units, fc.option(fc.integer({ min: -3, max: 9 }))), { maxLength: 7 }),
        units,
        goals,
        async (pairs, limit, goal) => {
          const totals = (taken) =>
            pairs
              .filter((_, at) => taken(at))
              .reduce(
                ([w, v], [weight, value]) => [w + weight, v + (value ?? Number(spell(weight)))],
                [0n, 0],
              );
          const fits = ([weight]) =>
            (weight <= limit || goal === 'cover') && (weight >= limit || goal === 'pack');
          const sign = goal === 'cover' ? -1 : 1;
          const all = Array.from({ length: 2 ** pairs.length }, (_, bits) =>
            totals((at) => (bits >> at) & 1),
          );
          const optimum = Math.max(...all.filter(fits).map(([, value]) => sign * value));

          const items = pairs.map(([weight, value]) => ({ weight: spell(weight), value }));
          const { status, counts, value, bound } = await solve({ goal, items, capacity: spell(limit) });
          if (status === 'infeasible') return void expect(optimum).toBe(-Infinity);
          expect(sign * bound).toBeGreaterThanOrEqual(optimum - 1e-9);
          if (status !== 'unknown') expect(fits(totals((at) => counts[at]))).toBe(true);
          if (status === 'optimal') expect(sign * value).toBeCloseTo(optimum, 9);
        },
      ),
      runs(3000),
    );
  });
});

describe('large whole numbers', () => {
  test('are divided by their common divisor', async () => {
    const result = await solve({
      capacity: 5.5e20,
      items: itemsOf([3e20, 4e25], [2e20, 3e25], [4e20, 6e25]),
    });
    expect(result).toMatchObject({ status: 'optimal', counts: [1, 1, 0], value: 7e25, warnings: [] });
  });

  test('do no harm in an item that cannot fit, in the capacity, or in the stock', async () => {
    expect((await solve({ capacity: 3, items: itemsOf([1e300, 1e300], [3, 1]) })).counts).toEqual([0, 1]);
    expect((await solve({ capacity: 1e300, items: itemsOf([2, 1], [3, 1]) })).counts).toEqual([1, 1]);
    expect((await solve({ capacity: 7000, items: [{ weight: 1001, max: 2 ** 53 - 1 }] })).counts).toEqual([
      6,
    ]);
  });
});

test.each([
  [undefined, {}, 'invalid-problem', 'needs a list of items'],
  [{ capacity: 1, items: [null] }, {}, 'invalid-item', 'Item 1 is null'],
  [{ items: [] }, {}, 'invalid-amount', 'the capacity is missing'],
  [
    { capacity: 1, items: [{ weight: 1 }, { name: 'Tent', weight: '4 kg' }] },
    {},
    'invalid-amount',
    'Item 2 ("Tent"): the weight is "4 kg". Give a number',
  ],
  [{ capacity: 1, items: [{ weight: 1, value: NaN }] }, {}, 'invalid-amount', 'the value is NaN'],
  [{ capacity: 1, items: [{ weight: '' }] }, {}, 'invalid-amount', 'the weight is ""'],
  [{ capacity: Infinity, items: [] }, {}, 'invalid-amount', 'the capacity is Infinity'],
  [{ capacity: '1e999999999', items: [] }, {}, 'amount-too-long', 'at most 100 digits'],
  [{ capacity: 1, items: [{ weight: 1, max: 1.5 }] }, {}, 'invalid-copies', 'max is 1.5'],
  [{ capacity: 1, items: [{ weight: 1, min: 3, max: 2 }] }, {}, 'min-above-max', 'min is 3 but max is 2'],
  [{ capacity: 1, items: [{ weight: 1, group: {} }] }, {}, 'invalid-group', 'as text'],
  [{ capacity: 1, items: [], goal: 'win' }, {}, 'invalid-option', 'one of pack, cover, match'],
  [{ capacity: 1, items: new Array(2_000_001) }, {}, 'too-many-items', 'over the limit'],
  [
    { capacity: 9e15, items: itemsOf([5e15 + 1, 1], [5e15, 1]) },
    {},
    'total-too-large',
    'Round them to a larger unit',
  ],
  [{ capacity: 1e30, items: [{ weight: 1, max: 'unlimited' }] }, {}, 'too-many-copies', 'Item 1'],
  [{ capacity: 1, items: [] }, { algorithms: ['magic'] }, 'invalid-option', '"magic"'],
  [{ capacity: 1e16, items: [{ weight: 1, min: 9e15, max: 'unlimited' }] }, {}, 'too-many-copies', 'Item 1'],
  [{ capacity: 1, items: [] }, null, 'invalid-option', 'options is null'],
  [{ capacity: 1, items: [] }, { signal: new AbortController() }, 'invalid-option', 'an AbortSignal'],
  [{ capacity: 1, items: [] }, { onProgress: true }, 'invalid-option', 'a function'],
  [{ capacity: 1, items: [] }, { epsilon: 0 }, 'invalid-option', 'epsilon is 0'],
  [{ capacity: 1, items: [] }, { timeLimitMs: -1 }, 'invalid-option', 'timeLimitMs is -1'],
])('bad input %# is refused with its place and cure', async (problem, options, code, text) => {
  const error = await solve(problem, options).catch((caught) => caught);
  expect(error).toBeInstanceOf(KnapsackError);
  expect(error.code).toBe(code);
  expect(error.message).toContain(text);
});
