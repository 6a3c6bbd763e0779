import { describe, expect, test } from 'vitest';
import { readProblems } from '../read-problems.js';
import { itemsOf, previewOf, sheetOf, weightsOf } from '../testing/files.js';

const ITEMS = [
  { name: 'Café stove', weight: 1250.5, value: 30 },
  { name: 'Tent', weight: 800, value: -15.25 },
  { name: 'Map', weight: 20, value: 1200 },
];
const HEADER = 'name,weight,value\n';
const BODY = 'Café stove,1250.5,30\nTent,800,-15.25\nMap,20,1200\n';
const CLEAN = HEADER + BODY;
const semicolons = (...numbers) =>
  `Name;Gewicht;Wert\n${ITEMS.map(({ name }, row) => `${name};${numbers[row]}`).join('\n')}`;

describe('an ordinary file reads like a clean one', () => {
  test.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16, big-endian and unmarked': Buffer.from(CLEAN, 'utf16le').swap16(),
      'decomposed accents': CLEAN.normalize('NFD'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n'),
      tabs: CLEAN.replaceAll(',', '\t'),
      'spaces and quotes': CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ', '),
      'columns lined up with spaces': CLEAN.replaceAll(',', '   '),
      'a Markdown table': `${HEADER}---,---:,---:\n${BODY}`.replace(/.+/g, '|$&|').replaceAll(',', '|'),
      'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'a sep= line': `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'decimal commas': semicolons('1250,5;30', '800;-15,25', '20;1200'),
      'thousands points': semicolons('1.250,5;30', '800;-15,25', '20;1.200'),
      'thousands spaces': semicolons('1\u202f250,5;30', '800;−15,25', '20;1\u00a0200'),
      'Swiss apostrophes': semicolons("1'250.5;30.-", '800;15.25-', '20;1’200.-'),
      'units and currency': semicolons('1,250.5 g;$30.00', '800g;($15.25)', '20 grams;$1,200.00'),
      exponents: semicolons('1.2505e+03;3E1', '8e2;-15.25', '２０;1200'),
      'other headings': ` ITEM , Cost (EUR) ,expected_profit\n${BODY}`,
      'empty rows and columns': CLEAN.replace(/.+/g, ',$&,,\n,,,\n  '),
      'another order and more columns':
        'Votes,id,Size,Title\n30,1,1250.5,Café stove\n-15.25,2,800,Tent\n1200,3,20,Map',
    }),
  )('%s', async (_, input) => {
    expect(await readProblems(input)).toEqual({
      readings: expect.any(Array),
      problems: [{ items: ITEMS }],
      warnings: [],
    });
  });

  test.each([
    ['a legacy code page', Buffer.from(CLEAN, 'latin1'), /windows-1252/],
    ['title rows', `Price list\nExported,2031\n\n${CLEAN}`, /titles.*1–2/],
    ['headings above the headings', `,Weight and value,\n${CLEAN}`, /titles: row 1/],
    ['a units row', `${HEADER},g,€\n${BODY}`, /Row 2.*units/],
    ['a row of dashes', `${HEADER},-,-\n${BODY}`, /Row 2/],
    ['a totals row', `${CLEAN}Total,2070.5,1214.75`, /totals: row 5/],
    ['a totals row without a label', `${CLEAN},2070.5,1214.75`, /totals: row 5/],
    ['a totals row with one sum', `${CLEAN}Grand total:,2070.5,`, /totals: row 5/],
    [
      'subtotals',
      `${CLEAN.replace('Map', 'Subtotal camp,2050.5,14.75\nMap')}Total,2070.5,1214.75`,
      /totals: rows 4, 6/,
    ],
    ['notes below the totals', `${CLEAN}Total,2070.5,1214.75\nPrices as of May`, /notes: row 6/],
    ['a repeated header', CLEAN.replace('Map', `${HEADER}Map`), /notes: row 4/],
    ['no header', BODY, /“B” was taken as the weight and “C” as the value/],
    ['unknown headings', `ting,tyngde,nytte\n${BODY}`, /“tyngde” was taken as the weight/],
    ['a price beside a weight', `name,weight,price\n${BODY}`, /“price” was used/],
  ])('%s, with a notice', async (_, input, warning) => {
    const { problems, warnings } = await readProblems(input);
    expect(problems).toEqual([{ items: ITEMS }]);
    expect(warnings.join('\n')).toMatch(warning);
  });
});

