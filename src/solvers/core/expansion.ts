import type { Chosen, Instance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { FLAT, gainBound, mayGain, type Slope, VERTICAL } from '../shared/arithmetic.js';
import { Frontier } from '../shared/frontier.js';
import { RatioOrder } from '../shared/ratio-order.js';
import { indexesOf } from '../shared/sort.js';
import type { Cutoff, Move, Totals } from '../shared/state-list.js';
import { countInBreak, type OrderedCase } from './cardinality.js';

/** How many items that led nowhere are remembered on each side. */
const BARREN_MEMORY = 24;

/**
 * Primal-dual dynamic programming. Every state starts as the break solution. The core widens by one item
 * at a time, alternately one that could be taken and one that could be dropped.
 */
export class Expansion {
  readonly order: RatioOrder;
  readonly frontier: Frontier;
  /** The true totals of the break solution. */
  readonly base: Totals;
  /** The core is the positions from `left` up to `right`. */
  left: number;
  right: number;
  private readonly priced: Instance;
  /** A state's tilted value is its value, less `penalty` for each of its count, plus `refund`. */
  private readonly penalty: number;
  private readonly refund: number;
  private readonly barrenTaken: number[] = [];
  private readonly barrenDropped: number[] = [];
  private takesNext = true;

  constructor(
    readonly instance: Instance,
    readonly run: Run,
    private readonly tilt?: OrderedCase,
  ) {
    run.claim(21 * instance.weights.length);
    this.penalty = Math.abs(tilt?.penalty ?? 0);
    this.refund = tilt ? tilt.penalty * tilt.limit : 0;
    const order = (this.order = tilt?.order ?? new RatioOrder(instance));
    this.priced = order.instance;
    this.left = this.right = order.breakAt;
    const count = tilt ? Math.sign(tilt.penalty) * countInBreak(tilt.counts, order) : 0;
    this.base = { weight: order.breakWeight, value: order.breakValue + this.penalty * count, count };
    this.frontier = new Frontier(run, this.base);
    this.offerBest();
  }

  /** True once nothing can beat the best value. */
  get exhausted(): boolean {
    return this.frontier.states.size === 0 || (this.left === 0 && this.right === this.order.items.length);
  }

  /** Brings the next item into the core. */
  *widen(): Steps {
    const { order } = this;
    const takes = this.left === 0 || (this.takesNext && this.right < order.items.length);
    this.takesNext = !takes;
    const item = order.at(takes ? this.right++ : --this.left);
    const change = takes ? 1 : -1;
    if (!this.mayChange(item, change)) {
      // The slopes tighten even so; prune as often as pays.
      if ((this.right - this.left) % 16 === 0) this.prune();
      if (this.run.spend(4)) yield;
      return;
    }
    const move: Move = yield* this.frontier.branch(item, this.totalsOf(item, change));
    this.offerBest();
    this.prune();
    if (this.frontier.states.uses(move)) return;
    const barren = takes ? this.barrenTaken : this.barrenDropped;
    if (barren.push(item) > BARREN_MEMORY) barren.shift();
  }

  /** Whether a better selection may differ from the break solution in an item outside the core. */
  mayChange(item: number, change: 1 | -1): boolean {
    const { weights, values, capacity } = this.priced;
    const { order } = this;
    const weight = change * weights[item];
    const value = change * values[item];
    if (!mayGain(capacity - order.breakWeight - weight, order.slope, this.target - order.breakValue - value))
      return false;
    // Where one change led to no new state, a change that adds more weight and less value cannot either.
    for (const other of change > 0 ? this.barrenTaken : this.barrenDropped) {
      const dominates = change * weights[other] <= weight && change * values[other] >= value;
      if (dominates && this.countOf(other) === this.countOf(item)) return false;
    }
    return true;
  }

  /** What taking or dropping an item adds to a state. */
  totalsOf(item: number, change: 1 | -1): Totals {
    const { weights, values } = this.instance;
    return {
      weight: change * weights[item],
      value: change * values[item],
      count: change * this.countOf(item),
    };
  }

  /** The cutoff for states that may still change any item. */
  get openCutoff(): Cutoff {
    return this.cutoff(this.order.slope, this.order.slope);
  }

  /** The highest bound of any state. */
  bound(): number {
    const { states } = this.frontier;
    const { penalty, refund } = this;
    const { capacity, up, down } = this.outerCutoff();
    let bound = -Infinity;
    for (let at = 0; at < states.size; at++) {
      const room = capacity - states.weight(at);
      const slope = room >= 0 ? up : down;
      if (slope.weight === 0) continue;
      bound = Math.max(
        bound,
        states.value(at) + (refund - penalty * states.count(at)) + gainBound(room, slope.value, slope.weight),
      );
    }
    return bound;
  }

  /** The selection of a state, after further changes outside the core. */
  selection(position: number, changes: readonly number[] = []): Chosen {
    const { items, breakAt } = this.order;
    const changed = [...this.frontier.movesAt(position), ...changes];
    const taken = new Uint8Array(items.length);
    for (let at = 0; at < breakAt; at++) taken[items[at]] = 1;
    for (const item of changed) taken[item] ^= 1;
    this.run.work += items.length >> 2;
    return indexesOf(taken);
  }

  /** Signed, so that a lower count is always the safer side of the limit. */
  private countOf(item: number): number {
    return this.tilt ? Math.sign(this.tilt.penalty) * this.tilt.counts[item] : 0;
  }

  private get target(): number {
    return this.run.best + 1 - this.refund;
  }

  private offerBest(): void {
    const { states } = this.frontier;
    const at = states.lastWithin(this.instance.capacity);
    if (at >= 0) this.run.offer(states.value(at), () => this.selection(at));
  }

  private prune(): void {
    this.frontier.states.prune(this.outerCutoff());
  }

  private outerCutoff(): Cutoff {
    const up = this.right < this.order.items.length ? this.slopeAt(this.right) : FLAT;
    return this.cutoff(up.value > 0 ? up : FLAT, this.left > 0 ? this.slopeAt(this.left - 1) : VERTICAL);
  }

  private cutoff(up: Slope, down: Slope): Cutoff {
    return {
      capacity: this.instance.capacity,
      target: this.target,
      up,
      down,
      penalty: this.penalty,
    };
  }

  private slopeAt(position: number): Slope {
    const item = this.order.at(position);
    return { value: this.priced.values[item], weight: this.priced.weights[item] };
  }
}
