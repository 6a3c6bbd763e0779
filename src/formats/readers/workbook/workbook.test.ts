import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readProblems } from '../../read-problems.js';
import { AWKWARD_ROWS, itemsOf, previewOf, sheetOf, weightsOf, workbook } from '../../testing/files.js';

const list = (...weights) => [['Item', 'Weight'], ...weights.map((weight) => ['thing', weight])];

test('numbers are taken as they are, text by the format of its column', async () => {
  expect(await weightsOf(workbook({ a: list(1.234, '2,5', 0.1 + 0.2, 61.338094075520836) }))).toEqual([
    1.234, 2.5, 0.3, 61.338094075520836,
  ]);
});

test('an error cell is named, not taken for an empty one', async () => {
  await expect(readProblems(workbook({ a: list(1, '#N/A') }))).rejects.toThrow(/Row 3.*#N\/A/);
});

test('shared, formatted and escaped text, dates, and cells without addresses', async () => {
  const rows = `<row><c t="s"><v>0</v></c><c t="str"><f>A9</f><v>Weight</v></c></row>
    <row><c t="s"><v>1</v></c><c s="1"><v>2.5</v></c><c s="2"><v>45352</v></c></row>`;
  const bytes = workbook(
    { a: rows },
    {
      'xl/sharedStrings.xml': `<x:sst><x:si><x:t>Name</x:t></x:si>
      <si><r><t>R&amp;D</t></r><r><t> </t></r><r><t>_x0041_</t></r><rPh><t>hint</t></rPh></si></x:sst>`,
      'xl/styles.xml': `<styleSheet><numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;"/>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    },
  );
  const { columns } = await sheetOf(new File([bytes], 'x'));
  expect(columns.map(({ cells }) => cells[0])).toEqual(['R&D A', '2.5', '2024-03-01']);
});

test('a sheet of many slices is read to its end', async () => {
  const weights = Array.from({ length: 40_000 }, (_, row) => row);
  expect(await weightsOf(workbook({ a: list(...weights) }))).toEqual(weights);
});

test('a sheet of notes needs no decision, but two lists do', async () => {
  const notes = [['Read me'], ['Version', 3]];
  expect(await previewOf(new File([workbook({ notes, May: list(1) })], 'x'))).toMatchObject({
    part: 1,
    needsReview: false,
  });
  const two = workbook({ notes, May: list(1), June: list(2) });
  expect((await previewOf(new File([two], 'x'))).needsReview).toBe(true);
  expect((await readProblems(two)).problems.map(({ name }) => name)).toEqual(['May', 'June']);
});

test('titles, units, totals and notes around a table', async () => {
  expect(await itemsOf(workbook({ a: AWKWARD_ROWS }), { columns: { max: 3 } })).toEqual([
    { name: 'Zange', weight: 400, value: 50, max: 3 },
    { name: 'Säge', weight: 900, value: 80, max: 2 },
    { name: 'Feile', weight: 150, value: 10, max: 5 },
  ]);
});

test.each([
  ['damaged-workbook', workbook({ a: list(1) }).slice(0, 300)],
  ['damaged-workbook', workbook({ a: '<row><c><v>1</v></row>' })],
  ['not-a-workbook', zipSync({ 'a.txt': new Uint8Array(1) })],
  ['damaged-workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0)],
  ['too-many-cells', workbook({ a: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' })],
])('%s', async (code, bytes) => {
  await expect(readProblems(bytes)).rejects.toMatchObject({ code });
});

test('the unpacked size is limited, whether or not the archive admits to it', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(201e6) }, { level: 1 }));
  await expect(readProblems(bytes)).rejects.toMatchObject({ code: 'workbook-too-large' });
  bytes.writeUInt32LE(10, 22);
  bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(readProblems(bytes)).rejects.toMatchObject({ code: 'workbook-too-large' });
});
