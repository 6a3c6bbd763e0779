import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solve } from '../../api/solve.js';
import { readProblems } from '../read-problems.js';

const fileOf = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const entries = JSON.parse(fileOf('expected.json').toString());

test.each(entries)('$file', async ({ file, capacity, columns, goal, mentions, ...expected }) => {
  const reading = readProblems(fileOf(file), { fileName: file, capacity, columns });
  if (mentions) {
    const said = await reading.then(
      ({ warnings }) => warnings.join('\n'),
      ({ message }) => message,
    );
    return expect(said).toMatch(new RegExp(mentions));
  }
  const [problem] = (await reading).problems;
  const result = 'counts' in expected || 'value' in expected ? await solve({ ...problem, goal }) : undefined;
  expect(Object.keys(expected)).not.toEqual([]);
  expect({
    counts: result?.counts,
    value: result?.value,
    names: problem.items.map(({ name }) => name),
    items: problem.items.length,
  }).toMatchObject(expected);
  expect(result?.status ?? 'optimal').toBe('optimal');
});
