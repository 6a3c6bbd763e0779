import type { Run, Solver } from '../run.js';
import type { Steps } from '../../problem/steps.js';
import { costOf, type CuttingInstance, type Plan } from './instance.js';
import { fromJob, intoJob, type Job, toJob } from './job.js';
import { pairOff } from './pair-off.js';

/** A racer's link to the race in the terms of its job: costs instead of scores, less what was paired off. */
export class Tally {
  readonly job: Job;
  private readonly paired: Plan;
  private readonly pairedCost: number;
  /** No plan costs more. */
  private readonly dearest: number;

  constructor(
    instance: CuttingInstance,
    readonly run: Run<Plan>,
    pairsOff: boolean,
  ) {
    const whole = toJob(instance);
    const { rest, pairs } = pairsOff && run.tuning.reduce ? pairOff(whole) : { rest: whole, pairs: [] };
    this.job = rest;
    this.paired = fromJob(whole, pairs);
    this.pairedCost = costOf(whole.stocks, pairs);
    this.dearest = rest.pieceCount * rest.stocks.reduce((most, { cost }) => Math.max(most, cost), 0);
  }

  /** The most that a plan may cost to be of interest. */
  get target(): number {
    return Math.min(this.dearest, -this.run.best - 1 - this.pairedCost);
  }

  /** No plan costs less. */
  get floor(): number {
    return Math.max(0, -this.run.bound - this.pairedCost);
  }

  /** The race's best plan, for a racer that listens and does not pair off. */
  get leading(): Plan | undefined {
    return this.run.leading && intoJob(this.job, this.run.leading);
  }

  get isOver(): boolean {
    return this.run.proved;
  }

  offer(plan: Plan): void {
    const score = 0 - costOf(this.job.stocks, plan) - this.pairedCost;
    this.run.offer(score, () => [...this.paired, ...fromJob(this.job, plan)]);
  }

  /** States that no plan within the target costs less than this. */
  prove(cost: number): void {
    this.run.prove(cost > this.dearest ? -Infinity : 0 - cost - this.pairedCost);
  }
}

/** Makes a racer of a search, which gets only jobs with some pieces, each of which fits some stock. */
export const racer = (
  search: (tally: Tally) => Steps,
  { pairsOff = true } = {},
): Solver<CuttingInstance, Plan> =>
  function* (instance, run) {
    const tally = new Tally(instance, run, pairsOff);
    const { lengths, stocks } = tally.job;
    if (lengths.length === 0) tally.offer([]);
    if (lengths.length === 0 || lengths[0] > (stocks.at(-1)?.capacity ?? 0)) tally.prove(Infinity);
    else yield* search(tally);
  };
