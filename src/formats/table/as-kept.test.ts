import { describe, expect, test } from 'vitest';
import { readProblems } from '../read-problems.js';

/** Rows stand between " / " here. */
const read = async (rows, options?) => {
  const { problems, warnings, readings } = await readProblems(rows.replaceAll(' / ', '\n'), {
    fields: false,
    ...options,
  });
  const each = (key) => problems[0].items.map((item) => item[key]);
  return { ...problems[0], ...readings[0], each, said: warnings.join('\n') };
};

describe('amounts', () => {
  test.each([
    ['Titel;Interpret;Länge;Jahr / A;X;3:45;1999 / B;Y;1:02:10;2004', '74:00', [225, 3730], 4440],
    ['Task,Time / a,2h 30m / b,45m / c,1h', '3h', [150, 45, 60], 180],
    ['Task,Time / a,90m / b,45m', '2 hours', [90, 45], 120],
    ['Task,Hours / a,1:30 / b,2', 8, [1.5, 2], 8],
    ['Task,Hours / a,1:30 / b,0:20 / c,2', 8, [90, 20, 120], 480],
    ['Date,Task,Time / 2024-05-01,a,1:30 / 2024-05-02,b,26:45', '30:00', [90, 1605], 1800],
    ['Talk,Start,End,Duration / a,09:00,09:45,0:45 / b,10:00,11:30,1:30', '2h', [45, 90], 120],
    ['Track,Length,Size / a,3:45,4.2 MB / b,4:00,5 MB', '7:00', [225, 240], 420],
    ['Track,Length,Size / a,3:45,4.2 MB / b,4:00,5 MB', 7, [4.2, 5], 7],
    ['4.0K\t./a / 1.5M\t./b / 1.6M\t.', '1M', [4, 1536], 1024],
    ['File,Size / a,700 MB / b,1.2 GB / c,512 B', '4.7 GB', [700, 1200, 0.000512], 4700],
    ['Fichier;Taille / a;700 Mo / b;1,2 Go', '4,7 Go', [700, 1200], 4700],
    [`Part,Length / a,3' 4 1/2" / b,28¼ / c,92"`, "8'", [40.5, 28.25, 92], 96],
    ['Qty,Length (in) / 2,23 1/2 / 4,15-3/8 / 1,7/8', '8 ft', [23.5, 15.375, 0.875], 96],
    ['Item,Weight / a,3 lb 4 oz / b,1/2 lb. / c,12 oz / d,–', '4 lb', [52, 8, 12, 0], 64],
    ['Item,Weight (kg) / a,2 / b,300 g', 2, [2, 0.3], 2],
    ['Project,Cost / a,£450k / b,£1.1m / c,"£95,000"', '£1.5m', [450e3, 1.1e6, 95e3], 1.5e6],
    ['Projekt;Kosten / a;1,4 Mio. € / b;300 T€ / c;50.000 €', '1,5 Mio. €', [1.4e6, 3e5, 5e4], 1.5e6],
    ['Project,Cost ($k) / a,450 / b,$1.2M', '$1.5M', [450, 1200], 1500],
    ['Project,Cost / a,5k / b,7k', 10, [5000, 7000], 10000],
    ['Item,Unit,Weight / a,kg,2 / b,g,500', '2.2 kg', [2, 0.5], 2.2],
    ['Artikel;Gewicht;Einheit / a;1,5;kg / b;500;Gramm', '1800 g', [1.5, 0.5], 1.8],
    ['Item,Weight,Value,Weight unit / a,1.5,5,lbs / b,8,3,oz', '2 lb', [1.5, 0.5], 2],
    ['Item,Qty,Unit,Price / Flour,2,kg,3.50 / Milk,3,l,1.20', 4, [3.5, 1.2], 4],
    ['Part,Feet,Inches,Qty / a,2,4 1/2,2 / b,3,,4', "8'", [28.5, 36], 96],
    ['Item,Weight (lb),Weight (oz) / a,2,4 / b,0,6', '3 lb', [36, 6], 48],
    ['Project,Cost in thousands / a,140 / b,25', '$150k', [140, 25], 150],
    ['Project,Cost (€ million) / a,1.4 / b,0.25', '€1,500,000', [1.4, 0.25], 1.5],
    ['Limit: 6:00 / Track,Length / a,3:45 / b,4:10', undefined, [225, 250], 360],
    ['Budget: $1M / Project,Cost / a,$600K / b,$500K', undefined, [6e5, 5e5], 1e6],
    ['Capacity,3 / Item,Weight / a,2 kg / b,500 g', undefined, [2, 0.5], undefined],
  ])('%s within %s', async (rows, capacity, weights, limit) => {
    const list = await read(rows, { capacity });
    expect([list.each('weight'), list.capacity]).toEqual([weights, limit]);
  });

  test.each([
    ['mixed-units', 'Item,Price,Currency / a,3,USD / b,4,EUR', {}],
    ['mixed-units', 'Item,Cost / a,$1.4M / b,£450k', {}],
    ['cell-other-format', 'Item,Weight,Unit / a,3,kg / b,4,g / c,5,', {}],
    ['cell-other-format', 'Track,Length / a,3:45 / b,4', {}],
    ['cell-endless-fraction', 'Item,Weight / a,1/3 / b,1/2', {}],
    ['bad-capacity', 'Item,Weight / a,3 kg', { capacity: '2 h' }],
    ['no-readable-rows', 'Item,Weight / a,? / b,?', { skipBadRows: true }],
    ['link-to-skipped-row', 'Item,Weight,Needs / a,?, / b,1,a / c,2,', { skipBadRows: true }],
    ['cell-unknown-name', 'Item,Weight,Needs / a,1, / b,1,a / c,2,a or b', {}],
    ['cell-not-a-number', 'Payee,Amount,Type / x,40,DEBIT / y,15,CREDIT / z,5,OTHER', {}],
    ['split-number', 'name,cost,notes / a,1,250 / b,800, / c,40,cheap', {}],
    ['split-number', 'name,cost,value,notes / a,1,250,30 / b,800,20', {}],
    ['split-number', 'name,cost,shelf / a,12,000 / b,800', {}],
    ['invalid-option', 'weight / 1', { clock: 'h' }],
    ['invalid-option', 'weight / 1', { words: { High: 'x' } }],
  ])('%s: %s', async (code, rows, options) => {
    await expect(read(rows, options)).rejects.toMatchObject({ code });
  });

  test('says what a step between sizes is, and takes the other', async () => {
    const rows = 'File,Size / a,700 MB / b,1.5 GB';
    expect((await read(rows)).said).toMatch(/steps of 1,000/);
    expect((await read(rows, { byteStep: 1024 })).each('weight')).toEqual([700, 1536]);
    expect((await read('2G\ta / 500M\tb')).said).toMatch(/steps of 1,024/);
  });
});

