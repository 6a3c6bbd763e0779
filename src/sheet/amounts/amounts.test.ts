import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatAmount, parseAmount, parseLimit, readGivenCapacity, settleAmounts } from './index.js';

const spaced = (text) => text?.replaceAll('\u00a0', ' ');
const SONGS = { unit: 's', style: 'm:ss' };
const SHIFTS = { unit: 'min', style: 'h:mm' };
const BOARDS = { unit: 'in', style: 'feet-inches' };
const FOLDERS = { unit: 'KiB', style: 'du' };
const MONEY = { unit: '$', style: 'short K M' };

test.each([
  ['3:45', SONGS, '225'],
  ['1:02:10', SONGS, '3730'],
  ['74', SONGS, '4440'],
  ['1h30', SONGS, '5400'],
  ['3:45', SHIFTS, '225'],
  ['7.5', SHIFTS, '450'],
  ['2h 30m', { unit: 'h' }, '2.5'],
  ['90m', { header: 'Hours' }, '1.5'],
  ['PT1H2M3S', { unit: 's' }, '3723'],
  ['4.7 GB', { unit: 'MB' }, '4700'],
  ['2G', { unit: 'MB' }, '2000'],
  ['4.7 GB', { unit: 'MiB', style: 'bytes-1024' }, '4812.8'],
  ['2.5G', FOLDERS, '2621440'],
  ['1.024 MB', FOLDERS, '1000'],
  [`3' 4 1/2"`, BOARDS, '40.5'],
  ['3′-4½″', BOARDS, '40.5'],
  ["5'10", BOARDS, '70'],
  ["8'", BOARDS, '96'],
  ['8’', { unit: 'mm' }, '2438.4'],
  ["8''", { unit: 'mm' }, '203.2'],
  ["8'000", { unit: 'mm' }, '8000'],
  ['3 ft 4 in', { unit: 'mm' }, '1016'],
  ['28¼', BOARDS, '28.25'],
  ['1/8', { unit: 'mm', style: 'inches' }, '3.175'],
  ['3 lb 4 oz', { unit: 'lb' }, '3.25'],
  ['1 lb', { unit: 'g' }, '453.59237'],
  ['1m 20cm', { unit: 'mm' }, '1200'],
  ['$1.4M', MONEY, '1400000'],
  ['450k', { unit: '£' }, '450000'],
  ['($2.5m)', { unit: '$' }, '-2500000'],
  ['$1.2M', { header: 'Cost ($k)' }, '1200'],
  ['3 gp', { unit: 'gp' }, '3'],
])('%s in %j is %s', (text, column, plain) => {
  expect(parseAmount(text, column, 'en')).toBe(plain);
});

test.each([
  ['€5', { unit: '$' }],
  ['3 kg', { unit: 'm' }],
  ['3 kg', {}],
  ['3:45', { unit: 'kg' }],
  ['20 min', { unit: 'h' }],
  ['2d 4h', { unit: 'h' }],
  ['4 oz 3 lb', { unit: 'oz' }],
  [`3'45"`, BOARDS],
  ['1 kg 2 m', { unit: 'kg' }],
  ['≈4.2G', FOLDERS],
])('%s has no exact reading in %j', (text, column) => {
  expect(parseAmount(text, column, 'en')).toBeUndefined();
});

test('the locale settles the decimal mark', () => {
  expect(['en', 'de', 'fr'].map((locale) => parseAmount('1.250 kg', { unit: 'g' }, locale))).toEqual([
    '1250',
    '1250000',
    undefined,
  ]);
  expect(parseAmount('1,5 kg', { unit: 'g' }, 'en')).toBe('1500');
});

test.each([
  [3730, SONGS, '1:02:10'],
  [-65, SONGS, '-1:05'],
  [1530, SHIFTS, '25:30'],
  [150, { unit: 'min', style: 'hours-minutes' }, '2h 30m'],
  [40.5, BOARDS, `3' 4 1/2"`],
  [96, BOARDS, `8'`],
  [0.375, { unit: 'in', style: 'inches' }, '3/8"'],
  [52, { unit: 'oz', style: 'pounds-ounces' }, '3 lb 4 oz'],
  [1400000, MONEY, '$1.4M'],
  [1400001, MONEY, undefined],
  [2621440, FOLDERS, '2.5G'],
  [4194316, FOLDERS, '≈4G'],
  ['4194316', FOLDERS, '4,194,316K'],
  [5, { unit: 'kg' }, undefined],
])('%j in %j is written %s', (amount, column, text) => {
  expect(spaced(formatAmount(amount, column, 'en'))).toBe(text);
});

