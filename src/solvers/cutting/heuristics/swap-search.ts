import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { fillInTurn } from '../fill.js';
import { loadOf, mergeAlike, type Pattern, type Plan } from '../instance.js';
import type { Job } from '../job.js';
import type { Tally } from '../tally.js';
import { Bin, relieve } from './bins.js';

/** How much of a plan is taken apart at a time. The rest keeps its repeat counts. */
const MOST_BINS = 300;
const MOST_PIECES_IN_BIN = 60;
const BYTES_PER_BIN = 3000;
const MOST_TRADED = 4;
const MOST_SPILLED = 200;
const STEPS_PER_BIN = 30;
const IDLE_ROUNDS = 20;
const WEIGHT_DECAY = 0.99;

function toPattern({ stock, items }: Bin): Pattern {
  const counts = new Map<number, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return { stock, repeat: 1, pieces: [...counts].map(([item, count]) => ({ item, count })) };
}

/**
 * Crams the pieces of the best plan into cheaper stock, and swaps pieces until no stock is overfull. It proves
 * nothing, and gives up after many rounds without a gain.
 */
export function* swapSearch(tally: Tally): Steps {
  const { job, run } = tally;
  run.claim(MOST_BINS * BYTES_PER_BIN);
  const random = seededRandom(4);
  const first = yield* fillAndSpill(job);
  if (first?.spilled.length === 0) tally.offer(first.plan);
  const mostIdle = 3 + IDLE_ROUNDS * run.tuning.patience;
  for (let idle = 0; idle < mostIdle && !tally.isOver;) {
    const { target, leading } = tally;
    const start = leading ? { plan: leading, spilled: [] } : first;
    if (!start) return;
    const { plan, spilled } = start;
    const { kept, bins } = yield* takeApart(tally, plan, random);
    const traded = job.stocks.length > 1 ? 1 + Math.floor(MOST_TRADED * random()) : 1;
    const loose = [...spilled, ...bins.splice(0, traded).flatMap(({ items }) => items)];
    const isCrammed = cram(tally, kept, bins, loose, random);
    if (isCrammed && (yield* settle(tally, bins, STEPS_PER_BIN * (1 + idle) * bins.length, random))) {
      tally.offer([...kept, ...mergeAlike(bins.map(toPattern))]);
    }
    // With several stocks, most choices of them are too small at a glance.
    idle = tally.target < target ? 0 : idle + (isCrammed || job.stocks.length === 1 ? 1 : 0.1);
    if (run.spend(10 * plan.length + 10 * job.stocks.length)) yield;
  }
}

/** A plan for all but a few pieces, which limited stock may leave over. */
function* fillAndSpill(job: Job): Steps<{ plan: Plan; spilled: number[] } | undefined> {
  const { stocks } = job;
  const spill = { capacity: stocks[stocks.length - 1].capacity, count: Infinity, cost: Number.MAX_VALUE };
  const all = (yield* fillInTurn({ ...job, stocks: [...stocks, spill] }, { effort: 100 })) ?? [];
  const spilled: number[] = [];
  for (const { pieces, repeat } of all.filter(({ stock }) => stock === stocks.length)) {
    for (const { item, count } of pieces) {
      if (spilled.length + count * repeat > MOST_SPILLED) return undefined;
      spilled.push(...new Array<number>(count * repeat).fill(item));
    }
  }
  return { plan: all.filter(({ stock }) => stock < stocks.length), spilled };
}

/** Some of the plan as single stocks, those with the most waste first, as that is the room to work with. */
function* takeApart(
  { job, run }: Tally,
  plan: Plan,
  random: () => number,
): Steps<{ kept: Plan; bins: Bin[] }> {
  const { lengths, stocks } = job;
  const ranks = plan.map(
    ({ stock, pieces }) => (stocks[stock].capacity - loadOf(lengths, pieces) + 1) * random() ** 2,
  );
  const lowest = Float64Array.from(ranks).sort()[Math.max(0, plan.length - MOST_BINS)];
  const chosen = [...plan.keys()].filter((at) => ranks[at] >= lowest).sort((a, b) => ranks[b] - ranks[a]);
  const kept = plan.filter((_, at) => ranks[at] < lowest);
  const bins: Bin[] = [];
  const share = Math.ceil(MOST_BINS / plan.length) + 2;
  for (const pattern of chosen.map((at) => plan[at])) {
    const isSmall = pattern.pieces.reduce((sum, { count }) => sum + count, 0) <= MOST_PIECES_IN_BIN;
    const taken = isSmall ? Math.min(pattern.repeat, share, MOST_BINS - bins.length) : 0;
    for (let copy = 0; copy < taken; copy++) {
      const bin = new Bin(pattern.stock, stocks[pattern.stock].capacity, lengths);
      for (const { item, count } of pattern.pieces) bin.put(new Array<number>(count).fill(item));
      bins.push(bin);
    }
    if (taken < pattern.repeat) kept.push({ ...pattern, repeat: pattern.repeat - taken });
    if (run.spend(taken * 100)) yield;
  }
  return { kept, bins };
}

/** Adds whatever stock the target allows, and the loose pieces. False if they cannot fit even in total. */
function cram(
  { job, target }: Tally,
  kept: Plan,
  bins: Bin[],
  loose: number[],
  random: () => number,
): boolean {
  const { lengths, stocks } = job;
  const unused = stocks.map(({ count }) => count);
  let budget = target;
  for (const { stock, repeat } of [...kept, ...bins.map(({ stock }) => ({ stock, repeat: 1 }))]) {
    unused[stock] -= repeat;
    budget -= repeat * stocks[stock].cost;
  }
  for (let added = 0; added < 2 * MOST_TRADED; added++) {
    const open = [...stocks.keys()].filter((stock) => unused[stock] > 0 && stocks[stock].cost <= budget);
    if (open.length === 0) break;
    const stock = open[Math.floor(open.length * random())];
    unused[stock]--;
    budget -= stocks[stock].cost;
    bins.push(new Bin(stock, stocks[stock].capacity, lengths));
  }
  if (budget < 0 || bins.length === 0) return false;
  for (const item of loose) bins.reduce((a, b) => (a.room >= b.room ? a : b)).put([item]);
  return bins.reduce((room, bin) => room + bin.room, 0) >= 0;
}

/** True once no bin is overfull. It stops when another racer finds a better plan. */
function* settle(tally: Tally, bins: readonly Bin[], steps: number, random: () => number): Steps<boolean> {
  const { run, target } = tally;
  for (let step = 0; step < steps && tally.target === target; step++) {
    const overfull = bins.filter(({ room }) => room < 0);
    if (overfull.length === 0) return true;
    const bin = overfull[Math.floor(random() * overfull.length)];
    if (run.spend(relieve(bin, bins, Math.floor(random() * bins.length)) >> 2)) yield;
    if (step % 16 > 0) continue;
    for (const other of bins) if (other.room >= 0) other.weight = 1 + (other.weight - 1) * WEIGHT_DECAY;
  }
  return false;
}
