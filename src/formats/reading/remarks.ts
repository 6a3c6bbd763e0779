import { notice, type Notice } from '../../problem/errors.js';
import type { Item } from '../../problem/types.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { columnFor, type Sheet } from '../../sheet/sheet.js';
import { plainAmount, shortHeader } from './columns.js';

/** How amounts and columns are written, where that is not the library's English. */
export interface Voice {
  amount(amount: number): string;
  label(role: 'weight' | 'value'): string;
}

function englishFor(sheet: Sheet): Voice {
  return {
    amount: (amount) => plainAmount(String(Number(amount.toPrecision(15))), columnFor(sheet, 'weight')),
    label: (role) => shortHeader(columnFor(sheet, role) ?? { header: '', cells: [] }) || role,
  };
}

const copiesOf = ({ max, min = 0 }: Item) => (max === 'unlimited' ? Infinity : (max ?? Math.max(1, min)));

/** Whether a worthwhile item fits and not all do, which the first rows of most lists show. */
function hasChoice(items: readonly Item[], limit: number): boolean {
  let [total, isWorthwhile] = [0, false];
  return items.some((item) => {
    const [weight, copies] = [Number(item.weight), copiesOf(item)];
    total += weight && copies && weight * copies;
    isWorthwhile ||= copies > 0 && weight <= limit && Number(item.value ?? weight) > 0;
    return isWorthwhile && total >= limit;
  });
}

/** Why a list will give nothing or everything, which is more often a wrong unit or column than a true answer. */
export function remarkOnLimit(sheet: Sheet, { amount, label } = englishFor(sheet)): Notice[] {
  const { items, capacity } = sheetToDraft(sheet).draft;
  if (sheet.goal !== 'cover' && hasChoice(items, Number(capacity))) return [];
  const available = items.filter((item) => copiesOf(item) > 0);
  if (items.length > 0 && available.length === 0)
    return [notice('no-copies', 'Nothing can be taken, as every item has 0 copies.')];
  if (capacity === undefined || items.length === 0 || sheet.goal === 'match' || sheet.goal === 'fit-all')
    return [];
  const limit = Number(capacity);
  const weightOf = (item: Item) => Number(item.weight);
  const total = available.reduce((sum, item) => sum + (weightOf(item) && weightOf(item) * copiesOf(item)), 0);
  const least = available.reduce((smallest, item) => Math.min(smallest, weightOf(item)), Infinity);
  const say = (code: string, template: string, figure = 0) => [
    notice(code, template, {
      weight: label('weight'),
      value: label('value'),
      amount: amount(figure),
      capacity: amount(limit),
    }),
  ];
  if (sheet.goal === 'cover') {
    if (limit <= 0) return say('target-met-by-nothing', 'Nothing is needed to reach a target of {capacity}.');
    const needsAll = least > 0 && total >= limit && total - least < limit;
    return needsAll
      ? say(
          'target-needs-everything',
          'Everything is needed: all together, {weight} is only {amount}.',
          total,
        )
      : [];
  }
  if (least > limit && limit >= 0)
    return say(
      'nothing-fits',
      'Nothing fits: the smallest {weight} is {amount}, and the limit is {capacity}. Check the limit and its unit.',
      least,
    );
  const isWorthless = (item: Item) => Number(item.value ?? item.weight) <= 0;
  if (least >= 0 && available.every(isWorthless))
    return say(
      'nothing-is-worth-taking',
      'Nothing is worth taking: no {value} is above 0. Check which column holds the value.',
    );
  if (least >= 0 && available.every((item) => weightOf(item) > limit || isWorthless(item)))
    return say(
      'nothing-worthwhile-fits',
      'Nothing is worth taking: whatever fits within {capacity} has no {value} above 0.',
    );
  return least >= 0 && total < limit && available.length > 1
    ? say(
        'everything-fits',
        'Everything fits: all together, {weight} is only {amount} of {capacity}. Check the limit and its unit.',
        total,
      )
    : [];
}
