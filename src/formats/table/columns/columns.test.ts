import { describe, expect, test } from 'vitest';
import { read } from '../testing/read.js';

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
    ['Details,,Values / Track,Dur,Released / a,3:45,2011', { weight: 'Dur' }, /titles: row 1/],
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