test.each([
  ['windows-1252', [0x80, 0x20, 0x9c], '€ œ'],
  ['windows-1251', [0xcf, 0xe0, 0xeb, 0xe0, 0xf2, 0xea, 0xe0], 'Палатка'],
  ['shift_jis', [0x83, 0x65, 0x83, 0x93, 0x83, 0x67], 'テント'],
  ['gbk', [0xd5, 0xca, 0xc5, 0xf1], '帐篷'],
  ['utf-8', [0xc3, 0xa9, 0x20, 0xeb], 'é ë'],
])('guesses %s and says so', async (encoding, bytes, name) => {
  const { problems, warnings } = await readProblems(
    Buffer.concat([HEADER, bytes, ',1,2'].map((part) => Buffer.from(part))),
  );
  expect(problems[0].items[0].name).toBe(name);
  expect(warnings[0]).toContain(encoding);
});

describe('nothing is guessed silently', () => {
  test.each([
    ['ambiguous-number', `${HEADER}a,"1,234",5`, /Row 2.*“weight”.*“1,234”/],
    ['ambiguous-number', 'name;weight\na;1.234', /“1.234”/],
    ['mixed-units', `${HEADER}a,2,$5\nb,3,€6`, /\$, €/],
    ['cell-other-format', 'name;weight\na;1,5\nb;2,5\nc;3.5', /Row 4/],
    ['cell-blank', `Title\n${HEADER}a,1,2\n\nb,,3`, /Row 5, weight/],
    ['cell-blank', `${HEADER}a,1,2\nb,3,`, /Row 3, value/],
    ['cell-not-a-number', `${HEADER}a,about 3,2`, /Row 2.*about 3/],
    ['cell-too-long', `${HEADER}a,1e999,2`, /Row 2/],
    ['cell-bad-max', 'name,weight,qty\na,1,1.5', /Row 2, qty/],
    ['row-too-long', `${HEADER}a,1,2\nb,1,250,3`, /Row 3/],
    ['ambiguous-column', 'name,weight,profit,votes\na,1,2,3', /“profit”, “votes”/],
    ['ambiguous-column', 'a,5,2,3\nb,4,5,6', /“B”, “C”, “D”/],
    ['no-weight-column', 'just some words\nand some more of them', /weight/],
    ['no-items', HEADER, /no items/],
  ])('%s: %j', async (code, input, message) => {
    await expect(readProblems(input)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('one cell settles the format of its whole column', async () => {
    expect(await weightsOf('name;weight\na;1,234\nb;2,5')).toEqual([1.234, 2.5]);
    expect(await weightsOf('name;weight\na;1,234\nb;1,000,000')).toEqual([1234, 1e6]);
    expect(await weightsOf('name,weight\na,1.234')).toEqual([1.234]);
    expect(await weightsOf('weight\n1,5\n2,25')).toEqual([1.5, 2.25]);
  });

  test('each answer to a question settles it', async () => {
    const weightsByAnswer = async (text) => {
      const [{ answers }] = (await previewOf(text)).questions;
      return Promise.all(answers.map(async ({ choices }) => (await sheetOf(text, choices)).columns[1].cells));
    };
    expect(await weightsByAnswer('name;weight\na;1,234')).toEqual([['1234'], ['1.234']]);
    expect(await weightsByAnswer('name;cost\na;$2\nb;€3')).toEqual([['2', '3']]);
  });

  test('an item called Total is kept, and so is a last row that happens to be a sum', async () => {
    expect(await weightsOf(`${HEADER}Shell,3,1\nTotal,9,4\nBP,5,2\nTotal station,7,7`)).toEqual([3, 9, 5, 7]);
    const { problems, warnings } = await readProblems('weight\n1\n2\n4\n7');
    expect(problems[0].items).toHaveLength(4);
    expect(warnings[0]).toMatch(/may be totals.*: 5/);
  });

  test.each(['Sum,40,60\nc,1,1', 'Average,2,3', 'Budget,9,9'])('%j is kept with a warning', async (rows) => {
    expect((await readProblems(`${HEADER}a,1,2\nb,3,4\n${rows}`)).warnings).toEqual([
      expect.stringMatching(/may be totals.*: 4/),
    ]);
  });

  test('items below a subtotal are not dropped for a fault among them', async () => {
    await expect(readProblems(`${HEADER}a,1,2\nb,3,4\nTotal,4,6\nc,1,1\nd,,2`)).rejects.toThrow(/Row 6/);
  });

  test.each(['name,price,total', 'invoice,amount,age'])(
    'the last column of %s is not taken for the value',
    async (header) => {
      expect(await itemsOf(`${header}\na,2,6`)).toEqual([{ name: 'a', weight: 2 }]);
    },
  );

  test('an open quote swallows no rows', async () => {
    expect(await weightsOf(`${HEADER}"Big tent,3,4\nMap,5,6\n"Rope",7,8`)).toEqual([3, 5, 7]);
  });

  test('only a plain heading makes groups or quantities', async () => {
    const row = '\na,1,2,x,3';
    expect(await itemsOf(`name,weight,value,category,quantity sold${row}`)).toEqual([
      { name: 'a', weight: 1, value: 2 },
    ]);
    expect(await itemsOf(`name,weight,value,Group,Qty${row}`)).toMatchObject([{ group: 'x', max: 3 }]);
  });
});

describe('options', () => {
  const text = 'Player,Team,Pay,Form,Games\na,x,10,1.5,3\nb,y,20,2.5,4';

  test('columns by heading or index', async () => {
    const items = await itemsOf(text, { columns: { weight: ' pay', value: 3, group: 'Team' } });
    expect(items[1]).toEqual({ name: 'b', weight: 20, value: 2.5, group: 'y' });
    expect(await weightsOf('Team,2030,2031\na,4,5', { columns: { weight: '2031' } })).toEqual([5]);
    await expect(readProblems(text, { columns: { weight: 'Wage' } })).rejects.toThrow(/“Wage”.*“Pay”/);
  });

  test('decimalMark, encoding and skipBadRows', async () => {
    expect(await weightsOf('name;weight\na;1,234', { decimalMark: ',' })).toEqual([1.234]);
    const polish = Buffer.from(`${HEADER}\xb3yk,1,2`, 'latin1');
    expect(await itemsOf(polish, { encoding: 'windows-1250' })).toMatchObject([{ name: 'łyk' }]);
    expect(await readProblems(`${HEADER}a,?,1\nb,2,3`, { skipBadRows: true })).toEqual({
      readings: expect.any(Array),
      problems: [{ items: [{ name: 'b', weight: 2, value: 3 }] }],
      warnings: ['Skipped as unreadable: row 2.'],
    });
  });

  test.each([
    [`Budget: 500\n${CLEAN}`, undefined, 500],
    [`Budget: 500\n${CLEAN}`, 7, 7],
    ['Capacity,2.5 kg\nname,weight (g)\na,1', undefined, 2500],
    ['Budget,$5k\nname,cost\na,1', undefined, undefined],
    ['name,weight,capacity\na,1,9\nb,2,', undefined, 9],
  ])('the capacity of %j, given %s', async (input, capacity, expected) => {
    expect((await readProblems(input, { capacity })).problems[0].capacity).toBe(expected);
  });
});
