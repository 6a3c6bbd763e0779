import { css, html } from 'lit';
import type { PlanWords } from '../../bags/plan/plan-words.js';
import { planStyles } from '../../bags/plan/styles.js';
import { renderDrawing, renderHeading, renderPieces, renderPurchases } from '../../bags/plan/templates.js';
import { textStyles } from '../../base/text-styles.js';
import { exportStrings } from '../menu/strings.js';
import type { Printout } from './frame.js';

const MAX_BOXES = 50;

const styles = css`
  body {
    --_text: #000;
    --_surface: #fff;
    --_muted: #444;
    --_line: #bbb;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  h3 {
    margin: 1.1em 0 0.2em;
    break-after: avoid;
  }
  h1 + p,
  h1 + p + p,
  .purchases + p {
    margin-top: 0.4em;
  }
  .visually-hidden {
    display: none;
  }
  /* Hatching is lost in some PDF viewers and printers. */
  .drawing,
  .rest b {
    background: #eee;
  }
  .patterns {
    margin-top: 0.4em;
  }
  /* Not every browser can break a grid between pages, or keep one whole. */
  .pattern {
    display: block;
    break-inside: avoid;
  }
  .pattern > * + * {
    margin-top: 0.4em;
  }
  .boxes {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    font-size: 8pt;
  }
  .boxes span {
    min-width: 1.9em;
    padding-inline: 0.2em;
    border: 1pt solid #000;
    color: #777;
    line-height: 1.9em;
    text-align: center;
  }
  .once .placed li::before {
    width: 0.9em;
    height: 0.9em;
    border: 1pt solid #000;
    border-radius: 0;
    background: none;
    translate: 0 0.15em;
  }
`;

/** The running count that each box stands for: every bag, or every tenth, hundredth and so on of very many. */
export function tickMarks(repeat: number): number[] {
  let step = 1;
  while (repeat > step * MAX_BOXES) step *= 10;
  return Array.from({ length: Math.ceil(repeat / step) }, (_, box) => Math.min(repeat, (box + 1) * step));
}

/** A pattern that is repeated has a box for each bag, and one that is not has a box for each kind of piece. */
export function planPrintout(words: PlanWords): Printout {
  const { wording, plan, trade, result } = words;
  const text = wording.localizer.translator(exportStrings);
  const title = wording.sheet.name || text(`export.plan-title.${trade}`);
  const { figure, aim } = words.headline;
  const boxes = (repeat: number) =>
    html`<div class="boxes">
      ${tickMarks(repeat).map((mark) => html`<span>${wording.localizer.number(mark)}</span>`)}
    </div>`;
  const body = html`<h1>${title}</h1>
    <p>
      ${aim}: <b>${figure}</b>. ${words.contents}.
      ${text(result.status === 'optimal' ? 'export.plan-optimal' : 'export.plan-feasible')}
    </p>
    ${words.listsPurchases ? renderPurchases(words) : ''}
    <p><b>${words.waste}</b> <span class="muted">${words.wasteInDetail}</span></p>
    <h3>${words.text(`plan.patterns.${trade}`)}</h3>
    <p class="muted">${words.allowances}</p>
    <ol class="patterns">
      ${plan.patterns.map(
        (pattern) =>
          html`<li class="pattern ${pattern.repeat > 1 ? '' : 'once'}">
            ${renderHeading(words, pattern)} ${renderDrawing(words, pattern)}
            ${renderPieces(words, pattern.pieces)} ${pattern.repeat > 1 ? boxes(pattern.repeat) : ''}
          </li>`,
      )}
    </ol>
    ${
      plan.leftBehind.length > 0
        ? html`<h3>${words.text('plan.left-behind')}</h3>
            ${renderPieces(words, plan.leftBehind, false)}`
        : ''
    }`;
  return { title, styles: [textStyles, planStyles, styles], body };
}
