import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Notice } from '../../../problem/errors.js';
import type { SheetRule } from '../../../sheet/sheet.js';
import type { RuleWords } from '../rule-words.js';

export interface ShownRule extends SheetRule {
  readonly index: number;
  readonly clashes: boolean;
  readonly fault?: Notice;
}

export interface RuleActions {
  toggle(): void;
  edit(): void;
  remove(): void;
}

/** One rule in the list. Without actions, it can only be read. */
export function ruleView(
  words: RuleWords,
  { index, rule, off, clashes, fault }: ShownRule,
  actions?: RuleActions,
) {
  const { text } = words;
  const sentence = words.sentence(rule);
  const trouble =
    fault?.code === 'rule-column-gone'
      ? text('rules.gone', { column: fault.params.text })
      : fault && words.wording.localizer.notice(fault);
  const buttons =
    actions &&
    html`<button
        id="edit${index}"
        class="quiet"
        aria-label=${text('rules.edit-one', { rule: sentence })}
        @click=${actions.edit}
      >
        ${text('rules.edit')}
      </button>
      <button
        class="quiet"
        aria-label=${text('rules.remove-one', { rule: sentence })}
        title=${text('rules.remove')}
        @click=${actions.remove}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m4 4 8 8M12 4l-8 8" /></svg>
      </button>`;
  return html`<div class="rule">
      <label>
        <input
          id="on${index}"
          type="checkbox"
          .checked=${live(!off)}
          ?disabled=${!actions}
          @change=${actions?.toggle}
        />
        <span class=${off ? 'muted' : ''}
          >${sentence} ${off ? html`<span class="tag" aria-hidden="true">${text('rules.off')}</span>` : ''}
          ${clashes ? html`<span class="tag clash">${text('rules.clashes')}</span>` : ''}</span
        >
      </label>
      ${buttons}
    </div>
    ${trouble ? html`<p class="error">${trouble}</p>` : ''}`;
}
