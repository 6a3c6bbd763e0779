import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ListPreview } from '../../formats/preview.js';
import { fixKey, wordKey, type Question } from '../../formats/table/choices.js';
import type { WordScale } from '../../formats/table/columns/levels.js';
import { isBlocked } from './import-controller.js';
import type { View } from './view.js';

function renderQuestion({ controller, localizer }: View, { notice, answers }: Question) {
  const text = localizer.notice(notice);
  return html`<div class="notice question" role="group" aria-label=${text}>
    <p>${text}</p>
    <div class="answers">
      ${answers.map(({ label, choices }) => html`<button type="button" @click=${() => controller.choose(choices)}>${localizer.notice(label)}</button>`)}
    </div>
  </div>`;
}

function renderScale({ controller, t }: View, { role, column, entries }: WordScale) {
  const give = (word: string) => (event: Event) =>
    controller.choose({ words: { [wordKey(word, role)]: (event.target as HTMLInputElement).value.trim() } });
  const text = t('import.words', { column });
  return html`<div class="notice" role="group" aria-label=${text}>
    <p>${text}</p>
    <div class="words">
      ${entries.map(({ word, number }) => html`<label>${word}<input inputmode="decimal" autocomplete="off" .value=${number} @change=${give(word)} /></label>`)}
    </div>
  </div>`;
}

function renderBadCell(
  { controller, localizer }: View,
  { row, role, notice, text }: ListPreview['badCells'][number],
) {
  if (!role) return html`<li>${localizer.notice(notice)}</li>`;
  const fix = (event: Event) =>
    controller.choose({ fixes: { [fixKey(row, role)]: (event.target as HTMLInputElement).value.trim() } });
  return html`<li>
    <label>${localizer.notice(notice)}<input autocomplete="off" .value=${text} @change=${fix} /></label>
  </li>`;
}

/** The questions, and once they are settled, the rows to fix or skip. */
export function renderDecisions(view: View) {
  const { preview, t } = view;
  const { questions, badCells, badRowCount } = preview;
  const keyOf = ({ notice }: Question) => notice.text;
  const isPartial = new Set(badCells.map(({ row }) => row)).size < badRowCount;
  return html`
    ${repeat(questions, keyOf, (question) => renderQuestion(view, question))}
    ${preview.table?.scales.map((scale) => renderScale(view, scale))}
    ${
      badRowCount === 0 || isBlocked(preview)
        ? nothing
        : html`<div class="error faults">
            <p>
              ${t('import.bad-rows', { count: badRowCount })}
              ${isPartial ? t('import.first-faults', { count: badCells.length }) : nothing}
            </p>
            <ul>
              ${repeat(
                badCells,
                ({ row, role }) => `${row} ${role}`,
                (cell) => renderBadCell(view, cell),
              )}
            </ul>
          </div>`
    }
  `;
}
