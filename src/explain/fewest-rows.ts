import { kindOf } from '../kinds/registry.js';
import type { Checked } from '../problem/check.js';
import { totalUnits } from '../problem/column.js';
import type { Model } from '../problem/model.js';
import { valued } from '../race/match.js';
import { optimise } from '../race/optimise.js';
import type { Session } from '../race/session.js';
import { findFewRows } from './few-rows.js';

const PATIENCE_MS = 150;

const rowsOf = ({ counts }: Checked): number => counts.reduce((rows, count) => rows + Number(count > 0), 0);

/** Of the selections with the total of `known`, the one with the fewest rows that a short search finds. */
export async function fewestRows(model: Model, known: Checked, session: Session): Promise<Checked> {
  const { weights, min, max } = model;
  const exact: Model = { ...model, capacity: known.weight, tolerance: undefined };
  const kind = await kindOf(exact);
  let best = known;

  // The few rows of a payment can be found for certain, however weak the bounds of a race would be.
  const open = [...min.keys()].filter((index) => min[index] === 0 && max[index] > 0);
  const amounts = open.map((index) => Number(weights.units[index]));
  const required = min.reduce((rows, count) => rows + Number(count > 0), 0);
  const accept = (positions: number[]): boolean => {
    const counts = min.slice();
    for (const position of positions) counts[open[position]] = 1;
    const checked = kind.checkCounts?.(exact, counts);
    best = checked ?? best;
    return checked !== undefined;
  };
  const target = Number(known.weight.units - totalUnits(weights, min));
  const searched = await session.within(2 * PATIENCE_MS, (inner) =>
    inner.drive(findFewRows(amounts, target, rowsOf(known) - required, accept)),
  );
  const missesNone = !model.extras && model.groupNames.length === 0 && max.every((count) => count <= 1);
  if (missesNone && searched === rowsOf(best) - required) return best;

  const counted: Model = { ...exact, values: { places: 0, units: new Float64Array(min.length).fill(-1) } };
  const { selection } = await session.within(
    PATIENCE_MS,
    (inner) => optimise(counted, inner, undefined, valued(counted, best)),
    { isMain: false, stopAt: 'optimal' },
  );
  return selection && rowsOf(selection) < rowsOf(best) ? valued(model, selection) : best;
}