test('what is shown for editing reads back the same', () => {
  const columns = [
    SONGS,
    SHIFTS,
    BOARDS,
    FOLDERS,
    MONEY,
    { unit: 's', style: 'h:mm:ss' },
    { unit: 'min', style: 'hours-minutes' },
    { unit: 'in', style: 'inches' },
    { unit: 'ft', style: 'feet-inches' },
    { unit: 'oz', style: 'pounds-ounces' },
    { unit: 'lb', style: 'fraction' },
    { style: 'fraction' },
    { unit: 'MB', style: 'bytes' },
    { unit: 'MiB', style: 'bytes-1024' },
    { unit: '€', style: 'short Tsd Mio.' },
    { style: 'short k' },
  ];
  const amounts = fc.tuple(
    fc.integer({ min: -5000, max: 200_000 }),
    fc.constantFrom(1 / 16, 0.25, 1, 1000, 1024),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...columns),
      amounts,
      fc.constantFrom('en', 'de', 'fr', 'de-CH'),
      (column, [count, step], locale) => {
        const plain = String(count * step);
        const shown = formatAmount(plain, column, locale);
        fc.pre(shown !== undefined);
        expect([shown, parseAmount(shown, column, locale)]).toEqual([shown, plain]);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test('a limit that does not convert exactly admits the same totals', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), (grams) => {
      const limit = parseLimit(`${grams} g`, { unit: 'lb', cells: ['0.00001'] }, 'en');
      const [whole, fraction] = limit.split('.');
      expect(BigInt(whole + fraction.slice(0, 5))).toBe((BigInt(grams) * 10n ** 10n) / 45359237n);
      expect(fraction.slice(5)).toMatch(/[1-9]/);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test.each([
  ['1.500 kg', { unit: 'g' }, '1500', false],
  ['$1,500', { unit: '$' }, '1500', false],
  ['1,500 g', { unit: 'g' }, undefined, false],
  ['$500', { header: 'Cost ($k)' }, undefined, false],
  ['10', { ...SONGS, cells: ['225'] }, '600', true],
  ['600', { ...SONGS, cells: ['225'] }, '600', true],
  ['1', { unit: '%', cells: ['40'] }, '100', true],
  ['12 kg', { cells: ['3'] }, '12', true],
  ['350 MB', { cells: ['41200310'] }, '350000000', true],
])('the given capacity %s in %j is %s', (text, column, capacity, isInDoubt) => {
  const given = readGivenCapacity(text, column);
  expect([given?.capacity, Boolean(given?.doubt)]).toEqual([capacity, isInDoubt]);
});

describe('settling a sheet', () => {
  const sheetOf = (column, rest = {}) => ({
    name: '',
    goal: 'pack',
    groupRule: 'at-most-one',
    capacity: '',
    columns: [{ header: '', role: 'weight', ...column }],
    ...rest,
  });

  test('converts what was typed and leaves the rest', () => {
    const settled = settleAmounts(
      sheetOf({ unit: 'kg', cells: ['2', '500 g', '3 m', 'x'] }, { capacity: '1 t' }),
    );
    expect(settled).toMatchObject({ capacity: '1000', columns: [{ cells: ['2', '0.5', '3 m', 'x'] }] });
    expect(settleAmounts(settled)).toBe(settled);
  });

  test('a new column takes the unit and style of its first amount, and an old one does not', () => {
    expect(settleAmounts(sheetOf({ cells: ['3:45', ''] })).columns[0]).toMatchObject({
      ...SONGS,
      cells: ['225', ''],
    });
    expect(settleAmounts(sheetOf({ cells: ['2', '500 g'] })).columns[0].cells).toEqual(['2', '500 g']);
  });

  test('moves the column, the capacity and the rules to a unit that is exact', () => {
    const rules = [{ rule: { total: 'weight', min: '1' } }, { rule: { max: 3 } }];
    expect(
      settleAmounts(sheetOf({ unit: 'h', cells: ['1.5', '20 min'] }, { capacity: '8', rules })),
    ).toMatchObject({
      capacity: '480',
      columns: [{ ...SHIFTS, cells: ['90', '20'] }],
      rules: [{ rule: { min: '60' } }, { rule: { max: 3 } }],
    });
  });

  test('a metric kerf and stock keep an inch list exact', () => {
    const bags = [{ name: '', capacity: '2400 mm', count: '', cost: '', material: '' }];
    const settled = settleAmounts(sheetOf({ ...BOARDS, cells: ['40.5'] }, { bags, kerf: '3 mm' }));
    expect(settled).toMatchObject({
      kerf: '3',
      bags: [{ capacity: '2400' }],
      columns: [{ unit: 'mm', cells: ['1028.7'] }],
    });
    expect(spaced(formatAmount('1028.7', settled.columns[0]))).toBe(`3' 4 1/2"`);
  });
});
