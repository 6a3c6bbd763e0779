import { html } from 'lit';
import type { Limit } from '../../../problem/types.js';
import { parseLimit } from '../../../sheet/amounts/index.js';
import { readAmount } from '../../../sheet/sheet-numbers.js';
import type { Sheet, SheetColumn } from '../../../sheet/sheet.js';
import { keepAsTyped } from '../../../sheet/typed-number.js';
import { define } from '../../base/define.js';
import { difference, unitLabel } from '../../words/amounts.js';
import { Wording } from '../../words/wording.js';
import { listColumns, textsIn } from '../list-columns.js';
import { putRule } from '../rule-edits.js';
import { conditionsOf, relationOf, RELATIONS, RuleWords, type Relation } from '../rule-words.js';
import { OPEN } from '../suggestions.js';
import { selectField, textField, tickField } from './fields.js';
import { RuleForm, type Mistake, type SavedRule } from './rule-form.js';

/** A column with more texts than this gets a field to search them. */
const SHOWN_TEXTS = 24;

interface Condition {
  readonly field: string;
  readonly texts: readonly string[];
  readonly search?: string;
}

interface Entries {
  readonly total: string;
  readonly relation: Relation;
  /** As typed. The second is only for a range. */
  readonly first: string;
  readonly second: string;
  readonly per: string;
  readonly conditions: readonly Condition[];
}

class LimitForm extends RuleForm<Limit, Entries> {
  private trial?: { total: string; sheet: Sheet; words: RuleWords };

  /** Speaks of the list as it will be, for a column gets its unit only once a rule adds it up. */
  protected override get words(): RuleWords {
    const { sheet } = this;
    const { total = '' } = this.entries ?? this.rule;
    if (this.trial?.total !== total || this.trial.sheet !== sheet) {
      const { cells, wording } = super.words;
      const ruled = putRule(sheet, Infinity, { rule: { total: total || undefined }, off: true }, cells);
      this.trial = { total, sheet, words: new RuleWords(new Wording(ruled, wording.localizer)) };
    }
    return this.trial.words;
  }

  protected toEntries(limit: Limit): Entries {
    const { total = '', per = '' } = limit;
    const relation = relationOf(limit);
    const [min, max] = [limit.min, limit.max].map((amount = OPEN) =>
      amount === OPEN ? '' : this.words.cells.show(String(amount), this.amountColumn(total), false),
    );
    const conditions = conditionsOf(limit).map(([field, texts]) => ({ field, texts }));
    return {
      total,
      relation,
      per,
      conditions,
      first: relation === 'at-most' ? max : min,
      second: relation === 'between' ? max : '',
    };
  }

  protected preview(): Limit {
    const { total, relation, per, conditions } = this.entries;
    const [first, second] = this.amounts.map((amount) => amount || OPEN);
    const where = conditions.map(({ field, texts }) => [field, texts.length === 1 ? texts[0] : texts]);
    return {
      ...(this.rule.name && { name: this.rule.name }),
      ...(total && { total }),
      ...(where.length > 0 && { where: Object.fromEntries(where) }),
      ...(per && { per }),
      ...(relation !== 'at-most' && { min: first }),
      ...(relation !== 'at-least' && { max: relation === 'between' ? second : first }),
    };
  }

  protected finish(): SavedRule | Mistake {
    const { words, amounts } = this;
    const { text } = words;
    const { total, relation, per, conditions } = this.entries;
    const gone =
      total && this.isGone(total, true)
        ? total
        : [per, ...conditions.map(({ field }) => field)].find((name) => name && this.isGone(name));
    if (gone) return { field: '', message: text('limit.no-column', { column: gone }) };
    const bad = amounts
      .slice(0, relation === 'between' ? 2 : 1)
      .findIndex((amount) => (total ? (readAmount(amount) ?? null) === null : !/^\d+$/.test(amount)));
    if (bad >= 0) {
      return {
        field: bad ? 'second' : 'first',
        message: text(total ? 'limit.no-amount' : 'limit.no-count', { example: 12.5 }),
      };
    }
    if (relation === 'between' && difference(amounts[0], amounts[1]) > 0)
      return { field: 'first', message: text('limit.min-over-max') };
    const empty = conditions.findIndex(({ texts }) => texts.length === 0);
    if (empty < 0) return { sheet: this.sheet, rule: this.preview() };
    return {
      field: `texts${empty}`,
      message: text('limit.no-texts', { column: words.heading(conditions[empty].field) }),
    };
  }

