import type { Steps } from '../../problem/steps.js';
import { OutOfMemory, type Run } from '../run.js';
import { RatioOrder } from '../shared/ratio-order.js';
import { attempt, type Focus } from './attempt.js';
import { Pricing } from './outline.js';
import { completeOutlines, type Survey, survey } from './survey.js';

/** A number: all down to the floor is settled, and selections of about that value are likely to exist. */
export type Outcome = number | 'too-coarse' | 'too-large';

/** Surveys the selections that reach `floor`, then aims ever lower, from the survey's bound down to there. */
export function* descend(
  focused: Focus,
  floor: number,
  grain: number,
  patience: number,
  run: Run,
): Steps<Outcome> {
  const { fixedValue } = focused.reduction;
  const { slope } = new RatioOrder(focused.arranged);
  const start = run.work;
  let rough: Survey;
  try {
    rough = yield* survey(
      new Pricing(focused.arranged, slope.value / slope.weight, grain),
      floor - fixedValue,
      run,
    );
  } catch (error) {
    if (error instanceof OutOfMemory) return 'too-large';
    throw error;
  }
  run.prove(Math.max(floor - 1, fixedValue + rough.estimate));

  const effort = patience + 8 * (run.work - start) * run.tuning.patience;
  for (let depth = 4, last = Infinity; run.bound >= floor && !run.proved;) {
    const target = Math.max(floor, run.bound - run.best < 2 * depth ? run.best + 1 : run.bound - depth);
    const before = run.work;
    if (!(yield* run.temporarily(guidedAttempt(focused, rough, target, effort, run)))) return 'too-coarse';
    // Once the lists start to grow, they grow fast. The next step is sized to add half to the work.
    const work = 1 + run.work - before;
    const growth = Math.log(work / last) / Math.log(1.5);
    depth = Math.ceil(depth / Math.min(2.5, Math.max(0.4, growth)));
    last = work;
  }
  return fixedValue + rough.estimate;
}

function* guidedAttempt(
  focused: Focus,
  rough: Survey,
  target: number,
  effort: number,
  run: Run,
): Steps<boolean> {
  const outlines = yield* completeOutlines(rough, target - focused.reduction.fixedValue, run);
  return yield* attempt(focused, target, run, effort, { pricing: rough.pricing, outlines });
}
