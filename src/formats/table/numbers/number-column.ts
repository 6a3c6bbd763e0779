import { notice } from '../../../problem/errors.js';
import { ONE, over, scaled } from '../../../sheet/amounts/ratio.js';
import { conversion } from '../../../sheet/amounts/units.js';
import { SHORT_TIME } from '../../../sheet/amounts/written.js';
import type { Role, SheetColumn } from '../../../sheet/sheet.js';
import { keepAsTyped } from '../../../sheet/typed-number.js';
import type { Choices, Findings } from '../choices.js';
import { UNLIMITED, yesOrNo } from '../columns/copy-columns.js';
import type { Cell } from '../grid.js';
import type { GridColumn } from '../layout.js';
import { isDash, readWrittenNumber, type DecimalMark } from '../written-number.js';
import { ColumnUnit, type UnitPlan } from './column-unit.js';
import { UnitCensus, type Setting } from './unit-census.js';

const MARKS = ['.', ','] as const;

/** 1.2505e+03 becomes 1250.5, where a JavaScript number holds it exactly. */
const withoutExponent = (plain: string) =>
  /^-?[\d.]{1,15}e[+-]?0?\d\d?$/.test(plain) ? String(Number(plain)) : plain;

function convert(cell: Cell, mark: DecimalMark, { factors, headerScale }: UnitPlan): string | undefined {
  const written = readWrittenNumber(cell);
  const plain = written?.[mark];
  if (!written || plain === undefined) return undefined;
  const factor = factors.get(written.unit) ?? (Number(plain) === 0 ? ONE : undefined);
  const exact = factor && scaled(plain, written.scale && headerScale ? over(factor, headerScale) : factor);
  return exact?.includes('e') ? withoutExponent(exact) : exact;
}

export interface ReadColumn {
  readonly column: Pick<SheetColumn, 'cells' | 'unit' | 'style'>;
  /** The units that it could be converted to instead. */
  readonly others: readonly string[];
}

/** A column of numbers as people write them. Its format and unit are decided once, for all its cells. */
export class NumberColumn {
  /** The decimal mark that most cells can only be read with. */
  readonly evidentMark?: DecimalMark;
  /** The first cell, such as "1,234", whose size depends on the mark. */
  private readonly doubtful?: number;
  private readonly census = new UnitCensus();

  constructor(
    private readonly role: Role,
    private readonly column: GridColumn,
    private readonly cells: readonly Cell[],
    private readonly rows: readonly number[],
  ) {
    let lead = 0;
    for (let index = 0; index < cells.length; index++) {
      const written = readWrittenNumber(cells[index]);
      if (!written) continue;
      this.census.add(written);
      const vote = Number(written[','] === undefined) - Number(written['.'] === undefined);
      if (vote !== 0) this.evidentMark ??= vote > 0 ? '.' : ',';
      else if (written['.'] !== written[',']) this.doubtful ??= index;
      lead += vote;
    }
    if (lead !== 0) this.evidentMark = lead > 0 ? '.' : ',';
  }

  /** Whether the cells leave their own size open. */
  get isInDoubt(): boolean {
    return !this.evidentMark && this.doubtful !== undefined;
  }

  /** `neighbour` is the mark that the other columns show. */
  settleMark(
    choices: Choices,
    neighbour: DecimalMark | undefined,
    { delimiter, listsFiles }: Setting & { delimiter?: string },
    findings: Findings,
  ): DecimalMark {
    const known = choices.marks?.[this.role] ?? this.evidentMark;
    if (known || this.doubtful === undefined) return known ?? neighbour ?? '.';
    const text = String(this.cells[this.doubtful]);
    const written = readWrittenNumber(text);
    // Whoever puts these signs first sets off thousands with commas.
    if (/^[-(]?(US)?[$£¥￥₹] ?-?\d+,\d{3}\)?$/.test(text)) return '.';
    // Whatever writes commas between fields writes decimal points.
    if (delimiter === ',' && neighbour !== ',' && !this.cells.some((cell) => String(cell).includes(',')))
      return '.';
    const params = { text, row: String(this.rows[this.doubtful] + 1), column: this.column.label };
    if (neighbour) {
      const number = written?.[neighbour] ?? '';
      findings.notices.push(
        notice(
          'mark-from-neighbour',
          '“{text}” in column “{column}” was read as {number}, going by the decimal mark in the other columns.',
          { ...params, number },
        ),
      );
      return neighbour;
    }
    // Files have whole bytes, and dollars and pounds have points before their cents.
    const isWhole = listsFiles && !this.column.unit && /^\d+,\d+$/.test(text);
    if (isWhole || (text.includes(',') && /(?<!\p{L})[$£]/u.test(this.column.header))) {
      const template = '“{text}” in column “{column}” was read as {number}.';
      findings.notices.push(notice('mark-assumed', template, { ...params, number: written?.['.'] ?? '' }));
      return '.';
    }
    const marks = text.includes(',') ? MARKS : MARKS.toReversed();
    findings.questions.push({
      notice: notice(
        'ambiguous-number',
        'Row {row}, column “{column}”: “{text}” could have a thousands separator or a decimal mark. Choose the decimal mark.',
        params,
      ),
      answers: marks.map((mark, index) => ({
        label:
          index === 0
            ? notice('answer-thousands', 'Thousands: it is {number}', { number: written?.[mark] ?? '' })
            : notice('answer-decimals', 'Decimals: it is less than {limit}', {
                limit: Math.floor(Math.abs(Number(written?.[mark]))) + 1,
              }),
        choices: { marks: { [this.role]: mark } },
      })),
    });
    return '.';
  }

  /** Plain spellings. A cell that does not fit the column stays as it was written, which a sheet reports. */
  read(mark: DecimalMark, setting: Setting, choices: Choices, findings: Findings): ReadColumn {
    const { role, column, cells: written } = this;
    const isExact = (plan: UnitPlan) =>
      written.every((cell) => !readWrittenNumber(cell)?.[mark] || convert(cell, mark, plan));
    const plan = new ColumnUnit(role, column, this.census, setting, choices, findings).plan(isExact);
    let dashes = 0;
    const cells = written.map((cell) => {
      const plain = convert(cell, mark, plan);
      if (plain !== undefined) return plain;
      if (role === 'min' && yesOrNo(cell) !== undefined) return yesOrNo(cell) ? '1' : '';
      if (role === 'max' && UNLIMITED.test(String(cell))) return 'unlimited';
      if (!isDash(cell)) return keepAsTyped(String(cell));
      dashes++;
      return '0';
    });
    if (dashes > 0)
      findings.notices.push(
        notice('dash-as-zero', 'A dash in column “{column}” was read as 0.', { column: column.label }),
      );
    const { unit, others } = plan;
    const perUnit = conversion(unit ?? '', 's');
    const isShort = (cell: string) => perUnit && Number(cell) * Number(perUnit.top) < SHORT_TIME;
    const style =
      plan.style === 'h:mm:ss' && cells.filter(isShort).length * 2 > cells.length ? 'm:ss' : plan.style;
    return { column: { cells, unit, ...(style && { style }) }, others };
  }
}
