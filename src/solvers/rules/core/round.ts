import type { Steps } from '../../../problem/steps.js';
import { sortedIndexes } from '../../shared/sort.js';
import type { Relaxation } from '../relaxation.js';
import { Blocks } from './blocks.js';
import { BoxTree } from './box-tree.js';
import { cheapestFirst, Moves } from './moves.js';
import { searchOneAxis } from './one-axis.js';
import { Sweep } from './sweep.js';
import { Table } from './table.js';

const LARGEST_TABLE = 2 ** 20;
/** For each point of a round's effort: the queries, the boxes that they may look at, and the options of a block. */
const QUERIES_PER_POINT = 1;
const WORK_PER_POINT = 2000;
const OPTIONS_PER_POINT = 0.015;
const LARGEST_BLOCK = 8192;
const STATES_PER_POINT = 100;
/** The next round looks this many times as deep as this one swept, as slack loses value too. */
const DEEPENING = 3;
const FLAT_DEEPENING = 16;
/** Where blocks are large, they grow quickly with the depth. */
const SLOW_DEEPENING = 1.5;
const MANY_UNMERGED = 8;

/** What a round sets out to do. */
export interface Plan {
  /** Points in the table. */
  readonly effort: number;
  /** It looks for solutions that lose at most this against the bound. */
  readonly depth: number;
  /** It goes all the way if that takes at most this many times its share of queries. */
  readonly stretch: number;
}

export interface Findings {
  /** It has seen every improvement that loses at most this. */
  readonly searched: number;
  readonly nextDepth: number;
  /** More effort would have gone further. */
  readonly isSpent: boolean;
  readonly axes: number;
}

/** Wider than rounding can make a sum of losses. */
const widened = (loss: number): number => loss * (1 + 1e-9) + 1e-9;

/** Puts the cheapest moves in a table, and sweeps as many sets of the others as the effort allows. */
export function* searchRound(
  relaxation: Relaxation,
  { effort, depth, stretch }: Plan,
  tieBreak: (variable: number) => number,
): Steps<Findings> {
  const { run, simplex } = relaxation;
  const { bound } = simplex.safe;
  const blocks = new Blocks(
    relaxation,
    widened(depth),
    Math.min(LARGEST_BLOCK, 16 + OPTIONS_PER_POINT * effort),
  );
  const choices = yield* blocks.build();
  if (!choices)
    return {
      searched: depth,
      nextDepth: Math.max(depth, blocks.floor) + 1 + depth / 5,
      isSpent: false,
      axes: 0,
    };
  const { sunk, gap } = blocks;
  const moves = new Moves(relaxation, blocks, yield* cheapestFirst(choices, simplex.basis.basicAt, tieBreak));
  const { axes } = moves;
  run.claim(moves.losses.length * (300 + 32 * axes));
  if (run.spend(20 * moves.losses.length)) yield;

  if (yield* searchOneAxis(relaxation, moves, Math.floor(bound - depth), STATES_PER_POINT * effort)) {
    return { searched: depth, nextDepth: sunk + 1 + SLOW_DEEPENING * gap, isSpent: false, axes };
  }

  const bytesPerPoint = Table.bytesPerPoint(moves) + BoxTree.bytesPerPoint(moves);
  // The last round's table may not have been collected yet.
  const affordable = (run.memoryBytes - run.bytes) / (2 * bytesPerPoint);
  const room = Math.ceil(Math.max(2, Math.min(effort, LARGEST_TABLE, affordable)));
  run.claim(room * bytesPerPoint);
  const table = new Table(moves, room);
  yield* table.grow(gap, run);
  const tree = new BoxTree(table, moves);
  yield* tree.build(gap, run);

  const first = moves.starts[table.blocks];
  const byLoss = yield* sortedIndexes(
    moves.losses.length - first,
    (a, b) => moves.losses[first + a] - moves.losses[first + b],
  );
  const sweep = new Sweep(
    relaxation,
    moves,
    table,
    tree,
    byLoss.map((at) => first + at),
    bound - sunk,
  );
  const census = yield* sweep.census(gap);
  const last = census.length - 1;
  // A table that cannot grow leaves the sweep to make up for it.
  const share = QUERIES_PER_POINT * effort * Math.max(1, effort / room);
  const isFull = census[last] <= share * stretch;
  const bucket = isFull ? last : census.findLastIndex((count) => count <= share);
  // Where many moves lose next to nothing, only their number can limit the sweep.
  const isFlat = bucket < 0;
  const reach = (gap * Math.max(1, bucket)) / last;
  const isWhole = yield* sweep.run(
    {
      reach: widened(reach),
      moves: isFlat ? sweep.depthFor(reach, share) : Infinity,
      queries: share * (isFlat ? 2 : 8 * stretch),
      work: WORK_PER_POINT * share,
    },
    () => Math.min(gap, widened(bound - relaxation.target) - sunk),
  );
  const swept = isFull ? depth : Math.min(depth, (sunk + reach) * (1 - 1e-9));
  const searched = isWhole ? swept : -Infinity;
  // With many separate rows left unmerged, less depth makes their blocks small enough.
  if (blocks.unmerged >= MANY_UNMERGED)
    return { searched, nextDepth: (depth + blocks.floor) / 2 + 1, isSpent: true, axes };
  const nextDepth = isFlat ? FLAT_DEEPENING * depth : sunk + Math.max(1, DEEPENING * reach);
  const isSpent = !isFull || !isWhole || 4 * sweep.queries > share;
  return { searched, nextDepth, isSpent, axes };
}
