import type { ChoiceInstance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { FLAT, type Slope, VERTICAL } from '../shared/arithmetic.js';
import { seededRandom, shuffle } from '../../problem/random.js';
import { type Aim, ChoiceFrontier } from './choice-frontier.js';
import { flatter, NO_GAIN, type Stage, steeper } from './stages.js';

/** What the stages from some point on can still do. */
interface Outlook {
  readonly up: Slope;
  readonly down: Slope;
  readonly rise: number;
  readonly fall: number;
}

/** The expanding core over groups: the stages whose slopes lie nearest the break slope are reopened first. */
export class ChoiceSearch {
  /** The work that the next round may take. */
  effort: number;
  private readonly frontier: ChoiceFrontier;
  private readonly stages: readonly Stage[];
  private readonly outlooks: Outlook[] = [];
  private readonly random = seededRandom(1);
  private next = 0;
  private pairings = 0;

  constructor(
    private readonly instance: ChoiceInstance,
    private readonly aim: Aim,
    stages: Stage[],
    private readonly run: Run,
  ) {
    this.effort = 1 + 2000 * run.tuning.patience;
    const ratio = ({ value, weight }: Slope): number => value / weight;
    const price = ratio(aim.relaxation.slope);
    const distance = ({ up, down }: Stage): number =>
      Math.min(price - ratio(up), ratio(down) - price, Number.MAX_VALUE);
    // Stages that tie come at random, but those that add weight take turns with those that shed it.
    const seen = [0, 0];
    this.stages = stages = shuffle(stages, this.random)
      .map((stage) => ({ stage, distance: distance(stage), turn: seen[Number(stage.rise > stage.fall)]++ }))
      .sort((a, b) => a.distance - b.distance || a.turn - b.turn)
      .map(({ stage }) => stage);

    let outlook: Outlook = { up: instance.exact ? NO_GAIN : FLAT, down: VERTICAL, rise: 0, fall: 0 };
    for (let at = stages.length - 1; at >= 0; at--) {
      this.outlooks.push(outlook);
      const { up, down, rise, fall } = stages[at];
      outlook = {
        up: steeper(outlook.up, up),
        down: flatter(outlook.down, down),
        rise: outlook.rise + rise,
        fall: outlook.fall + fall,
      };
    }
    this.outlooks.reverse();
    this.frontier = new ChoiceFrontier(instance, aim, run);
    this.offerBest();
  }

  /** Takes the search further, twice as far as the last time. True if it has ended. */
  *round(): Steps<boolean> {
    const { run } = this;
    const began = run.work;
    while (!this.exhausted && !run.proved && run.work < began + this.effort) yield* this.widen();
    // One stage can multiply the list, and the pairing must keep up with it.
    const spent = Math.max(this.effort, run.work - began);
    this.effort = 2 * spent;
    return this.exhausted || run.proved || (yield* run.temporarily(this.pair(spent)));
  }

  private get exhausted(): boolean {
    return this.frontier.states.size === 0 || this.next === this.stages.length;
  }

  private *widen(): Steps {
    const { frontier, instance } = this;
    const { up, down, rise, fall } = this.outlooks[this.next];
    yield* frontier.branch(this.stages[this.next++]);
    this.offerBest();
    const { states } = frontier;
    states.clip(instance.exact ? instance.capacity - rise : -Infinity, instance.capacity + fall);
    states.prune({ ...frontier.openCutoff, up, down });
  }

  /** Joins the states with a second list over other stages. True if that list took in all of them. */
  private *pair(effort: number): Steps<boolean> {
    const { run, frontier } = this;
    const partner = new ChoiceFrontier(this.instance, this.aim, run);
    // The nearest stages lose least value, and random ones reach more weights: take turns.
    const rest = this.stages.slice(this.next).reverse();
    if (this.pairings++ % 2 === 1) shuffle(rest, this.random);
    const workLimit = run.work + effort;
    while (run.work < workLimit && partner.states.size <= frontier.states.size) {
      const stage = rest.pop();
      if (!stage) break;
      if (stage.several && 2 ** stage.options.length > effort) return false;
      yield* partner.branch(stage);
    }
    const { value, at, otherAt } = frontier.states.join(
      partner.states,
      this.instance.capacity,
      frontier.base,
    );
    run.offer(value, () => this.selection([frontier, at], [partner, otherAt]));
    return rest.length === 0;
  }

  private offerBest(): void {
    const { states } = this.frontier;
    const { capacity, exact } = this.instance;
    const at = states.lastWithin(capacity);
    if (at < 0 || (exact && states.weight(at) < capacity)) return;
    this.run.offer(states.value(at), () => this.selection([this.frontier, at]));
  }

  private selection(...parts: [ChoiceFrontier, number][]): number[] {
    const replaced = new Set(parts.flatMap(([frontier]) => frontier.replaced));
    const kept = this.aim.relaxation.base.flat().filter((option) => !replaced.has(option));
    return kept.concat(parts.flatMap(([frontier, at]) => frontier.optionsAt(at)));
  }
}
