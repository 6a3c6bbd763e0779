import { parseAmount } from '../../../sheet/amounts/index.js';
import { holdsNumbers } from '../../../sheet/sheet-numbers.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { keepAsTyped, parseTypedNumber, readBothWays } from '../../../sheet/typed-number.js';
import type { CellText } from '../cell-text.js';

/** A number with no unit of its own. */
const BARE = /^[-+\d.,]+$/;

function withoutUnit(text: string, { unit }: SheetColumn): string {
  if (!unit) return text;
  if (text.endsWith(unit)) return text.slice(0, -unit.length);
  return text.replace(/^([-+(]?)(\D+)/, (all, sign, prefix) => (prefix.trim() === unit ? sign : all));
}

/** What to store for a typed text. One that is not understood is kept, to be an error at its cell. */
export function readTyped(
  typed: string,
  column: SheetColumn,
  cells: CellText,
  parse = parseTypedNumber,
): string {
  const text = typed.trim();
  const { role } = column;
  if (!holdsNumbers(role) || !text) return text;
  const says = (key: 'must' | 'never' | 'unlimited', english: RegExp) =>
    english.test(text) || text.toLowerCase() === cells.text(`editor.${key}`).toLowerCase();
  if (role === 'min' && says('must', /^(must|yes|true|x)$/i)) return '1';
  if (role === 'min' && /^(no|false)$/i.test(text)) return '';
  if (role === 'max' && says('never', /^(never|none|no)$/i)) return '0';
  if (role === 'max' && says('unlimited', /^(unlimited|any|inf(inity)?|∞|\*)$/i)) return 'unlimited';

  const { locale } = cells.localizer;
  if (column.style) return parseAmount(text, column, locale) ?? keepAsTyped(text);
  const bare = withoutUnit(text, column);
  const otherCurrency = column.unit && /\p{Sc}/u.test(bare);
  const plain = otherCurrency ? undefined : parse(bare, locale);
  const converted = () => (column.unit && !BARE.test(bare) ? parseAmount(text, column, locale) : undefined);
  return plain ?? converted() ?? keepAsTyped(text);
}

/** Reads many texts for one column with one decimal mark: the user's own, unless the texts show the other. */
export function readColumn(texts: readonly string[], column: SheetColumn, text: CellText): string[] {
  let [needsLocal, needsForeign] = [false, false];
  for (const cell of holdsNumbers(column.role) ? texts : []) {
    if (!/[.,]/.test(cell)) continue;
    const { local, foreign } = readBothWays(withoutUnit(cell.trim(), column), text.localizer.locale);
    needsLocal ||= Boolean(local && !foreign);
    needsForeign ||= Boolean(foreign && !local);
  }
  const parse: typeof parseTypedNumber = (cell, locale) => {
    if (!needsForeign) return parseTypedNumber(cell, locale);
    const { local, foreign } = readBothWays(cell, locale);
    if (!needsLocal) return foreign;
    return local && foreign && local !== foreign ? undefined : parseTypedNumber(cell, locale);
  };
  return texts.map((cell) => readTyped(cell, column, text, parse));
}
