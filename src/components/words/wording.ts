import { columnFor, type Sheet, type SheetColumn } from '../../sheet/sheet.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { GOALS, type Item, type Problem, type Result } from '../../problem/types.js';
import { styledAmount } from './amounts.js';
import type { Localizer, Translate } from './localizer.js';
import { solverStrings } from './strings.js';
import { withUnits } from './with-units.js';

export type Measure = 'weight' | 'value';

export const hasSelection = (result?: Result): result is Result & { status: 'optimal' | 'feasible' } =>
  result?.status === 'optimal' || result?.status === 'feasible';

/** The problem that a sheet states. A missing capacity is an empty text, which solving refuses. */
export const sheetToProblem = (sheet: Sheet): Problem => ({ capacity: '', ...sheetToDraft(sheet).draft });

/** Whether the capacity, or the size of a bag, has been filled in. */
export const hasRoom = ({ bags, capacity }: Sheet): boolean =>
  bags ? bags.some((bag) => bag.capacity !== '') : capacity !== '';

const isCurrency = (unit = ''): boolean => /^\p{Sc}$/u.test(unit);

/** The amounts carry the unit, so "Cost (€)" is just "Cost". */
export const bareHeading = ({ header = '', unit }: Partial<SheetColumn> = {}): string =>
  header.replace(`(${unit})`, '').replace(`[${unit}]`, '').trim();

const CENTS_SAMPLE = 10;
const COST = /\b(cost|price|salary)/i;

/** Speaks of one list in its own terms: the user's column names and units, in the page's language. */
export class Wording {
  readonly problem: Problem;
  readonly text: Translate<keyof typeof solverStrings>;

  constructor(
    readonly sheet: Sheet,
    readonly localizer: Localizer,
  ) {
    this.problem = sheetToProblem(sheet);
    this.text = localizer.translator(solverStrings);
  }

  /** False for a single column of amounts, where value and weight are the same thing. */
  get hasValues(): boolean {
    return this.problem.items[0]?.value !== undefined;
  }

  get capacityLabel(): string {
    const { goal } = this.sheet;
    const { unit, header = '' } = columnFor(this.sheet, 'weight') ?? {};
    if (goal === 'pack' && (isCurrency(unit) || COST.test(header))) return this.text('question.budget');
    return this.text(`question.capacity.${GOALS.find((each) => each === goal) ?? 'pack'}`);
  }

  label(role: Measure | 'name'): string {
    const own = this.resolve(role);
    return bareHeading(columnFor(this.sheet, own)) || this.text(`list.${own}`);
  }

  name(index: number): string {
    const row = sheetToDraft(this.sheet).rows[index];
    return this.problem.items[index].name || this.text('list.item', { number: row + 1 });
  }

  /** An item's name, with the number of copies unless that is one. */
  copies(index: number, count: number): string {
    return count === 1 ? this.name(index) : `${this.localizer.number(count)} × ${this.name(index)}`;
  }

  amount(measure: Measure, amount: number, options?: Intl.NumberFormatOptions): string {
    return this.amountIn(columnFor(this.sheet, this.resolve(measure)), amount, options);
  }

  amountIn(column: SheetColumn | undefined, amount: number, options?: Intl.NumberFormatOptions): string {
    const styled = styledAmount(amount, column, this.localizer.locale);
    if (styled !== undefined) return styled;
    const { unit, cells = [] } = column ?? {};
    // A spreadsheet shows 15 digits, which hides the stray ones in 7.279218000000001.
    const shown = Math.abs(amount) < 1e12 ? Number(amount.toPrecision(15)) : amount;
    // Amounts without a sign are taken for money if the first of them are written to the cent.
    const first = cells.slice(0, CENTS_SAMPLE);
    const cents = isCurrency(unit)
      ? [amount, ...first].some((sum) => Number(sum) % 1)
      : !unit && first.some((cell) => /\.\d\d$/.test(cell));
    const digits = { minimumFractionDigits: cents ? 2 : 0, maximumFractionDigits: 20, ...options };
    if (!unit || !isCurrency(unit)) {
      return this.localizer.number(shown, digits) + (unit ? `\u00a0${unit}` : '');
    }
    // Any currency shows where the language puts the sign.
    const money = this.localizer.number(shown, {
      style: 'currency',
      currency: 'EUR',
      currencyDisplay: 'narrowSymbol',
      ...digits,
    });
    return money.replace('€', () => unit);
  }

  percent(share: number, options?: Intl.NumberFormatOptions): string {
    return this.localizer.number(share, { style: 'percent', maximumSignificantDigits: 2, ...options });
  }

  duration(ms: number): string {
    const [unit, amount] = ms < 1000 ? ['millisecond', ms] : ['second', ms / 1000];
    return this.localizer.number(amount, { style: 'unit', unit, maximumFractionDigits: amount < 10 ? 1 : 0 });
  }

  /** One of a result's warnings or reasons, translated where the page gives a text for it. */
  message(result: Result, text: string): string {
    const found = result.notices.find((notice) => notice.text === text);
    if (!found) return text;
    const weigh = (amount: number) => this.amount('weight', amount);
    return this.localizer.notice(withUnits(found, weigh));
  }

  private resolve<Role extends keyof Item>(role: Role): Role | 'weight' {
    return role === 'value' && !this.hasValues ? 'weight' : role;
  }
}

export const measureOf = (item: Item, measure: Measure) => item[measure] ?? item.weight;
