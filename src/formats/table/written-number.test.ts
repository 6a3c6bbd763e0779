import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWrittenNumber } from './written-number.js';

test.each([
  ['en-US', '.'],
  ['en-IN', '.'],
  ['de-CH', '.'],
  ['de-DE', ','],
  ['fr-FR', ','],
  ['nl-NL', ','],
  ['sv-SE', ','],
])('reads money as %s writes it', (locale, mark) => {
  const format = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency: 'EUR',
    currencySign: 'accounting',
  });
  fc.assert(
    fc.property(fc.integer(), (cents) => {
      const written = readWrittenNumber(format.format(cents / 100));
      expect([Number(written[mark]), written.unit]).toEqual([cents / 100, '€']);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['.5 kg', '0.5'],
  ['007 g', '7'],
  ['0.050 g', '0.050'],
  ['1２ g', '12'],
  ['2e3 g', '2e3'],
])('%s is %s', (text, plain) => {
  expect(readWrittenNumber(text)['.']).toBe(plain);
});

test.each(['1-2', '2024-03-01', '31.01.2024', '03/04', '12/5', '12:75', '1 2', '(-5)', 'A1', '<5', '2 x 3'])(
  '%s is no number',
  (text) => {
    expect(readWrittenNumber(text)).toBeUndefined();
  },
);
