import { bundlesOf } from '../../../problem/instance.js';
import type { Steps } from '../../../problem/steps.js';
import { sortedIndexes } from '../../shared/sort.js';
import type { Relaxation } from '../relaxation.js';
import { type Block, combine, type Junction, leastLoss, type Option, reachOf, sum } from './combine.js';

const KEEP: Option = { loss: 0, changes: [] };
/** A variable with more copies in doubt is split into bundles, which no row can merge. */
const MOST_LISTED = 8;
/** A row with no more variables than this is a link, and is merged only into a small block. */
const SHORT_ROW = 6;
const SMALL_BLOCK = 64;
const LOOSE_FACTOR = 4;
const BYTES_PER_OPTION = 300;
/** If no more links than this are left unmerged, they are tried again with the longer rows. */
const FEW_LEFT = 4;

/**
 * The solutions that lose at most `gap` against a relaxation's bound, as independent choices. Each variable
 * starts as a block. A row among a few blocks merges them and is then met by every option, which often
 * shows a loss that the relaxation missed.
 */
export class Blocks {
  /** The solution that the changes apply to. */
  readonly anchor: Float64Array;
  /** What every solution within the gap loses. The options may lose `gap` more. */
  sunk = 0;
  /** The same with what the separate rows lose, of which `unmerged` had too many options to show it. */
  floor = 0;
  unmerged = 0;
  /** The rows that some choice of options could still break. */
  readonly coupling: number[] = [];
  private readonly all: Block[] = [];
  private liveVariables = 0;
  private readonly blockOf: (Block | undefined)[];
  private readonly isBundled: Uint8Array;
  private readonly amountOf: Float64Array;

  constructor(
    private readonly relaxation: Relaxation,
    public gap: number,
    private readonly mostOptions: number,
  ) {
    this.anchor = relaxation.domain.lower.slice();
    this.blockOf = new Array<Block | undefined>(this.anchor.length).fill(undefined);
    this.isBundled = new Uint8Array(this.anchor.length);
    this.amountOf = new Float64Array(this.anchor.length);
  }

  /** The blocks that leave a choice. Undefined if no solution loses so little. */
  *build(): Steps<Block[] | undefined> {
    const { domain, simplex, run } = this.relaxation;
    const { starts, low } = domain.program;
    for (let at = 0; at < domain.openCount; at++) {
      this.addVariable(domain.open[at]);
      if (run.spend(2)) yield;
    }

    const isLong = (row: number): boolean =>
      starts[row + 1] - starts[row] > SHORT_ROW * run.tuning.patience + 1;
    const rank = (row: number): number =>
      starts[row + 1] - starts[row] + (simplex.prices[row] === 0 ? 0.5 : 0);
    const rows = [...(yield* sortedIndexes(low.length, (a, b) => rank(a) - rank(b)))];
    for (const row of rows) if (!isLong(row) && this.gap >= 0) yield* this.absorb(row, SMALL_BLOCK, 0);

    const others = [
      ...(this.coupling.length <= FEW_LEFT ? this.coupling.splice(0) : []),
      ...rows.filter(isLong),
    ];

    // What the other rows are sure to lose leaves less for the options of each.
    const priced = others.filter((row) => simplex.prices[row] !== 0);
    const losses = yield* this.separateLosses(priced);
    let reserved = sum(losses);
    const rounding = 1e-9 * reserved;
    this.floor = this.sunk + reserved;
    const coupled = this.coupling.length;
    for (const [at, row] of priced.entries()) {
      reserved -= losses[at];
      if (losses[at] > 0 && this.gap >= 0)
        yield* this.absorb(row, this.mostOptions, Math.max(0, reserved - rounding));
    }
    this.unmerged = this.coupling.length - coupled;
    // These come after, as they may share blocks with those.
    for (const [at, row] of priced.entries())
      if (losses[at] === 0 && this.gap >= 0) yield* this.absorb(row, this.mostOptions, 0);
    // A large block for a loose row pays only where it may be the last in the way of state lists.
    const most =
      this.coupling.length <= 1 ? LOOSE_FACTOR * Math.max(SMALL_BLOCK, this.mostOptions) : SMALL_BLOCK;
    for (const row of others)
      if (simplex.prices[row] === 0 && this.gap >= 0) yield* this.absorb(row, most, 0);
    return this.gap < 0 ? undefined : this.all.filter((block) => !block.mergedInto && this.rebase(block));
  }