describe('statements', () => {
  test.each([
    'Tag;Text;Soll;Haben;Saldo / 01.05.2024;Anfangssaldo;;;1.000,00 / 02.05.2024;x;40,00;;960,00 / 03.05.2024;y;;15,00;975,00 / ;Summe;40,00;15,00;',
    'Date,Details,Paid in,Paid out / 1 May,Balance brought forward,100.00, / 2 May,x,,£40.00 / 3 May,y,£15.00,',
    'Date,Narration,Withdrawal Amt.,Deposit Amt.,Closing Balance / 01/05/24,x,40.00,0.00,900.00 / 02/05/24,y,0.00,15.00,915.00',
    'Date;Libellé;Débit;Crédit / 01/05/2024;x;-40,00; / 02/05/2024;y;;15,00',
    'Date,Details,Amount / 01/05/24,x,40.00 DR / 02/05/24,y,15.00CR / 03/05/24,Closing balance,25.00 DR',
    'Date,Details,Amount / 01/05/24,x,40.00 / 02/05/24,y,15.00 Cr',
    'Date,Details,Amount / 01/05/24,x,40.00 DR / 02/05/24,y,15.00',
    'Datum;Text;Umsatz / 01.05.24;x;40,00 S / 02.05.24;y;15,00 H',
    'Datum;Naam;Af Bij;Bedrag (EUR) / 20240501;x;Af;40,00 / 20240502;y;Bij;15,00',
    'Date,Details,Debit,Credit / 01/05/24,Balance,,500.00 / 01/05/24,x,40.00,- / 02/05/24,y,-,15.00 / ,Totals,40.00,515.00 / ,Closing Balance,,475.00',
    'Type,Payee,Amount / Debit,x,$40.00 / Credit,y,$15.00',
  ])('%s', async (rows) => {
    const list = await read(rows);
    expect(list.items).toEqual([
      { name: 'x', weight: 40 },
      { name: 'y', weight: -15 },
    ]);
    expect(list.said).toMatch(/netted as/);
    expect((await read(rows, { positive: 'credit' })).each('weight')).toEqual([-40, 15]);
  });

  test.each([
    ['Date,Type,Amount / 01/05/24,Debit,-40 / 02/05/24,Credit,15', [-40, 15]],
    ['Date,Amount,Debit,Credit / 01/05/24,-40,40, / 02/05/24,15,,15', [-40, 15]],
    ['Project,Expense,Income / a,40,60 / b,15,20', [40, 15]],
    ['Item,Amount,Place / a,40,out / b,15,in', [40, 15]],
    ['Item,Cost,Grade / a,40,C / b,15,D', [40, 15]],
    ['Date,Payee,Amount / 01/05/24,New Balance,40 / 02/05/24,b,15', [40, 15]],
  ])('%s is not netted', async (rows, weights) => {
    expect((await read(rows)).each('weight')).toEqual(weights);
  });
});

