import type { Steps } from '../../../problem/steps.js';
import { bundlesOf } from '../../../problem/instance.js';
import type { Relaxation } from '../relaxation.js';

/** One way to set the variables of a block: variables and their changes in turn, and at least what that loses. */
export interface Option {
  readonly loss: number;
  readonly changes: readonly number[];
}

/** Options of which a solution takes exactly one. The first loses nothing. */
export interface Block {
  options: Option[];
  mergedInto?: Block;
}

const KEEP: Option = { loss: 0, changes: [] };
/** A variable with more copies in doubt is split into bundles, which no row can merge. */
const MOST_LISTED = 8;
/** The most options of a merged block, and on the way to it. */
const MOST_OPTIONS = 64;
const MOST_PARTIAL = 4 * MOST_OPTIONS;

/**
 * The solutions that lose at most `gap` against a relaxation's bound, as independent choices. Each variable
 * starts as a block. A row among a few blocks merges them and is then met by every option, which often
 * shows a loss that the relaxation missed.
 */
export class Blocks {
  /** The solution that the changes apply to. */
  readonly anchor: Float64Array;
  /** What every solution loses. The options may lose `gap` more. */
  sunk = 0;
  /** The rows that some choice of options could still break. */
  readonly coupling: number[] = [];
  private readonly all: Block[] = [];
  private readonly blockOf: (Block | undefined)[];
  private readonly isBundled: Uint8Array;
  private readonly amountOf: Float64Array;

  constructor(
    private readonly relaxation: Relaxation,
    public gap: number,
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
    const rank = (row: number): number =>
      starts[row + 1] - starts[row] + (simplex.prices[row] === 0 ? 0.5 : 0);
    const rows = Array.from(low, (_, row) => row).sort((a, b) => rank(a) - rank(b));
    for (const row of rows) {
      if (!this.absorb(row)) this.coupling.push(row);
      if (this.gap < 0) return undefined;
      if (run.spend(10 + starts[row + 1] - starts[row])) yield;
    }
    return this.all.filter((block) => !block.mergedInto && this.rebase(block));
  }

  private addVariable(variable: number): void {
    const { domain, simplex } = this.relaxation;
    const [lower, upper] = [domain.lower[variable], domain.upper[variable]];
    const reduced = simplex.safe.reduced[variable];
    const favoured = reduced > 0 ? upper : lower;
    const nearest = Math.max(lower, Math.min(upper, Math.round(simplex.point.counts[variable]) || 0));
    // A loss may be understated. So one that is only noise counts as 0, and the fractional solution decides.
    const isFree = Math.abs(reduced) < 1e-4 || simplex.basis.basicAt[variable] >= 0;
    const loss = isFree ? 0 : Math.abs(reduced);
    const start = (this.anchor[variable] = isFree ? nearest : favoured);
    if (loss > this.gap) return;
    const reach = isFree ? Infinity : Math.floor(this.gap / loss);
    const sides = [Math.min(reach, upper - start), -Math.min(reach, start - lower)];
    const optionOf = (change: number): Option => ({
      loss: loss * Math.abs(change),
      changes: [variable, change],
    });
    if (sides[0] - sides[1] > MOST_LISTED * this.relaxation.run.tuning.patience + 1) {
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

  private find(variable: number): Block | undefined {
    let block = this.blockOf[variable];
    while (block?.mergedInto) block = block.mergedInto;
    return (this.blockOf[variable] = block);
  }

  /** False if the row is left to the search. */
  private absorb(row: number): boolean {
    const { starts, variables, amounts } = this.relaxation.domain.program;
    const members = new Set<Block>();
    let total = 0;
    let hasBundles = false;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const variable = variables[at];
      this.amountOf[variable] = amounts[at];
      total += amounts[at] * this.anchor[variable];
      hasBundles ||= this.isBundled[variable] === 1;
      const block = this.find(variable);
      if (block) members.add(block);
    }
    const isAbsorbed = !hasBundles && this.merge(row, [...members], total);
    for (let at = starts[row]; at < starts[row + 1]; at++) this.amountOf[variables[at]] = 0;
    return isAbsorbed;
  }

  private effectOf({ changes }: Option): number {
    let effect = 0;
    for (let at = 0; at < changes.length; at += 2) effect += this.amountOf[changes[at]] * changes[at + 1];
    return effect;
  }

  private merge(row: number, members: Block[], total: number): boolean {
    const { domain, simplex, run } = this.relaxation;
    const [low, high, price] = [domain.program.low[row], domain.program.high[row], simplex.prices[row]];
    const effects = members.map(({ options }) => options.map((option) => this.effectOf(option)));
    const falls = effects.map((each) => Math.min(...each));
    const rises = effects.map((each) => Math.max(...each));
    let fall = falls.reduce((sum, each) => sum + each, 0);
    let rise = rises.reduce((sum, each) => sum + each, 0);
    if (price === 0 && total + fall >= low && total + rise <= high) return true;
    if (members.length > 6 && 2 * members.length > this.all.length) return false;

    /** The least that the row's slack loses, from a total that can still fall and rise. */
    const slackLoss = (sum: number): number => {
      if (sum + fall > high || sum + rise < low) return Infinity;
      return Math.max(0, price > 0 ? price * (high - (sum + rise)) : price * (low - (sum + fall)));
    };
    let partial = slackLoss(total) <= this.gap ? [{ ...KEEP, total }] : [];
    for (const [at, { options }] of members.entries()) {
      fall -= falls[at];
      rise -= rises[at];
      const next: typeof partial = [];
      for (const before of partial) {
        for (let index = 0; index < options.length; index++) {
          const loss = before.loss + options[index].loss;
          const sum = before.total + effects[at][index];
          if (loss + slackLoss(sum) > this.gap) continue;
          const { changes } = options[index];
          next.push({
            loss,
            changes: changes.length > 0 ? before.changes.concat(changes) : before.changes,
            total: sum,
          });
        }
        if (next.length > MOST_PARTIAL) return false;
      }
      run.work += 4 * next.length;
      partial = next;
    }
    if (partial.length > MOST_OPTIONS) return false;

    const options = partial.map(({ loss, changes, total: sum }) => ({
      loss: loss + slackLoss(sum),
      changes,
    }));
    options.sort((a, b) => a.loss - b.loss);
    const sunk = options[0]?.loss ?? Infinity;
    this.sunk += sunk;
    this.gap -= sunk;
    const merged = { options: options.map(({ loss, changes }) => ({ loss: loss - sunk, changes })) };
    for (const member of members) member.mergedInto = merged;
    this.all.push(merged);
    return true;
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
      )
      .sort((a, b) => a.loss - b.loss);
    return block.options.length > 0;
  }
}
