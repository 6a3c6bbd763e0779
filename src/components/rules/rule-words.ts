import type { Amount, Limit, LimitUse, Places, Rule } from '../../problem/types.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { columnFor, type SheetColumn } from '../../sheet/sheet.js';
import { CellText } from '../editor/cell-text.js';
import { columnCalled } from '../editor/edits/rule-columns.js';
import type { Translate } from '../words/localizer.js';
import { bareHeading, type Wording } from '../words/wording.js';
import { ruleStrings } from './strings.js';

export const RELATIONS = ['at-most', 'at-least', 'exactly', 'between'] as const;
export type Relation = (typeof RELATIONS)[number];

const isSet = (amount?: Amount) => String(amount ?? '') !== '';

export function relationOf({ min, max }: Pick<Limit, 'min' | 'max'>): Relation {
  if (!isSet(min)) return 'at-most';
  if (!isSet(max)) return 'at-least';
  return String(min) === String(max) ? 'exactly' : 'between';
}

export const isPlaces = (rule: Rule): rule is Places => 'places' in rule && Boolean(rule.places);

/** A limit's conditions, each with a list of texts even if it was given just one. */
export const conditionsOf = ({ where }: Limit): [field: string, texts: string[]][] =>
  Object.entries(where ?? {}).map(([field, texts]) => [
    field,
    [texts].flat().map((text) => String(text).trim()),
  ]);

const NAMED_TEXTS = 5;

/** Says rules as sentences, in the user's own headings and units. */
export class RuleWords {
  readonly text: Translate<keyof typeof ruleStrings>;
  readonly cells: CellText;

  constructor(readonly wording: Wording) {
    this.text = wording.localizer.translator(ruleStrings);
    this.cells = new CellText(wording.localizer);
  }

  /** The column that a limit adds up. Without a column of values, they are the weights. */
  totalled(total?: string): SheetColumn | undefined {
    const { sheet, hasValues } = this.wording;
    if (total === 'value' && !hasValues) return columnFor(sheet, 'weight');
    return total ? sheet.columns[columnCalled(sheet, total, true) ?? -1] : undefined;
  }

  heading(name: string, totalled = false): string {
    const { sheet } = this.wording;
    const index = columnCalled(sheet, name, totalled);
    return index === undefined ? name : bareHeading(sheet.columns[index]) || this.cells.heading(sheet, index);
  }

  /** What is no number, such as the dots in a suggestion, stays as it is. */
  amount(total: string | undefined, amount: Amount = ''): string {
    const number = readAmount(String(amount));
    if (number === undefined || number === null) return String(amount);
    return this.wording.amountIn(this.totalled(total), Number(number));
  }

  sentence(rule: Rule): string {
    const said = isPlaces(rule) ? this.places(rule) : this.limit(rule);
    return rule.name ? this.text('rule.named', { name: rule.name, rule: said }) : said;
  }

  /** Names one use of a limit, as in "Take at most 3 from each Team: Lakers". */
  use({ rule, per }: LimitUse): string {
    const sentence = this.sentence(this.wording.problem.rules?.[rule] ?? {});
    return per === undefined ? sentence : this.text('rule.named', { name: sentence, rule: per });
  }

  private limit(limit: Limit): string {
    const { text } = this;
    const { total, per, min, max } = limit;
    const kind = total ? 'total' : 'count';
    const range = text(`rule.${relationOf(limit)}`, {
      min: this.amount(total, min),
      max: this.amount(total, max),
    });
    let rule = text(`rule.${kind}`, { range, column: this.heading(total ?? '', true) });
    if (per) rule = text(`rule.${kind}.per`, { rule, column: this.heading(per) });
    return this.withConditions(rule, limit);
  }

  /** How far a limit is used, as in "Volume: 11 m³ of 12 m³". */
  usage(limit: Limit, use: LimitUse): string {
    const { total } = limit;
    const subject =
      use.per ?? this.withConditions(total ? this.heading(total, true) : this.text('limits.count'), limit);
    const [used, min, max] = [use.total, use.min, use.max].map((amount) => this.amount(total, amount));
    return this.text(`limits.${relationOf(use)}`, { subject, total: used, min, max });
  }

  private withConditions(rule: string, limit: Limit): string {
    const { text } = this;
    const conditions = conditionsOf(limit).map(([field, texts]) => {
      const shown = texts.map((each) => each || text('rule.blank'));
      return text('rule.is', { column: this.heading(field), texts: this.list(shown, 'disjunction') });
    });
    return conditions.length > 0 ? text('rule.where', { rule, conditions: this.list(conditions) }) : rule;
  }

  private places({ field, places }: Places): string {
    const listed = Object.entries(places).map(([place, count]) => this.text('rule.place', { place, count }));
    return this.text('rule.places', { column: this.heading(field), places: listed.join(', ') || '…' });
  }

  list(texts: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
    const rest = texts.length - NAMED_TEXTS;
    const shown =
      rest > 1 ? [...texts.slice(0, NAMED_TEXTS), this.text('rule.others', { count: rest })] : texts;
    return new Intl.ListFormat(this.wording.localizer.locale, { type }).format(shown);
  }
}
