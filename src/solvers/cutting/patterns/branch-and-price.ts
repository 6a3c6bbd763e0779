import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { cheapestStock, type Need } from '../cheapest-stock.js';
import { fillInTurn } from '../fill.js';
import type { Tally } from '../tally.js';
import { type Box, Boxes } from './boxes.js';
import { Search, type Style } from './search.js';

/** Beyond this, a single step of the simplex method takes too long. */
const MOST_ROWS = 2000;
const SEED_PLANS = 2;
const STOCK_EFFORT = 30_000;
/** With more priced stocks, no such effort comes near trying all their counts. */
const FEW_STOCKS = 8;
const DIVE_FAILURES = 10;

interface Strategy {
  readonly seed: number;
  /** How to make each attempt at a plan with given counts of stock. */
  styleOf(attempt: number): Style;
  /** The share of its work that goes into dives for any better plan. */
  readonly roaming: number;
}

/** One dive, and then ever longer searches for a proof, each of which learns from those before. */
export const branchAndPrice = (tally: Tally): Steps =>
  explore(tally, {
    seed: 1,
    styleOf: (attempt) =>
      attempt === 0
        ? { failures: DIVE_FAILURES, hasty: true, noise: 0 }
        : { failures: 20 * 1.5 ** attempt, hasty: false, noise: 0.1 },
    roaming: 0.1,
  });

/** Many dives, each a little different. */
export const diving = (tally: Tally): Steps =>
  explore(tally, {
    seed: 2,
    styleOf: (attempt) => ({ failures: DIVE_FAILURES + attempt, hasty: true, noise: 0.2 }),
    roaming: 0.5,
  });

/** Branches on how many of each stock are used, lowest bound first, and only then on layouts. */
function* explore(tally: Tally, { seed, styleOf, roaming }: Strategy): Steps {
  const { job, run } = tally;
  if (job.lengths.length + job.stocks.length > MOST_ROWS) return;
  const random = seededRandom(seed);
  const seeds = [];
  for (let pass = 0; pass < SEED_PLANS; pass++) {
    const plan = yield* fillInTurn(job, { effort: 100, random: pass > 0 ? random : undefined });
    if (plan) tally.offer(plan);
    if (tally.isOver) return;
    seeds.push(plan ?? []);
  }
  const search = new Search(tally, random);
  search.relaxation.seed(seeds.flat());
  const boxes = new Boxes(job.stocks, tally.floor);
  let mostBoxes = 0;
  let roamed = 0;
  for (let taken = 0; ; taken++) {
    boxes.dropAbove(tally.target);
    tally.prove(boxes.bound);
    const box = boxes.take();
    if (!box || tally.isOver) return;
    if (!box.goal) yield* divide(tally, search, boxes, box);
    else if (box.bound >= tally.floor && !(yield* search.seek(box.goal, styleOf(box.attempts)))) {
      boxes.add({ ...box, attempts: box.attempts + 1 });
    }
    // The lowest bound may be out of reach, so some dives settle for any plan that beats the best.
    if (taken > 10 && roamed < roaming * run.work && tally.target > box.bound) {
      const before = run.work;
      const counts = { least: job.stocks.map(() => 0), most: box.most };
      const goal = { counts, target: tally.target, isTight: false, refuted: [] };
      yield* search.seek(goal, { failures: DIVE_FAILURES, hasty: true, noise: 0.2 });
      roamed += run.work - before;
    }
    for (; mostBoxes < boxes.size; mostBoxes++) run.claim(200 + 16 * job.stocks.length);
    if (run.spend(2000 + job.stocks.length ** 2)) yield;
  }
}

/** Raises the bound of a box, or else splits it. */
function* divide(tally: Tally, { residual, relaxation }: Search, boxes: Boxes, box: Box): Steps {
  const { job, run } = tally;
  const effort = boxes.priced.length <= FEW_STOCKS ? STOCK_EFFORT * run.tuning.patience : 200;
  const costOf = (need?: Need): number => (need ? cheapestStock(job.stocks, box, need, effort) : 0);
  // The prices of the box that it came from often put it off without a linear program.
  const inherited = costOf(box.need);
  if (inherited > box.bound) return boxes.add({ ...box, bound: inherited, need: undefined });

  // With one priced stock, the bound rounded up says how many of it to try.
  const isSimple = boxes.priced.length <= 1;
  const floorOf = (bound: number): number => Math.max(bound, box.bound, tally.floor);
  residual.restart(box, tally.target);
  const { need, plan, ...relaxed } = yield* relaxation.solve(floorOf(0), (cost, bound) => {
    tally.prove(Math.min(boxes.bound, floorOf(bound), residual.target + 1));
    return tally.isOver || (isSimple && cost <= floorOf(bound) + relaxation.tolerance);
  });
  const bound = floorOf(Math.max(relaxed.bound, costOf(need)));
  if (bound > tally.target) return;
  const counts = isSimple ? job.stocks.map(({ cost }) => Math.ceil(bound / cost)) : plan?.counts;
  boxes.split({ ...box, bound, need }, counts ?? box.least);
}
