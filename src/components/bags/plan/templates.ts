import { html, nothing } from 'lit';
import type { Pattern, Piece, Purchase } from '../../../formats/writers/plan.js';
import type { PlanWords } from './plan-words.js';
import { segmentsOf, type Segment } from './segments.js';

// Plain templates and no elements, as they are also drawn in the frame that is printed.

/** Steps of the golden angle keep neighbouring rows far apart in colour. */
const hue = (item: number) => `--_hue:${Math.round(230 + item * 137.508) % 360}`;
const percent = (share: number) => `${(share * 100).toFixed(3)}%`;
/** Narrower than these shares of the width, there is no room for a label, or for lines between copies. */
const LABELLED = 0.025;
const RULED = 0.008;

function renderSegment(words: PlanWords, { start, size, count, item }: Segment, scale: number) {
  const place = `inset-inline-start:${percent(start)};width:${percent(size)}`;
  const hasLabel = size * scale >= LABELLED;
  if (item === undefined) {
    const label = words.text(`plan.pieces.${words.trade}`, { count });
    return html`<div class="piece mixed" .style=${place}>
      ${hasLabel ? html`<span><b>${label}</b></span>` : ''}
    </div>`;
  }
  const { name, weight } = words.wording.problem.items[item];
  const isRuled = count > 1 && (size * scale) / count >= RULED;
  const times = count > 1 ? `${words.times(count)} ` : '';
  return html`<div
    class="piece ${isRuled ? 'ruled' : ''}"
    title="${times}${words.wording.name(item)}, ${words.size(weight)}"
    .style=${`${place};${hue(item)};--_count:${count}`}
  >
    ${hasLabel && name ? html`<span><i>${name}</i></span>` : ''}
    ${hasLabel ? html`<span><b>${times}${words.bareSize(weight)}</b></span>` : ''}
  </div>`;
}

/** The list of pieces beneath it says the same in words. */
export function renderDrawing(words: PlanWords, { bag, pieces, leftover }: Pattern) {
  const capacity = Number(words.bags[bag].capacity);
  const scale = capacity / words.longest || 0;
  const rest = Number(leftover) / capacity || 0;
  return html`<div class="drawing" aria-hidden="true" .style=${`width:${percent(scale)}`}>
    ${segmentsOf(words.wording.problem, pieces, capacity, scale).map((each) => renderSegment(words, each, scale))}
    ${
      rest * scale >= LABELLED
        ? html`<div class="rest" .style=${`width:${percent(rest)}`}>
            <span><b>${words.bareSize(leftover)}</b></span>
          </div>`
        : ''
    }
  </div>`;
}

/** A line breaks between the size, the name and the material rather than within one. */
const renderStock = (words: PlanWords, stock: Pattern | Purchase) =>
  words.stock(stock).map((part, index) => html`${index > 0 ? ' · ' : ''}<bdi class="whole">${part}</bdi>`);

export function renderHeading(words: PlanWords, pattern: Pattern) {
  const { number, repeat, value } = pattern;
  const facts = [words.worth(value), words.leftover(pattern)].filter(Boolean).join(' · ');
  return html`<div class="heading">
    <h4>
      <span class="number" aria-hidden="true">${number}</span>
      <span class="visually-hidden">${words.text(`plan.pattern.${words.trade}`, { number })}:</span>
      <span><b>${words.times(repeat)}</b> ${renderStock(words, pattern)}</span>
    </h4>
    <p class="muted">${facts}</p>
  </div>`;
}

export function renderPieces(words: PlanWords, pieces: readonly Piece[], isPlaced = true) {
  const { wording } = words;
  const entry = ({ item, count }: Piece) => {
    const { weight, value } = wording.problem.items[item];
    const facts = [words.size(weight), isPlaced ? '' : words.worth(value)].filter(Boolean).join(' · ');
    return html`<li .style=${hue(item)}>
      <span
        >${count > 1 ? html`<b>${words.times(count)}</b> ` : nothing}<bdi>${wording.name(item)}</bdi>
        <span class="muted whole">(${facts})</span></span
      >
    </li>`;
  };
  return html`<ul class="pieces ${isPlaced ? 'placed' : ''}" role="list">
    ${pieces.map(entry)}
  </ul>`;
}

export function renderPurchases(words: PlanWords, limit = Infinity) {
  const { text, plan, isPriced } = words;
  const inOrder = [...plan.purchases].sort((a, b) => Number(a.isOwned) - Number(b.isOwned));
  return html`<h3>${words.purchasesTitle}</h3>
    <ul class="purchases" role="list">
      ${inOrder.slice(0, limit).map(
        (purchase) =>
          html`<li>
            <b>${words.times(purchase.count)}</b> <span class="stock">${renderStock(words, purchase)}</span>
            <span class="muted"
              >${purchase.isOwned ? text('plan.owned') : isPriced ? words.price(purchase.cost) : ''}</span
            >
          </li>`,
      )}
    </ul>`;
}
