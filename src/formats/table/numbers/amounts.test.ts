import { describe, expect, test } from 'vitest';
import { read } from '../testing/read.js';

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
