import type { Column } from '../../problem/column.js';
import { type Notice, notice } from '../../problem/errors.js';
import { NO_GROUP, seeksLeast } from '../../problem/model.js';
import { gainsValue } from '../../problem/rules/copies.js';
import { rowForm } from '../../problem/rules/linear-form.js';
import { nameOf, pickAmounts, type Row, type RuledModel, whole } from '../../problem/rules/model.js';
import type { Track } from '../kind.js';
import { bareStanding, type Standing } from '../standing.js';

const SHOWN_NAMES = 5;
/** For finding one selection among copies that nothing limits. */
const TRIAL_COPIES = 100_000;
const TRIAL_MS = 200;

/**
 * The model with a further item for each endless one, which together make a step that gains value, keeps to
 * every row, and needs what it adds to. It has a selection exactly if the model can be improved for ever.
 */
function withStep(model: RuledModel, rows: readonly Row[], endless: readonly number[]): RuledModel {
  const count = model.max.length;
  const stepOf = new Map(endless.map((item, at) => [item, count + at]));
  const stepRow = (items: Int32Array, amounts: Column): Row => {
    const picked = [...items.keys()].filter((at) => stepOf.has(items[at]));
    return {
      source: 'limit',
      items: Int32Array.from(picked, (at) => stepOf.get(items[at]) ?? 0),
      amounts: pickAmounts(amounts, picked),
    };
  };
  const steps = rows.map((row) => ({
    ...stepRow(row.items, row.amounts),
    min: row.min && whole(0),
    max: row.max && whole(0),
  }));
  const { places } = model.values;
  const gain = {
    ...stepRow(Int32Array.from(endless), pickAmounts(model.values, endless)),
    ...(seeksLeast(model) ? { max: { units: -1n, places } } : { min: { units: 1n, places } }),
  };
  const size = count + endless.length;
  const padded = (numbers: Float64Array, filler: number): Float64Array =>
    new Float64Array(size).map((_, at) => numbers[at] ?? filler);
  const zeros = { places: 0, units: new Float64Array(size) };
  return {
    ...model,
    goal: 'pack',
    capacity: whole(0),
    weights: zeros,
    values: zeros,
    min: padded(model.min, 0),
    max: padded(model.max, Infinity),
    groups: new Int32Array(size).fill(NO_GROUP),
    groupNames: [],
    limits: [...rows, ...steps, gain],
    needs: [...model.needs, ...[...stepOf].map(([item, step]) => [step, item] as const)],
    itemNames: [...model.itemNames, ...endless.map((item) => model.itemNames[item])],
  };
}

function endlessReason(names: readonly string[]): Notice {
  const items = names.slice(0, SHOWN_NAMES).join(', ') + (names.length > SHOWN_NAMES ? ', …' : '');
  if (names.length === 1) {
    const template =
      'There is no best selection: every further copy of {item} improves it. Limit its copies.';
    return notice('endless-item', template, { item: items });
  }
  const template =
    'There is no best selection: further copies of {items} together keep to the rules and keep improving it. Limit their copies.';
  return notice('endless-items', template, { items });
}

/** Any one selection limits the copies of what only costs, since an optimum is at least as good. */
async function limitedByValue(model: RuledModel, max: Float64Array, track: Track): Promise<RuledModel> {
  const trial = model.min.map((least, item) => (max[item] < Infinity ? max[item] : least + TRIAL_COPIES));
  const { selection } = await track.race({ ...model, max: trial }, undefined, TRIAL_MS);
  if (!selection) return model;
  const end = seeksLeast(model) ? { max: selection.value } : { min: selection.value };
  const asGood: Row = {
    source: 'limit',
    items: Int32Array.from(trial.keys()),
    amounts: model.values,
    ...end,
  };
  const form = await track.drive(rowForm({ ...model, limits: [...model.limits, asGood] }));
  return form ? { ...model, max: form.max.slice(0, trial.length) } : model;
}

/** A model with unlimited copies as one that is proved to be bounded, or else its standing. */
export async function settleEndless(model: RuledModel, track: Track): Promise<RuledModel | Standing> {
  const form = await track.drive(rowForm(model));
  if (!form) return bareStanding(model, 'unknown');
  const endless = [...model.max.keys()].filter((item) => form.max[item] === Infinity);
  if (endless.length === 0) return model;
  if (!endless.some((item) => gainsValue(model, item))) return limitedByValue(model, form.max, track);

  const { status, selection } = await track.race(withStep(model, form.rows, endless));
  if (!selection) return status === 'infeasible' ? model : bareStanding(model, 'unknown');
  const steps = endless.filter((_, at) => selection.counts[model.max.length + at] > 0);
  return bareStanding(model, 'unbounded', endlessReason(steps.map((item) => nameOf(model, item))));
}
