import { seededRandom, shuffle } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { fillInTurn } from '../fill.js';
import { costOf, loadOf, mergeAlike, type Pattern, type Piece, type Plan } from '../instance.js';
import type { Tally } from '../tally.js';
import { Bin, relieve } from './bins.js';

/** How much of a plan is taken apart at a time. The rest keeps its repeat counts. */
const MOST_BINS = 300;
const MOST_PIECES_IN_BIN = 60;
const STEPS_PER_BIN = 30;
const IDLE_ROUNDS = 20;
const WEIGHT_DECAY = 0.99;

function toPieces(items: readonly number[]): Piece[] {
  const counts = new Map<number, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].map(([item, count]) => ({ item, count }));
}

/**
 * Crams the pieces of the best plan into cheaper stock, and swaps pieces until no stock is
 * overfull. It proves nothing, and gives up after many rounds without a gain.
 */
export function* swapSearch(tally: Tally): Steps {
  const { job, run } = tally;
  run.claim(MOST_BINS * MOST_PIECES_IN_BIN * 16 + 200 * job.lengths.length);
  const random = seededRandom(4);
  const first = yield* fillInTurn(job, { effort: 100 });
  if (first) tally.offer(first);
  for (let idle = 0; idle < 3 + IDLE_ROUNDS * run.tuning.patience && !tally.isOver; idle++) {
    const { target } = tally;
    const plan = tally.leading ?? first;
    if (!plan) return;
    yield* improve(tally, plan, random, STEPS_PER_BIN * (1 + idle));
    if (tally.target < target) idle = -1;
    if (run.spend(10 * plan.length)) yield;
  }
}

function* improve(tally: Tally, plan: Plan, random: () => number, stepsPerBin: number): Steps {
  const { job, run, target } = tally;
  const { lengths, stocks } = job;
  const wasteOf = ({ stock, pieces }: Pattern): number => stocks[stock].capacity - loadOf(lengths, pieces);
  // The emptiest patterns come first, as their room is what the search has to work with.
  const ranked = plan.map((pattern) => ({ pattern, rank: (wasteOf(pattern) + 1) * random() ** 2 }));
  const kept: Pattern[] = [];
  const bins: Bin[] = [];
  const share = Math.ceil(MOST_BINS / plan.length) + 2;
  for (const { pattern } of ranked.sort((a, b) => b.rank - a.rank)) {
    const isSmall = pattern.pieces.reduce((sum, { count }) => sum + count, 0) <= MOST_PIECES_IN_BIN;
    const taken = isSmall ? Math.min(pattern.repeat, share, MOST_BINS - bins.length) : 0;
    for (let copy = 0; copy < taken; copy++) {
      const bin = new Bin(pattern.stock, stocks[pattern.stock].capacity, lengths);
      bin.put(pattern.pieces.flatMap(({ item, count }) => new Array<number>(count).fill(item)));
      bins.push(bin);
    }
    if (taken < pattern.repeat) kept.push({ ...pattern, repeat: pattern.repeat - taken });
    if (run.spend(taken * 100)) yield;
  }

  // Some stocks go, and the longest that the target then allows come in their place.
  const loose = bins
    .splice(0, stocks.length > 1 ? 1 + Math.floor(3 * random()) : 1)
    .flatMap(({ items }) => items);
  const toPlan = (): Plan => [
    ...kept,
    ...bins.map(({ stock, items }) => ({ stock, repeat: 1, pieces: toPieces(items) })),
  ];
  const unused = stocks.map(({ count }) => count);
  for (const { stock, repeat } of toPlan()) unused[stock] -= repeat;
  let budget = target - costOf(stocks, toPlan());
  for (const stock of shuffle([...stocks.keys()], random)) {
    const { capacity, cost } = stocks[stock];
    for (let added = 0; added < Math.min(3, unused[stock]) && cost <= budget; added++, budget -= cost) {
      bins.push(new Bin(stock, capacity, lengths));
    }
  }
  if (budget < 0 || bins.length === 0) return;
  for (const item of loose) bins.reduce((a, b) => (a.room >= b.room ? a : b)).put([item]);
  if (bins.reduce((room, bin) => room + bin.room, 0) < 0) return;

  for (let step = 0; step < stepsPerBin * bins.length && tally.target === target; step++) {
    const overfull = bins.filter(({ room }) => room < 0);
    if (overfull.length === 0) return tally.offer(mergeAlike(toPlan()));
    const bin = overfull[Math.floor(random() * overfull.length)];
    if (run.spend(relieve(bin, bins, Math.floor(random() * bins.length)) >> 2)) yield;
    if (step % 16 === 0)
      for (const bin of bins) if (bin.room >= 0) bin.weight = 1 + (bin.weight - 1) * WEIGHT_DECAY;
  }
}
