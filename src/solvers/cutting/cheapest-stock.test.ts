import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../testing/harness.js';
import { cheapestStock } from './cheapest-stock.js';

const kind = fc.record({ cost: fc.nat(30), worth: fc.nat(30), least: fc.nat(2), more: fc.nat(5) });

function bruteForce([first, ...others], needed) {
  if (!first) return needed <= 0 ? 0 : Infinity;
  const counts = Array.from({ length: first.more + 1 }, (_, more) => first.least + more);
  return Math.min(
    ...counts.map((count) => count * first.cost + bruteForce(others, needed - count * first.worth)),
  );
}

it('is exact with enough effort, and a lower bound with any', () => {
  fc.assert(
    fc.property(fc.array(kind, { maxLength: 4 }), fc.nat(250), fc.nat(8), (kinds, needed, effort) => {
      const counts = {
        least: kinds.map(({ least }) => least),
        most: kinds.map(({ least, more }) => least + more),
      };
      const need = { worths: kinds.map(({ worth }) => worth), needed };
      const exact = bruteForce(kinds, needed);
      expect(cheapestStock(kinds, counts, need, Infinity)).toBe(exact);
      expect(cheapestStock(kinds, counts, need, effort)).toBeLessThanOrEqual(exact);
    }),
    runs(1000),
  );
});
