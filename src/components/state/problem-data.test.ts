import { expect, test } from 'vitest';
import { draftToSheet } from '../../sheet/sheet-problem.js';
import { fullProblem, statesProblem } from './problem-data.js';

const common = { goal: 'match', groupRule: 'at-most-one' };
const RULED = {
  ...common,
  capacity: 5,
  tolerance: 0.5,
  rules: [{ total: 'Volume', where: { Team: ['A', 'B'] }, max: 3 }],
  items: [
    {
      name: 'Tent',
      weight: 2,
      fields: { Volume: 1.5, Team: 'A', Note: '007', Year: 2020 },
      needs: ['Pegs, steel'],
    },
    { name: 'Pegs, steel', weight: 1, excludes: ['Tent'], fields: { ['__proto__']: 'x' } },
  ],
};
const BAGS = {
  ...common,
  goal: 'fit-all',
  capacity: '',
  kerf: 0.3,
  trim: 1,
  bags: [{ name: 'Long', capacity: 96, count: 'unlimited', cost: 4, material: 'Oak' }],
  items: [{ weight: 30, max: 4, material: 'Oak' }],
};

/** The problem once for each of its texts and numbers, with that one changed. */
const variants = (data) =>
  typeof data === 'object'
    ? Object.keys(data).flatMap((key) =>
        variants(data[key]).map((changed) => Object.assign(structuredClone(data), { [key]: changed })),
      )
    : [data + 1];

test.each([RULED, BAGS])(
  'the page gets back all of a problem, and any change to it is noticed',
  (problem) => {
    const sheet = draftToSheet(problem);
    expect(fullProblem(sheet)).toEqual(problem);
    expect(statesProblem(sheet, fullProblem(sheet))).toBe(true);
    expect(variants(problem).filter((changed) => statesProblem(sheet, changed))).toEqual([]);
  },
);

test('changing the copy that the page holds does not reach the list', () => {
  const sheet = draftToSheet(structuredClone(RULED));
  const copy = fullProblem(sheet);
  copy.rules[0].where.Team.push('C');
  copy.items[0].needs.pop();
  copy.items[0].fields.Volume = 9;
  expect(fullProblem(sheet)).toEqual(RULED);
});
