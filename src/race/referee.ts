import { check, type Checked, compareSelections } from '../problem/check.js';
import type { Choices } from '../problem/choices.js';
import { decimalToNumber } from '../problem/decimal.js';
import { decode } from '../problem/encode.js';
import { type Notice, notice } from '../problem/errors.js';
import { type Chosen, type Instance, isChoice, sumOf } from '../problem/instance.js';
import type { Model } from '../problem/model.js';
import { analyse, prepare, type Prepared } from '../problem/prepare.js';
import { type Presolved, presolve } from '../solvers/presolve.js';
import { Contest } from './contest.js';
import { delegate } from './delegate.js';
import type { Session } from './session.js';
import { bareStanding, type Observer, type Standing } from '../kinds/standing.js';

/** Larger instances are reduced in a worker. An option of a group costs far more than a plain item. */
const PRESOLVE_HERE = { plain: 20_000, choice: 2_000 };

const FAILED_CHECK = 'A selection did not pass the exact check. This is a fault in the solver.';

const STRICT_WEIGHTS = notice(
  'weights-rounded',
  'The weights have too many digits to add up exactly, so a selection that only just fits may have been missed.',
);

/** The best selection of a model. A match needs a `known` selection, and weights that need no rounding. */
export async function optimise(
  model: Model,
  session: Session,
  observer?: Observer,
  known?: Checked,
): Promise<Standing> {
  const choices = await session.drive(analyse(model));
  if (choices && 'status' in choices) return bareStanding(model, choices.status, choices.reason);
  const referee = new Referee(model, session, observer, known);
  if (choices) await referee.hold(choices);
  return referee.standing();
}

/** Holds the races for one model. It trusts no racer: it adds up every selection again from the user's numbers. */
class Referee {
  private prepared?: Prepared;
  /** The lenient race, whose bound is the valid one, and then perhaps the strict one. */
  private readonly contests: { contest: Contest; baseValue: number }[] = [];
  /** The selection's value as the instances count it. */
  private score = -Infinity;
  /** The lenient optimum did not fit. */
  private strict = false;
  /** Checks and admits the latest selection. */
  private deferred?: () => boolean;

  constructor(
    private readonly model: Model,
    private readonly session: Session,
    private readonly observer?: Observer,
    private selection?: Checked,
  ) {}

  async hold(choices: Choices): Promise<void> {
    for (const mode of ['lenient', 'strict'] as const) {
      const prepared = await this.session.drive(prepare(this.model, choices, mode));
      if (!prepared || (prepared.weightsRounded && choices.exact)) return;
      this.prepared = prepared;
      if (this.selection && choices.exact) this.score = prepared.scoreOf(this.selection.counts);
      await this.race(prepared);
      const lenient = this.contests[0];
      if (!lenient || this.session.stopped || this.score >= lenient.contest.best + lenient.baseValue) return;
      this.strict = true;
    }
  }

  private async race({ encoding, weightsRounded }: Prepared): Promise<void> {
    const { instance, baseValue } = encoding;
    const presolved = await this.presolve(instance);
    if (!presolved) return;
    const admit = (chosen: Chosen): boolean => {
      const checked = check(this.model, decode(encoding, this.model.min, chosen));
      if (checked && (!this.selection || compareSelections(this.model, checked, this.selection) >= 0))
        this.selection = checked;
      return checked !== undefined;
    };
    const accepts = (select: () => Chosen, value: number): boolean => {
      // A plain selection that adds up can break no other rule, so its full check waits until it is shown.
      if (!weightsRounded && !isChoice(instance)) this.deferred = () => admit(select());
      else if (!admit(select())) return weightsRounded;
      this.score = Math.max(this.score, baseValue + value);
      return true;
    };
    const { first } = presolved;
    const firstValue = first ? sumOf(instance.values, first) : -Infinity;
    if (first && !accepts(() => first, firstValue)) throw new Error(FAILED_CHECK);
    const best = isChoice(instance) && instance.exact ? this.score - baseValue : firstValue;
    if (best === -Infinity) return;

    const changed = (urgent: boolean): void => this.observer?.(() => this.standing(), urgent);
    const contest = new Contest(instance, presolved, best, this.session, { accepts, changed });
    this.contests.push({ contest, baseValue });
    await contest.run();
  }

  private async presolve(instance: Instance): Promise<Presolved | undefined> {
    const { session } = this;
    if (
      instance.weights.length > PRESOLVE_HERE[isChoice(instance) ? 'choice' : 'plain'] &&
      session.host.cores > 1
    ) {
      // If that worker dies, the work is done here after all.
      const presolved = await delegate(session, { name: 'presolve', input: instance }).catch(() => undefined);
      if (presolved || session.stopped) return presolved;
    }
    return session.drive(presolve(instance, session.settings.tuning));
  }

  standing(): Standing {
    if (this.deferred?.() === false) throw new Error(FAILED_CHECK);
    this.deferred = undefined;
    const { model, prepared, selection, contests } = this;
    const [lenient, latest] = [contests[0], contests[contests.length - 1]];
    if (!prepared || !lenient)
      return { ...bareStanding(model, selection ? 'feasible' : 'unknown'), selection };

    const bound = lenient.contest.bound + lenient.baseValue;
    const proved = selection !== undefined && this.score >= bound;
    const optimal = proved && !prepared.blurs(selection.value);
    const warnings: Notice[] = [...latest.contest.notices];
    if (this.strict && !proved) warnings.unshift(STRICT_WEIGHTS);
    if (prepared.valueLoss) {
      const template =
        'The values have too many digits to add up exactly. Rounding them loses at most {loss}.';
      // Raised first, so that the two digits shown are never too low.
      const loss = Number((decimalToNumber(prepared.valueLoss) * 1.05).toPrecision(2));
      warnings.unshift(notice('values-rounded', template, { loss }));
    }
    const inUserTerms = (score: number, convert: (score: number) => number): number | undefined =>
      Number.isFinite(score) ? convert(score + latest.baseValue) : undefined;
    return {
      status: optimal ? 'optimal' : selection ? 'feasible' : 'unknown',
      selection,
      bound: optimal ? decimalToNumber(selection.value) : prepared.userBound(bound),
      winner: selection && latest.contest.winner,
      warnings,
      rounded: prepared.valueLoss !== undefined,
      exhausted: proved || this.strict,
      racers: latest.contest.lanes.map(
        ({ algorithm, state, timeMs, value, bound, progress, work, peakBytes, reason }) => ({
          ...{ algorithm, state, timeMs, progress, work, peakBytes, reason },
          value: inUserTerms(value, prepared.userValue),
          bound: latest === lenient ? inUserTerms(bound, prepared.userBound) : undefined,
        }),
      ),
    };
  }
}
