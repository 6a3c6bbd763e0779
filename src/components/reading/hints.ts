import { offersFor } from '../../formats/reading/offers.js';
import { remarkOnLimit } from '../../formats/reading/remarks.js';
import { sidesOf } from '../../formats/table/columns/statement.js';
import type { Result } from '../../problem/types.js';
import { unitFromLimit } from '../../sheet/amounts/given.js';
import { unitOf } from '../../sheet/amounts/parse.js';
import { opposite as negative } from '../../sheet/amounts/ratio.js';
import { readWritten } from '../../sheet/amounts/read-written.js';
import { knownUnit } from '../../sheet/amounts/units.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { columnFor } from '../../sheet/sheet.js';
import { changeGoal } from '../frame/goals.js';
import { hasSelection } from '../words/wording.js';
import { flipSigns, setWeightUnit } from './reading-edits.js';
import type { View } from './view.js';

export interface Action {
  readonly label: string;
  act(): unknown;
}

/** Something about the answer that calls for a look, perhaps with its cure. */
export interface Hint {
  readonly text: string;
  readonly action?: Action;
}

function flipAction({ wording: { sheet }, text, change }: View): Action | undefined {
  const isNet = sidesOf(columnFor(sheet, 'weight')?.header ?? '');
  return isNet && { label: text('reading.flip'), act: () => change(flipSigns(sheet)) };
}

/** The other questions that the columns suggest. */
export function offeredActions(view: View): Action[] {
  const { wording, text, tell } = view;
  const offers = offersFor(wording.sheet).map((offer): Action => {
    const { column = '' } = offer.notice.params;
    return 'goal' in offer
      ? {
          label: text(`reading.offer-${offer.goal}`),
          act: () => tell('question-change', changeGoal(offer.goal, wording.sheet)),
        }
      : {
          label: text('places' in offer.rule ? 'reading.offer-places' : 'reading.offer-limit', { column }),
          act: () => tell('rule-offer', offer.rule),
        };
  });
  return [offers, flipAction(view) ?? []].flat();
}

/** Why a capacity with a unit is not understood. */
function unitHint({ wording, text, change }: View): Hint | undefined {
  const { sheet, localizer } = wording;
  const weights = columnFor(sheet, 'weight');
  if (!weights || sheet.bags || readAmount(sheet.capacity) !== null) return undefined;
  const unit = unitFromLimit(sheet.capacity, weights);
  const params = { column: wording.label('weight'), text: sheet.capacity, unit: unit ?? unitOf(weights) };
  if (unit)
    return {
      text: text('reading.no-unit', params),
      action: {
        label: text('reading.set-unit', params),
        act: () => change(setWeightUnit(sheet, unit, localizer.locale)),
      },
    };
  const isOther = params.unit && knownUnit(readWritten(sheet.capacity)?.unit ?? '');
  return isOther ? { text: text('reading.other-unit', params) } : undefined;
}

/** What the list and its limit say by themselves, so that it stays in place from one race to the next. */
export function listHints(view: View): Hint[] {
  const { wording } = view;
  const remarks = remarkOnLimit(wording.sheet, {
    amount: (amount) => wording.amount('weight', amount),
    label: (role) => wording.label(role),
  });
  return [remarks.map((remark) => ({ text: wording.localizer.notice(remark) })), unitHint(view) ?? []].flat();
}

export function answerHints(view: View, result?: Result): Hint[] {
  const { wording, text, tell } = view;
  const { sheet } = wording;
  if (result?.notices.some(({ code }) => code === 'opposite-match')) {
    const opposite = negative(sheet.capacity);
    const params = {
      total: wording.amount('weight', Number(sheet.capacity)),
      opposite: wording.amount('weight', Number(opposite)),
    };
    const action = flipAction(view) ?? {
      label: text('reading.use-opposite', params),
      act: () => tell('question-change', { capacity: opposite }),
    };
    return [{ text: text('reading.opposite', params), action }];
  }
  if (
    !hasSelection(result) ||
    result.status !== 'optimal' ||
    sheet.goal !== 'pack' ||
    result.counts.length < 2
  )
    return [];
  if (!result.counts.some(Boolean)) return [{ text: text('reading.takes-nothing') }];
  const isAll = wording.problem.items.every(
    ({ max = 1 }, index) => max !== 'unlimited' && result.counts[index] >= max,
  );
  return isAll ? [{ text: text('reading.takes-all') }] : [];
}
