import { gcd } from '../../../problem/decimal.js';
import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { allCounts, type Counts } from '../cheapest-stock.js';
import { fillInTurn } from '../fill.js';
import type { Tally } from '../tally.js';
import { Search, type Style } from './search.js';

const SEED_PLANS = 2;

/** The plans whose counts of each stock lie in a range. */
interface Box extends Counts {
  readonly bound: number;
  /** Searches made so far, once the range is down to one count of each priced stock. */
  readonly attempts?: number;
}

export function* searchByCounts(tally: Tally, seed: number, styleOf: (attempt: number) => Style): Steps {
  const { job } = tally;
  const { stocks } = job;
  const search = new Search(tally, seed);
  const { residual, relaxation } = search;
  const random = seededRandom(seed);
  for (let pass = 0; pass < SEED_PLANS && !tally.isOver; pass++) {
    const plan = yield* fillInTurn(job, { effort: 100, random: pass > 0 ? random : undefined });
    if (!plan) continue;
    tally.offer(plan);
    relaxation.seed(plan);
  }
  const priced = [...stocks.keys()].filter((stock) => stocks[stock].cost > 0);
  const unit = stocks.reduce((common, { cost }) => gcd(cost, common), 0) || 1;
  const costOf = (counts: readonly number[]): number =>
    priced.reduce((sum, s) => sum + counts[s] * stocks[s].cost, 0);
  let boxes: Box[] = [{ ...allCounts(stocks), bound: tally.floor }];
  const narrow = (box: Box, stock: number, least: number, most: number): Box => {
    const counts = { least: box.least.with(stock, least), most: box.most.with(stock, most) };
    return { ...counts, bound: Math.max(box.bound, costOf(counts.least)) };
  };
  const keep = (box: Box): void => {
    if (box.least.every((least, s) => least <= box.most[s]) && costOf(box.most) >= box.bound) boxes.push(box);
  };
  const rank = (box: Box): number => box.bound + (box.attempts ?? 0) * 1e-3;

  while (!tally.isOver) {
    boxes = boxes.filter(({ bound }) => bound <= tally.target);
    tally.prove(boxes.reduce((least, { bound }) => Math.min(least, bound), Infinity));
    if (tally.isOver) return;
    let at = 0;
    boxes.forEach((box, other) => (at = rank(box) <= rank(boxes[at]) ? other : at));
    let [box] = boxes.splice(at, 1);
    if (box.bound < tally.floor && box.attempts !== undefined) continue;
    if (box.attempts !== undefined) {
      const { least, most } = allCounts(stocks);
      const counts = { least, most: priced.length > 1 ? box.most : most };
      const isEmpty = yield* search.seek(counts, box.bound, styleOf(box.attempts));
      if (!isEmpty) boxes.push({ ...box, attempts: box.attempts + 1 });
      continue;
    }
    residual.restart(box, tally.target);
    const known = Math.max(box.bound, tally.floor);
    const { bound, plan } = yield* relaxation.solve(
      (cost, bound) => tally.isOver || (priced.length <= 1 && cost <= Math.max(bound, known) + 1e-6 * unit),
    );
    box = { ...box, bound: Math.max(known, bound) };
    if (box.bound > tally.target) continue;
    const counts =
      priced.length > 1 ? (plan?.counts ?? box.least) : stocks.map(({ cost }) => box.bound / cost);
    const distance = (stock: number): number => Math.abs(counts[stock] - Math.round(counts[stock]));
    const open = priced.filter(
      (s) => distance(s) > 1e-3 && counts[s] > box.least[s] && counts[s] < box.most[s],
    );
    if (open.length > 0) {
      const stock = open.reduce((a, b) =>
        distance(a) * stocks[a].cost >= distance(b) * stocks[b].cost ? a : b,
      );
      keep(narrow(box, stock, box.least[stock], Math.floor(counts[stock])));
      keep(narrow(box, stock, Math.ceil(counts[stock]), box.most[stock]));
      continue;
    }
    for (const stock of priced) {
      const count = Math.max(box.least[stock], Math.min(box.most[stock], Math.round(counts[stock])));
      keep(narrow(box, stock, box.least[stock], count - 1));
      keep(narrow(box, stock, count + 1, box.most[stock]));
      box = narrow(box, stock, count, count);
    }
    keep({ ...box, attempts: 0 });
  }
}