describe('columns', () => {
  test.each([
    ['Item,Fee cost,Paid / a,0,5 / b,0,7', { weight: 'Paid' }, /“Fee cost” is 0/],
    [
      'Item,Cost,Hours,Value / a,9,1,4 / b,9,2,6 / c,9,5,2',
      { weight: 'Hours', value: 'Value' },
      /“Cost” is the same/,
    ],
    ['Film,Made,Laenge x / a,1994,142 / b,1957,96', { weight: 'Laenge x' }, /“Made” holds years/],
    ['Payee,GL,Paid / a,0710,12.50 / b,0720,3.25', { weight: 'Paid' }, /“GL” holds codes/],
    [
      'Date,Movement,Total / 01/05/24,-40,60 / 02/05/24,15,75 / 03/05/24,5,80',
      { weight: 'Movement' },
      /“Total” is a running/,
    ],
    ['Date,Amount,Balance / 03/05/24,5,80 / 02/05/24,15,75', { weight: 'Amount' }, /“Balance” is a running/],
    ['Date,Time,Amount / 2024-05-01,14:32,40 / 2024-05-02,09:10,60', { weight: 'Amount' }, /times of day/],
    ['Item,Cost,Votes / a,3,0 / b,4,0', { weight: 'Cost' }, /“Votes” is 0/],
    ['Item,Weight,Value / a,1,1 / b,1,1 / c,1,1', { weight: 'Weight', value: 'Value' }, /^$/],
    [
      'Player,MIN,Salary,Points / a,34,9000,40 / b,28,7000,31',
      { weight: 'Salary', value: 'Points' },
      /“MIN” does not look/,
    ],
    ['Song,Min,Rating / a,3,5 / b,4,4', { weight: 'Min', value: 'Rating' }, /“Min” was used/],
    ['Item,Cost,Min,Max / a,3,2,5 / b,4,0,1', { weight: 'Cost', min: 'Min', max: 'Max' }, /^$/],
    [
      'Pos;Länge (mm);Breite;Stk;Profil / 1;1200;40;2;40x40 / 2;800;40;4;40x40',
      { weight: 'Länge (mm)', max: 'Stk', material: 'Profil' },
      /copies/,
    ],
    ['Project,Budget,Votes / a,1400,20 / b,250,5', { weight: 'Budget', value: 'Votes' }, /“Budget” was used/],
    ['Invoice,Customer,Total / 1001,x,40.50 / 1007,y,60.25', { weight: 'Total' }, /“Invoice” holds codes/],
    [
      'Item,Weight,Value,Amount / a,1,2,3 / b,2,3,1',
      { weight: 'Weight', value: 'Value' },
      /“Amount” may count copies/,
    ],
    ['Item,Cost,Requires project / a,3, / b,4,a', { weight: 'Cost', needs: 'Requires project' }, /links/],
    ['Alternative,Cost,Need / a,3,2 / b,4,7', { weight: 'Cost', value: 'Need' }, /“Need” was used/],
    [
      'Item,Kosten,Länge,Wert,Prio / a,3,2,5,1 / b,4,7,6,2',
      { weight: 'Kosten', value: 'Wert' },
      /not from “Länge”/,
    ],
    ['Item,Weight,Unit,Value / a,3,kg,2 / b,4,box,7', { weight: 'Weight', value: 'Value' }, /^$/],
    ['Width,Demand / 45,97 / 36,610', { weight: 'Width', max: 'Demand' }, /copies/],
    ['Material,Weight,Value / Oak,3,5 / Pine,4,4', { weight: 'Weight', value: 'Value' }, /^$/],
    ['Item,Cost,Value,Needs / a,5,1,power / b,3,9,water', { weight: 'Cost', value: 'Value' }, /^$/],
    ['Item,Cost,Value,Pick / a,5,1,12 / b,3,9,27', { weight: 'Cost', value: 'Value' }, /^$/],
  ])('%s', async (rows, roles, warning) => {
    const { columns, said } = await read(rows);
    const headers = Object.entries(columns).flatMap(([role, { header }]) =>
      role === 'name' ? [] : [[role, header]],
    );
    expect(Object.fromEntries(headers)).toEqual(roles);
    expect(said).toMatch(warning);
  });

  test.each([
    'Pcs',
    'Count',
    'No. of pieces',
    'Qty needed',
    'Units',
    'Stück',
    'Qté',
    'Ilość',
    'Кол-во',
    '数量',
    'On hand',
  ])('%s counts copies', async (header) => {
    expect((await read(`Item,Weight,Value,${header} / a,1,2,3 / b,2,3,2x`)).each('max')).toEqual([3, 2]);
  });

  test.each([
    ['High,Low,Medium', [3, 1, 2]],
    ['hoch,niedrig,sehr hoch', [3, 1, 4]],
    ['P0,P2,P1', [3, 1, 2]],
    ["Must have,Won't have,Should have", [4, 1, 3]],
    ['M,C,S', [3, 1, 2]],
    ['1 - High,3 - Low,2 - Medium', [3, 1, 2]],
    ['★★★,★★,★★★★★', [3, 2, 5]],
  ])('the priorities %s get numbers', async (words, values) => {
    const list = await read(
      `Task,Hours,Priority / ${words
        .split(',')
        .map((word) => `a,1,${word}`)
        .join(' / ')}`,
    );
    expect(list.each('value')).toEqual(values);
    expect(list.said).toMatch(/were given numbers/);
  });

  test('sizes get story points, and any word the number that is given', async () => {
    const list = await read('Task,Effort,Impact / a,S,huge / b,XL,tiny', {
      words: { Huge: 9, tiny: 0.5, xl: 20 },
    });
    expect([list.each('weight'), list.each('value')]).toEqual([
      [2, 20],
      [9, 0.5],
    ]);
  });

  test('links go by name or ID, and a yes becomes a must', async () => {
    const byId = await read('ID,Task,Cost,Depends on / 1,Base,5, / 2,Add,3,1 / 3,More,3,"#1, 2"');
    expect(byId.each('needs')).toEqual([undefined, ['Base'], ['Base', 'Add']]);
    const byName = await read(
      'Projekt;Kosten;Schließt aus;Pflicht / A, b;5;-;ja / C;3;a, b;nein / D;3;C und D2; / D2;1;keine;✓',
    );
    expect(byName.each('excludes')).toEqual([undefined, ['A, b'], ['C', 'D2'], undefined]);
    expect(byName.each('min')).toEqual([1, undefined, undefined, 1]);
    expect(byName.said).toMatch(/“Pflicht” must be taken[^]*“Schließt aus” links/);
  });
});

