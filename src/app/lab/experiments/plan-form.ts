import { html } from 'lit';
import { FAMILIES, generate } from '../../../problem/generate.js';
import { refuseOption } from '../../../problem/model.js';
import { ALGORITHMS } from '../../../problem/types.js';
import { checkboxes, optionsOf, selectField, settingField, textField } from '../fields.js';
import { readNumber, readSettings, type Setting, SETTINGS } from '../settings.js';
import { algorithmName, familyName } from '../words.js';
import {
  caseOf,
  type Plan,
  REFINEMENT_NAMES,
  REFINEMENTS,
  type Sweep,
  SWEEPS,
  type Switch,
} from './runs/plan.js';

const MAX_POINTS = 30;
const NUMBERS = Object.keys(SETTINGS) as Setting[];
const SWITCHES = [
  ['off', 'Off'],
  ['on', 'On'],
  ['both', 'Compare'],
] as const;

export const USUAL_POINTS: Record<Sweep, readonly number[]> = {
  size: [10, 30, 100, 300, 1000],
  range: [100, 1000, 1e4, 1e5, 1e6],
  capacityFraction: [0.1, 0.3, 0.5, 0.7, 0.9],
  epsilon: [0.3, 0.1, 0.03, 0.01, 0.003],
};

/** The fields of a form, filled in from a plan. The setting that is swept needs no value of its own. */
export const planFields = (plan: Plan, sweep: Sweep) =>
  html`${checkboxes('families', 'Families', optionsOf(FAMILIES, familyName), plan.families)}
    ${checkboxes('algorithms', 'Algorithms', optionsOf(ALGORITHMS, algorithmName), plan.algorithms)}
    <div class="fields">
      ${selectField(
        'sweep',
        'Sweep over',
        optionsOf(SWEEPS, (key) => SETTINGS[key].label),
        plan.sweep,
      )}
      ${textField('points', 'Values, with spaces between', plan.points.join(' '))}
    </div>
    <div class="fields">
      ${NUMBERS.map((key) => html`<div ?hidden=${key === sweep}>${settingField(key, plan[key])}</div>`)}
    </div>
    <div class="fields">
      ${REFINEMENTS.map((key) => selectField(key, REFINEMENT_NAMES[key], SWITCHES, plan[key]))}
    </div>
    <small class="muted">
      Reduction fixes items before any algorithm starts and settles many easy instances alone, so leave it off
      to see the algorithms themselves. Tighter bounds are for branch and bound, and row pruning for the two
      DPs.
    </small>`;

function ticked<Key extends string>(form: FormData, name: string, keys: readonly Key[]): Key[] {
  const chosen = keys.filter((key) => form.getAll(name).includes(key));
  return chosen.length > 0 ? chosen : refuseOption(`The choice of ${name}`, undefined, 'at least one');
}

export function readPlan(form: FormData): Plan {
  const sweep = form.get('sweep') as Sweep;
  const limits = { ...SETTINGS[sweep], label: 'A value of the sweep' };
  // "1,000" stays whole and is refused, where splitting it would give 1 and 0.
  const texts = String(form.get('points'))
    .trim()
    .split(/[,;]?\s+/);
  if (texts.length > MAX_POINTS) refuseOption('The number of values', texts.length, `at most ${MAX_POINTS}`);
  const points = [...new Set(texts.map((text) => readNumber(text, limits)))];
  points.sort((a, b) => (sweep === 'epsilon' ? b - a : a - b));
  form.set(sweep, String(points[points.length - 1]));
  const plan: Plan = {
    ...readSettings(form, NUMBERS),
    families: ticked(form, 'families', FAMILIES),
    algorithms: ticked(form, 'algorithms', ALGORITHMS),
    sweep,
    points,
    reduce: form.get('reduce') as Switch,
    tightBounds: form.get('tightBounds') as Switch,
    trimRows: form.get('trimRows') as Switch,
  };
  // The generator refuses totals that are too large: better now than at the end of the sweep.
  for (const family of plan.families) generate(caseOf(plan, family, plan[sweep]));
  return plan;
}
