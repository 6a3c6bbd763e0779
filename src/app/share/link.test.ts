import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftToSheet } from '../../sheet/sheet-problem.js';
import { generate } from '../../problem/generate.js';
import { MAX_LINK, SHARE_START, sheetFromFragment, sheetToFragment } from './link.js';

const small = draftToSheet({ capacity: 5, items: [{ name: 'Tent', weight: 3, value: 9 }] });
const fragmentOf = (content) => `${SHARE_START}1.${deflateSync(content).toString('base64url')}.z`;
const expectRefusal = (fragment, code) => expect(sheetFromFragment(fragment)).rejects.toMatchObject({ code });

test('any text in any cell survives a link', () => {
  const text = fc.string({ unit: 'binary' });
  const items = fc.array(fc.record({ name: text, weight: text, value: text }));
  return fc.assert(
    fc.asyncProperty(fc.record({ name: text, capacity: text, items }), async (draft) => {
      const sheet = draftToSheet(draft);
      const fragment = await sheetToFragment(sheet);
      expect(fragment).toMatch(/^#[\w=.-]+$/);
      expect(await sheetFromFragment(fragment)).toEqual(sheet);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a link that is cut off anywhere is refused', async () => {
  const fragment = await sheetToFragment(small);
  for (let length = SHARE_START.length; length < fragment.length; length++)
    await expectRefusal(fragment.slice(0, length), 'link-damaged');
});

test('a link that lost or changed letters is refused', async () => {
  const fragment = await sheetToFragment(small);
  await expectRefusal(fragment.slice(0, 60) + fragment.slice(64), 'link-damaged');
  await expectRefusal(`${fragment.slice(0, 60)}%20${fragment.slice(63)}`, 'link-damaged');
});

test('punctuation after a link does no harm', async () => {
  expect(await sheetFromFragment(`${await sheetToFragment(small)}).`)).toEqual(small);
});

test('refuses a later version, other content, and too much of it', async () => {
  await expectRefusal(`${SHARE_START}2.abc.z`, 'link-version');
  await expectRefusal(fragmentOf('[1, 2]'), 'bad-json-field');
  await expectRefusal(`${SHARE_START}1.${'A'.repeat(MAX_LINK)}.z`, 'link-too-large');
  await expectRefusal(fragmentOf(' '.repeat(3e6)), 'link-too-large');
});

test('makes no link that it would refuse', async () => {
  const varied = draftToSheet(generate({ family: 'uncorrelated', size: 20_000, seed: 1 }));
  const repetitive = draftToSheet({ items: Array(3000).fill({ name: 'x'.repeat(1000), weight: 1 }) });
  expect(await sheetToFragment(varied)).toBeUndefined();
  expect(await sheetToFragment(repetitive)).toBeUndefined();
});
