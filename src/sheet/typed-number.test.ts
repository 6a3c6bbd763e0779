import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimal } from '../problem/decimal.js';
import { keepAsTyped, parseTypedNumber, showNumber } from './typed-number.js';

test.each([
  ['en', '1,234.50', '1234.50'],
  ['en', '1,234', '1234'],
  ['en', ' +007 ', '7'],
  ['en', '.5', '0.5'],
  ['en', '5.', '5'],
  ['en', '($1,200)', '-1200'],
  ['en', '−3', '-3'],
  ['en', '1.5E3', '1.5e3'],
  ['en', '2,5', '2.5'],
  ['en', '0,125', '0.125'],
  ['en', '1.234,56', '1234.56'],
  ['en-IN', '12,34,567.8', '1234567.8'],
  ['de', '1.234', '1234'],
  ['de', '1,234', '1.234'],
  ['de', '1.5', '1.5'],
  ['de', '12,50 €', '12.50'],
  ['de-CH', "1'234.5", '1234.5'],
  ['fr', '1 234,5', '1234.5'],
  ['ar-EG', '١٬٢٣٤٫٥', '1234.5'],
  ['ja', '１２．５', '12.5'],
])('in %s, "%s" is %s', (locale, typed, plain) => {
  expect(parseTypedNumber(typed, locale)).toBe(plain);
});

test.each([
  ...[
    '',
    '-',
    '.',
    'e5',
    '1 2',
    '1,2,3',
    '1.2.3',
    '10,00',
    '10,0000',
    '5%',
    '2²',
    '½',
    '0x10',
    '(-1)',
    '5 kg',
  ].map((typed) => ['en', typed]),
  ['de', '10.00'],
  ['fr', '1.234'],
  ['de-CH', '1,234'],
])('in %s, "%s" is refused, and stays an error in a sheet', (locale, typed) => {
  expect(parseTypedNumber(typed, locale)).toBeUndefined();
  expect(parseDecimal(keepAsTyped(typed))).toBe('not-a-number');
});

test('showing keeps every digit, and leaves other text alone', () => {
  expect(showNumber('-12345678901234567890.123456789012345678900', 'de')).toBe(
    '-12.345.678.901.234.567.890,123456789012345678900',
  );
  expect(showNumber('1234.5', 'de', false)).toBe('1234,5');
  expect(showNumber('1.234?', 'de')).toBe('1.234?');
});

test('what is shown reads back the same in any locale', () => {
  const locales = fc.constantFrom(
    'en',
    'en-IN',
    'de',
    'de-AT',
    'de-CH',
    'fr',
    'es',
    'pt-PT',
    'sv',
    'ar-EG',
    'fa',
    'bn',
    'he',
  );
  const plain = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,20})?(e-?\d\d?)?$/);
  const readsBack = fc.property(locales, plain, fc.boolean(), (locale, spelling, grouped) => {
    expect(parseTypedNumber(showNumber(spelling, locale, grouped), locale)).toBe(spelling);
  });
  fc.assert(readsBack, { seed: 1, numRuns: 3000 });
});
