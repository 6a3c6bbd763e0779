import { firstFitting } from './first-fit.js';
import type { Pattern, Plan } from './instance.js';
import type { Job } from './job.js';

/**
 * With one kind of stock, a piece may as well go with the longest one that fits beside it, if no several
 * pieces fill that room better. Returns those patterns, and the job that is left.
 */
export function pairOff(job: Job): { pairs: Plan; rest: Job } {
  const { lengths, stocks } = job;
  if (stocks.length !== 1 || lengths[0] > stocks[0].capacity) return { pairs: [], rest: job };
  const demands = [...job.demands];
  const pairs: Pattern[] = [];
  let { count } = stocks[0];
  let shortest = lengths.length - 1;
  // Partners lie behind a gap of used-up lengths, which is skipped at once.
  let gap = { from: 0, to: 0 };
  for (let item = 0; item < lengths.length; item++) {
    const room = stocks[0].capacity - lengths[item];
    while (demands[item] > 0 && count > 0) {
      while (demands[shortest] === 0) shortest--;
      const from = firstFitting(lengths, room);
      let partner = from;
      while (partner <= shortest && demands[partner] <= (partner === item ? 1 : 0)) {
        partner = partner === gap.from && gap.to > partner ? gap.to : partner + 1;
      }
      if (from > item) gap = { from, to: partner };
      const isAlone = partner > shortest;
      if (!isAlone && lengths[partner] < room && room >= 2 * lengths[shortest]) break;
      const pieces = partner === item ? [{ item, count: 2 }] : [{ item, count: 1 }];
      if (!isAlone && partner !== item) pieces.push({ item: partner, count: 1 });
      const repeat = Math.min(count, ...pieces.map((piece) => Math.floor(demands[piece.item] / piece.count)));
      for (const piece of pieces) demands[piece.item] -= piece.count * repeat;
      count -= repeat;
      pairs.push({ stock: 0, repeat, pieces });
    }
  }
  const isLeft = (_: number, item: number): boolean => demands[item] > 0;
  const pieceCount = demands.reduce((sum, demand) => sum + demand, 0);
  const rest = {
    ...job,
    lengths: lengths.filter(isLeft),
    demands: demands.filter(isLeft),
    itemSources: job.itemSources.filter(isLeft),
    stocks: [{ ...stocks[0], count: Math.min(count, pieceCount) }],
    pieceCount,
  };
  return { pairs, rest };
}
