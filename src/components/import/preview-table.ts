import { html, nothing } from 'lit';
import type { PreviewColumn, PreviewRow } from '../../formats/preview.js';
import { formatAmount } from '../../sheet/amounts/index.js';
import { holdsNumbers } from '../../sheet/sheet-numbers.js';
import { columnLetter } from '../../sheet/column-letter.js';
import { showNumber } from '../../sheet/typed-number.js';
import type { View } from './view.js';

const classOf = ({ role }: PreviewColumn) => (holdsNumbers(role) ? 'used number' : role ? 'used' : '');

function renderHeading({ preview, t }: View, column: PreviewColumn) {
  const { index, header, role } = column;
  const unit = column.style ? undefined : column.unit;
  const letter = preview.table ? t('import.column', { letter: columnLetter(index) }) : '';
  return html`<th scope="col" class=${classOf(column)} title=${header || nothing}>
    ${role && html`<span class="role">${t(`import.${role}`)}${unit && ` · ${unit}`}</span>`}
    ${header || letter}
  </th>`;
}

function renderRow({ preview, localizer, t }: View, { row, state, cells }: PreviewRow) {
  const show = (text: string, column: PreviewColumn) =>
    state !== 'left-out' && holdsNumbers(column.role)
      ? (formatAmount(text, column, localizer.locale) ?? showNumber(text, localizer.locale))
      : text;
  return html`<tr class=${state}>
    <th scope="row">
      ${row + 1}${state === 'item' ? nothing : html`<span class="visually-hidden">, ${t(`import.${state}`)}</span>`}
    </th>
    ${preview.columns.map((column, index) => html`<td class=${classOf(column)}>${show(cells[index], column)}</td>`)}
  </tr>`;
}

/** The first rows, with the numbers as they were understood. */
export function renderPreviewTable(view: View) {
  const { preview, t } = view;
  return html`<div class="rows" role="region" tabindex="0" aria-label=${t('import.preview')}>
    <table>
      <thead>
        <tr>
          <th scope="col">${t('import.row')}</th>
          ${preview.columns.map((column) => renderHeading(view, column))}
        </tr>
      </thead>
      <tbody>
        ${preview.rows.map((row) => renderRow(view, row))}
      </tbody>
    </table>
  </div>`;
}
