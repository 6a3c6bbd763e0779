import { notice } from '../../problem/errors.js';
import type { Role } from '../../sheet/sheet.js';
import { keepAsTyped } from '../../sheet/typed-number.js';
import type { Choices, Findings } from './choices.js';
import type { Cell } from './grid.js';
import { isMoney } from './headings.js';
import type { GridColumn } from './layout.js';
import { commonUnits, conversionFactor, knownUnit, multiply } from './units.js';
import { readWrittenNumber, type DecimalMark } from './written-number.js';

const UNLIMITED = /^(unlimited|inf|infinite|infinity|∞|any|no limit)$/i;
const MARKS = ['.', ','] as const;

/** 1.2505e+03 becomes 1250.5, where a JavaScript number holds it exactly. */
const withoutExponent = (plain: string) =>
  /^-?[\d.]{1,15}e[+-]?0?\d\d?$/.test(plain) ? String(Number(plain)) : plain;

/** A column of numbers as people write them. Its format and unit are decided once, for all its cells. */
export class NumberColumn {
  /** The decimal mark that most cells can only be read with. */
  readonly evidentMark?: DecimalMark;
  /** The first cell, such as "1,234", whose size depends on the mark. */
  private readonly doubtful?: number;
  private readonly unitCounts = new Map<string, number>();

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
      this.unitCounts.set(written.unit, (this.unitCounts.get(written.unit) ?? 0) + 1);
      const vote = Number(written[','] === undefined) - Number(written['.'] === undefined);
      if (vote !== 0) this.evidentMark ??= vote > 0 ? '.' : ',';
      else if (written['.'] !== written[',']) this.doubtful ??= index;
      lead += vote;
    }
    if (lead !== 0) this.evidentMark = lead > 0 ? '.' : ',';
  }

  /** `neighbour` is the mark that the other columns show. */
  settleMark(
    choices: Choices,
    neighbour: DecimalMark | undefined,
    delimiter: string | undefined,
    findings: Findings,
  ): DecimalMark {
    const known = choices.marks?.[this.role] ?? this.evidentMark;
    if (known || this.doubtful === undefined) return known ?? neighbour ?? '.';
    const text = String(this.cells[this.doubtful]);
    const written = readWrittenNumber(text);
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

  /** The unit of the column, and the units that its cells may have. */
  private settleUnit(choices: Choices, findings: Findings): { unit?: string; accepted: string[] } {
    const written = [...this.unitCounts.keys()];
    // A word that is no known unit, such as the "k" of "5k", may change the size. It counts only if every cell has it.
    const isKnown = (unit: string) => knownUnit(unit) && !(unit === 'm' && isMoney(this.column.header));
    const own = written.filter((unit) => unit && (isKnown(unit) || written.length === 1));
    const stated = this.column.unit;
    const accepted = ['', ...own];
    // Under "Weight (kg)", cells in grams leave open which of the two a capacity is in.
    const countsStated =
      stated && own.length > 0 && (this.unitCounts.has('') || commonUnits([stated, ...own]).length > 0);
    const units = [...new Set(countsStated ? [stated, ...own] : own)];
    const params = { column: this.column.label, units: units.join(', ') };
    if (units.length < 2) {
      if (units.length === 1 && !stated && this.unitCounts.has('')) {
        findings.notices.push(
          notice(
            'unit-assumed',
            'Numbers without a unit in column “{column}” were taken to be in {units}.',
            params,
          ),
        );
      }
      if (units.length === 1 && !isKnown(units[0]) && units[0] !== '%') {
        findings.notices.push(
          notice(
            'suffix-ignored',
            'The numbers in column “{column}” end in “{units}”, and were read without it.',
            params,
          ),
        );
      }
      return { unit: units[0] ?? stated, accepted };
    }
    const chosen = choices.units?.[this.role];
    const targets = commonUnits(units);
    // Where units differ and the heading has none, a bare number could be in any of them.
    if (chosen && targets.includes(chosen)) return { unit: chosen, accepted: stated ? accepted : own };
    if (chosen === '') return { accepted };
    const answer = (unit: string) => ({
      label: unit
        ? notice('answer-convert', 'Convert to {unit}', { unit })
        : notice('answer-ignore-units', 'Ignore the units'),
      choices: { units: { [this.role]: unit } },
    });
    findings.questions.push({
      notice: notice(
        'mixed-units',
        'Column “{column}” mixes units ({units}). Convert them to one unit.',
        params,
      ),
      answers: [...targets, ''].map(answer),
    });
    return { accepted };
  }

  /** Plain spellings. A cell that does not fit the column stays as it was written, which a sheet reports. */
  read(mark: DecimalMark, choices: Choices, findings: Findings): { cells: string[]; unit?: string } {
    const { unit, accepted } = this.settleUnit(choices, findings);
    const converts = unit !== undefined && unit === choices.units?.[this.role];
    const factors = new Map(
      accepted.map((from) => [
        from,
        converts ? conversionFactor(from || (this.column.unit ?? ''), unit) : undefined,
      ]),
    );
    const cells = this.cells.map((cell) => {
      const written = readWrittenNumber(cell);
      const plain = written?.[mark];
      if (written && plain !== undefined && factors.has(written.unit)) {
        const factor = factors.get(written.unit);
        return factor ? multiply(plain, factor) : plain.includes('e') ? withoutExponent(plain) : plain;
      }
      return this.role === 'max' && UNLIMITED.test(String(cell)) ? 'unlimited' : keepAsTyped(String(cell));
    });
    return { cells, unit };
  }
}
