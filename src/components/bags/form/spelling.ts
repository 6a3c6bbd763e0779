import { formatAmount, parseAmount, parseLimit } from '../../../sheet/amounts/index.js';
import { columnFor } from '../../../sheet/sheet.js';
import { keepAsTyped, parseTypedNumber, showNumber } from '../../../sheet/typed-number.js';
import type { Wording } from '../../words/wording.js';
import { formStrings } from './strings.js';

/** How a field turns what is typed into what the sheet stores, and back. */
export interface Spelling {
  read(typed: string): string;
  /** Once the field is left, where that differs. */
  finish?(typed: string): string;
  show(stored: string): string;
  readonly keyboard: 'text' | 'decimal' | 'numeric';
  readonly placeholder?: string;
}

export function spellingsOf({
  sheet,
  localizer,
}: Wording): Record<'name' | 'size' | 'count' | 'cost', Spelling> {
  const { locale } = localizer;
  const text = localizer.translator(formStrings);
  const column = columnFor(sheet, 'weight');
  const read = (typed: string) => parseTypedNumber(typed, locale) ?? keepAsTyped(typed.trim());
  const show = (stored: string) => showNumber(stored, locale);
  // Stock can mostly be bought in any number, but there are only so many vans.
  const unstated = sheet.goal === 'fit-all' ? 'unlimited' : '';
  const unlimited = text('bags.unlimited');
  const isUnlimited = (typed: string) =>
    ['unlimited', '∞', unlimited.toLowerCase()].includes(typed.toLowerCase());
  return {
    name: {
      read: (typed) => typed,
      show: (stored) => stored,
      keyboard: 'text',
      placeholder: text('bags.optional'),
    },
    size: {
      read: (typed) => parseLimit(typed, column, locale) ?? keepAsTyped(typed.trim()),
      // 3 mm has no exact spelling in inches. It goes in as typed, for the list to move to a finer unit.
      finish: (typed) => parseAmount(typed, column, locale) ?? keepAsTyped(typed.trim()),
      show: (stored) => formatAmount(stored, column, locale) ?? show(stored),
      keyboard: column?.style ? 'text' : 'decimal',
    },
    cost: { read, show, keyboard: 'decimal', placeholder: text('bags.optional') },
    count: {
      read: (typed) => (isUnlimited(typed.trim()) ? 'unlimited' : read(typed) || unstated),
      show: (stored) => (stored === unstated ? '' : stored === 'unlimited' ? unlimited : show(stored || '1')),
      keyboard: 'numeric',
      placeholder: unstated ? unlimited : show('1'),
    },
  };
}
