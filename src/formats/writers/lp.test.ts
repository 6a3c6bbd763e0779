import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { solve } from '../../api/solve.js';
import { GOALS, GROUP_RULES } from '../../problem/types.js';
import { writeProblem } from '../write-problem.js';

const highs = await loadHighs();
const NAMES = [...'abcdef'];

const halves = (min, max) => fc.integer({ min, max }).map((count) => count / 2);
const sometimes = (part) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, part);
const link = sometimes(fc.subarray(NAMES, { maxLength: 1 }));
const item = (isSigned) =>
  fc.record({
    weight: halves(isSigned ? -4 : 1, 12),
    value: halves(isSigned ? -6 : 0, 20),
    max: fc.constantFrom(undefined, undefined, 2, 3, isSigned ? 0 : 'unlimited'),
    group: sometimes(fc.constantFrom('g', 'h')),
    needs: link,
    excludes: link,
    fields: fc.record({
      Size: halves(isSigned ? -3 : 0, 8),
      Team: fc.constantFrom('X', ' X', 'Y'),
      Role: fc.constantFrom('G', 'F', 'G / F', 'C'),
    }),
  });
const limit = fc.record({
  total: fc.constantFrom(undefined, 'weight', 'value', 'Size'),
  per: sometimes(fc.constant('Team')),
  where: sometimes(fc.constantFrom({ Team: 'X' }, { Role: ['G', 'C'] }, { Team: 'Z' })),
  min: sometimes(halves(-2, 3)),
  max: halves(3, 30),
});
const places = fc.record({ field: fc.constant('Role'), places: fc.record({ G: fc.nat(2), F: fc.nat(2) }) });
const problems = fc.boolean().chain((isSigned) =>
  fc.record({
    items: fc.array(item(isSigned), { minLength: 6, maxLength: 6 }),
    capacity: halves(0, 24),
    goal: fc.constantFrom(...GOALS),
    groupRule: fc.constantFrom(...GROUP_RULES),
    tolerance: sometimes(halves(1, 4)),
    rules: fc.array(fc.oneof({ weight: 3, arbitrary: limit }, places), { maxLength: 2 }),
  }),
);

test('HiGHS finds in the LP file what `solve` finds in the problem', async () => {
  const statuses = [];
  for (const drawn of fc.sample(problems, { seed: 1, numRuns: 120 })) {
    const items = drawn.items.map((item, index) => ({ ...item, name: NAMES[index] }));
    const problem = { ...drawn, items, tolerance: drawn.goal === 'match' ? drawn.tolerance : undefined };
    const ours = await solve(problem);
    const { Status, Columns } = highs.solve(writeProblem(problem, 'lp'), { mip_rel_gap: 0 });
    expect(Status.toLowerCase(), JSON.stringify(problem)).toBe(ours.status);
    statuses.push(ours.status);
    if (ours.status !== 'optimal') continue;
    const total = (key) =>
      items.reduce((sum, item, index) => sum + item[key] * Math.round(Columns[`x${index + 1}`].Primal), 0);
    expect(total('value'), JSON.stringify(problem)).toBe(ours.value);
    if (problem.goal === 'match')
      expect(Math.abs(total('weight') - problem.capacity)).toBe(Math.abs(ours.weight - problem.capacity));
  }
  expect(statuses.filter((status) => status === 'optimal').length).toBeGreaterThan(50);
  expect(statuses).toContain('infeasible');
});

test('amounts keep every digit, and names cannot break the file', () => {
  const items = [
    { name: 'Tent\nEnd', weight: '0.10000000000000000001', value: '+1e3', min: 2 },
    { weight: -1, value: -2, max: 'unlimited' },
  ];
  const text = writeProblem({ capacity: -0.5, items }, 'lp');
  expect(text).toContain('+0.10000000000000000001 x1');
  expect(highs.solve(text).ObjectiveValue).toBe(1998);
  expect(highs.solve(writeProblem({ capacity: 1, items: [] }, 'lp')).Status).toBe('Optimal');
});

test.each([
  ['lp-without-capacity', { items: [{ weight: 1 }] }],
  ['lp-without-capacity', { capacity: 1, bags: [{ capacity: 1 }], items: [{ weight: 1 }] }],
  [
    'lp-endless',
    {
      capacity: 1,
      items: [
        { name: 'a', weight: 1 },
        { weight: 0, value: 1, max: 'unlimited', needs: ['a'] },
      ],
    },
  ],
])('%s (%#)', (code, problem) => {
  expect(() => writeProblem(problem, 'lp')).toThrow(expect.objectContaining({ code }));
});
