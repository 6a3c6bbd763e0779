import { expect, test } from 'vitest';
import { openSource } from '../../open-source.js';
import { readProblems } from '../../read-problems.js';

/** The rows that hold anything, with bars between the cells and slashes between the rows. */
async function cellsOf(text) {
  const { grid } = (await openSource(text)).parts[0];
  return grid
    .filledRows(100)
    .map((row) => grid.row(row).join('|').replace(/\|+$/, ''))
    .join(' / ');
}

test.each([
  [
    'Name        Size\n==========  ======\nOld photos  1.5 GB\nWork        800 MB',
    'Name|Size / Old photos|1.5 GB / Work|800 MB',
  ],
  [
    'My disk\n\nName   Files      Bytes\nA, b   1,200  5,000,000\nC         12    300,000',
    'My disk / Name|Files|Bytes / A, b|1,200|5,000,000 / C|12|300,000',
  ],
  [
    'Item     Qty  Weight\nTent       2       5\nMat                1\nBig tarps 10       3\nPeg        4       1',
    'Item|Qty|Weight / Tent|2|5 / Mat||1 / Big tarps|10|3 / Peg|4|1',
  ],
  [
    'Text   Debit  Credit\nRent   50.00\nPay            90.00\nFood    7.10',
    'Text|Debit|Credit / Rent|50.00 / Pay||90.00 / Food|7.10',
  ],
  ['Zelt        2,5   10\nKocher      0,4    7', 'Zelt|2,5|10 / Kocher|0,4|7'],
  ['+------+---+\n| Tent | 2 |\n+======+===+\n| Mat  | 1 |\n+------+---+', '|Tent|2 / |Mat|1'],
  ['┌──────┬───┐\n│ Tent │ 2 │\n├──────┼───┤\n│ Mat  │ 1 │\n└──────┴───┘', '|Tent|2 / |Mat|1'],
  [
    'Item\t\tWeight\tValue\n----\t\t------\t-----\nrope\t\t4\t10\nfolding shovel\t5\t12',
    'Item|Weight|Value / rope|4|10 / folding shovel|5|12',
  ],
  ['a\t\t1\t2\nlong name\t3\t\t4', 'a|1|2 / long name|3|4'],
])('lined up: %j', async (text, cells) => expect(await cellsOf(text)).toBe(cells));

test.each([
  ['Hat, wool (2.5 oz)\nPot (large) (4 oz)', 'Hat, wool|2.5 oz / Pot (large)|4 oz'],
  ['Hut (2,5 kg)\nSeil (1,2 kg)', 'Hut|2,5 kg / Seil|1,2 kg'],
  [
    '# Gear\nShelter:\n- Rope: 1.2 kg\n- **Tent**: 2 kg\n\nFood:\n* [ ] Rice 500 g\n- Salt',
    'Rope|1.2 kg / Tent|2 kg / Rice|500 g / Salt',
  ],
  ['1. First light - 3:45\n2. Slow river – 4:20', 'First light|3:45 / Slow river|4:20'],
  ['Rent ....... $1,200.00\nFood ......... $310.50', 'Rent|$1,200.00 / Food|$310.50'],
  ['Tent (2 kg, $120)\nMat (1 kg, $40)', 'Tent|2 kg|$120 / Mat|1 kg|$40'],
  ['Rent $1,200\nCar repair $1,950', 'Rent|$1,200 / Car repair|$1,950'],
  ['Phone 15 200 g\nWool hat 70 g\nBoots 3 lb 4 oz', 'Phone 15|200 g / Wool hat|70 g / Boots|3 lb 4 oz'],
  ['Rope 1.2 kg\nTent 2 kg', 'Rope|1.2 kg / Tent|2 kg'],
  ['Tent:2\nMat:1', 'Tent|2 / Mat|1'],
  ['Box 7 2 kg\nBox 3 1 kg', 'Box 7|2 kg / Box 3|1 kg'],
  ['Tent: 2 kg (borrowed)\nHat (70 g) - warm', 'Tent (borrowed)|2 kg / Hat - warm|70 g'],
  ['Tent (2 kg): 10\nMat (1 kg): 4', 'Tent|2 kg|10 / Mat|1 kg|4'],
  ['Bottle (1 l): 35 g\nMat: 400 g', 'Bottle (1 l)|35 g / Mat|400 g'],
  ['Hat (2.5 oz), Pot (4 oz)', 'Hat|2.5 oz / Pot|4 oz'],
  ['- Rope 4\n- Tent 2', 'Rope|4 / Tent|2'],
  ['Item Weight Value\nBig tent 2 100\nMat 1 40', 'Item|Weight|Value / Big tent|2|100 / Mat|1|40'],
  [
    '41,200,310 Photos 2019\n5,118,007 Video\n220 Notes',
    'Photos 2019|41,200,310 / Video|5,118,007 / Notes|220',
  ],
  ['1,200 Rent\n3,400 New roof', 'Rent|1,200 / New roof|3,400'],
  ['  41,200,310  a.zip\n 305,118,007  b.zip', '41,200,310|a.zip / 305,118,007|b.zip'],
  ['1,200: Rent, May\n80: Gas', 'Rent, May|1,200 / Gas|80'],
  ['2.5G ./films\n900M ./old music', './films|2.5G / ./old music|900M'],
])('jotted down: %j', async (text, cells) => expect(await cellsOf(text)).toBe(cells));