  protected renderFields() {
    const { text } = this.words;
    const { total, relation, per, conditions } = this.entries;
    const { amounts, kinds } = listColumns(this.sheet);
    const worded = (key: 'limit.total' | 'limit.each', options: [string, string][]) =>
      options.map(([name, column]) => [name, text(key, { column })] as const);
    const totals = worded('limit.total', this.columnOptions(amounts, total, true));
    const pers = worded('limit.each', this.columnOptions(kinds, per));
    const unused = kinds.filter((name) => !conditions.some(({ field }) => field === name));
    const addCondition = () => {
      this.enter({ conditions: [...conditions, { field: unused[0], texts: [] }] });
      void this.focusOn(`#condition${conditions.length} select`);
    };
    return html`<div class="row">
        ${selectField(text('limit.what'), [['', text('limit.count')], ...totals], total, (total) => this.enter({ total }))}
        ${selectField(
          text('limit.relation'),
          RELATIONS.map((each) => [each, text(`limit.${each}`)]),
          relation,
          (relation) => this.enter({ relation }),
          'short',
        )}
        ${this.renderAmount('first', relation === 'between' ? 'min' : total ? 'amount' : 'number')}
        ${relation === 'between' ? this.renderAmount('second', 'max') : ''}
        ${pers.length > 0 ? selectField(text('limit.per'), [['', text('limit.overall')], ...pers], per, (per) => this.enter({ per })) : ''}
      </div>
      ${conditions.map((_, index) => this.renderCondition(index, unused))}
      <div ?hidden=${unused.length === 0}>
        <button type="button" class="quiet add" @click=${addCondition}>
          ${text(conditions.length > 0 ? 'limit.add-another' : 'limit.add-condition')}
        </button>
      </div>`;
  }

  private renderAmount(id: 'first' | 'second', name: 'amount' | 'number' | 'min' | 'max') {
    const { total } = this.entries;
    const unit = unitLabel(this.amountColumn(total));
    const label = this.words.text(`limit.${name}`) + (unit ? ` (${unit})` : '');
    return textField({ id, label, value: this.entries[id], keyboard: total ? 'text' : 'numeric' }, (typed) =>
      this.enter({ [id]: typed }),
    );
  }

  private renderCondition(index: number, unused: readonly string[]) {
    const { words } = this;
    const { text } = words;
    const { conditions } = this.entries;
    const { field, texts: ticked, search = '' } = conditions[index];
    const put = (...changed: Condition[]) =>
      this.enter({ conditions: conditions.flatMap((old, at) => (at === index ? changed : old)) });
    const all = textsIn(this.cellsOf(field));
    const found = all.filter((each) => each.toLowerCase().includes(search.trim().toLowerCase()));
    const texts = [...new Set([...found.slice(0, SHOWN_TEXTS), ...ticked])];
    const remove = () => {
      put();
      void this.focusOn('.add');
    };
    const finder = { id: `find${index}`, label: text('limit.find', { count: all.length }), value: search };
    return html`<div class="group" id="condition${index}">
      <div class="row">
        ${selectField(text('limit.condition'), this.columnOptions([field, ...unused], field), field, (field) => put({ field, texts: [] }))}
        ${all.length > SHOWN_TEXTS ? textField(finder, (search) => put({ field, texts: ticked, search })) : ''}
        <button type="button" class="quiet" @click=${remove}>${text('limit.remove-condition')}</button>
      </div>
      ${tickField(
        {
          id: `texts${index}`,
          label: text('limit.texts', { column: words.heading(field) }),
          texts,
          ticked,
          blank: text('rule.blank'),
        },
        (texts) => put({ field, texts, search }),
      )}
    </div>`;
  }

  /** The typed amounts, spelled plainly where they can be read. */
  private get amounts(): string[] {
    const { total, first, second } = this.entries;
    return [first, second].map(
      (typed) =>
        parseLimit(typed, this.amountColumn(total), this.wording.localizer.locale) ??
        keepAsTyped(typed.trim()),
    );
  }

  /** Amounts are typed and shown like the cells that they limit. */
  private amountColumn(total: string): SheetColumn {
    return { header: '', cells: [], ...this.words.totalled(total), role: 'value' };
  }
}

define('knapsack-limit-form', LimitForm);
