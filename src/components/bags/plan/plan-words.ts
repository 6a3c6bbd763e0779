import { planOf, total, type Pattern, type Plan, type Purchase } from '../../../formats/writers/plan.js';
import type { Amount, Bag, Result } from '../../../problem/types.js';
import { columnFor } from '../../../sheet/sheet.js';
import type { Translate } from '../../words/localizer.js';
import type { Wording } from '../../words/wording.js';
import { nounOf, tradeOf, type Noun, type Trade } from '../trade.js';
import { planStrings } from './strings.js';

/** Read from the costs, since a page or a file states "the least material" as costs that equal the capacities. */
function basisOf(bags: readonly Bag[]): 'count' | 'material' | 'price' {
  const paid = bags.filter(({ cost = 1 }) => Number(cost) > 0);
  if (paid.every(({ cost }) => cost === undefined)) return 'count';
  if (paid.every(({ cost, capacity }) => Number(cost) === Number(capacity))) return 'material';
  return paid.every(({ cost = 1 }) => Number(cost) === 1) ? 'count' : 'price';
}

/** Speaks of one plan, for the screen and for paper alike. */
export class PlanWords {
  readonly plan: Plan;
  readonly trade: Trade;
  readonly noun: Noun;
  readonly text: Translate<keyof typeof planStrings>;
  readonly bags: readonly Bag[];
  readonly isFitAll: boolean;
  private readonly basis: ReturnType<typeof basisOf>;
  /** The capacity that takes the whole width, so that all drawings have one scale. */
  readonly longest: number;

  constructor(
    readonly wording: Wording,
    readonly result: Result,
  ) {
    const { problem, sheet, localizer } = wording;
    this.plan = planOf(problem, result.loads ?? []);
    this.trade = tradeOf(sheet);
    this.noun = nounOf(sheet);
    this.text = localizer.translator(planStrings);
    this.bags = problem.bags ?? [];
    this.isFitAll = sheet.goal === 'fit-all';
    this.basis = basisOf(this.bags);
    this.longest = this.plan.purchases.reduce((most, { bag }) => Math.max(most, +this.bags[bag].capacity), 0);
  }

  get isPriced(): boolean {
    return this.isFitAll && this.basis === 'price';
  }

  size(amount: Amount): string {
    return this.wording.amount('weight', Number(amount));
  }

  /** For a label in a drawing, where a unit is one word too many. */
  bareSize(amount: Amount): string {
    return this.size(amount).replace(`\u00a0${columnFor(this.wording.sheet, 'weight')?.unit}`, '');
  }

  times(count: number): string {
    return `${this.wording.localizer.number(count)}\u00a0×`;
  }

  /** Prices have no unit of their own. */
  price(amount: Amount): string {
    const hasCents = this.bags.some(({ cost }) => Number(cost) % 1);
    const digits = { minimumFractionDigits: hasCents ? 2 : 0, maximumFractionDigits: 20 };
    return this.wording.localizer.number(Number(amount), digits);
  }

  /** The value, where it is what the plan is judged by and not just the weight again. */
  worth(amount: Amount | undefined): string {
    const { wording } = this;
    if (this.isFitAll || !wording.hasValues) return '';
    return this.text('plan.worth', {
      label: wording.label('value'),
      amount: wording.amount('value', Number(amount)),
    });
  }

  stock({ bag, material }: Pattern | Purchase): string[] {
    const { name = '', capacity } = this.bags[bag];
    return [this.size(capacity), name, material === name ? '' : material].filter(Boolean);
  }

  leftover({ leftover }: Pattern): string {
    const key = leftover === '0' ? 'full' : 'leftover';
    return this.text(`plan.${key}.${this.trade}`, { amount: this.size(leftover) });
  }

  /** The figure that was optimised, and which question that answers. */
  get headline(): { figure: string; aim: string } {
    const { wording, result, text, trade, plan } = this;
    if (!this.isFitAll) {
      const aim = text('plan.aim.value', { label: wording.label('value') });
      return { figure: wording.amount('value', result.value), aim };
    }
    if (this.isPriced) return { figure: this.price(result.value), aim: text('plan.aim.price') };
    const count = plan.purchases.reduce((sum, each) => sum + (each.isOwned ? 0 : each.count), 0);
    return {
      figure: this.basis === 'material' ? this.size(result.value) : text(`plan.bags.${this.noun}`, { count }),
      aim: text(
        count < plan.bagCount && trade === 'load' ? 'plan.aim.beyond-owned' : `plan.aim.stock.${trade}`,
      ),
    };
  }

  get contents(): string {
    const { text, trade, plan } = this;
    if (plan.bagCount === 0) return text('plan.nothing');
    const pieces = text(`plan.pieces.${trade}`, { count: plan.pieceCount });
    const bags = text(`plan.bags.${this.noun}`, { count: plan.bagCount });
    return bags === this.headline.figure ? pieces : text(`plan.holds.${trade}`, { pieces, bags });
  }

  /** Where nothing is bought and each kind of bag has one pattern, the drawings say it all. */
  get listsPurchases(): boolean {
    return this.isFitAll || this.plan.purchases.length < this.plan.patterns.length;
  }

  get purchasesTitle(): string {
    const buys = this.isFitAll && this.plan.purchases.some(({ isOwned }) => !isOwned);
    return this.text(buys ? 'plan.buy' : `plan.use.${this.trade}`);
  }

  get waste(): string {
    const { waste, stock } = this.plan;
    const share = this.wording.percent(Number(waste) / Number(stock) || 0);
    return this.text(`plan.waste.${this.trade}`, { share });
  }

  get wasteInDetail(): string {
    const { waste, stock, leftover } = this.plan;
    const whole = this.text('plan.waste-of', { waste: this.size(waste), stock: this.size(stock) });
    const lost = total([
      [waste, 1],
      [leftover, -1],
    ]);
    if (lost === '0') return whole;
    return `${whole}: ${this.text('plan.waste-parts', { leftover: this.size(leftover), lost: this.size(lost) })}`;
  }

  get allowances(): string {
    return (['kerf', 'trim'] as const)
      .map((key) => ({ key, amount: Number(this.wording.problem[key] ?? 0) }))
      .filter(({ amount }) => amount > 0)
      .map(({ key, amount }) => this.text(`plan.${key}`, { amount: this.size(amount) }))
      .join(' ');
  }

  get summary(): string {
    const { figure, aim } = this.headline;
    return `${aim}: ${figure}. ${this.contents}. ${this.waste}`;
  }
}
