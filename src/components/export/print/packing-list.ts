import { css, html } from 'lit';
import { columnFor } from '../../../sheet/sheet.js';
import { showNumber } from '../../../sheet/typed-number.js';
import type { OutputColumn } from '../../../formats/writers/answer-table.js';
import type { LimitUse, Result } from '../../../problem/types.js';
import { RuleWords } from '../../rules/rule-words.js';
import { styledAmount } from '../../words/amounts.js';
import type { Wording } from '../../words/wording.js';
import { exportStrings } from '../menu/strings.js';
import { totalOf } from '../tables/rule-tables.js';
import type { Printout } from './frame.js';

const styles = css`
  h2 {
    margin: 1.5em 0 0.3em;
    font-size: 12pt;
    break-after: avoid;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: 0.35em 0.6em;
    border-bottom: 0.5pt solid #bbb;
    text-align: start;
    overflow-wrap: break-word;
  }
  thead th {
    border-bottom: 1pt solid;
  }
  .text:nth-child(2) {
    width: 40%;
  }
  .numbers {
    text-align: end;
  }
  .box {
    width: 1em;
  }
  td.box::before {
    content: '';
    display: block;
    width: 0.9em;
    height: 0.9em;
    border: 1pt solid;
  }
  .total td {
    border-top: 1pt solid;
    border-bottom: 0;
    font-weight: 700;
  }
`;

function renderLimits(wording: Wording, limits: readonly LimitUse[]) {
  const t = wording.localizer.translator(exportStrings);
  const words = new RuleWords(wording);
  const row = (use: LimitUse) =>
    html`<tr>
      <td>${words.use(use)}</td>
      <td class="numbers">${totalOf(words, use)}</td>
      <td>${use.binds ? t('export.rule-binds') : ''}</td>
    </tr>`;
  return html`<h2>${t('export.outcomes')}</h2>
    <table>
      ${limits.map(row)}
    </table>`;
}

export function packingList(wording: Wording, result: Result, selection: readonly OutputColumn[]): Printout {
  const { sheet, localizer } = wording;
  const t = localizer.translator(exportStrings);
  const title = sheet.name || t('export.list-title');
  const columns = (['name', 'place', 'group', 'taken', 'weight', 'value'] as const).flatMap((role) =>
    selection.filter((column) => column.role === role),
  );
  const copies = result.counts.reduce((sum, count) => sum + count, 0);
  const totals: Record<string, number | undefined> = {
    taken: copies,
    weight: result.weight,
    value: result.value,
  };
  const show = (text: string, { kind, role }: OutputColumn) => {
    const column = role === 'weight' || role === 'value' ? columnFor(sheet, role) : undefined;
    return kind === 'numbers'
      ? (styledAmount(text, column, localizer.locale) ?? showNumber(text, localizer.locale))
      : text;
  };
  const cells = (textOf: (column: OutputColumn) => string) =>
    columns.map((column) => html`<td class=${column.kind}>${show(textOf(column), column)}</td>`);
  const capacity = wording.amount('weight', Number(sheet.capacity));
  const summary = [
    t(sheet.goal === 'pack' ? 'export.capacity' : 'export.target', { capacity }),
    t(result.status === 'optimal' ? 'export.optimal' : 'export.feasible'),
    copies > columns[0].cells.length ? t('export.per-copy') : '',
  ];
  const body = html`
    <h1>${title}</h1>
    <p>${summary.join(' ')}</p>
    <table>
      <thead>
        <tr>
          <th class="box" aria-label=${t('export.packed')}>✓</th>
          ${columns.map(({ header, kind }) => html`<th class=${kind}>${header}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${columns[0].cells.map(
          (_, row) =>
            html`<tr>
              <td class="box"></td>
              ${cells((column) => column.cells[row])}
            </tr>`,
        )}
        <tr class="total">
          <td></td>
          ${cells(({ role = '' }) => String(totals[role] ?? (role === 'name' ? t('export.total') : '')))}
        </tr>
      </tbody>
    </table>
    ${result.limits?.length ? renderLimits(wording, result.limits) : ''}
  `;
  return { title, styles: [styles], body };
}
