import { seededRandom } from '../../../problem/random.js';
import type { Steps } from '../../../problem/steps.js';
import { type Relaxation, tighten } from '../relaxation.js';
import { Blocks } from './blocks.js';
import { BoxTree } from './box-tree.js';
import { Moves } from './moves.js';
import { Sweep } from './sweep.js';
import { Table } from './table.js';

const FIRST_ROOM = 256;
const LARGEST_ROOM = 2 ** 21;
const FIRST_CORE = 30;
/** Queries in a round, for each point that the table has room for. */
const QUERIES_PER_POINT = 1;
const GROWTH = 4;
/** A round goes all the way if that takes at most this many times its share. */
const LAST_STRETCH = 4;

/** Wider than rounding can make a sum of losses. */
const widened = (gap: number): number => gap * (1 + 1e-9) + 1e-9;

/** A part that is searched in rounds, each for the solutions that lose more against its bound than the last. */
export class Case {
  /** No improvement in it is worth more. */
  bound: number;
  private effort: number;
  /** The most that the solutions of the next round lose. */
  private depth: number;
  private best: number;
  private readonly random = seededRandom(1);

  constructor(private relaxation: Relaxation) {
    const { run, domain, simplex } = relaxation;
    this.bound = relaxation.bound;
    this.best = run.best;
    this.effort = Math.max(2, FIRST_ROOM * run.tuning.patience);
    const losses = new Float64Array(domain.openCount)
      .map((_, at) => Math.abs(simplex.safe.reduced[domain.open[at]]))
      .sort();
    const core = simplex.basis.size + Math.floor(FIRST_CORE * run.tuning.patience);
    this.depth = 1 + (losses[Math.min(core, losses.length - 1)] ?? 0);
  }

  get isOpen(): boolean {
    return this.bound > this.relaxation.run.best;
  }

  *round(): Steps {
    const { run } = this.relaxation;
    if (run.best > this.best) {
      this.best = run.best;
      const tighter = yield* tighten(this.relaxation);
      if (!tighter) return void (this.bound = -Infinity);
      this.relaxation = tighter;
    }
    const { relaxation } = this;
    const searched = yield* run.temporarily(this.search());
    const { bound } = relaxation.simplex.safe;
    if (searched >= bound - relaxation.target) {
      this.bound = -Infinity;
      relaxation.release();
    } else
      this.bound = Math.min(
        this.bound,
        relaxation.part.baseValue + Math.floor(bound - Math.max(0, searched)),
      );
  }

  /** Returns the loss up to which it has seen every improvement, or -Infinity. */
  private *search(): Steps<number> {
    const { relaxation, effort } = this;
    const { run, simplex } = relaxation;
    const fullGap = (): number => simplex.safe.bound - relaxation.target;
    const depth = Math.min(this.depth, fullGap());
    const blocks = new Blocks(relaxation, widened(depth));
    const choices = yield* blocks.build();
    this.depth *= 2;
    if (!choices) return depth;
    const { sunk, gap } = blocks;
    const moves = new Moves(relaxation, blocks, choices, this.random);
    run.claim(moves.losses.length * (200 + 16 * moves.axes));
    if (run.spend(20 * moves.losses.length)) yield;

    const bytesPerPoint = Table.bytesPerPoint(moves.axes) + BoxTree.bytesPerPoint(moves.axes);
    // The last round's table may not have been collected yet.
    const affordable = (run.memoryBytes - run.bytes) / (2 * bytesPerPoint);
    const room = Math.ceil(Math.max(2, Math.min(effort, LARGEST_ROOM, affordable)));
    run.claim(room * bytesPerPoint);
    const table = new Table(moves, room);
    yield* table.grow(gap, run);
    const tree = new BoxTree(table, moves);
    yield* tree.build(gap, run);

    const sweep = new Sweep(relaxation, moves, table, tree);
    const census = sweep.census(gap);
    const last = census.length - 1;
    const share = QUERIES_PER_POINT * effort;
    const isFull = census[last] <= share * (depth < fullGap() ? 1 : LAST_STRETCH);
    const bucket = isFull ? last : census.findLastIndex((count) => count <= share);
    // Where many moves lose next to nothing, only their number can limit the round.
    const isFlat = bucket < 0;
    const reach = (gap * Math.max(1, bucket)) / last;
    const mostMoves = isFlat ? sweep.depthFor(reach, share) : Infinity;
    const gapNow = (): number => Math.min(gap, widened(fullGap()) - sunk);
    const isWhole = yield* sweep.run(isFull ? gap : widened(reach), mostMoves, 2000 * share, gapNow);

    if (!isFull || !isWhole || 4 * sweep.queries > share) this.effort *= GROWTH;
    if (!isFull) this.depth = sunk + Math.max(1, 2.5 * reach);
    if (!isWhole) return -Infinity;
    return isFull ? depth : Math.min(depth, sunk + reach * (1 - 1e-9) - 1e-9 * sunk);
  }
}
