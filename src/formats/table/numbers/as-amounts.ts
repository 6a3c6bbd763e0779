import { unitInHeader } from '../../../sheet/amounts/units.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { noFindings } from '../choices.js';
import { NumberColumn } from './number-column.js';

/**
 * A column that was carried along as text, spelled as amounts for its role or for a rule. Its cells decide the
 * decimal mark and the unit, as in an import. Where they leave the mark open, it is the locale's.
 */
export function asAmounts(column: SheetColumn, locale?: string): SheetColumn {
  const { header, cells, role = 'weight' } = column;
  const unit = column.style ? undefined : (column.unit ?? unitInHeader(header));
  const numbers = new NumberColumn(
    role,
    { index: 0, header, label: header, unit, kind: 'numbers', filled: 0 },
    cells,
    [],
  );
  const mark = numbers.evidentMark ?? ((0.5).toLocaleString(locale).includes(',') ? ',' : '.');
  const findings = noFindings();
  const clock = column.style === 'h:mm' || column.style === 'm:ss' ? column.style : undefined;
  const read = numbers.read(
    mark,
    {},
    { clock, byteStep: column.style === 'bytes-1024' ? 1024 : undefined },
    findings,
  ).column;
  // Dollars beside euros stay as they are, and are errors at their cells.
  if (findings.questions.some(({ assumed }) => !assumed)) return column;
  return { ...column, style: undefined, ...read };
}
