import { html } from 'lit';
import type { Message } from '../messages.js';

/** A message without `dismiss` stays for as long as its cause. */
export function renderMessage(message: Message | undefined, dismiss?: () => void, dismissLabel = 'Dismiss') {
  if (!message) return '';
  const { text, tone = 'plain', action } = message;
  return html`<div class="notice note ${tone}">
    <div><p>${text}</p></div>
    ${action ? html`<button class="quiet" @click=${action.run}>${action.label}</button>` : ''}
    ${dismiss ? html`<button class="quiet" @click=${dismiss}>${dismissLabel}</button>` : ''}
  </div>`;
}