test.each([
  [
    'Vendor,Region,Amount / a,North,10 / b,South,4 / c,North,3 / Total North,,13 / Total South,,4 / Total,,17',
    [10, 4, 3],
  ],
  ['Item,Cost / Kitchen total,30 / a,10 / b,20 / Garden total,12 / c,5 / d,7', [10, 20, 5, 7]],
  ['Item,Cost / a,10.25 / b,20.50 / c,4 / Total for the first two of them,30.75 / d,1', [10.25, 20.5, 4, 1]],
  ['Room,Item,Cost / Kitchen,,30 / ,a,10 / ,b,20 / Garden,,12 / ,c,5 / ,d,7', [10, 20, 5, 7]],
  ['Item,Cost / a,1 / b,2 / c,9 / Total Recall,5 / d,1', [1, 2, 9, 5, 1]],
])('subtotals in %s', async (rows, weights) => {
  expect((await read(rows)).each('weight')).toEqual(weights);
});

test('the named sums of a pivot table are asked about', async () => {
  const rows = 'Item,Cost / Kitchen,30.50 / a,10.25 / b,20.25 / Garden,12.10 / c,5.05 / d,7.05';
  expect((await read(rows)).said).toMatch(/may be totals.*: 2, 5/);
  expect((await read(rows, { totals: 'drop' })).each('name')).toEqual(['a', 'b', 'c', 'd']);
});

