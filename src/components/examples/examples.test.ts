import { expect, test } from 'vitest';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { pickByRatio } from '../../api/explain.js';
import { solve } from '../../api/solve.js';
import { EXAMPLES } from './examples.js';

test.each(['backpack', 'budget', 'cargo', 'adverts'])('%s beats picking by hand', async (name) => {
  const { draft, errors } = sheetToDraft(EXAMPLES[name]);
  const best = await solve(draft);
  expect(errors).toEqual([]);
  expect(best.status).toBe('optimal');
  expect(best.value).toBeGreaterThan((await pickByRatio(draft)).value);
});

test('the payment has one match, which takes a credit note', async () => {
  const match = await solve(sheetToDraft(EXAMPLES.invoices).draft);
  expect(match).toMatchObject({ status: 'optimal', unique: true, counts: [1, 0, 1, 0, 0, 0, 1, 0, 1, 0] });
});

test.each(['portfolio', 'team'])('the rules of the %s change its answer', async (name) => {
  const { draft, errors, faults } = sheetToDraft(EXAMPLES[name]);
  expect([errors, faults]).toEqual([[], []]);
  const best = await solve(draft);
  expect(best).toMatchObject({ status: 'optimal', warnings: [] });
  for (const rule of draft.rules) {
    const without = await solve({ ...draft, rules: draft.rules.filter((other) => other !== rule) });
    expect(without.value).toBeGreaterThan(best.value);
  }
});

test.each(['timber', 'rolls', 'vans'])('%s is proved, and beats the first plan', async (name) => {
  const { draft, errors, faults } = sheetToDraft(EXAMPLES[name]);
  expect([errors, faults]).toEqual([[], []]);
  const best = await solve(draft);
  expect(best).toMatchObject({ status: 'optimal', warnings: [] });
  expect((await solve(draft, { algorithms: ['greedy'] })).value).not.toBe(best.value);
});

test('on the hard list the FPTAS beats greedy, and leaves the proof to others', async () => {
  const { draft } = sheetToDraft(EXAMPLES.race);
  const approximate = await solve(draft, { algorithms: ['fptas'] });
  expect(approximate.status).toBe('feasible');
  expect(approximate.value).toBeGreaterThan((await solve(draft, { algorithms: ['greedy'] })).value);
});
