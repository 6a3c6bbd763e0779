import { expect, test } from 'vitest';
import { draftToSheet } from '../../sheet/sheet-problem.js';
import { verdict } from '../answer/verdict.js';
import { EXAMPLES } from '../examples/examples.js';
import { Localizer } from './localizer.js';
import { Wording } from './wording.js';

const wordingOf = (sheet, locale = 'en') => new Wording(sheet, new Localizer(locale));

test('a unit follows its number, and a currency sign stands where the language puts it', () => {
  expect(wordingOf(EXAMPLES.cargo).amount('weight', 1050.5)).toBe('1,050.5\u00a0kg');
  expect(wordingOf(EXAMPLES.invoices).amount('value', -1249.5)).toBe('-$1,249.50');
  expect(wordingOf(EXAMPLES.adverts, 'de').amount('value', 1200)).toBe('1.200\u00a0£');
});

const listOf = (header, ...cells) => ({ ...EXAMPLES.backpack, columns: [{ header, role: 'weight', cells }] });

test('amounts that are written to the cent keep their cents, with or without a sign', () => {
  expect(wordingOf(listOf('Amount', '80', '120.55')).amount('weight', 200.5)).toBe('200.50');
  expect(wordingOf(listOf('Amount', '80', '120.5')).amount('weight', 200)).toBe('200');
});

test('stray digits are hidden, and no digit of a large whole number is', () => {
  const wording = wordingOf(listOf('Points', '1'));
  expect(wording.amount('weight', 7.279218000000001)).toBe('7.279218');
  expect(wording.amount('weight', 2 ** 53 - 1)).toBe('9,007,199,254,740,991');
});

test('the limit on a cost is a budget, even without a currency sign', () => {
  expect(wordingOf(listOf('Unit price', '1')).capacityLabel).toBe('Budget');
  expect(wordingOf(listOf('Size', '1')).capacityLabel).toBe('Capacity');
});

test('an item without a name is called by its row, counting blank rows', () => {
  const sheet = draftToSheet({ items: [{ weight: '' }, { weight: 2 }], capacity: 5 });
  expect(wordingOf(sheet).copies(0, 3)).toBe('3 × Item 2');
});

test.each([
  ['pack', 0.00401, 'At most 0.41% below the best possible'],
  ['pack', 3e-13, 'At most 0.0001% below the best possible'],
  ['cover', 0.25, 'At most 25% above the lowest possible'],
  ['pack', Infinity, 'Not proven best'],
])('the gap is never understated: %s, %d', (goal, gap, words) => {
  expect(verdict({ status: 'feasible', gap }, wordingOf({ ...EXAMPLES.backpack, goal }))).toBe(words);
});

test('a reason gives its weights in the unit of the list, and leaves other numbers alone', () => {
  const text = 'Item 3 ("12 x 4") takes 12, but no bag holds over 10.5.';
  const result = {
    reason: text,
    notices: [{ code: 'too-long', text, params: { item: 3, weight: 12, capacity: 10.5 } }],
  };
  expect(wordingOf(EXAMPLES.backpack, 'de').message(result, text)).toBe(
    'Item 3 ("12 x 4") takes 12\u00a0kg, but no bag holds over 10,5\u00a0kg.',
  );
  const translated = new Wording(
    EXAMPLES.backpack,
    new Localizer('de', { 'notice.too-long': '{item}: {weight}' }),
  );
  expect(translated.message(result, text)).toBe('3: 12\u00a0kg');
});

test('a count that equals a weight is never given a unit', () => {
  const text = '9 items take 5 or more, but the bags have room for only 5 of them.';
  const notices = [{ code: 'too-few-places', text, params: { count: 9, weight: 5, places: 5 } }];
  expect(wordingOf(EXAMPLES.backpack).message({ notices }, text)).toBe(text);
});
