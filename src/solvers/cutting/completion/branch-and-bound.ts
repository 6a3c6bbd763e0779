import type { Steps } from '../../../problem/steps.js';
import { allCounts } from '../cheapest-stock.js';
import { type Layout, Residual } from '../residual.js';
import type { Tally } from '../tally.js';
import { Completions } from './completions.js';
import { Sums } from './sums.js';

interface Level {
  readonly completions: Completions;
  layout?: Layout;
  repeat: number;
}

/** The effort of counting one length's layouts. */
const COUNTING = 2000;

/**
 * Bin completion. It takes the length with the fewest layouts, and tries each of them with each number of
 * repeats. It needs no linear program and little memory, and it is complete.
 */
export function* branchAndBound(tally: Tally): Steps {
  const { job, run } = tally;
  run.claim(Sums.bytes + 400 * job.lengths.length);
  const sums = new Sums(job.lengths, job.stocks[job.stocks.length - 1].capacity);
  const residual = new Residual(job);
  while (!tally.isOver) {
    // One kind of stock leaves few costs to try, and the lowest allows the least waste.
    const { cost } = job.stocks[0];
    const lowest = job.stocks.length === 1 && cost > 0 ? Math.ceil(tally.floor / cost) * cost : Infinity;
    residual.restart(allCounts(job.stocks), Math.min(lowest, tally.target));
    yield* run.temporarily(exhaust(tally, residual, sums));
    tally.prove(residual.target + 1);
    if (run.spend(job.lengths.length)) yield;
  }
}

/** Offers plans until none is left within the residual's target, which falls with each. */
function* exhaust(tally: Tally, residual: Residual, sums: Sums): Steps {
  const { run, job } = tally;
  const levels: Level[] = [];
  let deepest = 0;
  for (let isNew = true; (isNew || levels.length > 0) && tally.floor <= residual.target;) {
    residual.target = Math.min(residual.target, tally.target);
    const wasteLimit = residual.cost > residual.target ? -1 : residual.wasteLimit();
    if (wasteLimit >= 0 && run.spend(sums.update(residual.demands, wasteLimit) >> 3)) yield;
    if (isNew && wasteLimit >= 0) {
      const above = levels.at(-1)?.completions;
      const completions =
        above && residual.demands[above.item] > 0
          ? above.rest()
          : yield* tightest(tally, residual, sums, wasteLimit);
      if (!completions) tally.offer(residual.fixed);
      else if (levels.push({ completions, repeat: 0 }) > deepest) {
        run.claim(1000);
        deepest++;
      }
    }
    const level = levels.at(-1);
    if (!level) return;
    if (residual.fixed.length === levels.length) {
      residual.undo(levels.length - 1, 0);
      isNew = false;
      if (level.layout && --level.repeat > 0 && residual.cost <= residual.target) {
        residual.fix(level.layout, level.repeat);
        isNew = true;
      }
    } else {
      const { completions } = level;
      level.layout = undefined;
      while (wasteLimit >= 0 && !level.layout && !completions.isDone) {
        completions.work = 0;
        level.layout = completions.find(wasteLimit, 5000);
        if (run.spend(completions.work)) yield;
      }
      isNew = level.layout !== undefined;
      if (level.layout) residual.fix(level.layout, (level.repeat = residual.copiesOf(level.layout)));
      else levels.pop();
    }
    if (run.spend(20 + job.stocks.length + (job.lengths.length >> 2))) yield;
  }
}

/** The layouts of a length that has one at most, or else of the longest. Undefined if all is cut. */
function* tightest(
  { run }: Tally,
  residual: Residual,
  sums: Sums,
  wasteLimit: number,
): Steps<Completions | undefined> {
  const open = [...residual.demands.keys()].filter((item) => residual.demands[item] > 0);
  if (open.length === 0) return undefined;
  let best = open[0];
  let fewest = 4;
  for (const item of open.slice(0, 200)) {
    const completions = new Completions(residual, sums, item);
    let count = 0;
    while (count < fewest && completions.find(wasteLimit, COUNTING - completions.work)) count++;
    if (run.spend(20 + completions.work)) yield;
    if (!completions.isDone) continue;
    best = item;
    fewest = count;
    if (count <= 1) break;
  }
  return new Completions(residual, sums, best);
}
