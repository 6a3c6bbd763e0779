import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { shortHeader } from '../../formats/reading/columns.js';
import { hasValues, sentencesOf, type Sentence } from '../../formats/reading/sentences.js';
import { ROLES } from '../../formats/table/choices.js';
import { GROUP_RULES } from '../../problem/types.js';
import { kindOfUnit } from '../../sheet/amounts/units.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { columnFor, type Role } from '../../sheet/sheet.js';
import { indexOfRole } from '../editor/edits/column-edits.js';
import { giveRole, ranksOf, suitsRole, turnRanks } from './reading-edits.js';
import type { ReadingKey, View } from './view.js';

type Piece = TemplateResult | string;
type Option = readonly [text: string, pick: () => void, isCurrent: boolean];

/** A word of the sentence that is a menu. The menu lies unseen over it, so the word keeps its own width. */
function menu({ readonly }: View, label: string, shown: string, options: readonly Option[]): Piece {
  if (readonly || options.length < 2) return html`<b>${shown}</b>`;
  return html`<span class="pick"
    ><b aria-hidden="true">${shown}</b
    ><select
      aria-label=${label}
      @change=${(event: Event) => options[(event.target as HTMLSelectElement).selectedIndex][1]()}
    >
      ${options.map(([text, , isCurrent]) => html`<option .selected=${live(isCurrent)}>${text}</option>`)}
    </select></span
  >`;
}

const link = (shown: string, act?: () => unknown): Piece =>
  act ? html`<button class="word" @click=${act}>${shown}</button>` : html`<b>${shown}</b>`;

export function headingOf({ wording: { sheet }, cells }: View, index: number): string {
  return index < 0 ? '' : shortHeader(sheet.columns[index]) || cells.heading(sheet, index);
}

function columnMenu(view: View, role: Exclude<Role, 'name'>): Piece {
  const { wording, text, cells } = view;
  const { sheet } = wording;
  const current = role === 'value' && !hasValues(sheet) ? -1 : indexOfRole(sheet, role);
  const option = (label: string, index: number): Option => [
    label,
    () => view.change(giveRole(sheet, role, index, cells)),
    index === current,
  ];
  const options = sheet.columns.flatMap((column, index) =>
    suitsRole(column, role, sheet) ? [option(headingOf(view, index), index)] : [],
  );
  const none =
    role === 'value'
      ? text('reading.own-weight', { weight: headingOf(view, indexOfRole(sheet, 'weight')) })
      : text(role === 'group' ? 'reading.just-category' : 'reading.none');
  if (role !== 'weight') options.push(option(none, -1));
  return menu(view, text(`reading.pick-${role}`), headingOf(view, current) || none, options);
}

function slot(view: View, name: string): Piece {
  const { wording, source, readonly, text } = view;
  const { sheet } = wording;
  if (name === 'capacity') {
    const amount = readAmount(sheet.capacity) ?? undefined;
    return link(
      amount === undefined ? sheet.capacity : wording.amount('weight', Number(amount)),
      readonly ? undefined : () => source.focusCapacity(),
    );
  }
  if (name === 'groupRule') {
    const options = GROUP_RULES.map((groupRule): Option => [
      wording.text(`question.${groupRule}`),
      () => view.tell('question-change', { groupRule }),
      groupRule === sheet.groupRule,
    ]);
    return menu(view, text('reading.pick-group-rule'), wording.text(`question.${sheet.groupRule}`), options);
  }
  const role = ROLES.find((each) => each === name);
  return role && role !== 'name' ? columnMenu(view, role) : `{${name}}`;
}

/** A text whose placeholders are controls. A translation may put them in any order. */
const fill = (view: View, key: ReadingKey, own: Readonly<Record<string, Piece>> = {}): Piece =>
  html`<span class="sentence"
    >${view
      .text(key)
      .split(/\{(\w+)\}/)
      .map((part, index) =>
        index % 2 === 0 ? part : Object.hasOwn(own, part) ? own[part] : slot(view, part),
      )}</span
  > `;

function renderSentence(view: View, { key, count }: Sentence): Piece {
  if (count === undefined) return fill(view, key);
  const { source, readonly } = view;
  const said = view.text(key, { count });
  const mayReview = key === 'reading.left-out' && source.reviewable && !readonly;
  return html`<span class="sentence">${mayReview ? link(said, () => source.review()) : said}</span> `;
}

function renderRanks(view: View): Piece {
  const { sheet } = view.wording;
  const ranks = ranksOf(sheet);
  if (!ranks) return '';
  const [higher, lower] = [view.text('reading.highest-best'), view.text('reading.lowest-best')];
  const turn = () => view.change(turnRanks(sheet));
  const choice = menu(view, view.text('reading.pick-rank'), ranks.isReversed ? lower : higher, [
    [higher, turn, !ranks.isReversed],
    [lower, turn, ranks.isReversed],
  ]);
  return fill(view, 'reading.ranks', { column: headingOf(view, ranks.index), choice });
}

function renderStep(view: View): Piece {
  const { wording, source, readonly } = view;
  const { unit = '', style } = columnFor(wording.sheet, 'weight') ?? {};
  if (kindOfUnit(unit) !== 'data') return '';
  const isBinary = style === 'du' || style === 'bytes-1024' || unit.includes('i');
  const step = link(
    wording.localizer.number(isBinary ? 1024 : 1000),
    source.reviewable && !readonly ? () => source.review() : undefined,
  );
  return fill(view, 'reading.step', { step });
}

/** The question that is being answered, in the user's headings. */
export function renderQuestion(view: View): Piece {
  const { sheet } = view.wording;
  if (!columnFor(sheet, 'weight')) return '';
  const sentences = sentencesOf(sheet, view.source.leftOut);
  const mayBeValued =
    !hasValues(sheet) &&
    sheet.goal !== 'fit-all' &&
    sheet.goal !== 'match' &&
    !view.readonly &&
    sheet.columns.some((column) => !column.role && suitsRole(column, 'value', sheet));
  const [first, ...rest] = sentences.map((sentence) => renderSentence(view, sentence));
  return html`<p class="question">
    ${first}${mayBeValued ? fill(view, 'reading.worth-weight') : ''}${renderRanks(view)}${renderStep(view)}${rest}
  </p>`;
}