describe('the reading', () => {
  test('is the question in the headings of the file', async () => {
    const rows = 'Task,Story points,Votes,Group / a,5,3,x / b,8,4,x / Total,13,7, / As of May';
    expect(await read(rows, { capacity: 11 })).toMatchObject({
      text: 'Most Votes within 11 Story points. At most one from each Group. 2 rows left out.',
      columns: { weight: { header: 'Story points', index: 1 }, group: { header: 'Group', index: 3 } },
      leftOut: [
        { reason: 'totals', rows: [4] },
        { reason: 'notes', rows: [5] },
      ],
    });
  });

  test.each([
    ['Item,Weight,Group / a,1,x / b,2,x', 'group', ['x', 'x'], [undefined, undefined]],
    ['Task,Hours,Priority / a,4,1 / b,4,3', 'value', [1, 3], [3, 1]],
    ['Item,Length / a,3:41 / b,0:20', 'weight', [221, 20], [221, 20]],
    ['name,cost,value,shelf / a,1,250,30 / b,800,20,A1', 'weight', [1, 800], [1250, 800]],
  ])('each answer to the question of %s settles it', async (rows, key, ...expected) => {
    const [{ answers }] = (await read(rows)).questions;
    const lists = await Promise.all(answers.map(({ options }) => read(rows, options)));
    expect(lists.map((list) => list.each(key))).toEqual(expected);
    expect(lists.flatMap(({ questions }) => questions)).toEqual([]);
    expect(new Set(lists.map(({ items, columns }) => JSON.stringify([items, columns]))).size).toBe(2);
  });

  test.each([
    ['Item,Weight,Volume,Value / a,1,2,3 / b,2,3,1', ['offer-limit']],
    ['Player,Position,Salary,Points / a,G,2,3 / b,C,3,1', ['offer-places']],
    ['Length,Qty,Material / 1200,2,Oak / 800,4,Oak', ['offer-fit-all']],
    ['Length,Value / 1,1 / 2,5', []],
  ])('%s offers %j', async (rows, codes) => {
    expect((await read(rows)).offers.map(({ code }) => code)).toEqual(codes);
  });

  test('a cut list keeps its names, and other cells are fields', async () => {
    expect((await read('Length,Qty,Material / 1200,2,Oak / 800,4,Oak')).items[0]).toEqual({
      name: 'Oak',
      weight: 1200,
      max: 2,
      material: 'Oak',
    });
    expect(
      (await read('Item;Weight;Volume;Team / a;1;1,5 l;x / b;2;500 ml;y', { fields: undefined })).each(
        'fields',
      ),
    ).toEqual([
      { Volume: 1.5, Team: 'x' },
      { Volume: 0.5, Team: 'y' },
    ]);
  });

  test.each([
    ['Item;Weight;Value;Load / a;1,5;1;1.200', 1200],
    ['Item,Weight,Value,Load / a,1,1,1.250', 1.25],
    ['Item;Weight;Value;Load / a;1;1;1.250', '1.250?'],
  ])('the field of %s is never guessed', async (rows, load) => {
    const [{ Load }] = (await read(rows, { fields: true })).each('fields');
    expect(typeof load === 'number' ? Number(Load) : Load).toBe(load);
  });

  test.each([
    [2, /Nothing fits: the smallest Weight is 900 g/],
    [5000, /Everything fits.*2,400 g of 5,000 g/],
    [1000, /^$/],
  ])('says why a capacity of %s takes nothing or everything', async (capacity, remark) => {
    expect((await read('Item,Weight (g) / a,900 / b,1500', { capacity })).said).toMatch(remark);
  });
});
