import type { Column } from '../../problem/column.js';
import { notice } from '../../problem/errors.js';
import { NO_GROUP, seeksLeast } from '../../problem/model.js';
import { gainsValue } from '../../problem/rules/copies.js';
import { rowForm } from '../../problem/rules/linear-form.js';
import { nameOf, pickAmounts, type Row, type RuledModel, whole } from '../../problem/rules/model.js';
import type { Track } from '../kind.js';
import { bareStanding, type Standing } from '../standing.js';

const SHOWN_NAMES = 5;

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

/** Undefined if the model is proved to be bounded. */
export async function settleEndless(model: RuledModel, track: Track): Promise<Standing | undefined> {
  const form = await track.drive(rowForm(model));
  if (!form) return bareStanding(model, 'unknown');
  const endless = [...model.max.keys()].filter((item) => form.max[item] === Infinity);
  if (!endless.some((item) => gainsValue(model, item))) return undefined;

  const { status, selection } = await track.race(withStep(model, form.rows, endless));
  if (!selection) return status === 'infeasible' ? undefined : bareStanding(model, 'unknown');
  const names = endless
    .filter((_, at) => selection.counts[model.max.length + at] > 0)
    .map((item) => nameOf(model, item));
  const items = names.slice(0, SHOWN_NAMES).join(', ') + (names.length > SHOWN_NAMES ? ', …' : '');
  const reason =
    names.length === 1
      ? notice(
          'endless-item',
          'There is no best selection: every further copy of {item} improves it. Limit its copies.',
          { item: items },
        )
      : notice(
          'endless-items',
          'There is no best selection: further copies of {items} together keep to the rules and keep improving it. Limit their copies.',
          { items },
        );
  return bareStanding(model, 'unbounded', reason);
}
