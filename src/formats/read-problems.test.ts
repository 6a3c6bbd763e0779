import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KnapsackError } from '../problem/errors.js';
import { MAX_ITEMS } from '../problem/limits.js';
import { ImportReader } from './import-reader.js';
import { MAX_BYTES } from './limits.js';
import { readProblems } from './read-problems.js';
import { AWKWARD_ROWS, itemsOf, workbook } from './testing/files.js';
import { writeProblem } from './write-problem.js';

const SAMPLES = [
  'Budget: 9\nname;weight (kg);value;qty\n"a";1,5;$2;3\nb;2 kg;(4);\nTotal;3,5;;',
  '2\n10\n7 4\n2 9\n1 0',
  '2\n0 7 4\n1 2 9\n10',
  'x\nn 1\nc 5\nz 7\ntime 0\n1,7,4,1\n-----\n',
  'META\nkey;value\nbudget;5\nPROJECTS\nproject_id;cost\n4;6\nVOTES\nvoter_id;vote\n1;4',
  '{"capacity":5,"columns":[{"header":"x","cells":["y"]}],"items":[{"weight":1,"max":2}]}',
]
  .map((text) => Buffer.from(text))
  .concat(workbook({ a: AWKWARD_ROWS }));

const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.uint8Array({ maxLength: 2 })), { maxLength: 3 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((bytes, [at, removed, added]) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
    }, sample),
  );
const tokens = fc.constantFrom(
  ...'\n \n , , ; \t " 0 1 2 1,234 2.5 -3 kg name weight value total group { } [ ] META constructor'.split(
    ' ',
  ),
  ' ',
);
const jumbled = fc.array(tokens, { maxLength: 40, size: 'max' }).map((parts) => Buffer.from(parts.join('')));
const json = fc.jsonValue().map((items) => Buffer.from(JSON.stringify({ items: [items] })));

test('any bytes give problems or a KnapsackError', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array(), damaged, jumbled, json), async (bytes) => {
      const outcome = await readProblems(bytes).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(KnapsackError);
      else expect(outcome.problems.length).toBeGreaterThan(0);
      await new ImportReader(new File([bytes], 'x')).preview({ choices: {} });
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const amount = fc.oneof(
  fc.integer(),
  fc.double({ min: -1e20, max: 1e20, noNaN: true }).map((number) => number + 0),
);

test('JSON reads back the same', async () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const item = fc.record(
    {
      name: text,
      weight: amount,
      value: amount,
      min: fc.nat(2),
      max: fc.constantFrom(2, 9, 'unlimited'),
      group: text,
    },
    { requiredKeys: ['weight', 'value'] },
  );
  const problems = fc.record(
    { name: text, capacity: amount, goal: fc.constantFrom('cover', 'match'), items: fc.array(item) },
    { requiredKeys: ['items'] },
  );
  await fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      expect(await readProblems(writeProblem(problem, 'json'))).toEqual({
        readings: expect.any(Array),
        problems: [problem],
        warnings: [],
      });
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('.kp reads back the same', async () => {
  const problems = fc.record({
    capacity: amount,
    items: fc.array(fc.record({ weight: amount, value: amount })),
  });
  await fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const [{ capacity, items }] = (await readProblems(writeProblem(problem, 'kp'))).problems;
      const numbers = items.map(({ weight, value }) => ({ weight: Number(weight), value: Number(value) }));
      expect({ capacity: Number(capacity), items: numbers }).toEqual(problem);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test.each([
  ['kp-not-plain', { capacity: 1, items: [{ weight: 1, max: 2 }] }],
  ['kp-not-plain', { capacity: 1, goal: 'cover', items: [] }],
  ['kp-without-capacity', { items: [] }],
  ['bad-capacity', { capacity: NaN, items: [] }],
  ['cell-not-a-number', { capacity: 1, items: [{ weight: 'x' }] }],
  ['bad-json-field', { capacity: 1, items: [{}] }],
])('writing refuses %s', (code, problem) => {
  expect(() => writeProblem(problem, 'kp')).toThrow(expect.objectContaining({ code }));
});

test.each([
  ['file-too-large', () => new Uint8Array(MAX_BYTES + 1)],
  ['too-many-rows', () => `weight,value\n${'1,2\n'.repeat(MAX_ITEMS + 2000)}`],
  ['too-many-rows', () => `${MAX_ITEMS + 1} 10\n1 2\n`],
  ['too-many-cells', () => `weight${',x'.repeat(2000)}\n1${',1'.repeat(2000)}`],
  ['unknown-format', () => '<!DOCTYPE html><title>Not found</title>'],
  ['empty-file', () => ' \n'],
  ['bad-input', () => null],
])('refuses %s', async (code, input) => {
  await expect(readProblems(input())).rejects.toMatchObject({ code });
});

test('a long list is read to its end', async () => {
  const rows = Array.from({ length: 200_000 }, (_, row) => `"item ${row}";${row},5;1`);
  const items = await itemsOf(`name;weight;value\n${rows.join('\n')}`);
  expect(items).toHaveLength(rows.length);
  expect(items.at(-1)).toEqual({ name: 'item 199999', weight: 199_999.5, value: 1 });
});
