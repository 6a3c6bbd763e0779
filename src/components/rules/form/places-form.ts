import { html } from 'lit';
import type { Places } from '../../../problem/types.js';
import { parseTypedNumber } from '../../../sheet/typed-number.js';
import { define } from '../../base/define.js';
import { listColumns, placesIn, textsIn } from '../list-columns.js';
import { openPlace } from '../rule-edits.js';
import { selectField, textField, tickField } from './fields.js';
import { RuleForm, type Mistake, type SavedRule } from './rule-form.js';

/** A column with more different texts than this is no list of places. */
const SHOWN_PLACES = 60;

interface Place {
  readonly name: string;
  /** As typed. */
  readonly count: string;
  /** For a place that no row lists yet: the listed ones whose rows may fill it too. */
  readonly openTo?: readonly string[];
}

interface Entries {
  readonly field: string;
  readonly places: readonly Place[];
}

class PlacesForm extends RuleForm<Places, Entries> {
  protected toEntries({ field, places }: Places): Entries {
    const counts = new Map(Object.entries(places));
    const names = new Set([...counts.keys(), ...this.listed(field)]);
    return { field, places: [...names].map((name) => ({ name, count: String(counts.get(name) ?? '') })) };
  }

  protected preview(): Places {
    const { field, places } = this.entries;
    const counts = places.map((place) => [place.name.trim(), this.countOf(place)] as const);
    return { ...this.rule, field, places: Object.fromEntries(counts.filter(([, count]) => count > 0)) };
  }

  protected finish(): SavedRule | Mistake {
    const { text } = this.words;
    const { field, places } = this.entries;
    if (this.isGone(field)) return { field: '', message: text('limit.no-column', { column: field }) };
    let { sheet } = this;
    for (const [index, place] of places.entries()) {
      const count = this.countOf(place);
      const name = place.name.trim();
      if (!Number.isSafeInteger(count) || count < 0)
        return { field: `count${index}`, message: text('limit.no-count') };
      if (!place.openTo || count === 0) continue;
      const taken = places.some((other) => other !== place && other.name.trim() === name);
      if (!name || name.includes('/') || taken)
        return { field: `name${index}`, message: text('places.bad-name') };
      if (place.openTo.length === 0)
        return { field: `open${index}`, message: text('places.closed', { place: name }) };
      sheet = openPlace(sheet, field, name, place.openTo);
    }
    const rule = this.preview();
    return Object.keys(rule.places).length > 0
      ? { sheet, rule }
      : { field: 'count0', message: text('places.none') };
  }

  protected renderFields() {
    const { text } = this.words;
    const { field, places } = this.entries;
    const columns = this.columnOptions(listColumns(this.sheet).kinds, field);
    const pick = (field: string) => {
      // A rule that lost its column keeps its numbers for the next one.
      const kept = this.isGone(this.entries.field) ? this.preview().places : {};
      this.enter(this.toEntries({ field, places: kept }));
    };
    const add = () => {
      this.enter({
        places: [...places, { name: text('places.default-name'), count: '1', openTo: this.listed(field) }],
      });
      void this.focusOn(`#name${places.length}`);
    };
    return html`<div class="row">${selectField(text('places.column'), columns, field, pick)}</div>
      <fieldset>
        <legend class="caption">${text('places.hint')}</legend>
        <div class="row">
          ${places.map(({ name, openTo }, index) => (openTo ? '' : this.renderCount(index, name)))}
        </div>
      </fieldset>
      ${places.map(({ openTo }, index) => (openTo ? this.renderFlexible(index, openTo) : ''))}
      <div><button type="button" class="quiet add" @click=${add}>${text('places.add')}</button></div>`;
  }

  private renderCount(index: number, label: string) {
    const value = this.entries.places[index].count;
    return textField({ id: `count${index}`, label, value, keyboard: 'numeric', width: 'tiny' }, (count) =>
      this.change(index, { count }),
    );
  }

  private renderFlexible(index: number, ticked: readonly string[]) {
    const { text } = this.words;
    const { field, places } = this.entries;
    const remove = () => {
      this.enter({ places: places.filter((_, other) => other !== index) });
      void this.focusOn('.add');
    };
    return html`<div class="group">
      <div class="row">
        ${textField({ id: `name${index}`, label: text('places.name'), value: places[index].name, width: '' }, (name) => this.change(index, { name }))}
        ${this.renderCount(index, text('places.count'))}
        <button type="button" class="quiet" @click=${remove}>${text('places.remove')}</button>
      </div>
      ${tickField({ id: `open${index}`, label: text('places.open'), texts: this.listed(field), ticked }, (openTo) => this.change(index, { openTo }))}
      <p class="caption">${text('places.open-hint')}</p>
    </div>`;
  }

  private change(index: number, change: Partial<Place>): void {
    this.enter({
      places: this.entries.places.map((place, at) => (at === index ? { ...place, ...change } : place)),
    });
  }

  private listed(field: string): string[] {
    return textsIn(textsIn(this.cellsOf(field)).flatMap(placesIn)).slice(0, SHOWN_PLACES);
  }

  private countOf({ count }: Place): number {
    return count.trim() ? Number(parseTypedNumber(count, this.wording.localizer.locale)) : 0;
  }
}

define('knapsack-places-form', PlacesForm);
