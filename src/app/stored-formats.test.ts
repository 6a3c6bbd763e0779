import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sheetFromJson } from '../formats/sheet-json.js';
import { sheetToDraft } from '../sheet/sheet-problem.js';
import { readBackup, writeBackup } from './saved/backup.js';
import { workFromJournal } from './saved/journal.js';
import { readRecord } from './saved/record.js';
import { sheetFromFragment } from './share/link.js';
import { embedSnippet } from './share/snippet.js';

// Users hold data in these formats. Add fixtures for a new version, and never change the old ones.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const record = JSON.parse(fixture('record-1.json'));

const PICNIC = {
  name: 'Picnic €',
  goal: 'pack',
  groupRule: 'at-most-one',
  capacity: '4.5',
  columns: [
    { header: 'Thing', role: 'name', cells: ['Bread', 'Melon', 'Cheese'] },
    { header: 'Mass', unit: 'kg', role: 'weight', cells: ['1', '3.5', '1.5'] },
    { header: 'Joy', role: 'value', cells: ['4', '7', '6'] },
    { header: 'Shelf', cells: ['007', '', 'B2'] },
  ],
};

test('reads a record of version 1', () => {
  expect(readRecord(record).sheet).toEqual(PICNIC);
});

test('reads a journal entry of version 1', () => {
  const work = workFromJournal(fixture('journal-1.json'));
  expect(work).toMatchObject({ id: 'picnic', revision: 'second', follows: ['first'] });
  expect(work.sheet).toEqual({ ...PICNIC, capacity: '5' });
});

test('reads a backup of version 1', async () => {
  expect(await readBackup(new Blob([fixture('backup-1.json')]))).toEqual([record]);
});

test('reads a link of version 1', async () => {
  expect(await sheetFromFragment(fixture('link-1.txt'))).toEqual(PICNIC);
});

test.each([{ version: 2 }, { json: '{"items": [' }, { name: 7 }, { savedAt: 9e15 }, { revision: undefined }])(
  'does not read a record with %o',
  (damage) => expect(readRecord({ ...record, ...damage })).toBeUndefined(),
);

test('a backup carries records that cannot be read', async () => {
  const records = [record, { id: 'later', version: 2, content: [1] }];
  expect(await readBackup(writeBackup(records))).toEqual(records);
  expect(await readBackup(writeBackup([]))).toEqual([]);
});

test.each([
  [fixture('backup-1.json').slice(0, -20), 'not-a-backup'],
  [record.json, 'not-a-backup'],
  ['{"format": "knapsack-solver-backup", "version": 2}', 'backup-version'],
])('refuses backup %#', (text, code) => expect(readBackup(new Blob([text]))).rejects.toMatchObject({ code }));

const problem = (name) =>
  sheetFromJson(readFileSync(new URL(`../formats/testing/version-2-${name}.json`, import.meta.url), 'utf8'));

test('reads a record, a journal entry, a backup and a link that hold format version 2', async () => {
  expect(readRecord(JSON.parse(fixture('record-2.json'))).sheet).toEqual(problem('rules'));
  expect(workFromJournal(fixture('journal-2.json')).sheet).toEqual(problem('bags'));
  const restored = await readBackup(new Blob([fixture('backup-2.json')]));
  expect(restored.map((stored) => readRecord(stored).sheet)).toEqual([PICNIC, problem('rules')]);
  expect(await sheetFromFragment(fixture('link-2.txt'))).toEqual(problem('rules'));
});

test.each(['rules', 'bags'])('an embed with %s states the same problem, as version 2', (name) => {
  const [, address] = /src='data:[^,]*,([^']*)'/.exec(
    embedSnippet(problem(name), 'http://localhost/', false),
  );
  const json = decodeURIComponent(address);
  expect(JSON.parse(json).version).toBe(2);
  expect(sheetToDraft(sheetFromJson(json)).draft).toEqual(sheetToDraft(problem(name)).draft);
});
