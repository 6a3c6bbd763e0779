import { css, html } from 'lit';
import type { Selection } from '../../problem/types.js';
import { difference } from '../words/amounts.js';
import type { Measure, Wording } from '../words/wording.js';
import { explainStrings } from './strings.js';

const NAMED = 8;
/** Longer names get a line each. */
const SHORT_NAME = 24;

/** Whether anything but the capacity, copies and groups restricts a selection. */
export const hasRules = ({ problem }: Wording): boolean =>
  Boolean(problem.rules) || problem.items.some(({ needs, excludes }) => needs ?? excludes);

/** What to add and remove to turn one selection into another. */
export function changes(wording: Wording, from: Selection, to: Selection) {
  const text = wording.localizer.translator(explainStrings);
  const line = (key: 'explain.add' | 'explain.remove', sign: number) => {
    const names: string[] = [];
    let count = 0;
    to.counts.forEach((copies, index) => {
      const change = sign * (copies - from.counts[index]);
      if (change > 0 && count++ < NAMED) names.push(wording.copies(index, change));
    });
    const listed = names.some((name) => name.length > SHORT_NAME || name.includes(','));
    if (count > NAMED) names.push(text('explain.more', { count: count - NAMED }));
    return (
      count > 0 &&
      html`<dt class=${sign > 0 ? 'add' : 'remove'}>${text(key)}</dt>
        ${(listed ? names : [names.join(', ')]).map((entry) => html`<dd>${entry}</dd>`)}`
    );
  };
  const lines = [line('explain.add', 1), line('explain.remove', -1)].filter(Boolean);
  return lines.length > 0 ? html`<dl>${lines}</dl>` : html`<p>${text('explain.same-selection')}</p>`;
}

/** Another total, and how far it is from the answer's. In a match, where closeness comes first, that is said too. */
export function outcome(
  wording: Wording,
  answer: Selection,
  other: { value: number; weight?: number },
): string {
  const text = wording.localizer.translator(explainStrings);
  const compare = (measure: Measure, amount: number) => {
    const change = difference(amount, answer[measure]);
    const signed = `${change > 0 ? '+' : '−'}${wording.amount(measure, Math.abs(change))}`;
    return text('explain.outcome', {
      label: wording.label(measure),
      value: wording.amount(measure, amount),
      change: change === 0 ? text('explain.same') : signed,
    });
  };
  const { value, weight = answer.weight } = other;
  const lessClose = wording.sheet.goal === 'match' && wording.hasValues && weight !== answer.weight;
  return lessClose ? `${compare('weight', weight)} · ${compare('value', value)}` : compare('value', value);
}

/** How much the answer gains over a rival selection, and through which changes. */
export function gainOver(wording: Wording, answer: Selection, rival: Selection) {
  const text = wording.localizer.translator(explainStrings);
  const gain = difference(answer.value, rival.value) * (wording.sheet.goal === 'cover' ? -1 : 1);
  const better = rival.value > 0 ? 'compare.gain' : 'compare.gain-plain';
  const sentence = text(gain > 0 ? better : gain < 0 ? 'compare.loss' : 'compare.tie', {
    gain: wording.amount('value', Math.abs(gain)),
    share: wording.percent(gain / rival.value),
  });
  const differs = answer.counts.some((copies, index) => copies !== rival.counts[index]);
  return html`<p><b>${sentence}</b> ${differs ? text('compare.changes') : ''}</p>
    ${differs ? changes(wording, rival, answer) : ''}`;
}

export const changeStyles = css`
  p,
  dl {
    margin: 0.3em 0;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  dl {
    display: grid;
    grid-template-columns: minmax(4.2em, max-content) 1fr;
    gap: 0.25em 0.6em;
  }
  dd {
    margin: 0;
    grid-column: 2;
  }
  .add {
    color: var(--_good);
  }
  .remove {
    color: var(--_danger);
  }
  summary {
    padding: 0.3em 0;
    color: var(--_accent);
    cursor: pointer;
  }
`;
