import { unitInHeader } from '../../../sheet/amounts/units.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { keepAsTyped } from '../../../sheet/typed-number.js';
import { noFindings } from '../choices.js';
import type { DecimalMark } from '../written-number.js';
import { NumberColumn } from './number-column.js';

/** The style of a column of text that remembers the decimal mark of its file, for when "1.200" becomes an amount. */
export const MARK_STYLES = { '.': 'decimal-point', ',': 'decimal-comma' } as const;

/**
 * A column that was carried along as text, spelled as amounts for its role or for a rule. Its cells decide the
 * decimal mark and the unit, as in an import. Where neither they nor their file settle the mark, it is the
 * locale's. With `null` for that, the cells are marked as being in doubt.
 */
export function asAmounts(column: SheetColumn, locale?: string | null): SheetColumn {
  const { header, cells, style, role = 'weight' } = column;
  const ofFile = (['.', ','] as const).find((mark) => MARK_STYLES[mark] === style);
  const unit = style && !ofFile ? undefined : (column.unit ?? unitInHeader(header));
  const numbers = new NumberColumn(
    role,
    { index: 0, header, label: header, unit, kind: 'numbers', filled: 0 },
    cells,
    [],
  );
  if (locale === null && !ofFile && numbers.isInDoubt) return { ...column, cells: cells.map(keepAsTyped) };
  const local: DecimalMark = (0.5).toLocaleString(locale ?? undefined).includes(',') ? ',' : '.';
  const findings = noFindings();
  const choices = {
    clock: style === 'h:mm' || style === 'm:ss' ? style : undefined,
    byteStep: style === 'bytes-1024' ? 1024 : undefined,
  } as const;
  const read = numbers.read(numbers.evidentMark ?? ofFile ?? local, {}, choices, findings).column;
  // Dollars beside euros stay as they are, and are errors at their cells.
  if (findings.questions.some(({ assumed }) => !assumed)) return column;
  return { ...column, style: undefined, ...read };
}
