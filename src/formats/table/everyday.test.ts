import { SSF, utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { readProblems } from '../read-problems.js';
import { itemsOf, sheetOf, weightsOf, workbook } from '../testing/files.js';

/** Lines stand between slashes with spaces around them. */
const file = (text) => text.replaceAll(' / ', '\n');
const read = async (text, capacity?) => {
  const { problems, readings } = await readProblems(file(text), { capacity });
  return { ...problems[0], codes: readings[0].notices.map(({ code }) => code) };
};
const column = async (text, key) => (await itemsOf(file(text))).map((item) => item[key]);

describe('copies', () => {
  test.each([
    'Course,Units,Hours,Value / a,4,10,9 / b,3,6,5',
    'Set,Pieces,Price,Score / a,500,49,4 / b,210,19,3',
    'Product,Count,Price,Value / a,120,12,4 / b,60,9,3',
  ])('are asked about in %s', async (text) => {
    const { items, codes } = await read(text);
    expect(items.map(({ max }) => max)).toEqual([undefined, undefined]);
    expect(codes).toContain('copies-possible');
  });

  test.each([
    ['Item,Count,Weight,Value / a,2,4,9 / b,3,3,5', [2, 3]],
    ['Item,Units,Unit price,Value / a,20,4,9 / b,30,3,5', [20, 30]],
    ['Part,Count,Length / a,20,400 / b,30,300', [20, 30]],
    ['Item,No. of items,Weight / a,2,4 / b,3,3', [2, 3]],
    ['Item,# of units,Weight / a,2,4 / b,3,3', [2, 3]],
    ['Item,Weight,Available / a,4,2024 / b,3,2025', [undefined, undefined]],
    ['2 x 40" / 4 x 28"', [2, 4]],
    ['40 x 2 / 28 x 4', [2, 4]],
    ['2 @ 40 / 4 @ 28 1/2', [2, 4]],
  ])('in %s are %j', async (text, copies) => expect(await column(text, 'max')).toEqual(copies));
});

test.each([
  ['Set,Pieces,Price / a,500,49 / b,210,19', [500, 210]],
  ['Food,Calories,Protein (g) / a,200,20 / b,350,25', [20, 25]],
  ['Name,Weight,Price / a,4,7 / b,5,7 / c,3,7', [7, 7, 7]],
  ['Name,Cost,Profit,Customer rating / a,4,7,1 / b,5,7,2 / c,3,7,3', [7, 7, 7]],
  ['Title,Effort,Business Value,Priority / a,5,20,2 / b,3,10,2 / c,8,40,2', [20, 10, 40]],
  ['10,10 / 20,30 / 30,60 / 40,100', [10, 30, 60, 100]],
  ['Item,Ounces,Grams / a,20,567 / b,8,227', [undefined, undefined]],
  ['Name,Cost,Weight / a,15 gp,3 / b,1 sp,2 / c,5 cp,1', [15, 0.1, 0.05]],
  ['Item,Cost,Rating / a,1,7/10 / b,2,8.5/10', [7, 8.5]],
  ['Item,A,B,C / Weight,4,5,3 / Value,10,12,7', [10, 12, 7]],
])('the values of %s are %j', async (text, values) => expect(await column(text, 'value')).toEqual(values));

test.each([
  ['Story,Points,Value / a,5,1 / b,3,3', [5, 3]],
  ['Qty,Part,T,W,L / 2,a,0.75,3.5,40 / 4,b,1.5,1.5,28', [40, 28]],
  ['Date,Text,Value Dt,Withdrawal Amt.,Deposit Amt. / 3/5/24,a,3/5/24,40, / 4/5/24,b,4/5/24,,15', [40, -15]],
  ['Text,Charges,Payments / a,40, / b,,15', [40, -15]],
  ['Text,Deposits/Credits,Withdrawals/Debits / a,,40 / b,15,', [40, -15]],
  ['Text,Funds Out,Funds In / a,40, / b,,15', [40, -15]],
  ['Date,Text,Value,Balance / 3/5/24,a,-40,460 / 4/5/24,b,15,475 / 5/5/24,c,-60,415', [-40, 15, -60]],
  ['Item,Weight / a,~2 kg / b,ca. 3 kg / c,500 g', [2, 3, 0.5]],
  ['Item,Weight / a,2.5 oz (71 g) / b,9 oz (255 g)', [2.5, 9]],
  ['Item,Cost / a,$40 each / b,Free', [40, 0]],
  ['Item,Cost / a,$40/mo / b,$9/mo', [40, 9]],
  ['Titre;Durée / a;3\'05" / b;4\'10"', [185, 250]],
  ['Item,Cost ($000s) / a,450 / b,"1,200"', [450, 1200]],
  ['120,400 report.pdf /  96,540 notes.txt', [120400, 96540]],
  ['Item,Cost / a,"£45,000" / b,"£9,500"', [45000, 9500]],
  ['- 5 / - 12 / - 8', [5, 12, 8]],
  ['-5 / -12 / -8', [-5, -12, -8]],
  ['Amount / - 5 / 12 / - 8', [-5, 12, -8]],
  [
    'total 1G / -rw-r--r-- 1 a a 900M Feb 14 09:01 a b.mkv / -rw-r--r-- 1 a a 1.5G Mar 21  2023 c',
    [900, 1536],
  ],
  [
    ' Directory of C:\\a / 03/01/2024  10:12 AM    12,003,100 a.mkv / 03/04/2024  01:15 PM  9,654 b.txt',
    [12003100, 9654],
  ],
  ['| Item | Cost | / | a | 1 | / | b | 2 | / | **Total** | **3** |', [1, 2]],
  [' item | weight / -----+------ /  a | 4 /  b | 5 / (2 rows)', [4, 5]],
  [',Num,Amount / Acme,, / ,11,100.00 / ,14,200.00 / Total for Acme,,300.00', [100, 200]],
  ['Item,Cost / Kitchen, / a,1 / b,2 / Subtotal,3 / Garden, / c,4 / d,5 / Subtotal,9', [1, 2, 4, 5]],
  ['Item,Cost / KITCHEN, / Sink,1 / GARDEN, / Hose,4', [1, 4]],
])('the weights of %s are %j', async (text, weights) => expect(await weightsOf(file(text))).toEqual(weights));

test.each([
  'Item,Cost / Sink, / Oven,2 / Hob,3 / Total,5',
  'Item,Cost / SINK, / OVEN,2 / HOB, / HOSE,4',
  'Item,Cost / a,$40/mo / b,$90/yr',
  'Task,Estimate / a,1d 12h / b,4h',
  'Trip,Duration / a,2d 4h / b,4h',
])('%s is not guessed at', (text) =>
  expect(read(text)).rejects.toHaveProperty('code', expect.stringMatching(/^cell-/)),
);

test.each([
  ['Item,Cost / a,30k / b,45k', 20, 20_000],
  ['Item,Cost / a,1200k / b,1500k / c,2k', 3000, 3e6],
  ['Item,Cost / a,$600K / b,$250K', 100_000, 100_000],
  ['Item,Cost / a,$600K / b,$1.4M', 1, 1e6],
  ['Task,Effort / a,20% / b,50%', 10, 10],
  ['Task,Effort / a,1% / b,50% / c,70%', 1, 100],
  ['Song,Length / a,0:05 / b,4:20 / c,3:45', 6, 360],
  ['Title,Duration / a,3m45s / b,4m20s', '5:00', 300],
  ['track,duration_ms / a,225000 / b,260000', '5:00', 300_000],
  ['Item,Weight (oz),Weight (g) / a,20,567 / b,8,227', '0.6 kg', 600],
  ['Task,Original Estimate / a,3600 / b,7200', '2h', 7200],
])('%s takes the capacity %j as %d', async (text, given, capacity) =>
  expect((await read(text, given)).capacity).toBe(capacity),
);

test('estimates count working days, in the capacity too', async () => {
  expect(await read('Task,Estimate / a,2d 4h / b,1w / c,3h', '1w 1d')).toMatchObject({
    capacity: 48,
    items: [{ weight: 20 }, { weight: 40 }, { weight: 3 }],
    codes: ['work-days'],
  });
});

test.each([
  [`28 1/2" / 5' 4" / 72"`, 'inches'],
  [`2' 4" / 5' 4" / 72"`, 'feet-inches'],
])('the lengths %s are shown as most are written', async (text, style) =>
  expect((await sheetOf(file(`Length / ${text}`))).columns[0].style).toBe(style),
);

test('the element opens a statement as a match, and programs get the usual goal', async () => {
  const text = 'Text,Debit,Credit / a,40, / b,,15';
  expect((await sheetOf(file(text))).goal).toBe('match');
  expect((await read(text)).goal).toBeUndefined();
});

test('a count in a name is pointed out', async () => {
  expect((await read('Item,Weight / Hat,2 / Socks x2,1')).codes).toEqual(['count-in-name']);
  expect((await read('Item,Weight / Hat,2 / Stud 2 x 4,1')).codes).toEqual([]);
});

test.each([
  ['[h]:mm', 1.25, '30h', 108_000],
  ['mm:ss', 225 / 86_400, '3:45', 225],
  ['# ?/?\\"', 28.25, `2' 4 1/4"`, 28.25],
])('an .ods number shown as %s has that unit', async (z, v, capacity, weight) => {
  const book = utils.book_new(
    utils.aoa_to_sheet([
      ['Name', 'Size'],
      ['a', { t: 'n', v, z, w: SSF.format(z, v) }],
    ]),
  );
  const { problems } = await readProblems(write(book, { type: 'buffer', bookType: 'ods' }), { capacity });
  expect(problems[0]).toMatchObject({ capacity: weight, items: [{ weight }] });
});

test('a sheet on its side is turned upright', async () => {
  const rows = [
    ['Item', 'a', 'b', 'c'],
    ['Weight', 4, 1.234, 3],
    ['Value', 1, 2, 3],
  ];
  expect(await weightsOf(workbook({ rows }))).toEqual([4, 1.234, 3]);
});
