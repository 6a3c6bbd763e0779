import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { solve } from '../../api/solve.js';
import { FUZZ, SEED } from '../../solvers/testing/harness.js';
import { diceOf, obeys } from './testing/problems.js';

/** Too large for brute force, with amounts small enough for a floating-point solver. */
function midSized(seed) {
  const { between, oneOf, chance } = diceOf(seed);
  const [count, teams, linked, copies] = [between(25, 45), between(2, 6), oneOf(0, 0.2, 0.7), oneOf(1, 1, 4)];
  const link = (at) => (at > 0 && copies === 1 && chance(linked) ? [`x${between(0, at - 1)}`] : []);
  const items = Array.from({ length: count }, (_, at) => {
    const weight = between(5, 100);
    const fields = { Volume: between(-10, 100), Team: `T${at % teams}` };
    const value = weight + between(0, 90);
    return {
      name: `x${at}`,
      weight,
      value,
      max: between(1, copies),
      fields,
      needs: chance(0.4) ? link(at) : [],
      excludes: link(at),
    };
  });
  const capacity = between(10, 20) * count;
  const rules = [
    { total: 'Volume', max: capacity + between(-50, 50) },
    { total: 'weight', per: 'Team', max: Math.round((1.1 * capacity) / teams) },
    { per: 'Team', min: 1 },
    { min: Math.round(count / 4), max: Math.round(count / 4) + between(0, 1) },
  ].filter(() => chance(0.7));
  return { items, rules, capacity, goal: oneOf('pack', 'pack', 'cover') };
}

/** Written apart from the product's own linear form, so that it checks that too. */
function asLp({ items, rules, capacity, goal }) {
  const sum = (some, total) =>
    some
      .map((item) => `+ ${total ? (item[total] ?? item.fields[total]) : 1} ${item.name}`.replace('+ -', '- '))
      .join(' ');
  const rows = [`${sum(items, 'weight')} ${goal === 'pack' ? '<=' : '>='} ${capacity}`];
  for (const { total, per, min, max } of rules) {
    for (const text of new Set(items.map(({ fields }) => fields[per]))) {
      const terms = sum(
        items.filter(({ fields }) => fields[per] === text),
        total,
      );
      if (min !== undefined) rows.push(`${terms} >= ${min}`);
      if (max !== undefined) rows.push(`${terms} <= ${max}`);
    }
  }
  for (const { name, needs, excludes } of items) {
    rows.push(
      ...needs.map((other) => `${name} - ${other} <= 0`),
      ...excludes.map((other) => `${name} + ${other} <= 1`),
    );
  }
  return [
    goal === 'pack' ? 'Maximize' : 'Minimize',
    sum(items, 'value'),
    'Subject To',
    ...rows,
    'Bounds',
    ...items.map(({ name, max }) => `0 <= ${name} <= ${max}`),
    'General',
    ...items.map(({ name }) => name),
    'End',
  ].join('\n');
}

it('agrees with HiGHS on mid-sized problems', async () => {
  const highs = await loadHighs();
  let solvable = 0;
  for (let seed = SEED; seed < SEED + 12 * FUZZ; seed++) {
    const problem = midSized(seed);
    const { Status, ObjectiveValue } = highs.solve(asLp(problem), { mip_rel_gap: 0 });
    for (const algorithm of ['core', 'branch-and-bound']) {
      const { status, value, counts } = await solve(problem, { algorithms: [algorithm] });
      expect(status, `seed ${seed}`).toBe(Status.toLowerCase());
      if (status !== 'optimal') continue;
      expect([value, obeys(problem, counts)], `seed ${seed}`).toEqual([Math.round(ObjectiveValue), true]);
      solvable++;
    }
  }
  expect(solvable).toBeGreaterThan(12 * FUZZ);
});