test.each([
  ['1,200.50, 75.25, 310', '1,200.50 / 75.25 / 310'],
  ['120,50; 75,25; 310', '120,50 / 75,25 / 310'],
  ['120.5,75.25,310\n', '120.5 / 75.25 / 310'],
  ['$1,200 $300 $45', '$1,200 / $300 / $45'],
  ['2 kg 3 kg 500 g', '2 kg / 3 kg / 500 g'],
  ['5\t6\t-7', '5 / 6 / -7'],
  ['Amounts: 5, 6 and 7.', 'Amounts / 5 / 6 / 7'],
  ['5, 6, 7,\n8, 9', '5 / 6 / 7 / 8 / 9'],
  ['5, 6, 7o, 8', '5 / 6 / 7o / 8'],
  ['weights = [2, 3, 4]\nvalues = [5, 6, 7]\ncapacity = 5', 'capacity|5 / weights|values / 2|5 / 3|6 / 4|7'],
])('along a line: %j', async (text, cells) => expect(await cellsOf(text)).toBe(cells));

test.each([
  ['Item 1,100\nItem 2,200', 'Item 1|100 / Item 2|200'],
  ['Item 1,100 g\nItem 2,250 g', 'Item 1|100 g / Item 2|250 g'],
  ['Name,Cost\nPhase: 1,5\nPhase: 2,6', 'Name|Cost / Phase: 1|5 / Phase: 2|6'],
  ['Tent,2,Shelf (4)\nMat,1,Shelf (5)', 'Tent|2|Shelf (4) / Mat|1|Shelf (5)'],
  ['Tent,   2,  10\nMat,    1,   4', 'Tent|2|10 / Mat|1|4'],
  ['1,200,Tent\n2,300,Big mat', '1|200|Tent / 2|300|Big mat'],
  ['1,2,3\n4,5,6', '1|2|3 / 4|5|6'],
  ['Tent,2,10,3', 'Tent|2|10|3'],
  [
    'Text\tDebit\tCredit\nRent\t50\nPay\t\t90\nFood\t7\nGas\t8',
    'Text|Debit|Credit / Rent|50 / Pay||90 / Food|7 / Gas|8',
  ],
  ['Rent\t50\t\nPay\t\t90', 'Rent|50 / Pay||90'],
  ['name kind weight\ntent a 3\nmat b 100', 'name|kind|weight / tent|a|3 / mat|b|100'],
  ['weight value\n10 200\n20 300', 'weight|value / 10|200 / 20|300'],
  ['Amount\n10 200\n20 300', 'Amount / 10 200 / 20 300'],
  ['a,5,"one\ntwo, three, four"\nb,6,x', 'a|5|one\ntwo, three, four / b|6|x'],
])('a table stays a table: %j', async (text, cells) => expect(await cellsOf(text)).toBe(cells));

test.each(['Limit: 3 kg\n- Tent: 2 kg\n- Mat: 1 kg', 'Tent (2 kg)\nMat (1 kg)\n\nLimit: 3000 g\n'])(
  'a jotted limit is no item: %j',
  async (text) => {
    expect((await readProblems(text)).problems).toMatchObject([
      { capacity: 3, items: [{ name: 'Tent' }, { name: 'Mat' }] },
    ]);
  },
);

test('an open quote is named by its line, and costs the other rows nothing', async () => {
  const list = (line) => `Name,Weight\n"Two\nlines",1\n${line}\n"Pot, big",3\nPipe 12",4\n`;
  const { problems, warnings } = await readProblems(list('"Tent,2'));
  expect(problems[0].items.map(({ name }) => name)).toEqual(['Two\nlines', '"Tent', 'Pot, big', 'Pipe 12"']);
  expect(warnings[0]).toMatch(/^Line 4 .*quot/);
  await expect(readProblems(list('"Tent, big,2'))).rejects.toMatchObject({
    code: 'unclosed-quote',
    params: { line: 4 },
  });
});

test('an inch mark further down does not close an open quote', async () => {
  expect(await cellsOf('Name,Weight\n"Tent,2\nMat,3\nPipe 12",4')).toBe(
    'Name|Weight / "Tent|2 / Mat|3 / Pipe 12"|4',
  );
});