  private addVariable(variable: number): void {
    const { domain, simplex, run } = this.relaxation;
    const lower = domain.lower[variable];
    const upper = domain.upper[variable];
    const reduced = simplex.safe.reduced[variable];
    const nearest = Math.max(lower, Math.min(upper, Math.round(simplex.point.counts[variable]) || 0));
    // A loss may be understated. So one that is only noise counts as 0, and the fractional solution decides.
    const isFree = Math.abs(reduced) < 1e-4 || simplex.basis.basicAt[variable] >= 0;
    const loss = isFree ? 0 : Math.abs(reduced);
    const start = (this.anchor[variable] = isFree ? nearest : reduced > 0 ? upper : lower);
    if (loss > this.gap) return;
    this.liveVariables++;
    const reach = isFree ? Infinity : Math.floor(this.gap / loss);
    const sides = [Math.min(reach, upper - start), -Math.min(reach, start - lower)];
    const optionOf = (change: number): Option => ({
      loss: loss * Math.abs(change),
      changes: [variable, change],
    });
    if (sides[0] - sides[1] > MOST_LISTED * run.tuning.patience + 1) {
      this.isBundled[variable] = 1;
      for (const side of sides) {
        for (const size of bundlesOf(Math.abs(side)))
          this.all.push({ options: [KEEP, optionOf(size * Math.sign(side))] });
      }
      return;
    }
    const options = [KEEP];
    for (let change = 1; change <= sides[0]; change++) options.push(optionOf(change));
    for (let change = -1; change >= sides[1]; change--) options.push(optionOf(change));
    this.all.push((this.blockOf[variable] = { options }));
  }

  /** Undefined for a row that cannot be merged, or that is among so many blocks that the search does better. */
  private junctionOf(row: number): Junction | undefined {
    const { amountOf, blockOf } = this;
    const { domain, simplex, run } = this.relaxation;
    const { starts, variables, amounts, low, high } = domain.program;
    const touched = new Set<Block>();
    let total = 0;
    let live = 0;
    run.work += 20 + starts[row + 1] - starts[row];
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const variable = variables[at];
      if (this.isBundled[variable]) return undefined;
      total += amounts[at] * this.anchor[variable];
      let block = blockOf[variable];
      while (block?.mergedInto) block = blockOf[variable] = block.mergedInto;
      if (!block) continue;
      touched.add(block);
      live++;
    }
    if (simplex.prices[row] !== 0 && touched.size > SHORT_ROW && 2 * live > this.liveVariables)
      return undefined;

    for (let at = starts[row]; at < starts[row + 1]; at++) amountOf[variables[at]] = amounts[at];
    // Cheap options come last, which keeps the partial choices few.
    const cheapest = ({ options }: Block): number => options[1]?.loss ?? Number.MAX_VALUE;
    const members = [...touched].sort((a, b) => cheapest(b) - cheapest(a));
    const effects = members.map(({ options }) =>
      options.map(({ changes }) => {
        let effect = 0;
        for (let at = 0; at < changes.length; at += 2) effect += amountOf[changes[at]] * changes[at + 1];
        return effect;
      }),
    );
    for (let at = starts[row]; at < starts[row + 1]; at++) amountOf[variables[at]] = 0;
    return { members, effects, low: low[row] - total, high: high[row] - total, price: simplex.prices[row] };
  }

  /** For each row, at least what it loses with its blocks; 0 unless it shares none with an earlier one. */
  private *separateLosses(rows: readonly number[]): Steps<number[]> {
    const { run } = this.relaxation;
    const taken = new Set<Block>();
    const losses: number[] = [];
    for (const row of rows) {
      const junction = rows.length > 1 && this.gap > 0 && this.junctionOf(row);
      const isSeparate = junction && !junction.members.some((member) => taken.has(member));
      const loss = isSeparate
        ? yield* leastLoss(junction, this.gap, Math.max(SMALL_BLOCK, this.mostOptions), run)
        : 0;
      if (isSeparate && loss > 0) for (const member of junction.members) taken.add(member);
      losses.push(loss);
    }
    return losses;
  }

  /** Merges the blocks of a row, or leaves it to the search. Other blocks and rows lose at least `reserved`. */
  private *absorb(row: number, most: number, reserved: number): Steps {
    const { run } = this.relaxation;
    const junction = this.junctionOf(row);
    if (run.spend(1)) yield;
    if (junction?.price === 0) {
      const { falls, rises } = reachOf(junction, this.gap);
      if (sum(falls) >= junction.low && sum(rises) <= junction.high) return;
    }
    const affordable = (run.memoryBytes - run.bytes) / (16 * BYTES_PER_OPTION);
    const options =
      junction && (yield* combine(junction, this.gap - reserved, Math.min(most, affordable), run));
    if (!options) return void this.coupling.push(row);
    run.claim(BYTES_PER_OPTION * options.length);
    const sunk = options[0]?.loss ?? Infinity;
    this.sunk += sunk;
    this.gap -= sunk;
    const merged = { options: options.map(({ loss, changes }) => ({ loss: loss - sunk, changes })) };
    for (const member of junction.members) member.mergedInto = merged;

    this.all.push(merged);
  }

  /** Moves the anchor to the block's first option, and keeps the others as changes to that. False if none is left. */
  private rebase(block: Block): boolean {
    const [{ changes: first }, ...others] = block.options;
    for (let at = 0; at < first.length; at += 2) this.anchor[first[at]] += first[at + 1];
    const back = first.map((entry, at) => (at % 2 ? -entry : entry));
    block.options = others
      .filter(({ loss }) => loss <= this.gap)
      .map((option) =>
        back.length > 0 ? { loss: option.loss, changes: back.concat(option.changes) } : option,
      );
    return block.options.length > 0;
  }
}
