import { html } from 'lit';
import type { Rule } from '../../../problem/types.js';
import { LINK_ROLES, type LinkRole, type Sheet } from '../../../sheet/sheet.js';
import type { RuleWords } from '../rule-words.js';
import { suggestRules } from '../suggestions.js';

export interface StartActions {
  start(rule: Rule): void;
  link(role: LinkRole): void;
  cancel(): void;
}

/** The kinds of rule to choose from, each as a sentence about the user's own list. */
export function startsView(sheet: Sheet, words: RuleWords, actions: StartActions) {
  const { text } = words;
  const suggestions = suggestRules(sheet);
  const card = (title: string, about: string, pick: () => void) =>
    html`<button @click=${pick}><b>${title}</b> <span class="muted">${about}</span></button>`;
  return html`<div class="sheet" role="group" aria-labelledby="choose">
    <b id="choose">${text('rules.choose')}</b>
    <div class="starts">
      ${suggestions.map(({ kind, rule }) => card(text(`rules.start.${kind}`), words.sentence(rule), () => actions.start(rule)))}
      ${LINK_ROLES.map((role) => card(text(`rules.start.${role}`), text(`rules.start.${role}.about`), () => actions.link(role)))}
    </div>
    <p class="spread">
      <button @click=${actions.cancel}>${text('rules.cancel')}</button>
      ${suggestions.some(({ kind }) => kind === 'per') ? '' : html`<span class="caption">${text('rules.start.hint')}</span>`}
    </p>
  </div>`;
}
