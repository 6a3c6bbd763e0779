import type { Ranking } from '../explain/alternatives.js';
import type { Decision } from '../explain/decide-each.js';
import { JOBS } from '../explain/jobs.js';
import { toSelection } from '../problem/check.js';
import { decimalToNumber } from '../problem/decimal.js';
import { KnapsackError, notice } from '../problem/errors.js';
import { type Model, readCapacity, refuseOption } from '../problem/model.js';
import type {
  Alternatives,
  Amount,
  AnyProblem,
  CurvePoint,
  ExplainOptions,
  WhatIf,
} from '../problem/types.js';
import { read } from '../race/decide.js';
import { delegate, type Job } from '../race/job.js';
import { inSession } from './options.js';

const MAX_ALTERNATIVES = 1000;

/** Runs a job about a problem in a worker, and presents its output, early and final. */
function explain<Input, Output, Answer>(
  name: string,
  problem: AnyProblem,
  options: ExplainOptions<Answer> | null,
  job: Job<Input, Output>,
  inputOf: (model: Model) => Input,
  present: (output?: Output) => Answer,
): Promise<Answer> {
  const { signal, timeLimitMs, onProgress } = options ?? {};
  return inSession({ signal, timeLimitMs, onProgress }, async (session) => {
    if (problem?.bags) {
      const template = '{name} does not apply to a problem with bags. Change the problem and solve it again.';
      throw new KnapsackError(notice('not-for-bags', template, { name }));
    }
    const model = await read(problem, session);
    const onOutput = onProgress ? (output: Output) => onProgress(present(output)) : undefined;
    return present(model && (await delegate(session, job, inputOf(model), { onOutput })));
  });
}

const toWhatIf = (problem: AnyProblem, decision?: Decision): WhatIf => ({
  status: decision?.status ?? 'unknown',
  ...toSelection(problem.items.length, decision?.selection),
});

/** The best `count` distinct selections, best first. Equally good ones each take a place. */
export function alternatives(
  problem: AnyProblem,
  count: number,
  options: ExplainOptions<Alternatives> = {},
): Promise<Alternatives> {
  return explain(
    'alternatives',
    problem,
    options,
    JOBS.rank,
    (model) => {
      if (!Number.isInteger(count) || count < 1 || count > MAX_ALTERNATIVES) {
        refuseOption('count', count, `a whole number from 1 to ${MAX_ALTERNATIVES}`);
      }
      return { model, count };
    },
    (ranking?: Ranking) => ({
      selections: ranking?.selections.map((selection) => toSelection(problem.items.length, selection)) ?? [],
      complete: ranking?.complete ?? false,
    }),
  );
}

/** The best value at each of the capacities, in the order given. */
export function capacityCurve(
  problem: AnyProblem,
  capacities: readonly Amount[],
  options: ExplainOptions<CurvePoint[]> = {},
): Promise<CurvePoint[]> {
  return explain(
    'capacityCurve',
    problem,
    options,
    JOBS.decide,
    (model) => {
      if (!Array.isArray(capacities)) refuseOption('capacities', capacities, 'a list of amounts');
      return { model, capacities: capacities.map(readCapacity), valuesOnly: true };
    },
    (decisions = []) =>
      decisions.map(({ status, value }, at) => ({
        capacity: decimalToNumber(readCapacity(capacities[at])),
        status,
        value,
      })),
  );
}

/** The best selection with at least one copy of an item, or with none, whatever its own min and max say. */
export function whatIf(
  problem: AnyProblem,
  index: number,
  take: boolean,
  options: ExplainOptions<WhatIf> = {},
): Promise<WhatIf> {
  return explain(
    'whatIf',
    problem,
    options,
    JOBS.decide,
    (model) => {
      const { min, max } = model;
      if (!Number.isInteger(index) || index < 0 || index >= min.length) {
        refuseOption('index', index, `the position of an item, from 0 to ${min.length - 1}`);
      }
      if (typeof take !== 'boolean') refuseOption('take', take, 'true or false');
      for (const limits of [min, max]) limits[index] = take ? Math.max(1, limits[index]) : 0;
      return { model, capacities: [model.capacity] };
    },
    (decisions) => toWhatIf(problem, decisions?.[0]),
  );
}

/** What picking by value per weight gets, as people do by hand. Its status is `feasible` or `unknown`. */
export function pickByRatio(problem: AnyProblem, options: ExplainOptions<WhatIf> = {}): Promise<WhatIf> {
  return explain(
    'pickByRatio',
    problem,
    options,
    JOBS.byHand,
    (model) => model,
    (selection) => toWhatIf(problem, selection && { status: 'feasible', selection, value: 0 }),
  );
}
