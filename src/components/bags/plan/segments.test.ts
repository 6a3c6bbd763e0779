import { expect, test } from 'vitest';
import { segmentsOf } from './segments.js';

const ends = (segments) =>
  segments.map(({ start, size }) => [start, start + size].map((at) => Math.round(at * 1000)));

test('pieces lie to scale after the trim, with a kerf between them', () => {
  const draft = { kerf: 5, trim: 20, items: [{ weight: 300 }, { weight: 10 }] };
  const pieces = [
    { item: 0, count: 2 },
    { item: 1, count: 4 },
  ];
  expect(ends(segmentsOf(draft, pieces, 1000))).toEqual([
    [20, 320],
    [325, 625],
    [630, 685],
  ]);
});

test.each([100, 250, 260, 10_000])('%d different pieces make a bounded drawing that loses none', (count) => {
  const items = Array.from({ length: count }, (_, item) => ({ weight: item % 2 ? 1.9 : 0.1 }));
  const segments = segmentsOf(
    { items },
    items.map((_, item) => ({ item, count: 1 })),
    count,
  );
  expect(segments.length).toBeLessThanOrEqual(501);
  expect(segments.reduce((sum, segment) => sum + segment.count, 0)).toBe(count);
  expect(ends(segments).at(-1)[1]).toBe(1000);
});
