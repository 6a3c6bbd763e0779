import type { Steps } from '../../../problem/steps.js';
import { sortedIndexes } from '../../shared/sort.js';
import type { Relaxation } from '../relaxation.js';
import type { Blocks } from './blocks.js';
import type { Block, Option } from './combine.js';

/** Rows past these are only checked at the end. */
const MOST_AXES = 12;
const MOST_PRICED_AXES = 32;
/** A loose row with more room than this many of its largest amounts seldom binds. */
const FAR = 2;
const FEW_ROWS = 3;

function* sortedBy(blocks: readonly Block[], keyOf: (cheapest: Option) => number): Steps<Block[]> {
  const keys = blocks.map(({ options }) => keyOf(options[0]));
  return Array.from(yield* sortedIndexes(keys.length, (a, b) => keys[a] - keys[b]), (at) => blocks[at]);
}

/** Of blocks that lose nothing, the fractional come first, and then small steps up and down in turn, by `tieBreak`. */
export function* cheapestFirst(
  blocks: readonly Block[],
  basicAt: Int32Array,
  tieBreak: (variable: number) => number,
): Steps<Block[]> {
  const seen = [0, 0];
  return yield* sortedBy(
    yield* sortedBy(blocks, ({ changes }) => tieBreak(changes[0])),
    ({ loss, changes }) =>
      loss || -1 / (Math.abs(changes[1]) * (basicAt[changes[0]] >= 0 ? 0.5 : ++seen[+(changes[1] > 0)])),
  );
}

/**
 * The changes that a search can make to the anchor, in flat arrays, by block and cheapest block first. Each
 * coupling row that matters is an axis, turned so that its price is not negative.
 */
export class Moves {
  readonly axes: number;
  /** Along each axis: how far the anchor may move up, how much of that may stay unused, and what a unit unused loses. */
  readonly room: Float64Array;
  readonly widths: Float64Array;
  readonly prices: Float64Array;
  /** The largest amount along each axis. */
  readonly scales: Float64Array;
  /** Every coupling row is an axis, so the moves that lead to one point are interchangeable. */
  readonly isComplete: boolean;
  readonly anchorValue: number;
  /** Block b has the moves from `starts[b]` up to `starts[b + 1]`. */
  readonly starts = [0];
  readonly blockOf: number[] = [];
  readonly losses: Float64Array;
  readonly values: Float64Array;
  /** At `move * axes + axis`. */
  readonly steps: Float64Array;
  /** At `block * axes + axis`: the furthest that this block and all later ones can move, down and up. */
  readonly falls: Float64Array;
  readonly rises: Float64Array;
  private readonly changes: (readonly number[])[] = [];
  private readonly anchor: Float64Array;

  constructor(relaxation: Relaxation, { anchor, coupling }: Blocks, blocks: readonly Block[]) {
    const { program, columns } = relaxation.domain;
    const { prices, point } = relaxation.simplex;
    const { low, high } = program;
    const above = (row: number): number => high[row] - point.totals[row];
    const below = (row: number): number => point.totals[row] - low[row];
    const looseness = (row: number): number =>
      prices[row] === 0
        ? Math.min(above(row), below(row)) / columns.scale[row]
        : -Math.abs(prices[row]) * columns.scale[row];
    const rows = [...coupling]
      .sort((a, b) => looseness(a) - looseness(b))
      .filter((row, at) =>
        prices[row] === 0
          ? coupling.length <= FEW_ROWS || (at < MOST_AXES && looseness(row) < FAR)
          : at < MOST_PRICED_AXES,
      );
    const axes = (this.axes = rows.length);
    this.isComplete = axes === coupling.length;
    this.anchor = anchor;
    this.anchorValue = anchor.reduce((sum, count, variable) => sum + count * program.values[variable], 0);
    const signs = rows.map((row) => Math.sign(prices[row]) || (above(row) <= below(row) ? 1 : -1));
    this.widths = new Float64Array(rows.map((row) => high[row] - low[row]));
    this.prices = new Float64Array(rows.map((row) => Math.abs(prices[row])));
    this.scales = new Float64Array(rows.map((row) => columns.scale[row]));
    this.room = new Float64Array(axes);
    const axisOf = new Int32Array(low.length).fill(-1);
    rows.forEach((row, axis) => {
      axisOf[row] = axis;
      let total = 0;
      for (let at = program.starts[row]; at < program.starts[row + 1]; at++)
        total += program.amounts[at] * anchor[program.variables[at]];
      this.room[axis] = signs[axis] > 0 ? high[row] - total : total - low[row];
    });

    const losses: number[] = [];
    for (const { options } of blocks) {
      for (const { loss, changes } of options) {
        this.blockOf.push(this.starts.length - 1);
        this.changes.push(changes);
        losses.push(loss);
      }
      this.starts.push(losses.length);
    }
    this.losses = new Float64Array(losses);
    this.values = new Float64Array(losses.length);
    this.steps = new Float64Array(losses.length * axes);
    this.changes.forEach((changes, move) => {
      for (let at = 0; at < changes.length; at += 2) {
        const variable = changes[at];
        this.values[move] += program.values[variable] * changes[at + 1];
        for (let entry = columns.starts[variable]; entry < columns.starts[variable + 1]; entry++) {
          const axis = axisOf[columns.rows[entry]];
          if (axis >= 0)
            this.steps[move * axes + axis] += signs[axis] * columns.amounts[entry] * changes[at + 1];
        }
      }
    });
    this.falls = this.reachBy(Math.min);
    this.rises = this.reachBy(Math.max);
  }

  private reachBy(further: (a: number, b: number) => number): Float64Array {
    const { starts, axes, steps } = this;
    const reach = new Float64Array(starts.length * axes);
    for (let block = starts.length - 2; block >= 0; block--) {
      for (let axis = 0; axis < axes; axis++) {
        let step = 0;
        for (let move = starts[block]; move < starts[block + 1]; move++)
          step = further(step, steps[move * axes + axis]);
        reach[block * axes + axis] = step + reach[(block + 1) * axes + axis];
      }
    }
    return reach;
  }

  /** The anchor after some moves. */
  countsAfter(moves: readonly number[]): Float64Array {
    const counts = this.anchor.slice();
    for (const move of moves) {
      const changes = this.changes[move];
      for (let at = 0; at < changes.length; at += 2) counts[changes[at]] += changes[at + 1];
    }
    return counts;
  }
}
