import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alternatives, solve } from '../../index.js';
import { runs } from '../../solvers/testing/harness.js';
import { obeys, ruledProblems, totalOf, valuesOf } from './testing/problems.js';

const valueOf = (problem, { counts }) => totalOf(problem.items, counts, 'value');

function expectBest(problem, result, best) {
  expect(result.racers.filter(({ state }) => state === 'failed')).toEqual([]);
  expect(result.status).toBe(best === undefined ? 'infeasible' : 'optimal');
  if (best === undefined) return;
  expect(obeys(problem, result.counts)).toBe(true);
  expect(valueOf(problem, result)).toBe(best);
}

describe('a problem with rules', () => {
  it('has the optimum of brute force, in every mix', async () => {
    const algorithms = fc.constantFrom(undefined, undefined, ['branch-and-bound']);
    await fc.assert(
      fc.asyncProperty(ruledProblems(), algorithms, async (problem, algorithms) => {
        expectBest(problem, await solve(problem, { algorithms }), valuesOf(problem)[0]);
      }),
      runs(300),
    );
  });

  it('is unbounded only if more copies keep gaining', async () => {
    await fc.assert(
      fc.asyncProperty(ruledProblems({ unlimited: true }), async (problem) => {
        const result = await solve(problem);
        const endless = problem.items.filter(({ max }) => max === 'unlimited').length;
        const most = Math.max(endless > 2 ? 9 : 24, ...result.counts);
        if (result.status !== 'unbounded') return expectBest(problem, result, valuesOf(problem, most)[0]);
        expect(valuesOf(problem, 2 * most + 8)[0]).not.toBe(valuesOf(problem, most)[0]);
      }),
      runs(80),
    );
  });

  it('never breaks a limit whose amounts have too many digits, and claims no more than it proved', async () => {
    await fc.assert(
      fc.asyncProperty(ruledProblems({ tooPrecise: true }), async (problem) => {
        const result = await solve(problem);
        const [best] = valuesOf(problem);
        if (result.status === 'optimal' || result.status === 'infeasible')
          return expectBest(problem, result, best);
        expect(result.notices.map(({ code }) => code)).toContain('weights-rounded');
        if (result.status === 'feasible') expect(obeys(problem, result.counts)).toBe(true);
        if (best !== undefined)
          expect((result.bound - Number(best) / 1e20) * (problem.goal === 'cover' ? -1 : 1)).toBeGreaterThan(
            -1e-9,
          );
      }),
      runs(150),
    );
  });

  it('has alternatives that obey them', async () => {
    await fc.assert(
      fc.asyncProperty(ruledProblems(), async (problem) => {
        const { selections } = await alternatives(problem, 4);
        expect(selections.map((selection) => valueOf(problem, selection))).toEqual(
          valuesOf(problem).slice(0, 4),
        );
      }),
      runs(60),
    );
  });

  it('limits unlimited copies by a rule alone', async () => {
    const items = [{ name: 'Air', weight: 0, value: 3, max: 'unlimited', fields: { Volume: 0.4 } }];
    expect((await solve({ capacity: 1, items, rules: [{ total: 'Volume', max: 1e9 }] })).counts).toEqual([
      2.5e9,
    ]);
    expect(await solve({ capacity: 1, items, rules: [{ total: 'Volume', min: 1 }] })).toMatchObject({
      status: 'unbounded',
      reason: 'There is no best selection: every further copy of "Air" improves it. Limit its copies.',
    });
  });
});

describe('unlimited copies that cancel in a rule', () => {
  it('are limited by what they cost', async () => {
    const foods = [
      [523, 88, 731, -412, 90],
      [469, 281, -655, 380, 17],
      [280, 95, 14, 911, -803],
      [765, 308, -120, -77, 640],
    ];
    const items = foods.map(([weight, value, A, B, C]) => ({
      weight,
      value,
      max: 'unlimited',
      fields: { A, B, C },
    }));
    const rules = ['A', 'B', 'C'].map((total) => ({ total, min: 1 }));
    const problem = { goal: 'cover', capacity: 3001, items, rules };
    expectBest(problem, await solve(problem), valuesOf(problem, 8)[0]);
  });
});

describe('the layout', () => {
  it('gives the use of each limit, and who fills which place', async () => {
    const player = (value, Team, Position) => ({ weight: 1, value, fields: { Team, Position } });
    const result = await solve({
      capacity: 9,
      items: [player(9, 'A', 'G/C'), player(8, 'A', 'G'), player(7, 'A', 'C'), player(1, 'B', 'G')],
      rules: [
        { field: 'Position', places: { G: 2, C: 1 } },
        { per: 'Team', max: 2 },
        { total: 'value', min: 5.5 },
      ],
    });
    expect(result.places).toEqual([
      { rule: 0, place: 'G', item: 1 },
      { rule: 0, place: 'G', item: 3 },
      { rule: 0, place: 'C', item: 0 },
    ]);
    expect(result.limits).toEqual([
      { rule: 1, per: 'A', total: 2, max: 2, binds: true },
      { rule: 1, per: 'B', total: 1, max: 2, binds: false },
      { rule: 2, total: 18, min: 5.5, binds: false },
    ]);
  });

  it('fills places that overlap in too many ways to list', async () => {
    // Each item fits two neighbours on a ring of 20 places.
    const items = Array.from({ length: 40 }, (_, at) => ({
      weight: 1,
      value: at < 3 ? 100 : at,
      fields: { Shift: at < 3 ? 'S0/S1' : `S${at % 20}/S${(at + 1) % 20}` },
    }));
    const places = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`S${at}`, 1]));
    const result = await solve({ capacity: 99, items, rules: [{ field: 'Shift', places }] });
    // Two of the three hundreds fit, in place of items 20 and 21.
    expect([result.status, result.value]).toEqual(['optimal', 200 + (18 * (22 + 39)) / 2]);
    for (const { item, place } of result.places) expect(items[item].fields.Shift.split('/')).toContain(place);
  });
});

describe('a clash', () => {
  const items = Array.from({ length: 12 }, (_, at) => ({
    name: `P${at}`,
    weight: 2,
    fields: { Team: `T${at % 6}`, Role: 'G' },
  }));
  const change = (changes) => items.map((item, at) => ({ ...item, ...changes[at] }));
  const rules = [
    { total: 'weight', max: 90 },
    { min: 8, max: 8 },
    { per: 'Team', max: 1 },
  ];

  it.each([
    [{ rules }, 'Exactly 8 and at most 1 from each Team cannot both hold: there are 6 teams.', '1,2'],
    [{ rules: [{ min: 6 }], capacity: 11 }, 'At least 6 and the limit of 11 cannot both hold.', '0'],
    [{ rules: [{ max: 3 }, { name: 'Squad', min: 13 }] }, '"Squad" cannot be met with these items.', '1'],
    [
      { rules: [{ field: 'Role', places: { G: 1, C: 1 } }] },
      'The places (1 G, 1 C) cannot be met with these items.',
      '0',
    ],
    [
      {
        items: change([
          { min: 1, needs: ['P1', 'P5'] },
          { excludes: ['P2'] },
          { min: 1 },
          { min: 1, excludes: ['P4'] },
        ]),
      },
      'Taking "P0", taking "P2", "P0" needing "P1" and "P1" excluding "P2" cannot all hold.',
      '',
    ],
  ])('is named in plain words: %#', async (parts, reason, indexes) => {
    const result = await solve({ capacity: 100, items, ...parts });
    expect([result.status, result.reason]).toEqual(['infeasible', reason]);
    expect(result.notices.find(({ text }) => text === reason).params.rules).toBe(indexes);
  });
});
