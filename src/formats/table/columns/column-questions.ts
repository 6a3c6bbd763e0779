import { notice, type Notice } from '../../../problem/errors.js';
import type { Role } from '../../../sheet/sheet.js';
import { answer, NONE, type Answer, type Findings } from '../choices.js';
import { headingScore, isPrice } from '../headings.js';
import type { GridColumn } from '../layout.js';
import type { Contents, Flaw } from './contents.js';

export const quoted = (columns: readonly GridColumn[]): string =>
  columns
    .slice(0, 30)
    .map(({ label }) => `“${label}”`)
    .join(', ');

const FLAWS: Readonly<Record<Flaw, string>> = {
  zero: 'is 0 in every row',
  constant: 'is the same in every row',
  years: 'holds years',
  codes: 'holds codes',
  balance: 'is a running balance',
  'times-of-day': 'holds times of day',
};

/** Tells the user what was assumed about the columns, and asks what cannot be. */
export class ColumnQuestions {
  private readonly passed = new Set<GridColumn>();

  constructor(
    private readonly contents: Contents,
    private readonly findings: Findings,
  ) {}

  tell(code: string, template: string, params: Notice['params']): void {
    this.findings.notices.push(notice(code, template, params));
  }

  /** With the first of the columns applied, or none if `isNone`. */
  assume(said: Notice, role: Role, columns: readonly GridColumn[], isNone = false): void {
    const answers = this.answers(role, columns);
    if (isNone) answers.unshift(...answers.splice(-1));
    this.findings.questions.push({ notice: said, answers, assumed: true });
  }

  passOver(column: GridColumn): void {
    const flaw = this.contents.flawOf(column);
    if (!flaw || this.passed.has(column)) return;
    this.passed.add(column);
    this.tell(`column-${flaw}`, `Column “{column}” ${FLAWS[flaw]}, so it is not the weight or the value.`, {
      column: column.label,
    });
  }

  ask(role: Role, columns: readonly GridColumn[]): void {
    const params = { role, columns: quoted(columns) };
    // With a weight column chosen and no other heading known, the list may well have no values.
    if (role === 'value' && columns.every(({ header }) => !headingScore(header, role) && !isPrice(header))) {
      const template =
        'No column is headed as the value, so each item is worth its weight. If the value is in {columns}, choose that column.';
      return this.assume(notice('no-value-column', template, params), role, columns, true);
    }
    const question =
      columns.length === 0
        ? notice(
            'no-weight-column',
            'No column of weights was found. Head one "weight" or "cost", or choose it.',
          )
        : notice(
            'ambiguous-column',
            'The {role} could be in any of the columns {columns}. Choose one.',
            params,
          );
    this.findings.questions.push({ notice: question, answers: this.answers(role, columns) });
  }

  assumeUnheaded(role: 'weight' | 'value', column: GridColumn, others: readonly GridColumn[] = []): void {
    const said = notice(
      'column-assumed',
      'No column is headed as the {role}, so column “{column}” was used.',
      {
        role,
        column: column.label,
      },
    );
    if (others.length === 0 && (role === 'weight' || isPrice(column.header)))
      this.findings.notices.push(said);
    else this.assume(said, role, [column, ...others]);
  }

  assumeOrder(first: GridColumn, second: GridColumn): void {
    const order = (weight: GridColumn, value: GridColumn) =>
      answer(
        'order',
        'Weight in {weight}, value in {value}',
        { columns: { weight: weight.index, value: value.index } },
        { weight: weight.label, value: value.label },
      );
    this.findings.questions.push({
      notice: notice(
        'order-assumed',
        'No header says which column is which. Column “{weight}” was taken as the weight and “{value}” as the value.',
        { weight: first.label, value: second.label },
      ),
      answers: [order(first, second), order(second, first)],
      assumed: true,
    });
  }

  private answers(role: Role, columns: readonly GridColumn[]): Answer[] {
    const pick = (index: number) => ({ columns: { [role]: index } });
    const answers = columns.slice(0, 12).map((column) =>
      // A letter alone says little, so it comes with the column's first cell.
      answer('column', '{column}', pick(column.index), {
        column:
          column.header ||
          `${column.label} (${String(this.contents.cellsOf(column)[0] ?? '').slice(0, 12)}, …)`,
      }),
    );
    return role === 'weight' ? answers : [...answers, answer('no-column', 'None', pick(NONE))];
  }
}
