import { notice } from '../../problem/errors.js';
import { refuse } from '../limits.js';
import type { Role } from '../../sheet/sheet.js';
import { NONE, ROLES, type Answer, type Choices, type Findings } from './choices.js';
import type { Grid } from './grid.js';
import { headingScore, isCapacity, isCost, isAmount, isLabel, isPrice, isTotalLabel } from './headings.js';
import { sameHeading, type GridColumn, type Layout } from './layout.js';

export type Mapping = Partial<Record<Role, GridColumn>>;

const quoted = (columns: readonly GridColumn[]) =>
  columns
    .slice(0, 30)
    .map(({ label }) => `“${label}”`)
    .join(', ');

function findColumn({ columns }: Layout, role: Role, wanted: string | number): GridColumn {
  const exact = columns.find(({ index, header }) => index === wanted || header === wanted);
  return (
    exact ??
    columns.find(({ header }) => typeof wanted === 'string' && sameHeading(header, wanted)) ??
    refuse(
      'no-such-column',
      'There is no column “{column}” to take the {role} from. Choose one of {columns}.',
      {
        column: String(wanted),
        role,
        columns: quoted(columns),
      },
    )
  );
}

/** Gives each role its column: the one chosen, or the one that the headings point to. Asks where they do not. */
export class ColumnMapper {
  readonly mapping: Mapping = {};

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
    private readonly chosen: NonNullable<Choices['columns']>,
    private readonly findings: Findings,
  ) {
    for (const role of ['weight', ...ROLES.filter((each) => each !== 'weight')] as const) {
      const wanted = chosen[role] ?? NONE;
      const column = wanted === NONE ? undefined : findColumn(layout, role, wanted);
      if (column && this.free.includes(column)) this.mapping[role] = column;
    }
    for (const role of ['min', 'max', 'group'] as const) this.mapPlainly(role);
    if (!this.mapping.weight) this.mapWeight();
    if (chosen.value === undefined) this.mapValue();
    if (chosen.name === undefined) this.mapName();
  }

  private get free(): GridColumn[] {
    const taken = Object.values(this.mapping);
    return this.layout.columns.filter((column) => !taken.includes(column));
  }

  /** Free columns of numbers that are not identifiers or a running count. */
  private get amounts(): GridColumn[] {
    const rows = this.grid.filledRows(20, this.layout.firstRow);
    const countsUp = ({ index, header }: GridColumn) =>
      !header &&
      rows.length > 2 &&
      [0, 1].some((from) => rows.every((row, step) => Number(this.grid.columns[index][row]) === from + step));
    const numeric = this.free.filter(
      ({ kind, header }) => kind === 'numbers' && !isLabel(header) && !isCapacity(header),
    );
    const hasCounter =
      numeric[0]?.index === 0 &&
      countsUp(numeric[0]) &&
      (numeric.length > 2 || this.layout.headerRow !== NONE);
    return numeric.slice(Number(hasCounter));
  }

  /** The free columns whose headings fit, and the best of them. Numbers beat a better heading over text. */
  private rank(role: Role): { likely: GridColumn[]; best: GridColumn[] } {
    const fitting = this.free.filter(({ header }) => headingScore(header, role) > 0);
    const kinds = role === 'name' ? ['text', 'numbers'] : ['numbers', 'text', 'empty'];
    const likely =
      kinds.map((kind) => fitting.filter((column) => column.kind === kind)).find((some) => some.length > 0) ??
      [];
    const top = Math.max(...likely.map(({ header }) => headingScore(header, role)));
    return { likely, best: likely.filter(({ header }) => headingScore(header, role) === top) };
  }

  private mapPlainly(role: 'min' | 'max' | 'group'): void {
    if (this.chosen[role] !== undefined) return;
    const { best } = this.rank(role);
    if (best.length > 1) return this.ask(role, best);
    const hasCells = ({ index }: GridColumn) =>
      this.grid.columns[index].findLastIndex((cell) => cell !== '') >= this.layout.firstRow;
    if (best.length === 1 && hasCells(best[0])) this.mapping[role] = best[0];
  }

  /** Whether any heading fits. */
  private mapByHeading(role: 'weight' | 'value'): boolean {
    const { likely, best } = this.rank(role);
    if (best.length > 1) this.ask(role, likely);
    else if (best.length === 1) this.mapping[role] = best[0];
    // A price beside a weight is explained when it becomes the value.
    const mayBeValue = ({ header }: GridColumn) =>
      !this.mapping.value && this.rank('value').likely.length === 0 && (isPrice(header) || isCost(header));
    const others = likely.filter((column) => column !== best[0] && !mayBeValue(column));
    if (best.length === 1 && others.length > 0) {
      this.findings.notices.push(
        notice('column-preferred', 'The {role} was taken from column “{column}”, not from {others}.', {
          role,
          column: best[0].label,
          others: quoted(others),
        }),
      );
    }
    return best.length > 0;
  }

  private mapWeight(): void {
    if (this.mapByHeading('weight')) return;
    const unnamed = this.amounts.filter(
      ({ header }) => this.chosen.value !== undefined || !headingScore(header, 'value'),
    );
    const pair = unnamed.length === 2 && this.amounts.length === 2 && this.chosen.value === undefined;
    if (pair) this.assumeOrder(unnamed[0], unnamed[1]);
    else if (unnamed.length === 1) this.assume('weight', unnamed[0]);
    else if (this.amounts.length === 1) this.assume('weight', this.amounts[0]);
    else this.ask('weight', this.amounts);
  }

  private mapValue(): void {
    if (this.mapping.value || this.mapByHeading('value') || !this.mapping.weight) return;
    const { amounts } = this;
    const weighsMoney = isPrice(this.mapping.weight.header);
    const prices = amounts.filter(({ header }) => isPrice(header) || (isCost(header) && !weighsMoney));
    const candidates = prices.length > 0 ? prices : amounts;
    // Beside an amount to match, or under a heading such as "Total", other numbers are seldom values.
    const couldBeValue = ({ header }: GridColumn) =>
      !header ||
      (this.chosen.weight === undefined &&
        !isAmount(this.mapping.weight?.header ?? '') &&
        !isTotalLabel(header) &&
        !headingScore(header, 'weight'));
    if (candidates.length === 1 && (prices.length > 0 || couldBeValue(candidates[0])))
      this.assume('value', candidates[0]);
    else if (candidates.length > 0) this.ask('value', candidates);
  }

  private mapName(): void {
    const texts = this.free.filter(({ kind }) => kind === 'text').sort((a, b) => b.filled - a.filled);
    // A first column with a gap or two still beats a complete one further along.
    const fullest = texts
      .filter(({ filled }) => filled * 2 > texts[0].filled)
      .sort((a, b) => a.index - b.index);
    const column = this.rank('name').best[0] ?? fullest[0];
    if (column) this.mapping.name = column;
  }

  private answers(role: Role, columns: readonly GridColumn[]): Answer[] {
    const pick = (index: number) => ({ columns: { [role]: index } });
    const [first] = this.grid.filledRows(1, this.layout.firstRow);
    const answers = columns.slice(0, 12).map(({ header, label, index }) => ({
      // A letter alone says little, so it comes with the column's first cell.
      label: notice('answer-column', '{column}', {
        column: header || `${label} (${String(this.grid.columns[index][first] ?? '').slice(0, 12)}, …)`,
      }),
      choices: pick(index),
    }));
    return role === 'weight'
      ? answers
      : [...answers, { label: notice('answer-no-column', 'None'), choices: pick(NONE) }];
  }

  private ask(role: Role, columns: readonly GridColumn[]): void {
    const params = { role, columns: quoted(columns) };
    const unknown =
      role === 'value' && columns.every(({ header }) => !headingScore(header, role) && !isPrice(header));
    const question =
      columns.length === 0
        ? notice(
            'no-weight-column',
            'No column of weights was found. Head one "weight" or "cost", or choose it.',
          )
        : unknown
          ? notice(
              'no-value-column',
              'No column is headed as the value, so each item is worth its weight. If the value is in {columns}, choose that column.',
              params,
            )
          : notice(
              'ambiguous-column',
              'The {role} could be in any of the columns {columns}. Choose one.',
              params,
            );
    const answers = this.answers(role, columns);
    // With a weight column chosen and no other heading known, the list may well have no values.
    if (unknown) answers.unshift(...answers.splice(-1));
    this.findings.questions.push({ notice: question, answers, assumed: unknown });
  }

  private assume(role: 'weight' | 'value', column: GridColumn): void {
    this.mapping[role] = column;
    const assumption = notice(
      'column-assumed',
      'No column is headed as the {role}, so column “{column}” was used.',
      { role, column: column.label },
    );
    if (role === 'weight' || isPrice(column.header)) this.findings.notices.push(assumption);
    else
      this.findings.questions.push({
        notice: assumption,
        answers: this.answers(role, [column]),
        assumed: true,
      });
  }

  private assumeOrder(first: GridColumn, second: GridColumn): void {
    Object.assign(this.mapping, { weight: first, value: second });
    const answer = (weight: GridColumn, value: GridColumn) => ({
      label: notice('answer-order', 'Weight in {weight}, value in {value}', {
        weight: weight.label,
        value: value.label,
      }),
      choices: { columns: { weight: weight.index, value: value.index } },
    });
    this.findings.questions.push({
      notice: notice(
        'order-assumed',
        'No header says which column is which. Column “{weight}” was taken as the weight and “{value}” as the value.',
        { weight: first.label, value: second.label },
      ),
      answers: [answer(first, second), answer(second, first)],
      assumed: true,
    });
  }
}
