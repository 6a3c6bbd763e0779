import { type ChoiceInstance, sumOf } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { Ledger } from '../shared/ledger.js';
import { type Cutoff, type Move, StateList, type Totals } from '../shared/state-list.js';
import type { Tilt } from '../shared/tilt.js';
import type { Relaxation } from './relaxation.js';
import { gainsAt, NOTHING, type Stage } from './stages.js';

const STAY: Move = { weight: 0, value: 0, count: 0, mark: 0 };

/** What a search looks for. With a tilt, the relaxation and the stages are those of the tilted values. */
export interface Aim {
  readonly relaxation: Relaxation;
  readonly tilt?: Tilt;
  /** Selections worth less may be missed, even if they beat the best value. */
  readonly least?: number;
}

/** A state list that starts as the break solution and reopens one stage at a time. */
export class ChoiceFrontier {
  states: StateList;
  /** The base options of the stages that have been reopened. */
  readonly replaced: number[] = [];
  /** The true totals of the break solution. */
  readonly base: Totals;
  private settled: StateList;
  private spare: StateList;
  private readonly either: StateList;
  private readonly ledger: Ledger;

  constructor(
    private readonly instance: ChoiceInstance,
    private readonly aim: Aim,
    private readonly run: Run,
  ) {
    const list = (): StateList => new StateList(run, instance.exact);
    this.base = this.totalsOf(aim.relaxation.base.flat());
    this.states = list().start(this.base.weight, this.base.value, this.base.count);
    this.settled = list();
    this.spare = list();
    this.either = list();
    this.ledger = new Ledger(run);
  }

  /** The cutoff for states that may still change any stage. */
  get openCutoff(): Cutoff {
    const { relaxation, tilt, least = -Infinity } = this.aim;
    const { penalty = 0, limit = 0 } = tilt ?? {};
    const target = Math.max(least, this.run.best + 1) - penalty * limit;
    const { slope } = relaxation;
    return { capacity: this.instance.capacity, target, up: slope, down: slope, penalty: Math.abs(penalty) };
  }

  /** `states` have taken none of the stage's options so far, and `settled` at least one. */
  *branch(stage: Stage): Steps {
    const { weights, values } = this.instance;
    const { states, either } = this;
    const { relaxation, tilt } = this.aim;
    const replaced = this.totalsOf(stage.base);
    states.shift(-replaced.weight, -replaced.value, -replaced.count);
    const tiltedValue = (option: number): number =>
      values[option] - (tilt ? tilt.penalty * tilt.counts[option] : 0);
    // What the options yet to come could add, which a settled state's bound must allow for.
    const helps = (option: number): boolean =>
      stage.several && gainsAt(relaxation.slope, weights[option], tiltedValue(option));
    let [weightToCome, valueToCome] = [0, 0];
    for (const option of stage.options.filter(helps)) {
      weightToCome += weights[option];
      valueToCome += tiltedValue(option);
    }

    this.settled.size = 0;
    for (const option of stage.options) {
      const { settled, spare } = this;
      const move =
        option === NOTHING
          ? STAY
          : { ...this.totalsOf([option]), mark: this.ledger.mark(option, states, settled) };
      if (stage.several) yield* either.merge(settled, states, STAY);
      yield* spare.merge(settled, stage.several ? either : states, move);
      this.settled = spare;
      this.spare = settled;
      if (helps(option)) {
        weightToCome -= weights[option];
        valueToCome -= tiltedValue(option);
      }
      const cutoff = this.openCutoff;
      spare.prune({
        ...cutoff,
        capacity: cutoff.capacity - weightToCome,
        target: cutoff.target - valueToCome,
      });
    }
    this.states = this.settled;
    this.settled = states;
    for (const option of stage.base) this.replaced.push(option);
  }

  /** The options that the state at a position has taken in the reopened stages. */
  optionsAt(position: number): number[] {
    return this.ledger.movesOf(this.states.trail(position));
  }

  /** The count is signed, so that a lower one is always the safer side of the limit. */
  private totalsOf(options: readonly number[]): Totals {
    const { tilt } = this.aim;
    const count = tilt ? Math.sign(tilt.penalty) * sumOf(tilt.counts, options) : 0;
    return {
      weight: sumOf(this.instance.weights, options),
      value: sumOf(this.instance.values, options),
      count,
    };
  }
}
